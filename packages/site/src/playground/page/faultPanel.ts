// Shows why a text has no value: the message, a caret at the place, and what the text may mean.

import type { Fault, Reading } from '../protocol.js'
import { makeCodePanel } from './codePanel.js'
import { button, element } from './dom.js'

/** The characters that are shown on each side of the caret. */
const CONTEXT = 24

/** No character is longer than this in UTF-16 units, short of abuse. */
const LONGEST_CHARACTER = 16

const charactersOf = (text: string): ReadonlyArray<string> =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)

/** The style hangs the caret under the marked character, so no width needs to be known. */
const excerptAt = (text: string, position: number): HTMLElement => {
  const at = new Intl.Segmenter().segment(text).containing(position)?.index ?? text.length
  const reach = CONTEXT * LONGEST_CHARACTER
  const before = charactersOf(text.slice(Math.max(0, at - reach), at))
  const [culprit = '', ...after] = charactersOf(text.slice(at, at + reach))
  return element(
    'p',
    'excerpt',
    (before.length > CONTEXT ? '…' : '') + before.slice(-CONTEXT).join(''),
    element('mark', '', culprit),
    after.slice(0, CONTEXT).join('') + (after.length > CONTEXT ? '…' : ''),
  )
}

export const readingButton = (
  { text, meaning }: Reading,
  choose: (text: string) => void,
): HTMLButtonElement =>
  button(
    'reading',
    () => choose(text),
    element('code', '', text),
    ' ',
    element('span', '', meaning),
  )

export interface FaultPanel {
  readonly show: (fault: Fault, text: string) => void
  readonly clear: () => void
}

/** `field` is where the text was typed, if it was. */
export const makeFaultPanel = (
  host: HTMLElement,
  field?: { readonly input: HTMLInputElement; readonly choose: (text: string) => void },
): FaultPanel => {
  const code = makeCodePanel('the error', false)
  const said = Object.assign(element('div', ''), { ariaLive: 'polite' })
  host.append(said, code.node)
  return {
    show: ({ tag, message, position, readings, program }, text) => {
      host.classList.add('shown')
      said.replaceChildren(element('p', 'message', element('strong', '', tag), ' ', message))
      if (position !== undefined) said.append(excerptAt(text, position))
      if (field !== undefined && readings.length > 0) {
        const choices = readings.map((reading) => readingButton(reading, field.choose))
        said.append(element('div', 'readings', element('span', '', 'Read it as'), ...choices))
      }
      if (tag !== 'TooHard') field?.input.setAttribute('aria-invalid', 'true')
      code.show(program)
    },
    clear: () => {
      host.classList.remove('shown')
      said.replaceChildren()
      field?.input.removeAttribute('aria-invalid')
      code.show(undefined)
    },
  }
}
