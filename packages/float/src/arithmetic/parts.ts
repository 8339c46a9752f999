import { type Dual, type Dual3, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import { allOrNothing, checkRoundingMode } from '@exact-ts/core/internal'
import { isFinite, isInfinite, isNaN, isZero } from '../classify.js'
import { context } from '../Context.js'
import {
  type Finite,
  type Float,
  fromInteger,
  infinity,
  negativeInfinity,
  shifted,
  signedZero,
  topOf,
  withSign,
} from '../Float.js'
import { dropBits, round } from '../round.js'
import { minus } from './dyadic.js'

export const toWhole = (x: Finite, mode: RoundingMode): Finite => {
  if (x.exponent >= 0) return x
  // An integer's last digit is a decimal one, as it is in every other type.
  const isFiveUp = mode === 'zeroFiveUp' && (x.significand >> BigInt(-x.exponent)) % 5n === 0n
  return dropBits(
    x.sign,
    x.significand,
    x.exponent,
    x.precision,
    false,
    -x.exponent,
    mode !== 'zeroFiveUp' ? mode : isFiveUp ? 'expand' : 'trunc',
  )[0]
}

/**
 * The integer that x rounds to, exactly, as a float. A zero keeps the sign of x.
 *
 * @example
 * B.roundToInteger(B.fromNumber(-3.5), 'halfCeil') // => B.fromNumber(-3)
 */
export const roundToInteger: Dual<Float, RoundingMode, Float> = dual((x, mode) => {
  checkRoundingMode(mode)
  return isFinite(x) ? toWhole(x, mode) : x
})

/** The greatest integer that is not above x, exactly. A zero keeps the sign of x. */
export const floor = (x: Float): Float => roundToInteger(x, 'floor')

/** The least integer that is not below x, exactly. A zero keeps the sign of x. */
export const ceil = (x: Float): Float => roundToInteger(x, 'ceil')

/** x without its fractional part, exactly. A zero keeps the sign of x. */
export const trunc = (x: Float): Float => roundToInteger(x, 'trunc')

/** x with at most so many significant bits. */
export const roundToBits: Dual3<Float, number, RoundingMode, Float> = dual3(
  allOrNothing((x, precision, rounding) => round(x, context({ precision, rounding }))),
)

/**
 * The whole and the fractional part, exactly, each with the sign of x.
 *
 * @example
 * B.modf(B.fromNumber(-2.5)) // => { whole: B.fromNumber(-2), fractional: B.fromNumber(-0.5) }
 */
export const modf = (x: Float): { readonly whole: Float; readonly fractional: Float } => {
  if (!isFinite(x)) return { whole: x, fractional: isNaN(x) ? x : signedZero(x.sign) }
  const whole = toWhole(x, 'trunc')
  return { whole, fractional: withSign(minus(x, whole), x.sign) }
}

/**
 * x as `mantissa * 2 ** exponent`, with a mantissa whose magnitude is from 1/2 up to 1. A zero, an
 * infinity or a NaN is its own mantissa.
 *
 * @example
 * B.frexp(B.fromNumber(12)) // => { mantissa: B.fromNumber(0.75), exponent: 4 }
 */
export const frexp = (x: Float): { readonly mantissa: Float; readonly exponent: number } =>
  isFinite(x)
    ? { mantissa: shifted(x, -topOf(x)), exponent: topOf(x) }
    : { mantissa: x, exponent: 0 }

/** The floor of log2 |x|, exactly. */
export const logb = (x: Float): Float => {
  if (!isFinite(x)) return isInfinite(x) ? infinity : x
  return isZero(x) ? negativeInfinity : fromInteger(BigInt(topOf(x) - 1))
}
