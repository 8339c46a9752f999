// Runs one job at a time in a worker. Ending the worker stops any work, even inside one call.

import type { JobName, Order, Report, WorkerMessage } from '../protocol.js'

export interface Listener<Name extends JobName> {
  readonly onReport: (report: Report<Name>) => void
  readonly onDone: () => void
  readonly onCrash: (message: string) => void
}

export interface Runner {
  /** Stops the job before, whose listener hears nothing more. */
  readonly run: <Name extends JobName>(order: Order<Name>, listener: Listener<Name>) => void
  readonly stop: () => void
  readonly isBusy: () => boolean
}

const NO_WORKER =
  location.protocol === 'file:'
    ? 'a browser starts no worker for a page opened as a file; serve it with npm run site:serve'
    : 'the worker could not be run'

export const makeRunner = (): Runner => {
  let worker: Worker | undefined
  let isReady = false
  let job: { readonly order: Order; readonly listener: Listener<JobName> } | undefined

  const discardWorker = (): void => {
    worker?.terminate()
    worker = undefined
    isReady = false
  }
  const endJob = (): Listener<JobName> | undefined => {
    const listener = job?.listener
    job = undefined
    return listener
  }
  const crash = (message: string): void => {
    discardWorker()
    endJob()?.onCrash(message)
  }
  const hear = (message: WorkerMessage): void => {
    switch (message.type) {
      case 'ready':
        isReady = true
        return job && worker?.postMessage(job.order)
      case 'report':
        return job?.listener.onReport(message.report as Report<JobName>)
      case 'done':
        return endJob()?.onDone()
      case 'crashed':
        return crash(message.message)
    }
  }
  const startWorker = (): void => {
    try {
      const started = new Worker('playground-assets/worker.js')
      // A worker that was ended may still have messages on their way.
      started.onmessage = ({ data }: MessageEvent<WorkerMessage>) =>
        started === worker && hear(data)
      started.onerror = () => started === worker && crash(NO_WORKER)
      worker = started
    } catch {
      crash(NO_WORKER)
    }
  }
  // A worker that is still loading has been given nothing, so quick typing does not restart it.
  const stop = (): void => {
    if (endJob() !== undefined && isReady) discardWorker()
  }

  return {
    run: (order, listener: unknown) => {
      stop()
      job = { order, listener: listener as Listener<JobName> }
      if (worker === undefined) startWorker()
      else if (isReady) worker.postMessage(order)
    },
    stop,
    isBusy: () => job !== undefined,
  }
}
