import { type Dual, type Dual3, type Dual4, dual } from '@exact-ts/core'
import { checkSetting } from '@exact-ts/core/internal'
import { bitLength } from '@exact-ts/integer'
import { isFinite, isInfinite, isNaN, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import {
  type Binary,
  type Ordered,
  type Unary,
  binary,
  exactly,
  invalid,
  orNaN3,
  orNaN4,
  pole,
  propagate,
  unary,
} from '../flags.js'
import {
  type Finite,
  type Float,
  type Sign,
  checkFloat,
  negated,
  one,
  shifted,
  signedInfinity,
  signedZero,
  topOf,
  withSign,
} from '../Float.js'
import { hairBits, nudged, round, roundFinite, roundQuotient, roundTo } from '../round.js'
import { times } from './dyadic.js'

/** Opposites add up to +0, except when rounding down. */
export const cancelled = (context: Context): Float =>
  exactly(signedZero(context.rounding === 'floor' ? -1 : 1), context)

const addFinite = (x: Finite, y: Finite, context: Context): Float => {
  if (y.precision === 0)
    return x.precision === 0 && x.sign !== y.sign ? cancelled(context) : roundFinite(x, context)
  if (x.precision === 0) return roundFinite(y, context)
  const gap = topOf(x) - topOf(y)
  if (gap < 0) return addFinite(y, x, context)
  if (gap > context.precision && gap > hairBits(context, x) + 2)
    return nudged(x, x.sign === y.sign ? 1 : -1, context)
  const shift = x.exponent - y.exponent
  const a = shift > 0 ? x.significand << BigInt(shift) : x.significand
  const b = shift < 0 ? y.significand << BigInt(-shift) : y.significand
  const isTurned = x.sign !== y.sign && gap === 0 && a < b
  const m = x.sign === y.sign ? a + b : isTurned ? b - a : a - b
  return m === 0n
    ? cancelled(context)
    : roundTo(
        isTurned ? y.sign : x.sign,
        m,
        Math.min(x.exponent, y.exponent),
        bitLength(m),
        false,
        context,
      )
}

export const addOrdered = (x: Ordered, y: Ordered, context: Context): Float => {
  if (x._tag === 'Finite' && y._tag === 'Finite') return addFinite(x, y, context)
  return isInfinite(x) && isInfinite(y) && x.sign !== y.sign
    ? invalid(context)
    : exactly(isInfinite(x) ? x : y, context)
}

/**
 * x + y, rounded once. Infinities of opposite signs give NaN. Opposite numbers give +0, or -0 under
 * `floor`.
 *
 * @example
 * B.add(B.fromNumber(0.1), B.fromNumber(0.2), B.binary64) // => B.fromNumber(0.1 + 0.2)
 */
export const add: Binary = binary(addOrdered)

/** `sub(a, b, context)` and `pipe(a, sub(b, context))` are both a - b. */
export const sub: Binary = binary((x, y, context) => addOrdered(x, negated(y), context))

/** The exact product; none for zero times infinity. */
export const timesOrdered = (x: Ordered, y: Ordered): Ordered | undefined => {
  if (isFinite(x) && isFinite(y)) return times(x, y)
  return isZero(x) || isZero(y) ? undefined : signedInfinity(x.sign * y.sign)
}

/** x · y, rounded once. 0 · ∞ is NaN. */
export const mul: Binary = binary((x, y, context) => {
  if (x._tag === 'Finite' && y._tag === 'Finite' && x.precision !== 0 && y.precision !== 0) {
    const m = x.significand * y.significand
    const most = x.precision + y.precision
    return roundTo(
      (x.sign * y.sign) as Sign,
      m,
      x.exponent + y.exponent,
      m >> BigInt(most - 1) === 0n ? most - 1 : most,
      false,
      context,
    )
  }
  const product = timesOrdered(x, y)
  return product === undefined ? invalid(context) : exactly(product, context)
})

/** x², rounded once. */
export const square: Unary = unary((x, context) => mul(x, x, context))

/**
 * x / y, rounded once. A zero divisor gives an infinity, and raises `divisionByZero` if x is
 * finite; 0 / 0 and ∞ / ∞ are NaN.
 *
 * @example
 * B.div(B.one, B.negativeZero, B.binary64) // => B.negativeInfinity
 */
export const div: Binary = binary((x, y, context) => {
  const sign = x.sign * y.sign
  if (isInfinite(x))
    return isInfinite(y) ? invalid(context) : exactly(signedInfinity(sign), context)
  if (isZero(y)) return isZero(x) ? invalid(context) : pole(sign, context)
  return isInfinite(y) || isZero(x)
    ? exactly(signedZero(sign), context)
    : roundQuotient(x, y, 0, context)
})

/** 1 / x, rounded once. That of a zero is an infinity of its sign, with `divisionByZero`. */
export const reciprocal: Unary = unary((x, context) => div(one, x, context))

/**
 * x · y + z, rounded once.
 *
 * @example
 * B.fma(B.fromNumber(0.1), B.fromNumber(10), B.fromNumber(-1), B.binary64) // => B.fromNumber(2 ** -54)
 */
export const fma: Dual4<Float, Float, Float, Context, Float> = orNaN4((x, y, z, context) => {
  checkFloat(x)
  checkFloat(y)
  checkFloat(z)
  checkContext(context)
  if (isNaN(x) || isNaN(y) || isNaN(z)) return propagate([x, y, z], context)
  const product = timesOrdered(x, y)
  return product === undefined ? invalid(context) : addOrdered(product, z, context)
})

/** x · y - z, rounded once. */
export const fms: Dual4<Float, Float, Float, Context, Float> = orNaN4((x, y, z, context) => {
  checkFloat(z)
  return fma(checkFloat(x), checkFloat(y), isNaN(z) ? z : negated(z), checkContext(context))
})

/** x · 2^exponent. The exponent is any safe integer. */
export const ldexp: Dual3<Float, number, Context, Float> = orNaN3((x, exponent, context) => {
  checkSetting('the exponent', exponent, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
  return round(isFinite(x) ? shifted(x, exponent) : x, context)
})

/** Changes the sign and nothing else. Like `abs` and `copySign`, it is exact and needs no context. */
export const negate = (x: Float): Float => negated(x)

/** x with a plus sign, even if it is a NaN. It is exact, and needs no context. */
export const abs = (x: Float): Float => withSign(x, 1)

/** The first with the sign of the second. */
export const copySign: Dual<Float, Float, Float> = dual((x, y) => withSign(x, checkFloat(y).sign))
