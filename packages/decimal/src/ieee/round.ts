import { MAX_DIGITS, type RoundingMode } from '@exact-ts/core'
import { raise, roundsAway } from '@exact-ts/core/internal'
import { giveUp } from '@exact-ts/ball'
import { compareIntegers } from '@exact-ts/integer/internal'
import { digitsIn, tenTo } from '../internal/digits.js'
import { type Context, maxValue, tinyExponent, topExponent } from './Context.js'
import { type Decimal, type Finite, finite, infinite, isFinite, withSign } from './Decimal.js'
import {
  CLAMPED,
  INEXACT,
  OVERFLOW,
  ROUNDED,
  SUBNORMAL,
  UNDERFLOW,
  type Unary,
  exactly,
  padded,
  unary,
} from './flags.js'

/** The coefficient of x without its last digits, and whether the value went down, stayed or went up. */
export const shorten = (
  { sign, coefficient }: Finite,
  digits: number,
  drop: number,
  mode: RoundingMode,
): readonly [bigint, -1 | 0 | 1] => {
  const unit = tenTo(Math.min(drop, digits + 1))
  const kept = coefficient / unit
  const rest = coefficient - kept * unit
  if (rest === 0n) return [kept, 0]
  return roundsAway(mode, sign < 0, kept, compareIntegers(2n * rest, unit))
    ? [kept + 1n, sign]
    : [kept, sign < 0 ? 1 : -1]
}

/** Ends the operation if a result of the full precision would be too long. */
export const needFullPrecision = ({ precision }: Context): void =>
  void (precision > MAX_DIGITS && giveUp())

export const overflowed = (sign: number, context: Context): Decimal => {
  const away = roundsAway(context.rounding, sign < 0, 9n, 1)
  if (!away) needFullPrecision(context)
  raise(context, OVERFLOW | INEXACT | ROUNDED, away === sign > 0 ? 1 : -1)
  return away ? infinite(sign) : withSign(maxValue(context), sign)
}

/** The result for a value that is far below the least that the context holds. */
export const underflowed = (sign: number, context: Context): Decimal =>
  fit(finite(sign, 1n, tinyExponent(context) - 2), context)

/** The one rounding of an exact result to a context, with the conditions that it raises. */
export const fit = (x: Finite, context: Context): Decimal => {
  const { precision, emin, emax, clamp } = context
  const { sign, coefficient, exponent } = x
  const highest = clamp ? topExponent(context) : emax
  if (coefficient === 0n) {
    const clamped = Math.max(tinyExponent(context), Math.min(exponent, highest))
    raise(context, clamped === exponent ? 0 : CLAMPED, 0)
    return clamped === exponent ? x : finite(sign, 0n, clamped)
  }
  const digits = digitsIn(coefficient)
  if (exponent + digits - 1 > emax) return overflowed(sign, context)
  const subnormal = exponent + digits - 1 < emin ? SUBNORMAL : 0
  const target = Math.max(exponent + digits - precision, tinyExponent(context))
  if (exponent >= target) {
    raise(context, subnormal | (exponent > highest ? CLAMPED : 0), 0)
    return exponent > highest ? finite(sign, padded(coefficient, exponent - highest), highest) : x
  }
  const [kept, direction] = shorten(x, digits, target - exponent, context.rounding)
  const carried = direction === sign && !subnormal && kept === tenTo(precision)
  if (carried && target >= topExponent(context)) return overflowed(sign, context)
  raise(
    context,
    ROUNDED |
      subnormal |
      (direction === 0 ? 0 : subnormal ? INEXACT | UNDERFLOW : INEXACT) |
      (kept === 0n ? CLAMPED : 0),
    direction,
  )
  return carried ? finite(sign, kept / 10n, target + 1) : finite(sign, kept, target)
}

/** For a true value a little farther from zero than an x that is longer than the precision. */
export const fitSticky = (x: Finite, context: Context): Decimal =>
  fit(finite(x.sign, 10n * x.coefficient + 1n, x.exponent - 1), context)

/** x / y, neither zero, moved a hair away from zero if `lean` is 1 and toward it if -1. */
export const fitLeaning = (x: Finite, y: Finite, lean: -1 | 1, context: Context): Decimal => {
  needFullPrecision(context)
  const zeros = context.precision + 1 + digitsIn(y.coefficient)
  const dividend = padded(x.coefficient, zeros) - (lean < 0 ? 1n : 0n)
  return fitSticky(
    finite(x.sign * y.sign, dividend / y.coefficient, x.exponent - y.exponent - zeros),
    context,
  )
}

/**
 * The value, rounded to a context. Unlike `plus`, it keeps the sign of a zero.
 *
 * @example
 * G.toSciString(G.round(G.fromInteger(12345678n), G.decimal32)) // => '1.234568E+7'
 */
export const round: Unary = unary((x, context) =>
  isFinite(x) ? fit(x, context) : exactly(x, context),
)
