import { type Dual, type NumericError, dual } from '@exact-ts/core'
import { type Result, refused } from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { SLICE_MS, nextTurn, now } from '../internal/slices.js'
import type { Certificate } from './Certificate.js'
import { DEFAULT_WORK, type ProofOptions, workFor } from './effort.js'
import { outOfWork, proving, startOf, toSubject, unproven } from './prove.js'

/** How far a proof has come. */
export interface ProofProgress {
  /** First a chain of ever smaller primes is sought; then a curve is made for each, from the least up. */
  readonly stage: 'descent' | 'curves'
  /** The size of the number at work. It falls toward 64 in the descent, and then rises again. */
  readonly bits: number
  /** The effort spent so far, in the unit of the `effort` option. */
  readonly effortSpent: number
}

/** How hard a proving task tries, and how it is watched and stopped. */
export interface ProofTaskOptions extends ProofOptions {
  /** An `AbortSignal`. */
  readonly signal?: { readonly aborted: boolean }
  /** Called each time that the task gives up the event loop. */
  readonly onProgress?: (progress: ProofProgress) => void
}

const run = async (
  n: bigint,
  budget: number,
  { signal, onProgress }: ProofTaskOptions,
): Promise<Result<Certificate>> => {
  const position = startOf(n)
  const steps = proving(n, budget, position)
  try {
    for (let spent = 0, sliceEnd = now() + SLICE_MS; !signal?.aborted;) {
      const step = steps.next()
      if (step.done) return step.value
      if ((spent += step.value) > budget) return outOfWork(n)
      if (now() < sliceEnd) continue
      onProgress?.({ ...position, effortSpent: spent / DEFAULT_WORK })
      await nextTurn()
      sliceEnd = now() + SLICE_MS
    }
    return unproven('Aborted', n, 'the task was aborted')
  } catch (thrown) {
    return refused(thrown)
  } finally {
    steps.return(outOfWork(n))
  }
}

/**
 * `proveWith` as a task that shares the event loop, with the same answers. Once the signal is aborted
 * it gives `Aborted`.
 *
 * @param n
 * @param options
 * @errors `OutOfDomain` unless n is prime; `TooHard` if the work runs out.
 * @example
 * await proveTask(2n ** 89n - 1n, {})() // => prove(2n ** 89n - 1n)
 */
export const proveTask: Dual<
  IntegerLike,
  ProofTaskOptions,
  TaskEither<NumericError, Certificate>
> = dual((subject, options) => {
  const [budget, n] = [workFor(options), toSubject(subject)]
  return () => (n._tag === 'Left' ? Promise.resolve(n) : run(n.right, budget, options))
})
