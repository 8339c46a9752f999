export { type Range, countRange, listRange, splitRange } from './jobs.js'
export {
  type ThreadOptions,
  countInParallel,
  countInParallelWith,
  listInParallel,
  listInParallelWith,
} from './threads.js'
