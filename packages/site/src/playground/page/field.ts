// The main input of a view, with its examples.

import type { Address } from './address.js'
import { button, byId, part } from './dom.js'
import type { Settings } from './settings.js'

export interface Field {
  readonly input: HTMLInputElement
  /** Puts a text in the field, as a step in the history, and moves the focus there. */
  readonly choose: (text: string) => void
  /** Shows the text of the settings. */
  readonly show: (text: string) => void
}

/** `changeFor` gives the settings that a new text brings. */
export const makeField = (
  id: string,
  address: Address,
  changeFor: (text: string) => Partial<Settings>,
  examples: ReadonlyArray<string>,
): Field => {
  const input = byId(id, HTMLInputElement)
  input.addEventListener('input', () => address.edit(changeFor(input.value)))
  input.addEventListener('blur', address.endRun)
  input.addEventListener('keydown', ({ key }) => key === 'Enter' && address.endRun())
  part(`${id}-examples`).append(
    ...examples.map((text) => button('example', () => address.go(changeFor(text)), text)),
  )
  return {
    input,
    choose: (text) => {
      input.focus()
      address.go(changeFor(text))
    },
    show: (text) => {
      if (input.value !== text) input.value = text
    },
  }
}
