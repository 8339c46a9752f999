import * as Ball from '@exact-ts/ball'
import type { Dual3 } from '@exact-ts/core'
import { bitLength } from '@exact-ts/integer'
import { checkSetting } from '@exact-ts/core/internal'
import { floorRoot, power } from '@exact-ts/integer/internal'
import { rootByIntegers } from '../arithmetic/roots.js'
import { settle } from '../settle.js'
import {
  isFinite,
  isInfinite,
  isInteger,
  isNaN,
  isNegative,
  isOddInteger,
  isSignalling,
  isUnit,
  isZero,
} from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import {
  type Binary,
  type Unary,
  binary,
  exactly,
  invalid,
  orNaN3,
  pole,
  propagate,
  unary,
} from '../flags.js'
import {
  type Finite,
  type Float,
  type Sign,
  checkFloat,
  finite,
  infinity,
  one,
  shifted,
  signedInfinity,
  signedOne,
  signedSignificand,
  signedZero,
  topOf,
  withSign,
  zero,
} from '../Float.js'
import { byMagnitude } from '../order.js'
import { roundFinite, roundQuotient } from '../round.js'
import { TEN, TWO } from './exponential.js'
import { settleExp } from './shortcuts.js'

/** A root of a regular x, if it is a float. */
const exactRoot = (x: Finite, degree: number): Finite | undefined => {
  if (x.exponent % degree !== 0) return undefined
  const root = floorRoot(x.significand, BigInt(degree))
  return power(root, BigInt(degree)) === x.significand
    ? finite(x.sign, root, x.exponent / degree + 0, bitLength(root))
    : undefined
}

/** For a positive x other than 1, and a regular y. */
const powRegular = (sign: Sign, x: Finite, y: Finite, context: Context): Float => {
  // x^y can be a float only if x has as many exact square roots as y has bits after its point.
  for (let root; y.exponent < 0 && (root = exactRoot(x, 2)) !== undefined;)
    [x, y] = [root, shifted(y, 1)]
  if (y.exponent >= 0 && topOf(y) <= 53) {
    const n = y.significand << BigInt(y.exponent)
    // Past this length the power is not within a bit of the precision, so the loop will end.
    if ((x.precision - 1) * Number(n) <= 3 * context.precision + 64) {
      const m = power(x.significand, n)
      const exact = finite(sign, m, Number(BigInt(x.exponent) * n), bitLength(m))
      return y.sign > 0 ? roundFinite(exact, context) : roundQuotient(one, exact, 0, context)
    }
    if (n < 2n ** 16n && Math.abs(topOf(x)) < 2 ** 32) {
      return settle(context, [x], (w) => {
        const raised = Ball.withSignOf(Ball.powInteger(Ball.of(x), n, w), sign)
        return signedSignificand(y) > 0n ? raised : Ball.div(Ball.ONE, raised, w)
      })
    }
  }
  return settleExp(sign, context, [x, y], (w) =>
    Ball.mul(Ball.of(y), Ball.logRelative(Ball.of(x), w), w),
  )
}

/**
 * x^y, with IEEE 754's special cases: x^0 and 1^y are 1 even for a quiet NaN.
 *
 * @example
 * B.pow(B.fromNumber(4), B.fromNumber(0.5), B.binary64) // => B.fromNumber(2)
 */
export const pow: Binary = orNaN3((x, y, context) => {
  checkFloat(x)
  checkFloat(y)
  checkContext(context)
  if ((isZero(y) || (isUnit(x) && x.sign > 0)) && !isSignalling(x) && !isSignalling(y))
    return roundFinite(one, context)
  if (isNaN(x) || isNaN(y)) return propagate([x, y], context)
  const sign = isOddInteger(y) ? x.sign : 1
  if (isInfinite(y)) {
    const versusOne = isInfinite(x) ? 1 : byMagnitude(x, one)
    return versusOne === 0
      ? roundFinite(one, context)
      : exactly(versusOne === y.sign ? infinity : zero, context)
  }
  if (isInfinite(x)) return exactly(y.sign > 0 ? signedInfinity(sign) : signedZero(sign), context)
  if (isZero(x)) return y.sign > 0 ? exactly(signedZero(sign), context) : pole(sign, context)
  if (x.sign < 0 && !isInteger(y)) return invalid(context)
  return isUnit(x)
    ? roundFinite(signedOne(sign), context)
    : powRegular(sign, withSign(x, 1), y, context)
})

export const exp2: Unary = unary((x, context) => pow(TWO, x, context))

export const exp10: Unary = unary((x, context) => pow(TEN, x, context))

/** Up to this degree, an integer root is quicker than a logarithm. */
const MAX_INTEGER_ROOT = 8

/**
 * The root of a degree from 1 up. An even root of a negative number is NaN, and of -0 is 0.
 *
 * @example
 * B.root(B.fromNumber(-32), 5, B.binary64) // => B.fromNumber(-2)
 */
export const root: Dual3<Float, number, Context, Float> = orNaN3((x, degree, context) => {
  checkFloat(x)
  checkContext(context)
  checkSetting('the degree', degree, 1, Number.MAX_SAFE_INTEGER)
  if (isNaN(x)) return propagate([x], context)
  if (degree % 2 === 0 && isNegative(x)) return invalid(context)
  if (isInfinite(x) || isZero(x)) return exactly(degree % 2 === 0 ? withSign(x, 1) : x, context)
  if (degree <= MAX_INTEGER_ROOT) return rootByIntegers(x, degree, context)
  const exact = exactRoot(x, degree)
  return exact
    ? roundFinite(exact, context)
    : settleExp(x.sign, context, [x], (w) =>
        Ball.divInteger(Ball.logRelative(Ball.abs(Ball.of(x)), w), degree, w),
      )
})

/** The arithmetic-geometric mean of two numbers that are not negative. */
export const agm: Binary = binary((x, y, context) => {
  if (isNegative(x) || isNegative(y)) return invalid(context)
  if (!isFinite(x) || !isFinite(y))
    return isZero(x) || isZero(y) ? invalid(context) : exactly(infinity, context)
  if (isZero(x) || isZero(y)) return exactly(zero, context)
  if (byMagnitude(x, y) === 0) return roundFinite(x, context)
  return settle(context, [x, y], (w) => {
    // The mean always lies between the two.
    for (let [a, b] = [Ball.of(x), Ball.of(y)]; ;) {
      ;[a, b] = [Ball.shift(Ball.add(a, b, w), -1), Ball.sqrt(Ball.mul(a, b, w), w)]
      const gap = Ball.sub(a, b, w)
      if (!Ball.isNarrow(gap)) return Ball.widen(a, Ball.top(gap), w)
    }
  })
})
