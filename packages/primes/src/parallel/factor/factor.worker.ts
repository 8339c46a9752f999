// The program of a thread that factors. The build bundles it into text, so that a thread loads no file.
import { parentPort } from 'node:worker_threads'
import { finish } from '../../internal/Steps.js'
import { type FactorJob, resultOf } from './FactorJob.js'

// Many small records are read more quickly from JSON than from a structured clone.
parentPort?.on('message', (job: FactorJob) =>
  parentPort?.postMessage(JSON.stringify(finish(resultOf(job)))),
)
