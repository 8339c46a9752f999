import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { checkSetting } from '@exact-ts/core/internal'

/** How many threads share the work. */
export interface ThreadOptions {
  /** From 1 to 1,024. By default, one for each core. No more are started than there are jobs. */
  readonly threads?: number
}

export const threadsOf = ({ threads = availableParallelism() }: ThreadOptions): number => {
  checkSetting('threads', threads, 1, 1024)
  return threads
}

/** A worker thread that answers one job after another. */
export interface Thread<Job, A> {
  readonly run: (job: Job) => Promise<A>
  /** Until the next job, the thread does not keep the process alive. */
  readonly unref: () => void
  readonly stop: () => Promise<unknown>
}

interface Waiting<A> {
  readonly resolve: (answer: A) => void
  readonly reject: (error: Error) => void
}

/**
 * The thread runs from text: in a bundle, the only file to load would be the user's own program.
 * Nor does it inherit Node's flags, which may preload that program.
 */
export const startThread = <Job, A>(source: string): Thread<Job, A> => {
  const worker = new Worker(source, { eval: true, execArgv: [] })
  const waiting: Array<Waiting<A>> = []
  let failure: Error | undefined
  const fail = (error: Error): void => {
    failure ??= error
    for (const { reject } of waiting.splice(0)) reject(failure)
  }
  worker.on('error', fail)
  worker.on('exit', () => fail(new Error('a worker thread ended before its work was done')))
  let isStopping = false
  worker.on('message', (answer: A) => {
    waiting.shift()?.resolve(answer)
    // An idle thread must not keep the process alive for a reader that has gone.
    if (waiting.length === 0 && !isStopping) worker.unref()
  })
  return {
    run: (job) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure)
        waiting.push({ resolve, reject })
        worker.ref()
        worker.postMessage(job)
      }),
    unref: () => worker.unref(),
    stop: () => {
      isStopping = true
      return worker.terminate()
    },
  }
}
