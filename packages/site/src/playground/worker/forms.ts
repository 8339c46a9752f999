// What the forms of a fraction and of a real have in common.

import * as F from '@exact-ts/fraction'
import { piped, program } from '../program.js'
import type { Form, FormName, Program } from '../protocol.js'
import { counted } from '../wording.js'
import type { Refusal } from './read.js'

/** Each form is worked out only when its turn comes. */
export type Forms = Readonly<Record<FormName, () => Form>>

/** The program that reads `x` by `code` and takes it through some steps. */
export const stepsFrom =
  (code: string) =>
  (calls: string, ...steps: ReadonlyArray<string>): Program =>
    program(calls, `const x = ${code}`, `const result = ${piped('x', ...steps)}`)

/** The library's own words on why it gave no answer. */
export const unanswered = ({ _tag, message }: Refusal, program: Program): Form => ({
  standing: _tag === 'Undecided' ? 'undecided' : 'refused',
  note: `${_tag}: ${message}.`,
  program,
})

/** `found` has one term more than is wanted, unless the continued fraction ends. */
export const continuedForm = (
  found: ReadonlyArray<bigint>,
  wanted: number,
  program: Program,
): Form => {
  const isCut = found.length > wanted
  const [first, ...rest] = [...found.slice(0, wanted).map(String), ...(isCut ? ['…'] : [])]
  return {
    standing: isCut ? 'cut' : 'exact',
    text: rest.length === 0 ? `[${first}]` : `[${first}; ${rest.join(', ')}]`,
    note: isCut ? `The first ${counted(wanted, 'term')}. More follow.` : undefined,
    program,
  }
}

const noteOn = (double: number, isExact: boolean): string | undefined => {
  const [printed, stored] = [F.fromNumber(double), F.fromNumberExact(double)]
  if (printed._tag === 'Left' || stored._tag === 'Left')
    return 'It overflows: the largest double is about 1.8e308.'
  if (double === 0 && !isExact) return 'The least double above zero is about 4.9e-324.'
  return F.equals(printed.right, stored.right) ? undefined : 'Shortened, as JavaScript prints it.'
}

/** `isExact` says that the double is known to be the value itself. */
export const doubleForm = (double: number, isExact: boolean, program: Program): Form => ({
  standing: isExact ? 'exact' : 'rounded',
  text: Object.is(double, -0) ? '-0' : String(double),
  note: noteOn(double, isExact),
  program,
})

export const NO_FINITE_DOUBLE: Form = { standing: 'none', note: 'The double is not finite.' }

/** The steps from a double to the fraction that it is. */
export const EXACTLY = 'E.flatMap(F.fromNumberExact)'

/** Every digit of a double. They always end, within 1,074 places. */
export const storedForm = (double: F.Fraction, program: Program): Form => {
  const digits = F.toRepeating(double)
  return digits._tag === 'Left'
    ? unanswered(digits.left, program)
    : { standing: 'exact', text: digits.right, program }
}

export const sideOf = (isNegative: boolean): string =>
  `The double is too ${isNegative ? 'low' : 'high'}`
