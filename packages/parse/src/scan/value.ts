import { MAX_RESULT_BITS, MAX_TEXT_EXPONENT } from '@exact-ts/core'
import { brief, maxResultBits } from '@exact-ts/core/internal'
import { type Fraction, type Mixed, toMixed } from '@exact-ts/fraction'
import {
  mixed,
  inLowestTerms,
  numbersInLowestTerms,
  fromCoprime,
  times,
  timesPowerOfTen,
  timesPowerOfTwo,
} from '@exact-ts/fraction/internal'
import { bitLength } from '@exact-ts/integer'
import { readDigits } from '@exact-ts/integer/internal'
import { type Cursor, fail, typed } from './Cursor.js'
import {
  type Numeral,
  POWERS_OF_TEN,
  integerOf,
  isZero,
  radixPower,
  signedIntegerOf,
} from './digits.js'
import type { Literal } from './literal.js'
import { mayBeUncertain } from './numeral.js'

/** A magnitude whose exponents are not yet multiplied out: `top / bottom · 10^tens · 2^twos`. */
export interface Scaled {
  readonly top: bigint
  readonly bottom: bigint
  readonly tens: number
  readonly twos: number
}

const scaledNumeral = (numeral: Numeral): Scaled => {
  const { places = 0, period, radix, exponent = 0 } = numeral
  // With n nines for a period of n digits, x.(p) is (x · nines + p) / nines.
  const nines = period === '' ? 1n : radixPower(radix, period.length) - 1n
  const digits = integerOf(numeral)
  const top = period === '' ? digits : digits * nines + readDigits(period, radix)
  if (radix === 10) return { top, bottom: nines, tens: exponent - places, twos: 0 }
  const bits = 31 - Math.clz32(radix)
  if (radix === 1 << bits) {
    const twos = (numeral.hasBinaryExponent ? 1 : bits) * exponent - bits * places
    return { top, bottom: nines, tens: 0, twos }
  }
  const shift = (top === 0n ? 0 : exponent) - places
  return shift > 0
    ? { top: top * radixPower(radix, shift), bottom: nines, tens: 0, twos: 0 }
    : { top, bottom: nines * radixPower(radix, -shift), tens: 0, twos: 0 }
}

const checkExponent = (cursor: Cursor, numeral: Numeral | undefined, limit: number): void => {
  if (numeral?.exponent === undefined || Math.abs(numeral.exponent) <= limit || isZero(numeral))
    return
  const { start, end } = numeral
  fail(
    cursor,
    start,
    'tooLarge',
    `the exponent of ${brief(typed(cursor, start, end))} is past the limit of ${limit}`,
  )
}

/** Fails where a numeral that is not zero has an exponent past a limit. */
export const checkExponents = (cursor: Cursor, { top, bottom }: Literal, limit: number): void => {
  checkExponent(cursor, top, limit)
  checkExponent(cursor, bottom, limit)
}

/** Fails where a period in brackets could be the uncertainty of a measurement. */
export const refuseUncertain = (cursor: Cursor, { top, bottom }: Literal, advice: string): void => {
  const numeral = mayBeUncertain(cursor, top) ? top : bottom
  if (numeral === undefined || !mayBeUncertain(cursor, numeral)) return
  fail(
    cursor,
    cursor.text.indexOf('(', numeral.start),
    'ambiguous',
    `the bracket in ${brief(typed(cursor, numeral.start, numeral.end))} could hold an uncertainty or digits that repeat; ${bottom === undefined ? advice : 'parseFraction reads them as repeating'}`,
  )
}

/** In a radix that is neither 10 nor a power of 2 it does multiply an exponent out, so check that first. */
export const scaledOf = (cursor: Cursor, literal: Literal): Scaled => {
  const x = scaledNumeral(literal.top)
  if (literal.bottom === undefined)
    return { top: x.top, bottom: x.bottom, tens: x.tens - literal.shift, twos: x.twos }
  const y = scaledNumeral(literal.bottom)
  if (y.top === 0n) fail(cursor, literal.bottom.start, 'zeroDenominator', 'the denominator is zero')
  const whole = literal.whole === undefined ? 0n : integerOf(literal.whole)
  if (whole !== 0n && (y.tens !== 0 || y.twos !== 0 || y.bottom !== 1n)) {
    fail(cursor, literal.bottom.start, 'syntax', 'the denominator of a mixed number must be whole')
  }
  return {
    top: whole * y.top + x.top * y.bottom,
    bottom: x.bottom * y.top,
    tens: x.tens - y.tens - literal.shift,
    twos: x.twos - y.twos,
  }
}

