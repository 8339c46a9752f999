import { type NumericError, dual } from '@exact-ts/core'
import type { IntegerLike } from '@exact-ts/integer'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { type Factorization, workFor } from '../../factor/factorize.js'
import type { FactorTaskOptions } from '../../factor/factorizeTask.js'
import { type ThreadOptions, threadsOf } from '../Thread.js'
import { factorizeThrough } from './onQueue.js'
import { poolOf } from './Pool.js'

/** How many threads factor, how hard they try, and how they are watched and stopped. */
export interface ParallelFactorOptions extends FactorTaskOptions, ThreadOptions {}

/** A thread has a job waiting behind the one it runs, so that it does not idle in between. */
const JOBS_PER_THREAD = 2

/**
 * `factorizeInParallel` with the options of `factorizeTask` and a number of threads. The effort is
 * that of all threads together. Throws `RangeError` for a setting out of range.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work;
 * `Aborted` once the signal is.
 * @example
 * await factorizeInParallelWith(49n, { threads: 2 })() // => E.right([{ prime: 7n, exponent: 2 }])
 */
export const factorizeInParallelWith = dual((n: IntegerLike, options: ParallelFactorOptions) => {
  const [threads, budget] = [threadsOf(options), workFor(options)]
  return async () => {
    const { send, close } = poolOf(threads)
    const channel = { send, concurrency: JOBS_PER_THREAD * threads, timeout: Infinity }
    try {
      return await factorizeThrough(channel, n, budget, options)
    } finally {
      close()
    }
  }
}) as {
  (
    options: ParallelFactorOptions,
  ): <N extends IntegerLike>(n: N) => TaskEither<NumericError, Factorization<N>>
  <N extends IntegerLike>(
    n: N,
    options: ParallelFactorOptions,
  ): TaskEither<NumericError, Factorization<N>>
}

/**
 * `factorize` as a task, with the long work on a thread for each core. A number that takes little
 * work starts no thread, and no thread keeps the process alive once the task has ended.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * await factorizeInParallel(18)() // => E.right([{ prime: 2, exponent: 1 }, { prime: 3, exponent: 2 }])
 */
export const factorizeInParallel = <N extends IntegerLike>(
  n: N,
): TaskEither<NumericError, Factorization<N>> => factorizeInParallelWith(n, {})
