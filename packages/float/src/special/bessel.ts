import * as Ball from '@exact-ts/ball'
import { airy, besselJ, besselY } from '@exact-ts/ball/special'
import { type Dual3, MAX_EXPONENT } from '@exact-ts/core'
import { checkSetting } from '@exact-ts/core/internal'
import { times } from '../arithmetic/dyadic.js'
import { settle } from '../settle.js'
import { isInfinite, isNaN, isNegative, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import { isTiny } from '../elementary/shortcuts.js'
import {
  type Ordered,
  type Unary,
  exactly,
  invalid,
  orNaN3,
  pole,
  propagate,
  unary,
} from '../flags.js'
import {
  type Float,
  type Sign,
  checkFloat,
  one,
  shifted,
  signOf,
  signedZero,
  topOf,
  withSign,
  zero,
} from '../Float.js'
import { nudged, overflowed, roundFinite, underflowed } from '../round.js'
import { sizeOf } from './gamma.js'

/** A function of x and an integer order. */
export type OfOrder = Dual3<Float, number, Context, Float>

/** `sign` is what a negative order does to the value. */
const ofOrder = (body: (x: Ordered, n: number, sign: Sign, context: Context) => Float): OfOrder =>
  orNaN3((x, order, context) => {
    checkFloat(x)
    checkContext(context)
    checkSetting('the order', order, -(2 ** 31), 2 ** 31)
    return isNaN(x)
      ? propagate([x], context)
      : body(x, Math.abs(order), signOf(order < 0 && order % 2 !== 0), context)
  })

/**
 * The Bessel function of the first kind. The subject comes first, as everywhere, and then the order.
 * Work past the limits gives NaN with `invalid` at once. For an order n, that is where |x| is below n
 * and x² / n passes about 30,000; where |x| is from n to 2n², and n³ / |x| passes about 10^9 or n
 * passes 2^18; and where |x| has more than 2^22 bits before its point.
 *
 * @example
 * B.toNumber(jn(B.one, 2, B.binary64)) // => 0.11490348493190047
 */
export const jn: OfOrder = ofOrder((x, n, orderSign, context) => {
  if (isInfinite(x)) return exactly(zero, context)
  const sign = (n % 2 === 0 ? orderSign : orderSign * x.sign) as Sign
  if (isZero(x)) return n === 0 ? roundFinite(one, context) : exactly(signedZero(sign), context)
  if (n * topOf(x) < -1.1 * MAX_EXPONENT) return underflowed(sign, context)
  // Up to order 2 the first term, (x/2)^n / n!, is itself a float.
  const first = n > 2 ? undefined : [one, shifted(x, -1), shifted(times(x, x), -3)][n]
  if (first && isTiny(x, 2, { ...context, precision: context.precision + x.precision }))
    return nudged(withSign(first, sign), -1, context)
  return settle(context, [x], (w) => Ball.withSignOf(besselJ(n, Ball.abs(Ball.of(x)), w), sign))
})

/**
 * The Bessel function of the second kind, for x ≥ 0. For an x above the order n it has the limits of
 * `jn`. From √n up to n it is NaN with `invalid` where n + 2x passes about 260,000, or x (n + 2x)
 * about 7 · 10^8.
 */
export const yn: OfOrder = ofOrder((x, n, sign, context) => {
  if (isNegative(x)) return invalid(context)
  if (isInfinite(x)) return exactly(zero, context)
  if (isZero(x)) return pole(-sign, context)
  return n * topOf(x) < -1.1 * MAX_EXPONENT
    ? overflowed(-sign as Sign, context)
    : settle(context, [x], (w) => Ball.withSignOf(besselY(n, Ball.of(x), w), sign))
})

export const j0: Unary = unary((x, context) => jn(x, 0, context))
export const j1: Unary = unary((x, context) => jn(x, 1, context))
export const y0: Unary = unary((x, context) => yn(x, 0, context))
export const y1: Unary = unary((x, context) => yn(x, 1, context))

/** Past this, Ai(x) is below the widest range. */
const MAX_AIRY_ARGUMENT = 3e10

/** The Airy function Ai. */
export const ai: Unary = unary((x, context) => {
  if (isInfinite(x)) return exactly(zero, context)
  return sizeOf(x) > MAX_AIRY_ARGUMENT
    ? underflowed(1, context)
    : settle(context, [x], (w) => airy(Ball.of(x), w))
})
