export { type Range, countRange, listRange, splitRange } from './jobs.js'
export type { ThreadOptions } from './Thread.js'
export {
  countInParallel,
  countInParallelWith,
  listInParallel,
  listInParallelWith,
} from './threads.js'

// The other types that these signatures name.
export type { Dual } from '@exact-ts/core'
