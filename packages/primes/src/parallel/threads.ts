import { type Dual, dual } from '@exact-ts/core'
import type { Task } from 'fp-ts/lib/Task.js'
import { type Range, splitRange } from './jobs.js'
import { source } from './sieve.generated.js'
import type { Job } from './sieve.worker.js'
import { type Thread, type ThreadOptions, startThread, threadsOf } from './Thread.js'

/** Jobs for each thread: enough that none idles long at the end. */
const JOBS_PER_THREAD = 16
const MIN_WIDTH = 2 ** 22

/** The widest range that is listed in one job, which bounds the memory in flight. */
const MAX_LISTED_WIDTH = 2 ** 26

const jobsOf = (range: Range, threads: number, maxWidth: number): Iterable<Range> => {
  const share = Math.ceil((Number(range.high) - Number(range.low)) / (JOBS_PER_THREAD * threads))
  return splitRange(range, Math.min(maxWidth, share > MIN_WIDTH ? share : MIN_WIDTH))
}

/** Deals the jobs out to threads in turn, a few jobs ahead of the reader, in order. */
async function* results<A>(
  action: Job['action'],
  jobs: Iterable<Range>,
  threads: number,
): AsyncGenerator<A> {
  const pool: Array<Thread<Job, A>> = []
  const running: Array<Promise<A>> = []
  try {
    let dealt = 0
    for (const job of jobs) {
      const result = (pool[dealt++ % threads] ??= startThread(source)).run({ ...job, action })
      // A reader that stops early never waits for this, and ending the pool rejects it.
      result.catch(() => undefined)
      if (running.push(result) > 2 * threads) yield await (running.shift() as Promise<A>)
    }
    for (const result of running) yield await result
  } finally {
    await Promise.all(pool.map(({ stop }) => stop()))
  }
}

/**
 * `countInParallel` on a given number of threads.
 *
 * @example
 * await countInParallelWith({ low: 1, high: 100 }, { threads: 1 })() // => 25
 */
export const countInParallelWith: Dual<Range, ThreadOptions, Task<number>> = dual(
  (range, options) => {
    const threads = threadsOf(options)
    const jobs = jobsOf(range, threads, Number.MAX_SAFE_INTEGER)
    return async () => {
      let total = 0
      for await (const count of results<number>('count', jobs, threads)) total += count
      return total
    }
  },
)

/**
 * Counts the primes in a range by sieving it on worker threads. For a wide range that starts low,
 * `primeCountBetween` is far quicker on one.
 *
 * @example
 * await countInParallel({ low: 1, high: 1000 })() // => 168
 */
export const countInParallel = (range: Range): Task<number> => countInParallelWith(range, {})

/**
 * `listInParallel` on a given number of threads.
 *
 * @example
 * const found = []
 * for await (const batch of listInParallelWith({ low: 90, high: 102 }, { threads: 1 })) found.push(...batch)
 * found // => [97, 101]
 */
export const listInParallelWith: Dual<Range, ThreadOptions, AsyncIterable<Float64Array>> = dual(
  (range, options) => {
    const threads = threadsOf(options)
    const jobs = jobsOf(range, threads, MAX_LISTED_WIDTH)
    return { [Symbol.asyncIterator]: () => results<Float64Array>('list', jobs, threads) }
  },
)

/**
 * The primes in a range, in ascending batches, sieved on worker threads that end when the reading does.
 *
 * @example
 * const found = []
 * for await (const batch of listInParallel({ low: 10, high: 20 })) found.push(...batch)
 * found // => [11, 13, 17, 19]
 */
export const listInParallel = (range: Range): AsyncIterable<Float64Array> =>
  listInParallelWith(range, {})
