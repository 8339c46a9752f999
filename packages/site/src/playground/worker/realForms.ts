import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'
import { optionsOf, piped, program, withEffort } from '../program.js'
import type { Form, NumberRequest } from '../protocol.js'
import {
  EXACTLY,
  type Forms,
  NO_FINITE_DOUBLE,
  continuedForm,
  doubleForm,
  sideOf,
  stepsFrom,
  storedForm,
  unanswered,
} from './forms.js'
import type { Real } from './read.js'

const ERROR_DIGITS = 20

const errorForm = ({ x, code }: Real, double: F.Fraction, effort: number): Form => {
  const errorProgram = program(
    'F.fromNumberExact, R.sub',
    `const x = ${code}`,
    'const errorOf = (value: R.Real) =>',
    `  pipe(value, ${withEffort('R.toNumber', effort)}, ${EXACTLY}, E.map(R.sub(value)))`,
    `const result = ${piped(
      'x',
      'E.flatMap(errorOf)',
      `E.flatMap(R.toPrecisionWith(${optionsOf(effort, `digits: ${ERROR_DIGITS}`)}))`,
    )}`,
  )
  const error = R.toPrecisionWith(R.sub(double, x), { digits: ERROR_DIGITS, effort })
  if (error._tag === 'Left') return unanswered(error.left, errorProgram)
  // Rounding to significant digits gives zero for zero alone.
  const isZero = !/[1-9]/.test(error.right)
  return {
    standing: isZero ? 'exact' : 'rounded',
    text: error.right,
    note: isZero
      ? 'The value is a double.'
      : `${sideOf(error.right.startsWith('-'))}. The error is rounded to ${ERROR_DIGITS} digits.`,
    program: errorProgram,
  }
}

/** The forms of a value that is irrational, or that could not be had as a fraction. */
export const realForms = (value: Real, request: NumberRequest): Forms => {
  const { x, code, refusal } = value
  const { digits, rounding, terms, effort } = request
  const steps = stepsFrom(code)
  const isIrrational = refusal._tag === 'Inexact'
  const fractionProgram = steps('R.toFraction', `E.flatMap(${withEffort('R.toFraction', effort)})`)
  const needsFraction = (ifIrrational: string) => (): Form =>
    isIrrational
      ? { standing: 'none', note: ifIrrational }
      : {
          standing: refusal._tag === 'Undecided' ? 'unknown' : 'refused',
          note: 'It needs the fraction.',
        }

  const toNumber = `E.flatMap(${withEffort('R.toNumber', effort)})`
  const doubleProgram = steps('R.toNumber', toNumber)
  let answer: R.Answer<number> | undefined
  const withDouble = (form: (double: number) => Form) => (): Form => {
    answer ??= R.toNumberWith(x, { effort })
    return answer._tag === 'Left' ? unanswered(answer.left, doubleProgram) : form(answer.right)
  }
  const withStored = (form: (stored: F.Fraction) => Form): (() => Form) =>
    withDouble((double) => {
      const stored = F.fromNumberExact(double)
      return stored._tag === 'Left' ? NO_FINITE_DOUBLE : form(stored.right)
    })

  return {
    fraction: () => {
      if (isIrrational)
        return { standing: 'none', note: 'The value is irrational.', program: fractionProgram }
      const form = unanswered(refusal, fractionProgram)
      // More effort would not tell whether π + e is a fraction.
      return form.standing === 'undecided' ? { ...form, standing: 'unknown' } : form
    },
    mixed: needsFraction('Only a fraction has one.'),
    decimal: needsFraction('Its digits neither end nor repeat.'),
    continued: () => {
      const call = `R.continuedFractionWith(${optionsOf(effort, `terms: ${terms}`)})`
      const termsProgram = steps('R.continuedFractionWith', `E.flatMap(${call})`)
      const found = R.continuedFractionWith(x, { terms: terms + 1, effort })
      return found._tag === 'Left'
        ? unanswered(found.left, termsProgram)
        : continuedForm(found.right, terms, termsProgram)
    },
    digits: () => {
      const options = optionsOf(effort, `digits: ${digits}`, `rounding: '${rounding}'`)
      const digitsProgram = steps('R.toPrecisionWith', `E.flatMap(R.toPrecisionWith(${options}))`)
      const text = R.toPrecisionWith(x, { digits, rounding, effort })
      return text._tag === 'Left'
        ? unanswered(text.left, digitsProgram)
        : { standing: 'rounded', text: text.right, program: digitsProgram }
    },
    double: withDouble((double) => doubleForm(double, false, doubleProgram)),
    stored: withStored((stored) =>
      storedForm(stored, steps('F.fromNumberExact', toNumber, EXACTLY, 'E.flatMap(F.toRepeating)')),
    ),
    error: withStored((stored) => errorForm(value, stored, effort)),
  }
}
