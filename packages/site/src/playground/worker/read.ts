// From a text to its value, and the code that reads it.

import * as F from '@exact-ts/fraction'
import { digitCount } from '@exact-ts/integer'
import { type ParseError, evaluate, parseFraction, parseReal } from '@exact-ts/parse'
import * as R from '@exact-ts/real'
import { literal, piped, program, withEffort } from '../program.js'
import type { Fault, Faulted } from '../protocol.js'
import { brief, counted } from '../wording.js'
import { readingsOf } from './readings.js'

export interface Refusal {
  readonly _tag: string
  readonly message: string
}

export interface Rational {
  readonly type: 'rational'
  readonly x: F.Fraction
  /** An expression for `x`, in an `Either`. */
  readonly code: string
}

/** A value that could not be had as a fraction. */
export interface Real {
  readonly type: 'real'
  readonly x: R.Real
  readonly code: string
  /** What `toFraction` said. */
  readonly refusal: Refusal
}

export const faulted = ({ _tag, message }: Refusal, more: Partial<Fault> = {}): Faulted => ({
  type: 'fault',
  fault: { tag: _tag, message, readings: [], ...more },
})

const misread = (error: ParseError, parser: string): Faulted =>
  faulted(error, {
    position: error.position,
    readings: error.reason === 'ambiguous' ? readingsOf(error) : [],
    program: program(
      'showParseError',
      `const x = ${parser}(${literal(error.input)})`,
      `const result = ${piped('x', 'E.mapLeft(showParseError)')}`,
    ),
  })

/** Arithmetic has no place in the text, but the zero under a lone fraction has. */
const valueless = (text: string, refusal: Refusal, code: string): Faulted => {
  const number = parseFraction(text)
  return number._tag === 'Left' && number.left.reason === 'zeroDenominator'
    ? misread(number.left, 'parseFraction')
    : faulted(refusal, { program: program('parseReal', `const result = ${code}`) })
}

/** A fraction wherever the library can show that the value is one. */
export const readValue = (text: string, effort: number): Rational | Real | Faulted => {
  const exact = evaluate(text)
  if (exact._tag === 'Right')
    return { type: 'rational', x: exact.right, code: `evaluate(${literal(text)})` }

  const real = parseReal(text)
  if (real._tag === 'Left') {
    // One number may be written in ways that an expression may not, as in Turkish `%25`.
    const number = parseFraction(text)
    return number._tag === 'Right' && real.left.reason === 'syntax'
      ? { type: 'rational', x: number.right, code: `parseFraction(${literal(text)})` }
      : misread(real.left, 'parseReal')
  }

  const code = `parseReal(${literal(text)})`
  const asFraction = piped(code, `E.flatMap(${withEffort('R.toFraction', effort)})`)
  const fraction = R.toFractionWith(real.right, { effort })
  if (fraction._tag === 'Right') return { type: 'rational', x: fraction.right, code: asFraction }
  const refusal = fraction.left
  return refusal._tag === 'DivisionByZero' || refusal._tag === 'OutOfDomain'
    ? valueless(text, refusal, asFraction)
    : { type: 'real', x: real.right, code, refusal }
}

/** The page prints and adds to these numbers itself, and must not be held up by it. */
const MAX_INTEGER_DIGITS = 50_000

/** The value of a text that must be a whole number. */
export const readInteger = (text: string): Rational | Faulted => {
  const value = readValue(text, 1)
  if (value.type === 'fault') return value
  if (value.type === 'real') {
    const { _tag, message } = value.refusal
    return faulted({ _tag, message: `a whole number is needed, but ${message}` })
  }
  const { numerator, denominator } = value.x
  if (Math.max(digitCount(numerator), digitCount(denominator)) > MAX_INTEGER_DIGITS) {
    const message = `this page takes whole numbers of up to ${counted(MAX_INTEGER_DIGITS, 'digit')}`
    return faulted({ _tag: 'TooLarge', message })
  }
  if (F.isInteger(value.x)) return value
  const message = `a whole number is needed, not ${brief(F.toString(value.x))}`
  return faulted({ _tag: 'OutOfDomain', message })
}
