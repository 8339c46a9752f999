import * as Ball from '@exact-ts/ball'
import * as Integrals from '@exact-ts/ball/special'
import { settle } from '../settle.js'
import { isInfinite, isNegative, isZero } from '../classify.js'
import { TWO } from '../elementary/exponential.js'
import { isHuge, isTiny } from '../elementary/shortcuts.js'
import { type Unary, exactly, invalid, pole, unary } from '../flags.js'
import { negativeInfinity, negativeZero, one, signedOne, zero } from '../Float.js'
import { hairBits, nudged, overflowed, roundFinite, underflowed } from '../round.js'
import { sizeOf } from './gamma.js'

/**
 * The error function.
 *
 * @example
 * B.toNumber(erf(B.one, B.binary64)) // => 0.8427007929497149
 */
export const erf: Unary = unary((x, context) => {
  if (isInfinite(x)) return roundFinite(signedOne(x.sign), context)
  if (isZero(x)) return exactly(x, context)
  return sizeOf(x) ** 2 * Math.LOG2E > hairBits(context)
    ? nudged(signedOne(x.sign), -1, context)
    : settle(context, [x], (w) => Integrals.erf(Ball.of(x), w))
})

/** 1 - erf(x), without the cancellation. */
export const erfc: Unary = unary((x, context) => {
  if (isInfinite(x)) return roundFinite(x.sign > 0 ? zero : TWO, context)
  if (isZero(x)) return roundFinite(one, context)
  if (isTiny(x, 1, context)) return nudged(one, x.sign < 0 ? 1 : -1, context)
  if (x.sign < 0 && sizeOf(x) ** 2 * Math.LOG2E > hairBits(context)) return nudged(TWO, -1, context)
  return sizeOf(x) ** 2 > 0.99 * Ball.MAX_EXP_ARGUMENT
    ? underflowed(1, context)
    : settle(context, [x], (w) => Integrals.erfc(Ball.of(x), w))
})

/** The exponential integral Ei(x). For a negative x it is -E₁(-x). */
export const ei: Unary = unary((x, context) => {
  if (isInfinite(x)) return exactly(x.sign > 0 ? x : negativeZero, context)
  if (isZero(x)) return pole(-1, context)
  if (Math.abs(sizeOf(x)) > Ball.MAX_EXP_ARGUMENT)
    return (x.sign > 0 ? overflowed : underflowed)(x.sign, context)
  return settle(context, [x], (w) => Integrals.ei(Ball.of(x), w))
})

/** The dilogarithm; past 1, its real part. */
export const li2: Unary = unary((x, context) => {
  if (isInfinite(x) || isZero(x)) return exactly(isZero(x) ? x : negativeInfinity, context)
  return isTiny(x, 1, context)
    ? nudged(x, x.sign, context)
    : settle(context, [x], (w) => Integrals.li2(Ball.of(x), w))
})

/** log(1 - e^-x), for x ≥ 0. */
export const log1mexp: Unary = unary((x, context) => {
  if (isNegative(x)) return invalid(context)
  if (isInfinite(x)) return exactly(negativeZero, context)
  if (isZero(x)) return pole(-1, context)
  if (sizeOf(x) > Ball.MAX_EXP_ARGUMENT) return underflowed(-1, context)
  const down = Ball.negate(Ball.of(x))
  return settle(context, [x], (w) =>
    sizeOf(x) < 1
      ? Ball.log(Ball.negate(Ball.expm1(down, w)), w)
      : Ball.log1p(Ball.negate(Ball.exp(down, w)), w),
  )
})

/** log(1 + e^x). */
export const log1pexp: Unary = unary((x, context) => {
  if (isInfinite(x)) return exactly(x.sign > 0 ? x : zero, context)
  if (x.sign > 0 && isHuge(x, { ...context, precision: context.precision + x.precision }))
    return nudged(x, 1, context)
  return sizeOf(x) < -Ball.MAX_EXP_ARGUMENT
    ? underflowed(1, context)
    : settle(context, [x], (w) => Ball.log1p(Ball.exp(Ball.of(x), w), w))
})
