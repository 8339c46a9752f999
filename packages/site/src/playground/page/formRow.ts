// One row of the number view.

import type { Form, FormName, Standing } from '../protocol.js'
import { makeCodePanel } from './codePanel.js'
import { copyButton } from './copyButton.js'
import { element, part } from './dom.js'
import { longText } from './longText.js'

const BADGES: Readonly<Record<Standing, string>> = {
  exact: 'exact',
  rounded: 'correctly rounded',
  cut: 'cut off',
  none: 'none',
  unknown: 'not known',
  refused: 'out of reach',
  undecided: 'undecided',
}

/** The digits of a run that are shown at first: more where the user asked for digits. */
const firstLimitOf = (name: FormName): number => (name === 'digits' ? 10_000 : 120)

export interface FormRow {
  readonly show: (form: Form) => void
  /** Empties the row. It keeps its height, so that the page does not jump at each keystroke. */
  readonly wait: () => void
  /** Says so, if the row is still waiting. */
  readonly giveUp: () => void
}

export const makeFormRow = (name: FormName): FormRow => {
  const row = part(`form-${name}`)
  const subject = `“${row.querySelector('h2')?.textContent}”`
  const code = makeCodePanel(subject, false)
  const shown = element('div', 'shown')
  const body = element('div', 'body', shown, code.node)
  row.append(body)

  const fill = (state: string, ...content: ReadonlyArray<Node>): void => {
    row.dataset.standing = state
    row.ariaBusy = String(state === 'waiting')
    if (state !== 'waiting') body.style.minHeight = ''
    shown.replaceChildren(...content)
  }
  return {
    show: ({ standing, text, note = '', program }) => {
      const badge = element('span', `badge ${standing}`, BADGES[standing])
      const remark = element('p', 'remark', badge, ' ', element('span', 'note', note))
      if (text === undefined) fill(standing, remark)
      else
        fill(
          standing,
          longText(text, subject, firstLimitOf(name)),
          copyButton(subject, text),
          remark,
        )
      code.show(program)
    },
    wait: () => {
      body.style.minHeight = `${body.offsetHeight}px`
      fill('waiting')
      code.show(undefined)
    },
    giveUp: () => {
      if (row.dataset.standing === 'waiting')
        fill('stopped', element('p', 'remark', 'Not worked out.'))
    },
  }
}
