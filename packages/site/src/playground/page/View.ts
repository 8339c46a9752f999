import type { Settings } from './settings.js'

/** Makes a view show the settings. It is called after every change, while the view is in sight. */
export type View = (settings: Settings) => void

/** Calls `act` at first, and then only when its arguments differ from those before. */
export const whenChanged = <Arguments extends ReadonlyArray<unknown>>(
  act: (...given: Arguments) => void,
): ((...given: Arguments) => void) => {
  let last: Arguments | undefined
  return (...given) => {
    if (last?.every((value, i) => value === given[i])) return
    last = given
    act(...given)
  }
}
