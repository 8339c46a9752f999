import { type NumericError, type PartialFactorization, dual } from '@exact-ts/core'
import { type Result, right } from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { SLICE_MS, nextTurn, now } from '../internal/slices.js'
import {
  type FactorOptions,
  type Factorization,
  powersLike,
  unfinished,
  withPositive,
  workFor,
} from './factorize.js'
import { primePowersOf, progressOf, startJob, work } from './Job.js'
import type { LongMethods, Method } from './strategy.js'

/** How far a factoring task has come. */
export interface FactorProgress extends PartialFactorization {
  /** The method at work. */
  readonly method: Method
  /** The effort spent so far, in the unit of the `effort` option. */
  readonly effortSpent: number
}

/** How hard a factoring task tries, and how it is watched and stopped. */
export interface FactorTaskOptions extends FactorOptions {
  /** An `AbortSignal`. */
  readonly signal?: { readonly aborted: boolean }
  /** Called each time that the task gives up the event loop. */
  readonly onProgress?: (progress: FactorProgress) => void
}

/** The long methods, with their work done by others. */
export interface SharedMethods extends LongMethods {
  /** At a pause where a method can only wait: settles when there is news, or soon anyway. */
  readonly idle: () => Promise<void> | undefined
}

/** Factors n in slices of the event loop's time. */
export const factorizeInSlices = async (
  n: IntegerLike,
  budget: number,
  { signal, onProgress }: FactorTaskOptions,
  shared?: SharedMethods,
): Promise<Result<Factorization<IntegerLike>>> => {
  const checked = withPositive(n, right)
  if (checked._tag === 'Left') return checked
  const job = { ...startJob(checked.right, budget), shared }
  if (signal?.aborted) return unfinished('Aborted', job)
  let [total, sliceEnd] = [0, now() + SLICE_MS]
  for (const spent of work(job)) {
    total += spent
    if ((job.workLeft -= spent) < 0) return unfinished('TooHard', job)
    const news = shared?.idle()
    if (news) await news
    if (now() < sliceEnd) continue
    onProgress?.({ ...progressOf(job), method: job.method, effortSpent: total / workFor({}) })
    await nextTurn()
    if (signal?.aborted) return unfinished('Aborted', job)
    sliceEnd = now() + SLICE_MS
  }
  return right(powersLike(n, primePowersOf(job)))
}

/**
 * `factorizeWith` as a task that shares the event loop, with the same answers. Once the signal is
 * aborted it gives `Aborted`, holding what was found. Past about 50,000 digits a single division of
 * the engine's holds the loop longer than 50 ms.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * await factorizeTask(49n, {})() // => E.right([{ prime: 7n, exponent: 2 }])
 */
export const factorizeTask = dual((n: IntegerLike, options: FactorTaskOptions) => {
  const budget = workFor(options)
  return () => factorizeInSlices(n, budget, options)
}) as {
  (
    options: FactorTaskOptions,
  ): <N extends IntegerLike>(n: N) => TaskEither<NumericError, Factorization<N>>
  <N extends IntegerLike>(
    n: N,
    options: FactorTaskOptions,
  ): TaskEither<NumericError, Factorization<N>>
}
