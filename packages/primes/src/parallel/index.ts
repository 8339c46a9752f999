/**
 * Sieving and factoring on Node's worker threads, or as jobs of plain data for a queue of your own.
 *
 * @module
 */

// Jobs of sieving
export { type Range, countRange, listRange, splitRange } from './jobs.js'

// Sieving on threads
export type { ThreadOptions } from './Thread.js'
export {
  countInParallel,
  countInParallelWith,
  listInParallel,
  listInParallelWith,
} from './threads.js'

// Factoring on a queue
export { type FactorJob, type FactorJobResult, runFactorJob } from './factor/FactorJob.js'
export { type FactorQueueOptions, factorizeOnQueue } from './factor/onQueue.js'

// Factoring on threads
export {
  type ParallelFactorOptions,
  factorizeInParallel,
  factorizeInParallelWith,
} from './factor/onThreads.js'

// The other types that these signatures name.
export type { Dual } from '@exact-ts/core'
export type * from '@exact-ts/core/errors/internal'
export type { IntegerLike } from '@exact-ts/integer'
export type { FactorOptions, Factorization } from '../factor/factorize.js'
export type { FactorProgress, FactorTaskOptions } from '../factor/factorizeTask.js'
export type { PrimePower } from '../factor/Job.js'
export type { Method } from '../factor/strategy.js'
export type { InKind } from '../kind.js'
