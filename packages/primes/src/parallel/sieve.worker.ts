// The program of a worker thread. The build bundles it into text, so that a thread loads no file.
import { parentPort } from 'node:worker_threads'
import { countBySieving, listBySieving } from '../sieve/windows.js'

export interface Job {
  readonly action: 'count' | 'list'
  readonly low: number
  readonly high: number
}

parentPort?.on('message', ({ action, low, high }: Job) => {
  if (action === 'count') return parentPort?.postMessage(countBySieving(low, high))
  const primes = listBySieving(low, high)
  parentPort?.postMessage(primes, [primes.buffer])
})
