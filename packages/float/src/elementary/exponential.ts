import * as Ball from '@exact-ts/ball'
import { perfectPower } from '@exact-ts/integer'
import { divideOut } from '@exact-ts/integer/internal'
import { div } from '../arithmetic/basic.js'
import { settle } from '../settle.js'
import { isInfinite, isNegative, isRegular, isUnit, isZero } from '../classify.js'
import type { Context } from '../Context.js'
import {
  type Binary,
  type Ordered,
  type Unary,
  binary,
  exactly,
  invalid,
  pole,
  unary,
} from '../flags.js'
import {
  type Finite,
  type Float,
  finite,
  fromInteger,
  negated,
  one,
  signedOne,
  zero,
} from '../Float.js'
import { byMagnitude } from '../order.js'
import { nudged, roundFinite } from '../round.js'
import { isHuge, isTiny, settleExp } from './shortcuts.js'

/**
 * @example
 * B.exp(B.one, B.binary64) // => B.fromNumber(Math.E)
 */
export const exp: Unary = unary((x, context) => {
  if (isInfinite(x)) return exactly(x.sign < 0 ? zero : x, context)
  return isZero(x) ? roundFinite(one, context) : settleExp(1, context, [x], () => Ball.of(x))
})

/** e^x - 1, without the cancellation near 0. */
export const expm1: Unary = unary((x, context) => {
  if (isInfinite(x)) return x.sign < 0 ? roundFinite(negated(one), context) : exactly(x, context)
  if (isZero(x)) return exactly(x, context)
  if (isTiny(x, 1, context)) return nudged(x, x.sign, context)
  if (x.sign < 0 && isHuge(x, context)) return nudged(signedOne(-1), -1, context)
  if (Ball.toNumber(Ball.of(x)) > Ball.MAX_EXP_ARGUMENT) return exp(x, context)
  return settle(context, [x], (w) => Ball.expm1(Ball.of(x), w))
})

/**
 * The natural logarithm.
 *
 * @example
 * B.log(B.fromNumber(10), B.binary64) // => B.fromNumber(Math.LN10)
 */
export const log: Unary = unary((x, context) => {
  if (isNegative(x)) return invalid(context)
  if (isZero(x)) return pole(-1, context)
  if (isInfinite(x) || isUnit(x)) return exactly(isInfinite(x) ? x : zero, context)
  return settle(context, [x], (w) => Ball.logRelative(Ball.of(x), w))
})

/** log(1 + x), without the cancellation near 0. */
export const log1p: Unary = unary((x, context) => {
  if (isInfinite(x)) return log(x, context)
  if (isZero(x)) return exactly(x, context)
  if (x.sign < 0 && byMagnitude(x, one) >= 0)
    return isUnit(x) ? pole(-1, context) : invalid(context)
  if (isTiny(x, 1, context)) return nudged(x, x.sign < 0 ? 1 : -1, context)
  return settle(context, [x], (w) => Ball.log1p(Ball.of(x), w))
})

/** The logarithm as n/d, where it is rational: x and the base are then powers of one number. */
const rationalLog = (x: Finite, base: Finite): readonly [bigint, bigint] | undefined => {
  if (base.precision === 1)
    return x.precision === 1 ? [BigInt(x.exponent), BigInt(base.exponent)] : undefined
  const asPower = perfectPower(base.significand)
  const { base: root, exponent } =
    asPower._tag === 'Some' ? asPower.value : { base: base.significand, exponent: 1 }
  const { rest, count } = divideOut(x.significand, root)
  const [n, d] = [BigInt(count), BigInt(exponent)]
  return rest === 1n && BigInt(x.exponent) * d === BigInt(base.exponent) * n ? [n, d] : undefined
}

const logInBase = (x: Ordered, base: Ordered, context: Context): Float => {
  if (
    isInfinite(x) ||
    isInfinite(base) ||
    [x, base].some((y) => isZero(y) || isNegative(y) || isUnit(y))
  ) {
    // One of the two logarithms is 0, infinite or NaN, so only the sign of the other counts.
    const signOfLog = (y: Ordered): Float =>
      isInfinite(y) || !isRegular(y) || isNegative(y) || isUnit(y)
        ? log(y, context)
        : signedOne(byMagnitude(y, one))
    return div(signOfLog(x), signOfLog(base), context)
  }
  const rational = rationalLog(x, base)
  if (rational) return div(fromInteger(rational[0]), fromInteger(rational[1]), context)
  return settle(context, [x, base], (w) =>
    Ball.div(Ball.logRelative(Ball.of(x), w), Ball.logRelative(Ball.of(base), w), w),
  )
}

/**
 * log(x) / log(base), rounded once.
 *
 * @example
 * B.logBase(B.fromNumber(27), B.fromNumber(9), B.binary64) // => B.fromNumber(1.5)
 */
export const logBase: Binary = binary(logInBase)

export const TWO: Finite = finite(1, 1n, 1, 1)
export const TEN: Finite = finite(1, 5n, 1, 3)

export const log2: Unary = unary((x, context) => logInBase(x, TWO, context))

export const log10: Unary = unary((x, context) => logInBase(x, TEN, context))
