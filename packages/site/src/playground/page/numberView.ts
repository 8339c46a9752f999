// A number or an expression, in each of its forms.

import type { RoundingMode } from '@exact-ts/core'
import type { Form, FormName } from '../protocol.js'
import { brief } from '../wording.js'
import { type Ending, NO_ANSWER, makeActivity } from './activity.js'
import type { Address } from './address.js'
import { part } from './dom.js'
import { makeFaultPanel, readingButton } from './faultPanel.js'
import { makeField } from './field.js'
import { type FormRow, makeFormRow } from './formRow.js'
import { bindNumberOptions } from './numberOptions.js'
import { type View, whenChanged } from './View.js'

const EXAMPLES = [
  '0.1 + 0.2',
  '1½ × 33⅓%',
  '1/97',
  '1,000',
  'pi',
  'sqrt(8) - 2*sqrt(2)',
  'exp(pi*sqrt(163))',
  '2^53 + 1',
]

const NAMES: ReadonlyArray<FormName> = [
  'fraction',
  'mixed',
  'decimal',
  'continued',
  'digits',
  'double',
  'stored',
  'error',
]

const endingOf = (forms: ReadonlyMap<FormName, Form>): Ending => {
  if (forms.size === 0) return { summary: NO_ANSWER }
  const [fraction, digits] = [forms.get('fraction')?.text, forms.get('digits')?.text]
  const wantsEffort = [...forms.values()].some(({ standing }) => standing === 'undecided')
  if (fraction !== undefined) return { summary: `Exactly ${brief(fraction)}` }
  return {
    summary: digits === undefined ? 'Its digits were not found.' : `About ${brief(digits)}`,
    wantsEffort,
  }
}

export const makeNumberView = (address: Address): View => {
  const field = makeField('value', address, (value) => ({ value }), EXAMPLES)
  const showOptions = bindNumberOptions(address)
  const activity = makeActivity(part('value-status'))
  const fault = makeFaultPanel(part('value-fault'), field)
  const [table, otherReading] = [part('forms'), part('other-reading')]
  const rows = new Map<FormName, FormRow>(NAMES.map((name) => [name, makeFormRow(name)]))

  const describe = (text: string, digits: number, rounding: RoundingMode, terms: number): void => {
    const forms = new Map<FormName, Form>()
    const clear = (): void => {
      forms.clear()
      fault.clear()
      otherReading.replaceChildren()
      rows.forEach((row) => row.wait())
    }
    if (text.trim() === '') {
      clear()
      table.hidden = true
      return activity.rest('Type a number or an expression, or pick an example.')
    }
    activity.start<'describe'>({
      doing: 'Evaluating',
      begin: (effort) => {
        clear()
        return { name: 'describe', request: { text, digits, rounding, terms, effort } }
      },
      onReport: (report) => {
        table.hidden = report.type === 'fault'
        if (report.type === 'fault') return fault.show(report.fault, text)
        if (report.type === 'otherReading')
          return otherReading.append(
            'This is read as an expression. It could also be',
            readingButton(report.reading, field.choose),
          )
        forms.set(report.name, report.form)
        rows.get(report.name)?.show(report.form)
      },
      onDone: () => endingOf(forms),
      onHalt: () => rows.forEach((row) => row.giveUp()),
    })
  }

  const update = whenChanged(describe)
  return (settings) => {
    field.show(settings.value)
    showOptions(settings)
    update(settings.value, settings.digits, settings.rounding, settings.terms)
  }
}
