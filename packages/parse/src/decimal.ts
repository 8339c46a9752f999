import { MAX_DECIMAL_EXPONENT } from '@exact-ts/core'
import { brief, right } from '@exact-ts/core/internal'
import { type Decimal, normalize, round, toString } from '@exact-ts/decimal'
import { decimal, fromQuotient } from '@exact-ts/decimal/internal'
import { inLowestTerms, times, timesPowerOfTwo } from '@exact-ts/fraction/internal'
import { DEFAULTS, type Settings } from './options.js'
import type { Parsed } from './ParseError.js'
import { type ParserWith, scanOnly, withOptions } from './parser.js'
import { type Cursor, fail, scanning } from './scan/Cursor.js'
import { signedIntegerOf } from './scan/digits.js'
import type { Literal } from './scan/literal.js'
import { readPlainDecimal } from './scan/plain.js'
import { expectSpelling, isPrintedDecimal } from './scan/strict.js'
import { checkExponents, exponentLimit, refuseUncertain, scaledOf } from './scan/value.js'

/** The fewest places that hold the value. A power of ten cannot make digits end, so it is applied last. */
const shortest = (cursor: Cursor, literal: Literal): Decimal | undefined => {
  checkExponents(cursor, literal, exponentLimit(cursor))
  const { top, bottom, tens, twos } = scaledOf(cursor, literal)
  if (top === 0n) return decimal(0n, 0)
  const quotient = inLowestTerms(literal.negative ? -top : top, bottom)
  const value = fromQuotient(times(quotient, timesPowerOfTwo(1n, twos)), tens)
  const short = value && value.exponent < 0 ? normalize(value) : value
  return short && short.exponent > 0 ? round(short, 0, 'trunc') : short
}

/** Gives the value, unless its exponent is past the limit. `at` is where its text starts. */
export const checkDecimalExponent = (cursor: Cursor, at: number, value: Decimal): Decimal =>
  Math.abs(value.exponent) <= MAX_DECIMAL_EXPONENT
    ? value
    : fail(
        cursor,
        at,
        'tooLarge',
        `the exponent of ${brief(cursor.input)} is past the limit of ${MAX_DECIMAL_EXPONENT}`,
      )

const endingOf = (cursor: Cursor, literal: Literal): Decimal => {
  refuseUncertain(cursor, literal, 'parseUncertain reads the one, and parseFraction the other')
  return (
    shortest(cursor, literal) ??
    fail(
      cursor,
      literal.start,
      'syntax',
      `${brief(cursor.input)} has no end in decimal; parseFraction reads it`,
    )
  )
}

const decimalOf = (cursor: Cursor, literal: Literal): Decimal => {
  const { top } = literal
  const { places = 0, exponent = 0 } = top
  const value =
    literal.bottom === undefined && top.radix === 10 && top.period === ''
      ? decimal(signedIntegerOf(top, literal.negative), exponent - places - literal.shift + 0)
      : endingOf(cursor, literal)
  return checkDecimalExponent(cursor, literal.start, value)
}

const scanDecimal = (cursor: Cursor): Decimal => {
  const literal = scanOnly(cursor)
  const value = decimalOf(cursor, literal)
  const { strict, symbols } = cursor.settings
  if (strict && !isPrintedDecimal(cursor, literal))
    expectSpelling(cursor, cursor.input, 0, [toString(value).replace('.', symbols?.decimal ?? '.')])
  return value
}

/**
 * Any number that `parseFraction` reads, if its digits end. It keeps the places as written, and
 * never rounds. A bracket after one or more places, as in `0.0067(9)`, is `ambiguous`.
 *
 * @example
 * parseDecimal('1,234.50') // => D.make(123450, -2)
 * parseDecimal('7½%') // => D.make(75, -3)
 */
export const parseDecimal = (text: string): Parsed<Decimal> => {
  const plain = readPlainDecimal(text)
  return plain === undefined ? scanning(text, DEFAULTS, 'number', scanDecimal) : right(plain)
}

/** Short text that `toString` prints: no exponent, no spare zero or point, and no minus before zero. */
const PRINTED = /^(?:-(?=.*[1-9]))?(?:0|[1-9]\d*)(?:\.\d+)?$/

const readPlainWith = (
  text: string,
  { symbols, radix, strict, maxLength }: Settings,
): Decimal | undefined => {
  const plain = symbols === undefined && radix === 10 ? readPlainDecimal(text) : undefined
  return plain && text.length <= maxLength && (!strict || PRINTED.test(text)) ? plain : undefined
}

/**
 * `parseDecimal` with the options of `parseFractionWith`. Here `strict` takes only what a decimal's
 * `toString` prints, with the locale's decimal mark.
 *
 * @param text
 * @param options
 * @example
 * parseDecimalWith('1.234,50', { locale: 'de-DE' }) // => D.make(123450, -2)
 */
export const parseDecimalWith: ParserWith<Decimal> = withOptions((text, settings) => {
  const plain = readPlainWith(text, settings)
  return plain === undefined ? scanning(text, settings, 'number', scanDecimal) : right(plain)
})
