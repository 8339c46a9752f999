// Keeps the settings and the browser's history in step.

import { type Settings, fromFragment, toFragment } from './settings.js'

export interface Address {
  readonly settings: () => Settings
  /** A step of its own, which Back undoes. */
  readonly go: (change: Partial<Settings>) => void
  /** One of a run of small changes, such as keystrokes. Back undoes the whole run. */
  readonly edit: (change: Partial<Settings>) => void
  readonly endRun: () => void
}

/** Safari throws past 100 writes in 30 seconds, and Chromium drops them past 200 in 10. */
const WRITE_EVERY_MS = 350

export const openAddress = (onChange: () => void): Address => {
  let settings = fromFragment(location.hash)
  let isInRun = false
  let pendingWrite: number | undefined

  const cancelWrite = (): void => {
    clearTimeout(pendingWrite)
    pendingWrite = undefined
  }
  const write = (): void => {
    cancelWrite()
    history.replaceState(null, '', toFragment(settings))
  }
  const endRun = (): void => {
    if (pendingWrite !== undefined) write()
    isInRun = false
  }
  const apply = (change: Partial<Settings>, isEdit: boolean): void => {
    const next = { ...settings, ...change }
    if (toFragment(next) === toFragment(settings)) return
    if (!isEdit) endRun()
    settings = next
    if (isInRun) pendingWrite ??= window.setTimeout(write, WRITE_EVERY_MS)
    else history.pushState(null, '', toFragment(settings))
    isInRun = isEdit
    onChange()
  }

  addEventListener('popstate', () => {
    cancelWrite()
    isInRun = false
    settings = fromFragment(location.hash)
    onChange()
  })
  return {
    settings: () => settings,
    go: (change) => apply(change, false),
    edit: (change) => apply(change, true),
    endRun,
  }
}
