import type { Address } from './address.js'
import { part } from './dom.js'
import { VIEWS, type ViewName } from './settings.js'

/** Binds the tabs, with the usual keys. Gives the function that brings a view into sight. */
export const bindTabs = (address: Address): ((view: ViewName) => void) => {
  for (const [index, view] of VIEWS.entries()) {
    const tab = part(`${view}-tab`)
    const targets: Readonly<Partial<Record<string, number>>> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % VIEWS.length,
      Home: 0,
      End: -1,
    }
    tab.addEventListener('click', () => address.go({ view }))
    tab.addEventListener('keydown', (event) => {
      const next = VIEWS.at(targets[event.key] ?? Infinity)
      if (next === undefined || event.altKey || event.metaKey) return
      event.preventDefault()
      address.go({ view: next })
      part(`${next}-tab`).focus()
    })
  }
  return (shown) => {
    for (const view of VIEWS) {
      const isShown = view === shown
      Object.assign(part(`${view}-tab`), {
        ariaSelected: String(isShown),
        tabIndex: isShown ? 0 : -1,
      })
      part(`${view}-view`).hidden = !isShown
    }
  }
}
