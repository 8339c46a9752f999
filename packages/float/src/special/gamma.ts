import * as Ball from '@exact-ts/ball'
import * as Gamma from '@exact-ts/ball/special'
import { upperGamma } from '@exact-ts/ball/special'
import { type Dual, dual } from '@exact-ts/core'
import { guard } from '@exact-ts/core/internal'
import { factorialOf } from '@exact-ts/integer/internal'
import { plus, times } from '../arithmetic/dyadic.js'
import { toWhole } from '../arithmetic/parts.js'
import { settle } from '../settle.js'
import { isFinite, isInfinite, isInteger, isNaN, isOddInteger, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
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
  checkFloat,
  fromInteger,
  infinity,
  negated,
  one,
  shifted,
  topOf,
  zero,
} from '../Float.js'
import { byValue } from '../order.js'
import { hairBits, nudged, overflowed, roundFinite, roundQuotient, underflowed } from '../round.js'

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
  guard(
    (x, context) => {
      checkFloat(x)
      checkContext(context)
      if (!isFinite(x))
        return {
          value: isNaN(x) ? propagate([x], context) : exactly(infinity, context),
          sign: 1,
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
    ([, context]) => ({ value: invalid(context), sign: 1 }),
  ),
)

/** ψ(x), the derivative of log Γ(x). */
export const digamma: Unary = unary((x, context) => {
  if (isInfinite(x)) return x.sign > 0 ? exactly(x, context) : invalid(context)
  if (isPole(x)) return isZero(x) ? pole(-x.sign, context) : invalid(context)
  return isTiny(x, 1, context)
    ? roundQuotient(negated(one), x, x.sign, context)
    : settle(context, [x], (w) => Gamma.digamma(Ball.of(x), w))
})

/** Past this, e^x is outside the widest range. */
const MAX_LOG = 2.9e15

/**
 * Γ(a, x) where a vast argument puts it outside the widest range. For x > a, with x ≥ 1 or a ≤ -1, it
 * lies from x^a e^-x / (x + |a| + 1) up to x^a e^-x.
 */
const gammaIncOutOfRange = (a: Finite, x: Finite, context: Context): Float | undefined => {
  if (byValue(x, a) <= 0) return sizeOf(a) > 1e15 ? overflowed(1, context) : undefined
  if (sizeOf(x) < 1e15 && sizeOf(a) > -2) return undefined
  const log = Ball.sub(
    Ball.mul(Ball.of(a), Ball.logRelative(Ball.of(x), 128), 128),
    Ball.of(x),
    128,
  )
  if (!Ball.isNarrow(log) || log.rad * 128 > 2 ** log.bits) return undefined
  if (Ball.toNumber(log) < -MAX_LOG) return underflowed(1, context)
  return Ball.toNumber(log) > MAX_LOG + Math.max(0, topOf(a), topOf(x))
    ? overflowed(1, context)
    : undefined
}

/**
 * For a negative a, Γ(a, x) is below x^a / -a by a part less than 2 x^(min(-a, 1) / 2). That
 * quotient can be a float only where x and x^a are powers of two.
 */
const gammaIncNearPole = (a: Finite, x: Finite, context: Context): Float | undefined => {
  if (a.sign > 0 || isZero(a) || x.precision !== 1) return undefined
  if ((Math.max(sizeOf(a), -1) * topOf(x)) / 2 <= hairBits(context, a) + 4) return undefined
  const twos = times(a, fromInteger(BigInt(x.exponent)))
  return isInteger(twos) && topOf(twos) <= 52
    ? roundQuotient(shifted(one, sizeOf(twos)), { ...a, sign: 1 }, -1, context)
    : undefined
}

/**
 * The upper incomplete gamma function Γ(a, x): the integral of t^(a-1) e^-t from x up, for x ≥ 0.
 * Work past the limits gives NaN with `invalid` at once: at 53 bits, that can happen only where a
 * passes about 10^8 and x is from a / 2 to 1.001 a.
 */
export const gammaInc: Binary = binary((a, x, context) => {
  if (x.sign < 0 && !isZero(x)) return invalid(context)
  if (isInfinite(x)) return isInfinite(a) && a.sign > 0 ? invalid(context) : exactly(zero, context)
  if (isInfinite(a)) return exactly(a.sign > 0 || sizeOf(x) < 1 ? infinity : zero, context)
  if (isZero(x)) return a.sign < 0 || isZero(a) ? pole(1, context) : gamma(a, context)
  if (sizeOf(x) > 5e15 && sizeOf(a) * topOf(x) < 1e15) return underflowed(1, context)
  const extreme = gammaIncOutOfRange(a, x, context) ?? gammaIncNearPole(a, x, context)
  if (extreme) return extreme
  // The part of the integral below x is less than x^a / a.
  const whole = shortFactorial(a, context)
  if (whole && topOf(whole) - sizeOf(a) * topOf(x) > hairBits(context, whole) + 2)
    return nudged(whole, -1, context)
  return settle(context, [a, x], (w) =>
    upperGamma(Ball.of(a), Ball.of(x), isPole(a) ? -sizeOf(a) : undefined, w),
  )
})
