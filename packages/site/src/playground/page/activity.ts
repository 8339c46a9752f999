// A job that the user watches: a runner joined to a status bar.

import type { JobName, Order, Progress, Report } from '../protocol.js'
import { makeRunner } from './runner.js'
import { makeStatusBar } from './statusBar.js'

export interface Ending {
  readonly summary: string
  /** Whether the work ran out before there was an answer. */
  readonly wantsEffort?: boolean
}

export interface Plan<Name extends JobName> {
  readonly doing: string
  /** Clears what was shown, and gives the order for so much effort. */
  readonly begin: (effort: number) => Order<Name>
  readonly onReport: (report: Exclude<Report<Name>, Progress>) => void
  readonly onDone: () => Ending
  /** Called when the job is stopped or fails. */
  readonly onHalt?: () => void
}

export interface Activity {
  readonly start: <Name extends JobName>(plan: Plan<Name>) => void
  /** Stops any job, and says this instead. */
  readonly rest: (summary: string) => void
}

/** What is said above an error. */
export const NO_ANSWER = 'No answer, for this reason:'

const EFFORT_STEP = 10

const isProgress = (report: object): report is Progress =>
  'type' in report && report.type === 'progress'

export const makeActivity = (host: HTMLElement): Activity => {
  const runner = makeRunner()
  let onStop = (): void => undefined
  const bar = makeStatusBar(host, () => onStop())

  const start = <Name extends JobName>(plan: Plan<Name>, effort: number): void => {
    const again = { label: 'Run again', run: () => start(plan, effort) }
    const harder = { label: 'Try 10 times harder', run: () => start(plan, effort * EFFORT_STEP) }
    onStop = () => {
      runner.stop()
      plan.onHalt?.()
      bar.settle('stopped', 'Stopped.', again)
    }
    // Settling first sets the clock back.
    bar.settle('done', '', again)
    bar.working(plan.doing)
    runner.run(plan.begin(effort), {
      onReport: (report) =>
        isProgress(report)
          ? bar.working(report.doing, report.share)
          : plan.onReport(report as Exclude<Report<Name>, Progress>),
      onDone: () => {
        const { summary, wantsEffort } = plan.onDone()
        bar.settle('done', summary, wantsEffort ? harder : undefined)
      },
      onCrash: (message) => {
        plan.onHalt?.()
        bar.settle('failed', `The work failed: ${message}.`, again)
      },
    })
  }

  return {
    start: (plan) => start(plan, 1),
    rest: (summary) => {
      runner.stop()
      bar.settle('done', summary)
    },
  }
}
