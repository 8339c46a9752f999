import { MAX_DECIMAL_EXPONENT } from '@exact-ts/core'
import { brief, right } from '@exact-ts/core/internal'
import { type Decimal, normalize, round, toString } from '@exact-ts/decimal'
import { decimal, fromQuotient } from '@exact-ts/decimal/internal'
import { reduce, times, timesPowerOfTwo } from '@exact-ts/fraction/internal'
import { DEFAULTS } from './options.js'
import type { Parsed } from './ParseError.js'
import { type ParserWith, parseOne, withOptions } from './parser.js'
import { type Cursor, expectEnd, fail, scanning } from './scan/Cursor.js'
import { type Literal, scanLiteral } from './scan/literal.js'
import {
  checkExponents,
  expectSpelling,
  exponentLimit,
  refuseUncertain,
  scaledOf,
} from './scan/value.js'

/** Up to this many characters, the digits are exact in a `number`. */
const MAX_PLAIN_LENGTH = 15

/** A short cut for `-12` and `19.99`. */
const readPlain = (text: string): Decimal | undefined => {
  if (typeof text !== 'string' || text.length > MAX_PLAIN_LENGTH) return undefined
  const start = text.charCodeAt(0) === 45 ? 1 : 0
  let coefficient = 0
  let point = -1
  for (let at = start; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48
    if (digit >= 0 && digit <= 9) coefficient = 10 * coefficient + digit
    else if (text[at] === '.' && point < 0 && at > start) point = at
    else return undefined
  }
  return text.length === start
    ? undefined
    : decimal(
        BigInt(start === 1 ? -coefficient : coefficient),
        point < 0 ? 0 : point + 1 - text.length,
      )
}

/** The fewest places that hold the value. A power of ten cannot make digits end, so it is applied last. */
const shortest = (cursor: Cursor, literal: Literal): Decimal | undefined => {
  checkExponents(cursor, literal, exponentLimit(cursor))
  const { top, bottom, tens, twos } = scaledOf(cursor, literal)
  if (top === 0n) return decimal(0n, 0)
  const quotient = reduce(literal.negative ? -top : top, bottom)
  const value = fromQuotient(times(quotient, timesPowerOfTwo(1n, twos)), tens)
  const short = value && value.exponent < 0 ? normalize(value) : value
  return short && short.exponent > 0 ? round(short, 0, 'trunc') : short
}

const asWritten = (cursor: Cursor, literal: Literal): Decimal | undefined => {
  if (literal.bottom !== undefined || literal.top.radix !== 10 || literal.top.period !== '')
    return shortest(cursor, literal)
  const { top, tens } = scaledOf(cursor, literal)
  return decimal(literal.negative ? -top : top, tens + 0)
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

const decimalOf = (cursor: Cursor, literal: Literal): Decimal => {
  refuseUncertain(cursor, literal, 'parseUncertain reads the one, and parseFraction the other')
  const value =
    asWritten(cursor, literal) ??
    fail(
      cursor,
      literal.start,
      'syntax',
      `${brief(cursor.input)} has no end in decimal; parseFraction reads it`,
    )
  return checkDecimalExponent(cursor, literal.start, value)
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
  const plain = readPlain(text)
  return plain === undefined ? parseOne(text, DEFAULTS, decimalOf) : right(plain)
}

/** Here `strict` takes only what a decimal's `toString` prints, with the locale's decimal mark. */
export const parseDecimalWith: ParserWith<Decimal> = withOptions((text, settings) =>
  scanning(text, settings, 'number', (cursor) => {
    const literal = scanLiteral(cursor)
    expectEnd(cursor, 'the end of the number')
    const value = decimalOf(cursor, literal)
    if (settings.strict)
      expectSpelling(cursor, text, 0, [
        toString(value).replace('.', settings.symbols?.decimal ?? '.'),
      ])
    return value
  }),
)
