import { type Dual, dual } from '@exact-ts/core'
import { factorialOf } from '@exact-ts/integer/internal'
import { plus } from '../arithmetic/dyadic.js'
import { toWhole } from '../arithmetic/parts.js'
import * as Ball from '../ball/all.js'
import { settle } from '../ball/settle.js'
import { isFinite, isInfinite, isInteger, isNaN, isOddInteger, isZero } from '../classify.js'
import type { Context } from '../Context.js'
import { isTiny, settleExp } from '../elementary/shortcuts.js'
import {
  type Binary,
  type Ordered,
  type Unary,
  binary,
  exactly,
  invalid,
  pole,
  propagate,
  unary,
} from '../flags.js'
import {
  type Finite,
  type Float,
  type Sign,
  fromInteger,
  infinity,
  negated,
  one,
  topOf,
  zero,
} from '../Float.js'
import { hairBits, nudged, overflowed, roundFinite, roundQuotient, underflowed } from '../round.js'
import * as Gamma from './balls/gamma.js'
import { upperGamma } from './balls/integrals.js'

export const isPole = (x: Ordered): boolean => isInteger(x) && (x.sign < 0 || isZero(x))

/** For an x that is not a pole. */
export const signOfGamma = (x: Finite): Sign =>
  x.sign < 0 && isOddInteger(toWhole(x, 'floor')) ? -1 : 1

export const sizeOf = (x: Finite): number => Ball.toNumber(Ball.of(x))

/** Γ(x) where it is an integer so short that it may be within a bit of the precision. */
const shortFactorial = (x: Finite, { precision }: Context): Finite | undefined =>
  isInteger(x) &&
  sizeOf(x) >= 1 &&
  sizeOf(x) * Math.max(1, Math.log2(sizeOf(x)) - 3) < precision + 64
    ? fromInteger(factorialOf(sizeOf(x) - 1))
    : undefined

/**
 * @example
 * gamma(B.fromNumber(0.5), B.binary64) // => B.sqrt(B.pi(B.binary128), B.binary64)
 */
export const gamma: Unary = unary((x, context) => {
  if (isInfinite(x)) return x.sign > 0 ? exactly(x, context) : invalid(context)
  if (isPole(x)) return isZero(x) ? pole(x.sign, context) : invalid(context)
  if (isTiny(x, 1, context)) return roundQuotient(one, x, x.sign < 0 ? 1 : -1, context)
  const exact = shortFactorial(x, context)
  if (exact) return roundFinite(exact, context)
  return topOf(x) > 30
    ? settleExp(signOfGamma(x), context, [x], (w) => Gamma.logGamma(Ball.of(x), w))
    : settle(context, [x], (w) => Gamma.gamma(Ball.of(x), w))
})

/**
 * x!, which is Γ(x + 1).
 *
 * @example
 * factorial(B.fromNumber(170), B.binary64) // => B.fromNumber(7.257415615307999e306)
 */
export const factorial: Unary = unary((x, context) => {
  if (!isFinite(x) || (x.exponent > 64 && !isZero(x))) return gamma(x, context)
  return !isZero(x) && isTiny(x, 1, context)
    ? nudged(one, x.sign < 0 ? 1 : -1, context)
    : gamma(plus(x, one), context)
})

/**
 * log |Γ(x)|, with the sign of Γ(x). At a pole the logarithm is infinite.
 *
 * @example
 * lgamma(B.fromNumber(-0.5), B.binary32).sign // => -1
 */
export const lgamma: Dual<Float, Context, { readonly value: Float; readonly sign: 1 | -1 }> = dual(
  (x, context) => {
    if (!isFinite(x))
      return {
        value: isNaN(x) ? propagate([x], context) : exactly(infinity, context),
        sign: 1 as Sign,
      }
    if (isPole(x)) return { value: pole(1, context), sign: isZero(x) ? x.sign : 1 }
    const isRoot = sizeOf(x) >= 1 && sizeOf(x) <= 2 && x.precision === 1
    return {
      value: isRoot
        ? exactly(zero, context)
        : settle(context, [x], (w) => Gamma.logGamma(Ball.of(x), w)),
      sign: signOfGamma(x),
    }
  },
)

/** ψ(x), the derivative of log Γ(x). */
export const digamma: Unary = unary((x, context) => {
  if (isInfinite(x)) return x.sign > 0 ? exactly(x, context) : invalid(context)
  if (isPole(x)) return isZero(x) ? pole(-x.sign, context) : invalid(context)
  return isTiny(x, 1, context)
    ? roundQuotient(negated(one), x, x.sign, context)
    : settle(context, [x], (w) => Gamma.digamma(Ball.of(x), w))
})

/** The upper incomplete gamma function Γ(a, x): the integral of t^(a-1) e^-t from x up, for x ≥ 0. */
export const gammaInc: Binary = binary((a, x, context) => {
  if (x.sign < 0 && !isZero(x)) return invalid(context)
  if (isInfinite(x)) return isInfinite(a) && a.sign > 0 ? invalid(context) : exactly(zero, context)
  if (isInfinite(a)) return exactly(a.sign > 0 || sizeOf(x) < 1 ? infinity : zero, context)
  if (isZero(x)) return a.sign < 0 || isZero(a) ? pole(1, context) : gamma(a, context)
  if (sizeOf(x) > 5e15 && sizeOf(a) * topOf(x) < 1e15) return underflowed(1, context)
  if (sizeOf(a) > 1e15 && sizeOf(x) < sizeOf(a)) return overflowed(1, context)
  // The part of the integral below x is less than x^a / a.
  const whole = shortFactorial(a, context)
  if (whole && topOf(whole) - sizeOf(a) * topOf(x) > hairBits(context, whole) + 2)
    return nudged(whole, -1, context)
  return settle(context, [a, x], (w) =>
    upperGamma(Ball.of(a), Ball.of(x), isPole(a) ? -sizeOf(a) : undefined, w),
  )
})
