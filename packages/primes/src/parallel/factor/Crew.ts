import { brief } from '@exact-ts/core/internal'
import type { Steps } from '../../internal/Steps.js'
import { type FactorJob, type Fields, fieldsOf, resultOf } from './FactorJob.js'

/** The way to some workers. */
export interface Channel {
  readonly send: (job: FactorJob) => PromiseLike<unknown>
  /** The most jobs that may be away at once. */
  readonly concurrency: number
  /** The milliseconds after which a job counts as lost, or `Infinity`. */
  readonly timeout: number
  readonly onFailure?: (error: Error) => void
}

/** Checks a result and takes what is good in it. False if any of it is wrong. */
export type Accept = (job: FactorJob, result: Fields) => boolean

/** Gets jobs done, whatever becomes of the workers. */
export interface Crew {
  /**
   * Sends the jobs, each drawn when there is room for it, until a result of each is accepted. It
   * pauses after each result and whenever it must wait, and reports no work. Once it is left, its
   * results are ignored.
   */
  readonly share: (jobs: Iterator<FactorJob>, accept: Accept) => Steps<void>
  /** If `share` has paused to wait: settles when a job comes back, or soon anyway. */
  readonly idle: () => Promise<void> | undefined
  /** Stops waiting for the jobs that are away. */
  readonly dismiss: () => void
}

/** A job that has failed so often is run on this thread. */
const MAX_ATTEMPTS = 3
/** The longest wait without a look at the signal. */
const TICK_MS = 20

type Outcome = { readonly result: unknown } | { readonly fault: string; readonly cause?: unknown }

/** The same steps with no work reported, for a caller that counts it in another way. */
export function* uncounted<A>(steps: Steps<A>): Steps<A> {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value
    yield 0
  }
}

const answers = (job: FactorJob, result: Fields): boolean => {
  const echo = fieldsOf(result.job)
  return (Object.keys(job) as Array<keyof FactorJob>).every((key) => echo[key] === job[key])
}

export const crewOn = ({ send, concurrency, timeout, onFailure }: Channel): Crew => {
  const away = new Set<{ timer?: NodeJS.Timeout }>()
  let isWaiting = false
  let wake: (() => void) | undefined

  /** A job that was given up as lost may still report its result. */
  const post = (job: FactorJob, report: (outcome: Outcome) => void): void => {
    const trip: { timer?: NodeJS.Timeout } = {}
    const end = (outcome: Outcome): void => {
      clearTimeout(trip.timer)
      if (away.delete(trip) || 'result' in outcome) report(outcome)
      wake?.()
    }
    away.add(trip)
    if (timeout < Infinity)
      trip.timer = setTimeout(() => end({ fault: `had no answer in ${timeout} ms` }), timeout)
    new Promise((resolve) => resolve(send({ ...job }))).then(
      (result) => end({ result }),
      (cause) =>
        end({ fault: `failed: ${cause instanceof Error ? cause.message : brief(cause)}`, cause }),
    )
  }

  function* share(jobs: Iterator<FactorJob>, accept: Accept): Steps<void> {
    /** The jobs without an accepted result, and how often each has failed. */
    const open = new Map<FactorJob, number>()
    const again = new Set<FactorJob>()
    const inbox: Array<readonly [FactorJob, Outcome]> = []

    const faultIn = (job: FactorJob, outcome: Outcome): string | undefined => {
      if ('fault' in outcome) return outcome.fault
      const result = fieldsOf(outcome.result)
      if (!answers(job, result)) return 'was answered with something other than its result'
      return accept(job, result) ? undefined : 'has a result that is wrong'
    }

    function* receive(job: FactorJob, outcome: Outcome): Steps<void> {
      const failures = open.get(job)
      if (failures === undefined) return
      const fault = faultIn(job, outcome)
      if (fault !== undefined) {
        onFailure?.(new Error(`a factoring job ${fault}`, 'cause' in outcome ? outcome : {}))
        open.set(job, failures + 1)
        if (failures + 1 < MAX_ATTEMPTS) return void again.add(job)
        accept(job, fieldsOf(yield* uncounted(resultOf(job))))
      }
      open.delete(job)
      again.delete(job)
    }

    for (let hasMore = true; ;) {
      // Results that wait for their check take up room too, lest they pile up.
      while (away.size < concurrency && inbox.length <= concurrency) {
        const [job = jobs.next().value as FactorJob | undefined] = again
        if (job === undefined) {
          hasMore = false
          break
        }
        if (!again.delete(job)) open.set(job, 0)
        post(job, (outcome) => inbox.push([job, outcome]))
      }
      if (!hasMore && open.size === 0) return
      const arrival = inbox.shift()
      if (arrival) yield* receive(...arrival)
      else isWaiting = true
      yield 0
    }
  }

  const idle = (): Promise<void> | undefined => {
    if (!isWaiting) return undefined
    isWaiting = false
    return new Promise((resolve) => {
      const tick = setTimeout(resolve, TICK_MS)
      wake = () => resolve(clearTimeout(tick))
    })
  }

  return { share, idle, dismiss: () => away.forEach(({ timer }) => clearTimeout(timer)) }
}
