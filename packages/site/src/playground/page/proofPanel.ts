// The proof that one factor is prime.

import type { Proof } from '../protocol.js'
import { brief, counted } from '../wording.js'
import { makeActivity } from './activity.js'
import { makeCodePanel } from './codePanel.js'
import { copyButton } from './copyButton.js'
import { element, part, scrollable } from './dom.js'
import { makeFaultPanel } from './faultPanel.js'

const explanationOf = (steps: number): string =>
  steps === 0
    ? 'Below 2⁶⁴ the test for a prime is certain, so the certificate needs no steps.'
    : 'An elliptic curve shows that each of these is prime if the next one is. The last is below 2⁶⁴, where the test for a prime is certain.'

const contentOf = ({ chain, certificate }: Proof): ReadonlyArray<Node> => {
  const links = chain.map((prime) =>
    element(
      'li',
      '',
      element('code', '', brief(prime)),
      ' ',
      element('span', 'note', counted(prime.length, 'digit')),
    ),
  )
  const text = scrollable(element('pre', 'certificate', certificate), 'the certificate')
  return [
    element('p', '', explanationOf(chain.length - 1)),
    scrollable(element('div', 'chain', element('ol', '', ...links)), 'the chain of primes'),
    element(
      'details',
      'code',
      element('summary', '', 'The certificate, as PARI/GP reads it'),
      element('div', 'listing', text, copyButton('the certificate', certificate)),
    ),
  ]
}

/** Gives the function that proves a prime, or puts the panel away if given nothing. */
export const makeProofPanel = (onProven: (prime: string) => void): ((prime: string) => void) => {
  const [panel, body] = [part('proof'), part('proof-body')]
  const activity = makeActivity(part('proof-status'))
  const fault = makeFaultPanel(part('proof-fault'))
  const code = makeCodePanel('the proof', true)
  panel.append(code.node)

  const clear = (): void => {
    fault.clear()
    body.replaceChildren()
    code.show(undefined)
  }
  return (prime) => {
    panel.hidden = prime === ''
    part('proof-subject').textContent = brief(prime)
    clear()
    if (prime === '') return activity.rest('')
    let ending = { summary: '', wantsEffort: false }
    activity.start<'prove'>({
      doing: 'Proving',
      begin: (effort) => {
        clear()
        return { name: 'prove', request: { prime, effort } }
      },
      onReport: (report) => {
        if (report.type === 'fault') {
          ending = { summary: 'Not proven.', wantsEffort: report.fault.tag !== 'OutOfDomain' }
          return fault.show(report.fault, prime)
        }
        const steps = counted(report.chain.length - 1, 'step')
        ending = { summary: `Proven: a certificate of ${steps} was verified.`, wantsEffort: false }
        body.append(...contentOf(report))
        code.show(report.program)
        onProven(prime)
      },
      onDone: () => ending,
    })
  }
}
