import { availableParallelism } from 'node:os'
import { type Dual, dual } from '@exact-ts/core'
import * as Stream from '@exact-ts/core/stream'
import { checkSetting } from '@exact-ts/core/internal'
import type { Task } from 'fp-ts/lib/Task.js'
import { type Range, splitRange } from './jobs.js'

/** How many threads share the work. */
export interface ThreadOptions {
  /** From 1 to 1,024. By default, one for each core. No more are started than there are jobs. */
  readonly threads?: number
}

/** Jobs for each thread: enough that none idles long at the end. */
const JOBS_PER_THREAD = 16
const MIN_WIDTH = 2 ** 22
/** The widest range that is listed in one job, which bounds the memory in flight. */
const MAX_LISTED_WIDTH = 2 ** 26

const threadsOf = ({ threads = availableParallelism() }: ThreadOptions): number => {
  checkSetting('threads', threads, 1, 1024)
  return threads
}

const jobsOf = (range: Range, threads: number, maxWidth: number): Iterable<Range> => {
  const share = Math.ceil((Number(range.high) - Number(range.low)) / (JOBS_PER_THREAD * threads))
  return splitRange(range, Math.min(maxWidth, share > MIN_WIDTH ? share : MIN_WIDTH))
}

/** Runs an export of this entry point on each job, a few jobs ahead of the reader, in order. */
async function* results<A>(
  name: 'countRange' | 'listRange',
  jobs: Iterable<Range>,
  maxThreads: number,
): AsyncGenerator<A> {
  const threads = [...Stream.take(jobs, maxThreads)].length
  if (threads === 0) return
  const { Piscina } = await import('piscina').catch((cause: unknown) => {
    throw new Error('worker threads need the package piscina: npm install piscina', { cause })
  })
  const pool = new Piscina({
    filename: import.meta.url,
    name,
    minThreads: threads,
    maxThreads: threads,
  })
  const running: Array<Promise<A>> = []
  try {
    for (const job of jobs) {
      const result = pool.run(job) as Promise<A>
      // A reader that stops early never waits for this, and ending the pool rejects it.
      result.catch(() => undefined)
      if (running.push(result) > 2 * threads) yield await (running.shift() as Promise<A>)
    }
    for (const result of running) yield await result
  } finally {
    await pool.destroy()
  }
}

/** `countInParallel` on a given number of threads. */
export const countInParallelWith: Dual<Range, ThreadOptions, Task<number>> = dual(
  (range, options) => {
    const threads = threadsOf(options)
    const jobs = jobsOf(range, threads, Number.MAX_SAFE_INTEGER)
    return async () => {
      let total = 0
      for await (const count of results<number>('countRange', jobs, threads)) total += count
      return total
    }
  },
)

/**
 * Counts the primes in a range by sieving it on worker threads. For a wide range that starts low,
 * `primeCountBetween` is far quicker on one.
 */
export const countInParallel = (range: Range): Task<number> => countInParallelWith(range, {})

/** `listInParallel` on a given number of threads. */
export const listInParallelWith: Dual<Range, ThreadOptions, AsyncIterable<Float64Array>> = dual(
  (range, options) => {
    const threads = threadsOf(options)
    const jobs = jobsOf(range, threads, MAX_LISTED_WIDTH)
    return { [Symbol.asyncIterator]: () => results<Float64Array>('listRange', jobs, threads) }
  },
)

/** The primes in a range, in ascending batches, sieved on worker threads that end when the reading does. */
export const listInParallel = (range: Range): AsyncIterable<Float64Array> =>
  listInParallelWith(range, {})
