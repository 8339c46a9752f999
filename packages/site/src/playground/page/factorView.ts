// A number's prime factors, as they are found.

import type { Factors } from '../protocol.js'
import { CERTAIN_BELOW, brief, counted } from '../wording.js'
import { type Ending, NO_ANSWER, makeActivity } from './activity.js'
import type { Address } from './address.js'
import { makeCodePanel } from './codePanel.js'
import { copyButton } from './copyButton.js'
import { element, part } from './dom.js'
import { makeFactorList } from './factorList.js'
import { makeFaultPanel } from './faultPanel.js'
import { makeField } from './field.js'
import { longText } from './longText.js'
import { makeProofPanel } from './proofPanel.js'
import { type View, whenChanged } from './View.js'

const EXAMPLES = ['360', '2^64 + 1', '30!', '2^256 + 1', '10^67 - 1', '2^521 - 1', '10^90 + 7']

const DIGITS_SHOWN = 200

const productOf = ({ powers }: Factors): string =>
  powers.map(({ prime, exponent }) => (exponent > 1 ? `${prime}^${exponent}` : prime)).join(' * ')

const summaryOf = ({ powers }: Factors): string => {
  if (powers.length === 0) return '1 has no prime factors.'
  const count = powers.reduce((sum, { exponent }) => sum + exponent, 0)
  if (count === 1)
    return `The number is ${BigInt(powers[0].prime) < CERTAIN_BELOW ? '' : 'a probable '}prime.`
  const different = count > powers.length ? `, ${powers.length} different` : ''
  return `Factored: ${counted(count, 'prime')}${different}.`
}

export const makeFactorView = (address: Address): View => {
  const field = makeField('factor', address, (factor) => ({ factor, prove: '' }), EXAMPLES)
  const activity = makeActivity(part('factor-status'))
  const fault = makeFaultPanel(part('factor-fault'), field)
  const [result, subject, arrival] = ['factoring', 'factor-subject', 'factor-arrival'].map(part)
  const code = makeCodePanel('the factors', true)
  result.append(code.node)

  const list = makeFactorList(part('factors'), (prove) => {
    address.go({ prove })
    part('proof-title').focus()
  })
  const prove = whenChanged(makeProofPanel(list.markProven))
  /** The address may name any number, so a proof waits until that is among the factors. */
  const updateProof = (): void => {
    const wanted = address.settings().prove
    prove(list.has(wanted) ? wanted : '')
  }

  const clear = (): void => {
    result.hidden = true
    subject.replaceChildren()
    arrival.replaceChildren()
    code.show(undefined)
    fault.clear()
    list.clear()
    updateProof()
  }
  const factor = whenChanged((text: string) => {
    clear()
    if (text.trim() === '') return activity.rest('Type a whole number, or pick an example.')
    let ending: Ending = { summary: '' }
    activity.start<'factor'>({
      doing: 'Factoring',
      begin: (effort) => {
        clear()
        return { name: 'factor', request: { text, effort } }
      },
      onReport: (report) => {
        switch (report.type) {
          case 'fault': {
            const wantsEffort = report.fault.tag === 'TooHard'
            ending = { summary: wantsEffort ? 'The work allowed ran out.' : NO_ANSWER, wantsEffort }
            return fault.show(report.fault, text)
          }
          case 'number':
            result.hidden = false
            code.show(report.program)
            return subject.append(
              longText(report.digits, 'the number', DIGITS_SHOWN),
              element('p', 'remark', counted(report.digits.length, 'digit')),
            )
          case 'factors': {
            const found = report.powers.findLast(({ prime }) => !list.has(prime))
            if (found !== undefined) arrival.textContent = `Found ${brief(found.prime)}`
            list.show(report)
            updateProof()
            if (report.rest !== undefined) return
            ending = { summary: summaryOf(report) }
            if (report.powers.length > 0)
              subject.append(copyButton('the factors', productOf(report)))
          }
        }
      },
      onDone: () => ending,
    })
  })

  return (settings) => {
    field.show(settings.factor)
    factor(settings.factor)
    updateProof()
  }
}