/** An exponent may buy as many digits as text may have, within the limit on all results. */
export const exponentLimit = ({ settings }: Cursor): number =>
  Math.min(Math.max(MAX_TEXT_EXPONENT, settings.maxLength), MAX_RESULT_BITS / 8)

const WORD_DIGITS = 19

/** A power of ten below this fits any engine's `bigint`, so nothing need be measured. */
const SAFE_TENS = 1000

const longFractionOf = (cursor: Cursor, literal: Literal): Fraction => {
  checkExponents(cursor, literal, exponentLimit(cursor))
  const { top, bottom, tens, twos } = scaledOf(cursor, literal)
  // The gcd with a power of ten that fits a word is quicker than counting twos and fives.
  if (twos === 0 && tens <= 0 && tens >= -WORD_DIGITS)
    return inLowestTerms(
      literal.negative ? -top : top,
      tens === 0 ? bottom : bottom * radixPower(10, -tens),
    )
  // Nothing but the digits on the other side of the bar can cancel a power of ten.
  const cancelled = Math.abs(tens) < SAFE_TENS ? Infinity : bitLength(tens > 0 ? bottom : top)
  if (top !== 0n && twos === 0 && Math.abs(tens) * Math.log2(10) - cancelled > maxResultBits() + 1)
    fail(
      cursor,
      literal.start,
      'tooLarge',
      `${brief(cursor.input)} has more digits than a bigint holds on this engine`,
    )
  const value = timesPowerOfTen(literal.negative ? -top : top, tens)
  if (top === 0n || (bottom === 1n && twos === 0)) return value
  return times(times(value, timesPowerOfTwo(1n, twos)), fromCoprime(1n, bottom))
}

/** Powers and digits that a `number` does not hold count as infinite. */
const shortPower = (exponent: number): number =>
  exponent < POWERS_OF_TEN.length ? POWERS_OF_TEN[exponent] : Infinity

const shortDigits = ({ digits }: Numeral): number =>
  typeof digits === 'number' ? digits : Infinity

/** The value, if it has one and `number`s hold its parts. No step makes a part less, so one check serves. */
const shortFractionOf = ({
  negative,
  whole,
  top,
  bottom,
  shift,
}: Literal): Fraction | undefined => {
  const { places = 0, exponent = 0, period } = top
  let numerator = shortDigits(top)
  let denominator = 1
  if (period !== '') {
    denominator = shortPower(period.length) - 1
    numerator = numerator * denominator + Number(period)
  }
  if (bottom !== undefined) {
    if (bottom.places !== undefined || bottom.exponent !== undefined) return undefined
    denominator *= shortDigits(bottom)
    if (whole !== undefined) numerator += shortDigits(whole) * denominator
  }
  const tens = exponent - places - shift
  if (tens > 0) numerator *= shortPower(tens)
  else if (tens < 0) denominator *= shortPower(-tens)
  return denominator > 0 && Math.max(numerator, denominator) <= Number.MAX_SAFE_INTEGER
    ? numbersInLowestTerms(negative ? 0 - numerator : numerator, denominator)
    : undefined
}

const isInteger = ({ top, bottom, shift }: Literal): boolean =>
  bottom === undefined && shift === 0 && top.places === undefined && top.exponent === undefined

export const fractionOf = (cursor: Cursor, literal: Literal): Fraction =>
  isInteger(literal)
    ? fromCoprime(signedIntegerOf(literal.top, literal.negative), 1n)
    : (shortFractionOf(literal) ?? longFractionOf(cursor, literal))

const isPositional = ({ period, exponent }: Numeral): boolean =>
  period === '' && exponent === undefined

/** The parts as written, where they are whole numbers or places; otherwise those of the value. */
export const mixedOf = (cursor: Cursor, literal: Literal): Mixed => {
  const { negative, whole, top, bottom, shift } = literal
  if (shift === 0 && isPositional(top)) {
    const digits = integerOf(top)
    if (bottom === undefined) {
      const scale = radixPower(top.radix, top.places ?? 0)
      return mixed(negative, digits / scale, digits % scale, scale)
    }
    const denominator =
      top.places || bottom.places || !isPositional(bottom) ? 0n : integerOf(bottom)
    if (denominator !== 0n)
      return mixed(negative, whole === undefined ? 0n : integerOf(whole), digits, denominator)
  }
  return toMixed(fractionOf(cursor, literal))
}
