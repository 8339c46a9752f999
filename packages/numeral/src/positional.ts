import type { RoundingMode } from '@exact-ts/core'
import { checkRoundingMode } from '@exact-ts/core/internal'
import { checkRadix } from '@exact-ts/integer/internal'
import {
  checkDigits,
  checkPlaces,
  inEngineeringForm,
  inGeneralForm,
  inScientificForm,
  withPoint,
} from './layout.js'

// The fixed, general, scientific and engineering forms of any type that can round itself to digits.
// In all of them, what rounds to zero has no sign.

/** How values of type A, whose finite ones are X, give their digits. */
export interface Positional<A, X = A> {
  /** Checks a value's kind. Gives it as a finite number, or the text of an infinity or a NaN. */
  readonly finite: (value: A) => X | string
  readonly sign: (x: X) => number
  /** The k with radix^k ≤ |x| < radix^(k+1), for an x that is not zero. */
  readonly magnitude: (x: X, radix: number) => number
  /** The digits of x · radix^places, rounded to an integer, without its sign. */
  readonly digits: (x: X, places: number, mode: RoundingMode, radix: number) => string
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

export const checkFixed = (places: number, mode: RoundingMode, radix: number): void => {
  checkPlaces(places)
  checkRoundingMode(mode)
  checkRadix(radix)
}

/** So many places after the point. */
export const fixedText = <A, X>(
  type: Positional<A, X>,
  value: A,
  places: number,
  mode: RoundingMode,
  radix = 10,
): string => {
  checkFixed(places, mode, radix)
  const x = type.finite(value)
  if (typeof x === 'string') return x
  const digits = type.digits(x, places, mode, radix)
  return (type.sign(x) < 0 && digits !== '0' ? '-' : '') + withPoint(digits, places)
}

const significant = <A, X>(
  type: Positional<A, X>,
  value: A,
  count: number,
  mode: RoundingMode,
  radix: number,
  lay: (digits: string, exponent: number, radix: number) => string,
): string => {
  checkRoundingMode(mode)
  checkRadix(radix)
  const x = type.finite(value)
  if (typeof x === 'string') return x
  const sign = type.sign(x)
  if (sign === 0) return lay('0'.repeat(count), 0, radix)
  const exponent = type.magnitude(x, radix)
  const digits = type.digits(x, count - 1 - exponent, mode, radix)
  // Rounding up may carry into one more digit, as 9.99 does into 10.0.
  return (
    (sign < 0 ? '-' : '') + lay(digits.slice(0, count), exponent + digits.length - count, radix)
  )
}

/** So many significant digits, laid out as a `number`'s `toPrecision` does. */
export const precisionText = <A, X>(
  type: Positional<A, X>,
  value: A,
  digits: number,
  mode: RoundingMode,
  radix = 10,
): string => {
  checkDigits(digits)
  return significant(type, value, digits, mode, radix, inGeneralForm)
}

/** One digit, so many places, and an exponent. */
export const exponentialText = <A, X>(
  type: Positional<A, X>,
  value: A,
  places: number,
  mode: RoundingMode,
  radix = 10,
): string => {
  checkPlaces(places)
  return significant(type, value, places + 1, mode, radix, inScientificForm)
}

/** So many significant decimal digits, and an exponent that is a multiple of 3. */
export const engineeringText = <A, X>(
  type: Positional<A, X>,
  value: A,
  digits: number,
  mode: RoundingMode,
): string => {
  checkDigits(digits)
  return significant(type, value, digits, mode, 10, inEngineeringForm)
}
