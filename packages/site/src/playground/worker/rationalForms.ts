import * as F from '@exact-ts/fraction'
import * as Stream from '@exact-ts/stream'
import { piped, program } from '../program.js'
import type { Form, NumberRequest } from '../protocol.js'
import { counted } from '../wording.js'
import {
  EXACTLY,
  type Forms,
  NO_FINITE_DOUBLE,
  continuedForm,
  doubleForm,
  sideOf,
  stepsFrom,
  storedForm,
} from './forms.js'
import type { Rational, Refusal } from './read.js'

/** The places that are shown of a decimal too long to write out. */
const LEADING_PLACES = 60

/** The sign is written apart, as `toFixed` gives none to places that are all zero. */
const cutDecimalForm = ({ x, code }: Rational, { _tag, message }: Refusal): Form => {
  const cut = `E.map(F.toFixed(${LEADING_PLACES}, 'trunc'))`
  const [sign, steps] = F.isNegative(x)
    ? ['-', ['E.map(F.abs)', cut, "E.map((digits) => '-' + digits)"]]
    : ['', [cut]]
  return {
    standing: 'cut',
    text: `${sign}${F.toFixed(F.abs(x), LEADING_PLACES, 'trunc')}…`,
    note: `The first ${LEADING_PLACES} places. ${_tag}: ${message}.`,
    program: stepsFrom(code)('F.toFixed', ...steps),
  }
}

const decimalForm = (value: Rational): Form => {
  const { x, code } = value
  const steps = stepsFrom(code)
  // `toRepeating` has a limit on its length, which a whole number need not meet.
  if (F.isInteger(x))
    return {
      standing: 'exact',
      text: F.toString(x),
      program: steps('F.toString', 'E.map(F.toString)'),
    }
  const full = F.toRepeating(x)
  if (full._tag === 'Left') return cutDecimalForm(value, full.left)
  const period = /\((\d+)\)/.exec(full.right)?.[1]
  return {
    standing: 'exact',
    text: full.right,
    note: period && `The period, in brackets, has ${counted(period.length, 'digit')}.`,
    program: steps('F.toRepeating', 'E.flatMap(F.toRepeating)'),
  }
}

const errorForm = ({ x, code }: Rational, double: F.Fraction): Form => {
  const error = F.sub(double, x)
  return {
    standing: 'exact',
    text: F.toString(error),
    note: F.isZero(error)
      ? 'The value is a double.'
      : `${sideOf(F.isNegative(error))}, by about ${F.toPrecision(F.abs(error), 5, 'halfEven')}.`,
    program: program(
      'F.fromNumberExact, F.sub',
      `const x = ${code}`,
      'const errorOf = (value: F.Fraction) =>',
      '  pipe(F.fromNumberExact(F.toNumber(value)), E.map(F.sub(value)))',
      `const result = ${piped('x', 'E.flatMap(errorOf)', 'E.map(F.toString)')}`,
    ),
  }
}

/** The forms of a value that is known as a fraction. */
export const rationalForms = (value: Rational, request: NumberRequest): Forms => {
  const { x, code } = value
  const { digits, rounding, terms } = request
  const steps = stepsFrom(code)
  const double = F.toNumber(x)
  const stored = F.fromNumberExact(double)
  return {
    fraction: () => ({
      standing: 'exact',
      text: F.toString(x),
      program: steps('F.toString', 'E.map(F.toString)'),
    }),
    mixed: () => ({
      standing: 'exact',
      text: F.format(x, 's'),
      program: steps('F.format', "E.map(F.format('s'))"),
    }),
    decimal: () => decimalForm(value),
    continued: () =>
      continuedForm(
        Stream.toReadonlyArray(Stream.take(F.continuedFraction(x), terms + 1)),
        terms,
        steps(
          'F.continuedFraction',
          'E.map(F.continuedFraction)',
          `E.map(Stream.take(${terms}))`,
          'E.map(Stream.toReadonlyArray)',
        ),
      ),
    digits: () => ({
      standing:
        F.toPrecision(x, digits, 'floor') === F.toPrecision(x, digits, 'ceil')
          ? 'exact'
          : 'rounded',
      text: F.toPrecision(x, digits, rounding),
      program: steps('F.toPrecision', `E.map(F.toPrecision(${digits}, '${rounding}'))`),
    }),
    double: () =>
      doubleForm(
        double,
        stored._tag === 'Right' && F.equals(stored.right, x),
        steps('F.toNumber', 'E.map(F.toNumber)'),
      ),
    stored: () =>
      stored._tag === 'Left'
        ? NO_FINITE_DOUBLE
        : storedForm(
            stored.right,
            steps('F.fromNumberExact', 'E.map(F.toNumber)', EXACTLY, 'E.flatMap(F.toRepeating)'),
          ),
    error: () => (stored._tag === 'Left' ? NO_FINITE_DOUBLE : errorForm(value, stored.right)),
  }
}
