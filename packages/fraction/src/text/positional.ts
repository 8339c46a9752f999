import { type Dual, type Dual3, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import { checkRoundingMode } from '@exact-ts/core/internal'
import { abs, toRadix } from '@exact-ts/integer'
import { approximateLog2, checkRadix, power, roundedQuotient } from '@exact-ts/integer/internal'
import { checkDigits, checkPlaces, inGeneralForm, withExponent, withPoint } from '@exact-ts/numeral'
import { type Fraction, lift } from '../Fraction.js'
import type { Printable } from '../Mixed.js'

/** x · radix^places, rounded to an integer. */
export const scaled = (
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

/** How a number is written to a fixed count of places. */
export interface FixedOptions {
  /** Digits after the point, from 0 to `MAX_DIGITS`. */
  readonly places: number
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
  /** From 2 to 62. 10 by default. */
  readonly radix?: number
}

/**
 * `toFixed` in another radix.
 *
 * @example
 * F.toFixedWith(F.unsafeMake(1, 3), { places: 4, radix: 2 }) // => '0.0101'
 */
export const toFixedWith: Dual<Printable, FixedOptions, string> = dual(
  (x, { places, rounding = 'halfEven', radix = 10 }) => {
    checkPlaces(places)
    checkRoundingMode(rounding)
    checkRadix(radix)
    const units = scaled(lift(x), places, radix, rounding)
    return (units < 0n ? '-' : '') + withPoint(toRadix(abs(units), radix), places)
  },
)

/**
 * Decimal text with a number of places. What rounds to zero has no sign.
 *
 * @example
 * F.toFixed(F.unsafeMake(2, 3), 3, 'halfEven') // => '0.667'
 * F.toFixed(F.unsafeMake(-1, 1000), 2, 'halfEven') // => '0.00'
 */
export const toFixed: Dual3<Printable, number, RoundingMode, string> = dual3(
  (x, places, rounding) => {
    checkRoundingMode(rounding)
    return toFixedWith(x, { places, rounding })
  },
)

/** The k with 10^k ≤ |x| < 10^(k+1), for an x that is not zero. */
export const decimalExponent = (x: Fraction): number => {
  const estimate = (approximateLog2(x.numerator) - approximateLog2(x.denominator)) / Math.log2(10)
  const nearest = Math.round(estimate) + 0
  if (Math.abs(estimate - nearest) > 1e-4) return Math.floor(estimate)
  return scaled(x, -nearest, 10, 'trunc') === 0n ? nearest - 1 : nearest
}

const significant = (
  x: Fraction,
  count: number,
  mode: RoundingMode,
  lay: (digits: string, exponent: number) => string,
): string => {
  checkRoundingMode(mode)
  if (x.numerator === 0n) return lay('0'.repeat(count), 0)
  const exponent = decimalExponent(x)
  const digits = abs(scaled(x, count - 1 - exponent, 10, mode)).toString()
  // Rounding up may carry into one more digit, as 9.99 does into 10.0.
  return (
    (x.numerator < 0n ? '-' : '') + lay(digits.slice(0, count), exponent + digits.length - count)
  )
}

/**
 * Decimal text with a number of significant digits, laid out as a `number`'s `toPrecision` does.
 *
 * @example
 * F.toPrecision(F.unsafeMake(200, 3), 4, 'trunc') // => '66.66'
 * F.toPrecision(123456n, 2, 'halfEven') // => '1.2e+5'
 */
export const toPrecision: Dual3<Printable, number, RoundingMode, string> = dual3(
  (x, digits, mode) => {
    checkDigits(digits)
    return significant(lift(x), digits, mode, inGeneralForm)
  },
)

/**
 * Scientific notation, with a number of places after the first digit.
 *
 * @example
 * F.toExponential(F.unsafeMake(1, 300), 2, 'halfEven') // => '3.33e-3'
 */
export const toExponential: Dual3<Printable, number, RoundingMode, string> = dual3(
  (x, places, mode) => {
    checkPlaces(places)
    return significant(lift(x), places + 1, mode, (digits, exponent) =>
      withExponent(digits, exponent, 1),
    )
  },
)
