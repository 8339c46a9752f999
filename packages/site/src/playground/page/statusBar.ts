// The line that tells how work is going, with the button that stops or restarts it.

import { button, element, setText } from './dom.js'

export interface Action {
  readonly label: string
  readonly run: () => void
}

export type Outcome = 'done' | 'stopped' | 'failed'

export interface StatusBar {
  readonly working: (doing: string, share?: number) => void
  readonly settle: (outcome: Outcome, summary: string, action?: Action) => void
}

export const makeStatusBar = (host: HTMLElement, onStop: () => void): StatusBar => {
  const stop: Action = { label: 'Stop', run: onStop }
  let action: Action | undefined
  let clock: number | undefined

  // Progress changes too often to be read aloud, so only the summary is a live region.
  const summary = Object.assign(element('span', 'summary'), { role: 'status', tabIndex: -1 })
  const doing = element('span', 'doing')
  const elapsed = element('span', 'elapsed')
  const meter = Object.assign(element('progress', ''), { ariaLabel: 'Progress' })
  const control = button('control', () => action?.run())
  host.append(summary, element('span', 'work', meter, doing, elapsed), control)

  const offer = (offered: Action | undefined): void => {
    action = offered
    if (offered === undefined && document.activeElement === control) summary.focus()
    control.hidden = offered === undefined
    setText(control, offered?.label ?? '')
  }
  const startClock = (): number => {
    const since = performance.now()
    setText(elapsed, '')
    const tick = (): void =>
      setText(elapsed, `${((performance.now() - since) / 1000).toFixed(1)} s`)
    return window.setInterval(tick, 100)
  }
  offer(undefined)

  addEventListener('keydown', ({ key }) => {
    if (key === 'Escape' && action === stop && host.offsetParent !== null) onStop()
  })
  return {
    working: (text, share) => {
      host.dataset.state = 'working'
      clock ??= startClock()
      setText(summary, '')
      setText(doing, text)
      if (share === undefined) meter.removeAttribute('value')
      else meter.value = share
      offer(stop)
    },
    settle: (outcome, text, offered) => {
      host.dataset.state = outcome
      clearInterval(clock)
      clock = undefined
      setText(summary, text)
      offer(offered)
    },
  }
}
