// The worker's program. It does one job at a time, and the page stops a job by ending the worker.

import type { Job, JobName, Order, WorkerMessage } from '../protocol.js'
import { describe } from './describe.js'
import { factor } from './factor.js'
import { prove } from './prove.js'
import { readStart, testTiles } from './spiral.js'

const JOBS: { readonly [Name in JobName]: Job<Name> } = {
  describe,
  factor,
  prove,
  readStart,
  testTiles,
}

const send = (message: WorkerMessage): void => postMessage(message)

const carryOut = async <Name extends JobName>({ name, request }: Order<Name>): Promise<void> => {
  try {
    await JOBS[name](request, (report) => send({ type: 'report', report }))
    send({ type: 'done' })
  } catch (error) {
    send({ type: 'crashed', message: String(error) })
  }
}

addEventListener('message', ({ data }: MessageEvent<Order>) => void carryOut(data))
send({ type: 'ready' })
