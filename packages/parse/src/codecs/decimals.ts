import { MAX_TEXT_LENGTH } from '@exact-ts/core'
import {
  type Result,
  brief,
  chainResult,
  checkSetting,
  inexact,
  mapResult,
  outOfDomain,
  overflow,
  right,
} from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import { decimal } from '@exact-ts/decimal/internal'
import type * as t from 'io-ts'
import { parseDecimal, parseDecimalWith } from '../decimal.js'
import { type ParseOptions, settingsOf } from '../options.js'
import type { Parsed } from '../ParseError.js'
import { type Reader, advising, fromReader, partial, textOrDecimal } from './building.js'
import { mention } from './mention.js'
import { exactNumber, readableDecimal, trustedDecimal } from './narrowing.js'

const decimalFromText = (
  parse: (text: string) => Parsed<D.Decimal>,
  print: (x: D.Decimal) => string,
): t.Type<D.Decimal, string> =>
  fromReader('DecimalFromString', D.isDecimal, textOrDecimal(parse, readableDecimal), print)

/**
 * Decodes what `parseDecimal` reads, or a `Decimal` from `parseJson`, and encodes text with all
 * the places.
 *
 * @example
 * DecimalFromString.decode('2.50') // => D.make(250, -2)
 */
export const DecimalFromString: t.Type<D.Decimal, string> = decimalFromText(
  parseDecimal,
  D.toString,
)

/**
 * `DecimalFromString` under parsing options. It encodes as the locale writes, so that it reads its own text.
 *
 * @example
 * const German = decimalFromStringWith({ locale: 'de-DE' })
 * pipe(German.decode('19,90'), E.map(German.encode)) // => E.right('19,90')
 */
export const decimalFromStringWith = (
  options: Omit<ParseOptions, 'radix'>,
): t.Type<D.Decimal, string> => {
  const mark = settingsOf(options).symbols?.decimal ?? '.'
  return decimalFromText(parseDecimalWith({ ...options, radix: 10 }), (x) =>
    D.toString(x).replace('.', mark),
  )
}

const trustedNumber = (x: D.Decimal): Result<number> =>
  chainResult(exactNumber(x), (n) => mapResult(trustedDecimal(n), () => n))

/** Reads a `number` of up to 15 digits, and leaves a `Decimal` to `check`. */
export const numberOrDecimal =
  <A>(check: (x: D.Decimal) => Result<A>): Reader<A> =>
  (value) => {
    if (D.isDecimal(value)) return check(value)
    if (typeof value !== 'number') return 'a number'
    const x = trustedDecimal(value)
    return chainResult(
      Number.isFinite(value) ? advising(x, 'parseJson with DecimalFromJson keeps every digit') : x,
      check,
    )
  }

/**
 * Decodes a `number` as the decimal that it prints as, and refuses one of more than 15 significant
 * digits, as digits may be lost already. It takes a `Decimal` from `parseJson` on the same terms.
 * A `number` keeps the value but not the scale. `encode` throws `RangeError` for a value that
 * would not come back, and `is` says no to it.
 *
 * @example
 * DecimalFromNumber.decode(19.99) // => D.make(1999, -2)
 * E.isLeft(DecimalFromNumber.decode(0.1 + 0.2)) // => true
 */
export const DecimalFromNumber: t.Type<D.Decimal, number> = partial(
  'DecimalFromNumber',
  D.isDecimal,
  numberOrDecimal((x) =>
    advising(
      mapResult(trustedNumber(x), () => x),
      'DecimalFromJson keeps it',
    ),
  ),
  (x) => advising(trustedNumber(x), 'DecimalFromString stores it'),
)

/** The size of an SQL `NUMERIC(digits, places)`. */
export interface FixedDecimalOptions {
  /** The most digits, on both sides of the point together: from 1 to 100,000. */
  readonly digits: number
  /** The digits after the point: from 0 to `digits`. */
  readonly places: number
}

const readPlainDigits = (text: string, maxLength: number): Result<D.Decimal> => {
  if (text.length > maxLength)
    return overflow(`the text has ${text.length} characters, past the limit of ${maxLength}`)
  const [, whole, places = ''] = /^(-?\d+)(?:\.(\d+))?$/.exec(text) ?? []
  return whole === undefined
    ? outOfDomain(`expected plain digits, as in -1234.5, but found ${brief(text)}`)
    : right(decimal(BigInt(whole + places), 0 - places.length))
}

/**
 * A codec for an SQL `NUMERIC` column, or an API's field of fixed size. Its text is plain digits,
 * with a minus and a point if need be: no exponent, grouping or space. It takes a `Decimal` from
 * `parseJson` too. Values come out with exactly `places` places, and are never rounded: one that
 * does not fit is refused by `decode` and `is`, and `encode` throws `RangeError`, as does a size
 * out of range.
 *
 * @param options
 * @example
 * const Price = fixedDecimal({ digits: 6, places: 2 })
 * Price.encode(D.unsafeMake(15, 2)) // => '1500.00'
 * E.isLeft(Price.decode('19.999')) // => true
 */
export const fixedDecimal = ({
  digits,
  places,
}: FixedDecimalOptions): t.Type<D.Decimal, string> => {
  checkSetting('digits', digits, 1, MAX_TEXT_LENGTH)
  checkSetting('places', places, 0, digits)
  const fitted = (x: D.Decimal): Result<D.Decimal> => {
    if (D.isZero(x)) return right(decimal(0n, 0 - places))
    if (D.gte(D.abs(x), decimal(1n, digits - places)))
      return overflow(
        `${mention(x)} has too many digits before the point: the most is ${digits - places}`,
      )
    const padded = D.round(x, places, 'trunc')
    return D.equals(padded, x)
      ? right(padded)
      : inexact(`${mention(x)} has too many places: the most is ${places}`)
  }
  return partial(
    `FixedDecimal<${digits}, ${places}>`,
    D.isDecimal,
    textOrDecimal(
      (text) => chainResult(readPlainDigits(text, digits + MAX_TEXT_LENGTH), fitted),
      fitted,
    ),
    (x) => mapResult(fitted(x), D.toFixed(places, 'trunc')),
  )
}
