import type { FormName, Job } from '../protocol.js'
import { rationalForms } from './rationalForms.js'
import { readValue } from './read.js'
import { otherReadingOf } from './readings.js'
import { realForms } from './realForms.js'

/** The forms whose length the user sets come last, so that they hold up no other. */
const STAGES: ReadonlyArray<readonly [FormName, string]> = [
  ['double', 'Finding the nearest double'],
  ['stored', 'Writing out the double'],
  ['fraction', 'Writing the fraction'],
  ['mixed', 'Writing the mixed number'],
  ['decimal', 'Looking for the period'],
  ['error', 'Working out the error'],
  ['continued', 'Working out the continued fraction'],
  ['digits', 'Working out the digits'],
]

/** Reports each form of a text's value as soon as it is known. */
export const describe: Job<'describe'> = (request, report) => {
  const value = readValue(request.text, request.effort)
  if (value.type === 'fault') return report(value)
  const reading = value.type === 'rational' ? otherReadingOf(request.text, value.x) : undefined
  if (reading !== undefined) report({ type: 'otherReading', reading })

  const forms =
    value.type === 'rational' ? rationalForms(value, request) : realForms(value, request)
  for (const [done, [name, doing]] of STAGES.entries()) {
    report({ type: 'progress', doing, share: done / STAGES.length })
    report({ type: 'form', name, form: forms[name]() })
  }
}
