import { type Dual, type Dual3, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import { abs, toRadix } from '@exact-ts/integer'
import { approximateLog2, power, roundedQuotient } from '@exact-ts/integer/internal'
import {
  type FixedOptions,
  type Positional,
  exponentialText,
  fixedText,
  precisionText,
} from '@exact-ts/numeral'
import { type Fraction, lift } from '../Fraction.js'
import type { Printable } from '../Mixed.js'

/** x · radix^places, rounded to an integer. */
const scaled = (
  { numerator, denominator }: Fraction,
  places: number,
  radix: number,
  mode: RoundingMode,
): bigint => {
  const scale = power(BigInt(radix), BigInt(Math.abs(places)))
  return places < 0
    ? roundedQuotient(numerator, denominator * scale, mode)
    : roundedQuotient(numerator * scale, denominator, mode)
}

const magnitude = (x: Fraction, radix: number): number => {
  const estimate =
    (approximateLog2(x.numerator) - approximateLog2(x.denominator)) / Math.log2(radix)
  const nearest = Math.round(estimate) + 0
  if (Math.abs(estimate - nearest) > 1e-4) return Math.floor(estimate)
  return scaled(x, -nearest, radix, 'trunc') === 0n ? nearest - 1 : nearest
}

export const FRACTIONS: Positional<Printable, Fraction> = {
  finite: lift,
  sign: ({ numerator }) => (numerator < 0n ? -1 : numerator > 0n ? 1 : 0),
  magnitude,
  digits: (x, places, mode, radix) => toRadix(abs(scaled(x, places, radix, mode)), radix),
}

/**
 * `toFixed` in another radix.
 *
 * @param x
 * @param options
 * @example
 * F.toFixedWith(F.unsafeMake(1, 3), { places: 4, radix: 2 }) // => '0.0101'
 */
export const toFixedWith: Dual<Printable, FixedOptions, string> = dual(
  (x, { places, rounding = 'halfEven', radix = 10 }) =>
    fixedText(FRACTIONS, x, places, rounding, radix),
)

/**
 * Decimal text with a number of places. What rounds to zero has no sign.
 *
 * @example
 * F.toFixed(F.unsafeMake(2, 3), 3, 'halfEven') // => '0.667'
 * F.toFixed(F.unsafeMake(-1, 1000), 2, 'halfEven') // => '0.00'
 */
export const toFixed: Dual3<Printable, number, RoundingMode, string> = dual3((x, places, mode) =>
  fixedText(FRACTIONS, x, places, mode),
)

/**
 * Decimal text with a number of significant digits, laid out as a `number`'s `toPrecision` does.
 *
 * @example
 * F.toPrecision(F.unsafeMake(200, 3), 4, 'trunc') // => '66.66'
 * F.toPrecision(123456n, 2, 'halfEven') // => '1.2e+5'
 */
export const toPrecision: Dual3<Printable, number, RoundingMode, string> = dual3(
  (x, digits, mode) => precisionText(FRACTIONS, x, digits, mode),
)

/**
 * Scientific notation, with a number of places after the first digit.
 *
 * @example
 * F.toExponential(F.unsafeMake(1, 300), 2, 'halfEven') // => '3.33e-3'
 */
export const toExponential: Dual3<Printable, number, RoundingMode, string> = dual3(
  (x, places, mode) => exponentialText(FRACTIONS, x, places, mode),
)
