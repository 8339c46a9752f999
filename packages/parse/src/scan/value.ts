import { MAX_RESULT_BITS, MAX_TEXT_EXPONENT } from '@exact-ts/core'
import { brief, maxResultBits } from '@exact-ts/core/internal'
import { type Fraction, type Mixed, formatWith, toMixed } from '@exact-ts/fraction'
import {
  mixed,
  reduced,
  times,
  timesPowerOfTen,
  timesPowerOfTwo,
} from '@exact-ts/fraction/internal'
import { bitLength } from '@exact-ts/integer'
import { power, readDigits } from '@exact-ts/integer/internal'
import { type Cursor, fail, typed } from './Cursor.js'
import type { Literal } from './literal.js'
import { type Numeral, mayBeUncertain } from './numeral.js'

/** A magnitude whose exponents are not yet multiplied out: `top / bottom · 10^tens · 2^twos`. */
export interface Scaled {
  readonly top: bigint
  readonly bottom: bigint
  readonly tens: number
  readonly twos: number
}

const radixPower = (radix: number, exponent: number): bigint =>
  power(BigInt(radix), BigInt(exponent))

const scaledNumeral = (numeral: Numeral): Scaled => {
  const { whole, places = '', period, radix, exponent = 0 } = numeral
  // With n nines for a period of n digits, x.(p) is (x · nines + p) / nines.
  const nines = period === '' ? 1n : radixPower(radix, period.length) - 1n
  const digits = readDigits(whole + places, radix)
  const top = period === '' ? digits : digits * nines + readDigits(period, radix)
  if (radix === 10) return { top, bottom: nines, tens: exponent - places.length, twos: 0 }
  const bits = 31 - Math.clz32(radix)
  if (radix === 1 << bits) {
    const twos = (numeral.hasBinaryExponent ? 1 : bits) * exponent - bits * places.length
    return { top, bottom: nines, tens: 0, twos }
  }
  const shift = (top === 0n ? 0 : exponent) - places.length
  return shift > 0
    ? { top: top * radixPower(radix, shift), bottom: nines, tens: 0, twos: 0 }
    : { top, bottom: nines * radixPower(radix, -shift), tens: 0, twos: 0 }
}

const exponentTooLarge = (cursor: Cursor, { start, end }: Numeral, limit: number): never =>
  fail(
    cursor,
    start,
    'tooLarge',
    `the exponent of ${brief(typed(cursor, start, end))} is past the limit of ${limit}`,
  )

/** Fails where a numeral that is not zero has an exponent past a limit. */
export const checkExponents = (cursor: Cursor, { top, bottom }: Literal, limit: number): void => {
  for (const numeral of bottom === undefined ? [top] : [top, bottom]) {
    const isZero = !/[^0]/.test(numeral.whole + (numeral.places ?? '') + numeral.period)
    if (!isZero && Math.abs(numeral.exponent ?? 0) > limit) exponentTooLarge(cursor, numeral, limit)
  }
}

/** Fails where a period in brackets could be the uncertainty of a measurement. */
export const refuseUncertain = (cursor: Cursor, { top, bottom }: Literal, advice: string): void => {
  const numeral = [top, bottom].find((part) => part !== undefined && mayBeUncertain(cursor, part))
  if (numeral === undefined) return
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
  if (literal.bottom === undefined) return { ...x, tens: x.tens - literal.shift }
  const y = scaledNumeral(literal.bottom)
  if (y.top === 0n) fail(cursor, literal.bottom.start, 'zeroDenominator', 'the denominator is zero')
  const whole = literal.whole === undefined ? 0n : scaledNumeral(literal.whole).top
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

export const fractionOf = (cursor: Cursor, literal: Literal): Fraction => {
  checkExponents(cursor, literal, exponentLimit(cursor))
  const { top, bottom, tens, twos } = scaledOf(cursor, literal)
  // Nothing but the digits on the other side of the bar can cancel a power of ten.
  const cancelled = Math.abs(tens) < 1000 ? Infinity : bitLength(tens > 0 ? bottom : top)
  if (top !== 0n && twos === 0 && Math.abs(tens) * Math.log2(10) - cancelled > maxResultBits() + 1)
    fail(
      cursor,
      literal.start,
      'tooLarge',
      `${brief(cursor.input)} has more digits than a bigint holds on this engine`,
    )
  const value = timesPowerOfTen(literal.negative ? -top : top, tens)
  if (top === 0n || (bottom === 1n && twos === 0)) return value
  return times(times(value, timesPowerOfTwo(1n, twos)), reduced(1n, bottom))
}

const isPositional = ({ period, exponent }: Numeral): boolean =>
  period === '' && exponent === undefined

/** The parts as written, where they are whole numbers or places; otherwise those of the value. */
export const mixedOf = (cursor: Cursor, literal: Literal): Mixed => {
  const { negative, whole, top, bottom, shift } = literal
  const integer = (numeral: Numeral | undefined): bigint =>
    numeral === undefined ? 0n : readDigits(numeral.whole, numeral.radix)
  if (shift === 0 && isPositional(top)) {
    const { places = '', radix } = top
    if (bottom === undefined)
      return mixed(
        negative,
        integer(top),
        readDigits(places, radix),
        radixPower(radix, places.length),
      )
    if (places === '' && isPositional(bottom) && !bottom.places && integer(bottom) !== 0n)
      return mixed(negative, integer(whole), integer(top), integer(bottom))
  }
  return toMixed(fractionOf(cursor, literal))
}

/** Fails unless `written`, which starts at `offset` in the input, is one of the spellings. */
export const expectSpelling = (
  cursor: Cursor,
  written: string,
  offset: number,
  spellings: ReadonlyArray<string>,
): void => {
  if (spellings.includes(written)) return
  let same = 0
  while (spellings.some((spelling) => same < written.length && spelling[same] === written[same]))
    same++
  fail(
    { ...cursor, origins: undefined },
    offset + same,
    'syntax',
    `${brief(written)} is not strict; that would be ${brief(spellings[0])}`,
  )
}

/** What `format` prints for a literal. */
export const strictSpellings = (cursor: Cursor, literal: Literal): ReadonlyArray<string> => {
  const parts = mixedOf(cursor, literal)
  return (['S', 'Z'] as const).map((specifier) =>
    formatWith(parts, { specifier, radix: cursor.settings.radix }),
  )
}
