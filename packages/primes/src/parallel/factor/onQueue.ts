import { type NumericError, dual } from '@exact-ts/core'
import { type Result, checkSetting, wrongKind } from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { type Factorization, workFor } from '../../factor/factorize.js'
import { type FactorTaskOptions, factorizeInSlices } from '../../factor/factorizeTask.js'
import { type Channel, crewOn } from './Crew.js'
import type { FactorJob } from './FactorJob.js'
import { sharedCurves } from './sharedCurves.js'
import { sharedSieve } from './sharedSieve.js'

/** The way to your workers, beside the options of `factorizeTask`. */
export interface FactorQueueOptions extends FactorTaskOptions {
  /** Gets a worker to call `runFactorJob`, and gives the result that was in its `Right`. */
  readonly send: (job: FactorJob) => PromiseLike<unknown>
  /** The most jobs that are away at once: about two for each worker. From 1 to 65,536; by default 16. */
  readonly concurrency?: number
  /** The milliseconds after which a job counts as lost. From 1 to 2^31 - 1; by default a minute. */
  readonly timeout?: number
  /** Told of each job that is rejected, lost or wrongly answered. */
  readonly onFailure?: (error: Error) => void
}

export const factorizeThrough = async (
  channel: Channel,
  n: IntegerLike,
  budget: number,
  options: FactorTaskOptions,
): Promise<Result<Factorization<IntegerLike>>> => {
  const crew = crewOn(channel)
  try {
    return await factorizeInSlices(n, budget, options, {
      curves: (round) => sharedCurves(crew, round),
      sieve: (part) => sharedSieve(crew, part),
      idle: crew.idle,
    })
  } finally {
    crew.dismiss()
  }
}

/**
 * `factorizeTask` with the long work sent to your own workers, as jobs of plain data. Results may
 * come in any order, and each is checked. A job that is rejected, lost or wrongly answered is sent
 * again, and after three tries is run on this thread. No worker can make the answer wrong; one that
 * hides a divisor can only waste effort. Throws `RangeError` for a setting out of range.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work;
 * `Aborted` once the signal is.
 * @example
 * const send = async (job) => E.toUnion(runFactorJob(JSON.parse(JSON.stringify(job))))
 * await factorizeOnQueue(49n, { send })() // => E.right([{ prime: 7n, exponent: 2 }])
 */
export const factorizeOnQueue = dual((n: IntegerLike, options: FactorQueueOptions) => {
  const { send, concurrency = 16, timeout = 60_000, onFailure } = options
  if (typeof send !== 'function') wrongKind('a function', send, '`send` to post a job')
  checkSetting('concurrency', concurrency, 1, 2 ** 16)
  checkSetting('timeout', timeout, 1, 2 ** 31 - 1)
  const budget = workFor(options)
  return () => factorizeThrough({ send, concurrency, timeout, onFailure }, n, budget, options)
}) as {
  (
    options: FactorQueueOptions,
  ): <N extends IntegerLike>(n: N) => TaskEither<NumericError, Factorization<N>>
  <N extends IntegerLike>(
    n: N,
    options: FactorQueueOptions,
  ): TaskEither<NumericError, Factorization<N>>
}
