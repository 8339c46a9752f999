import { type Dual, type Dual3, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import { abs } from '@exact-ts/integer'
import {
  type LocaleStyle,
  type Positional,
  engineeringText,
  exponentialText,
  fixedText,
  inScientificForm,
  localize,
  precisionText,
  readPlainDecimal,
  withPoint,
} from '@exact-ts/numeral'
import { type Decimal, type Operand, lift, unsafeMake } from './Decimal.js'
import { digitsIn, dropDigits } from './internal/digits.js'

/**
 * A constant, from plain ASCII such as `-19.90` or `1.5e3`, with its places. Throws `RangeError` for
 * any other text, so read outside text with `parseDecimal`.
 *
 * @example
 * D.unsafeFromString('19.90') // => D.unsafeMake(1990, -2)
 */
export const unsafeFromString = (text: string): Decimal =>
  unsafeMake(...readPlainDecimal(text, 'a plain decimal such as "19.90"; parseDecimal reads more'))

/** `toString` writes out no more zeros than this. */
const MAX_ZEROS = 20

const digitsOf = (coefficient: bigint): string => {
  // Short integers print faster as `number`s.
  const near = Math.abs(Number(coefficient))
  return near < 2 ** 31 ? `${near}` : abs(coefficient).toString()
}

const minus = (coefficient: bigint): string => (coefficient < 0n ? '-' : '')

/**
 * Text that `parseDecimal` reads back, with all the places. It has an exponent only where more than
 * twenty zeros would stand next to the point.
 *
 * @example
 * D.toString(D.unsafeMake(-50, -4)) // => '-0.0050'
 * D.toString(D.unsafeMake(15, 99)) // => '1.5e+100'
 */
export const toString = (x: Operand): string => {
  const { coefficient, exponent } = lift(x)
  const digits = digitsOf(coefficient)
  const isPlain = exponent <= MAX_ZEROS && -exponent - digits.length <= MAX_ZEROS
  return (
    minus(coefficient) +
    (isPlain
      ? withPoint(digits, -exponent)
      : inScientificForm(digits, exponent + digits.length - 1))
  )
}

/**
 * Text with all the places and never an exponent, however many zeros that takes.
 *
 * @example
 * D.toPlainString(D.unsafeMake(15, 24)) // => '15000000000000000000000000'
 * D.toPlainString(D.unsafeMake(-150, -25)) // => '-0.0000000000000000000000150'
 */
export const toPlainString = (x: Operand): string => {
  const { coefficient, exponent } = lift(x)
  return minus(coefficient) + withPoint(digitsOf(coefficient), -exponent)
}

/** In radix 10 only. */
const DECIMALS: Positional<Operand, Decimal> = {
  finite: lift,
  sign: ({ coefficient }) => (coefficient < 0n ? -1 : coefficient > 0n ? 1 : 0),
  magnitude: ({ coefficient, exponent }) => digitsIn(abs(coefficient)) + exponent - 1,
  digits: ({ coefficient, exponent }, places, mode) =>
    exponent + places < 0
      ? digitsOf(dropDigits(coefficient, -exponent - places, mode))
      : withPoint(digitsOf(coefficient), -exponent - places),
}

/**
 * Text with a number of places. What rounds to zero has no sign.
 *
 * @example
 * D.toFixed(D.unsafeFromString('1.005'), 2, 'halfExpand') // => '1.01'
 */
export const toFixed: Dual3<Operand, number, RoundingMode, string> = dual3((x, places, mode) =>
  fixedText(DECIMALS, x, places, mode),
)

/**
 * A number of significant digits, laid out as a `number`'s `toPrecision` does.
 *
 * @example
 * D.toPrecision(D.unsafeFromString('0.012345'), 3, 'ceil') // => '0.0124'
 */
export const toPrecision: Dual3<Operand, number, RoundingMode, string> = dual3((x, digits, mode) =>
  precisionText(DECIMALS, x, digits, mode),
)

/**
 * Scientific notation, with a number of places after the first digit.
 *
 * @example
 * D.toExponential(D.unsafeFromString('1234.5'), 2, 'halfEven') // => '1.23e+3'
 */
export const toExponential: Dual3<Operand, number, RoundingMode, string> = dual3(
  (x, places, mode) => exponentialText(DECIMALS, x, places, mode),
)

/**
 * A number of significant digits, with an exponent that is a multiple of 3.
 *
 * @example
 * D.toEngineering(47000n, 2, 'halfEven') // => '47e+3'
 */
export const toEngineering: Dual3<Operand, number, RoundingMode, string> = dual3(
  (x, digits, mode) => engineeringText(DECIMALS, x, digits, mode),
)

/** How `toLocaleString` prints. `Places` is what `places` may be. */
export interface LocaleOptions<Places extends number | 'currency' = number> extends LocaleStyle {
  /**
   * Digits shown after the point, or `currency` for those of its minor unit in ISO 4217. By default
   * all that the value has, and at least as many as `Intl` gives the currency; in compact notation,
   * the whole part or two significant digits, whichever is more.
   */
  readonly places?: Places
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
}

/**
 * A locale's digits, separators and sign, as a number, an amount of a currency or a percentage. No
 * digit is lost unless `places` or compact notation asks for it.
 *
 * @example
 * D.toLocaleString(D.unsafeMake(12345, -1), { locale: 'en-US', currency: 'USD' }) // => '$1,234.50'
 * D.toLocaleString(D.unsafeMake(300000, -4), { locale: 'en-US', currency: 'USD', places: 'currency' }) // => '$30.00'
 * D.toLocaleString(D.unsafeMake(825, -4), { locale: 'en-US', style: 'percent' }) // => '8.25%'
 * D.toLocaleString(1234567n, { locale: 'en-US', notation: 'compact' }) // => '1.2M'
 */
export const toLocaleString: Dual<Operand, LocaleOptions<number | 'currency'>, string> = dual(
  (x, options) => localize(DECIMALS, x, options, -lift(x).exponent),
)
