// Has a worker read the start, and then test whatever is in view and not yet known.

import { NO_ANSWER } from '../page/activity.js'
import { makeRunner } from '../page/runner.js'
import { type Outcome, makeStatusBar } from '../page/statusBar.js'
import type { Fault } from '../protocol.js'
import { type Atlas, emptyAtlas, keyOf, missingAmong, placesIn, trim } from './atlas.js'
import type { Bounds } from './camera.js'
import type { Point } from './geometry.js'

export interface Client {
  /** The cells in view, and the point to work outward from. Nothing, if the view is out of sight. */
  readonly wanted: () => { readonly bounds: Bounds; readonly middle: Point } | undefined
  readonly onNews: () => void
  readonly onFault: (fault: Fault, text: string) => void
}

export interface Surveyor {
  readonly atlas: () => Atlas | undefined
  /** Forgets the spiral, and begins the one that starts at a text's value. */
  readonly open: (text: string) => void
  /** To be called when the view has changed. */
  readonly survey: () => void
}

/** More tiles than a worker gets through before it is asked again. */
const TILES_AT_ONCE = 128

export const makeSurveyor = (statusHost: HTMLElement, client: Client): Surveyor => {
  const runner = makeRunner()
  let text = ''
  let atlas: Atlas | undefined
  let isPaused = false

  const resume = (): void => {
    isPaused = false
    if (atlas === undefined) open(text)
    else survey()
  }
  const pause = (outcome: Outcome, summary: string): void => {
    runner.stop()
    isPaused = true
    bar.settle(outcome, summary, { label: 'Continue', run: resume })
  }
  const onCrash = (message: string): void => pause('failed', `The work failed: ${message}.`)
  const bar = makeStatusBar(statusHost, () => pause('stopped', 'Stopped.'))

  const survey = (): void => {
    const [surveyed, wanted] = [atlas, client.wanted()]
    if (surveyed === undefined || wanted === undefined || isPaused || runner.isBusy()) return
    const places = placesIn(surveyed, wanted.bounds)
    const missing = missingAmong(surveyed, places, wanted.middle)
    if (missing.length === 0) return bar.settle('done', 'Every number in view is tested.')
    trim(surveyed, places)
    bar.working('Testing the numbers in view', 1 - missing.length / places.length)
    const { start, size, tiles } = surveyed
    runner.run(
      { name: 'testTiles', request: { start, size, places: missing.slice(0, TILES_AT_ONCE) } },
      {
        onReport: (tile) => {
          tiles.set(keyOf(tile), tile.cells)
          client.onNews()
        },
        onDone: survey,
        onCrash,
      },
    )
  }

  const open = (opened: string): void => {
    runner.stop()
    text = opened
    atlas = undefined
    isPaused = false
    client.onNews()
    bar.settle('done', 'Type a whole number, or pick an example.')
    if (text.trim() === '') return
    bar.working('Evaluating')
    runner.run(
      { name: 'readStart', request: { text } },
      {
        onReport: (report) => {
          if (report.type === 'fault') client.onFault(report.fault, text)
          else atlas = emptyAtlas(report.start)
          client.onNews()
        },
        onDone: () => (atlas === undefined ? bar.settle('done', NO_ANSWER) : survey()),
        onCrash,
      },
    )
  }

  return { atlas: () => atlas, open, survey }
}
