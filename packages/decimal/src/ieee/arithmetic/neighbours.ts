import { raise } from '@exact-ts/core/internal'
import { type Context, maxValue, minValue, tinyExponent } from '../Context.js'
import {
  type Decimal,
  type Ordered,
  adjusted,
  finite,
  infinity,
  isFinite,
  isInfinite,
  isZero,
  one,
  withSign,
} from '../Decimal.js'
import {
  type Binary,
  CLAMPED,
  INEXACT,
  OVERFLOW,
  ROUNDED,
  SUBNORMAL,
  UNDERFLOW,
  type Unary,
  binary,
  unary,
} from '../flags.js'
import { byValue } from '../order.js'
import { fitLeaning, needFullPrecision } from '../round.js'

const next = (x: Ordered, direction: number, context: Context): Decimal => {
  if (isZero(x)) return withSign(minValue(context), direction)
  if (isFinite(x))
    return fitLeaning(x, one, x.sign === direction ? 1 : -1, {
      ...context,
      rounding: direction > 0 ? 'ceil' : 'floor',
      recorder: undefined,
    })
  if (x.sign === direction) return x
  needFullPrecision(context)
  return withSign(maxValue(context), x.sign)
}

/**
 * The least value of the context above x: the specification's `next-plus`.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.nextUp(n('1'), G.decimal32)) // => '1.000001'
 */
export const nextUp: Unary = unary((x, context) => next(x, 1, context))

/**
 * The greatest value of the context below x: the specification's `next-minus`.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.nextDown(n('1'), G.decimal32)) // => '0.9999999'
 */
export const nextDown: Unary = unary((x, context) => next(x, -1, context))

/**
 * The neighbour of x on the side of the target; if they are equal, x with the target's sign. It
 * raises the conditions of a result that is not normal.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.nextToward(n('1'), n('0'), G.decimal32)) // => '0.9999999'
 */
export const nextToward: Binary = binary((x, target, context) => {
  const direction = byValue(target, x)
  if (direction === 0) return withSign(x, target.sign)
  const result = next(x, direction, context)
  if (!isFinite(result)) raise(context, OVERFLOW | INEXACT | ROUNDED, 0)
  else if (adjusted(result) < context.emin)
    raise(context, UNDERFLOW | SUBNORMAL | INEXACT | ROUNDED | (isZero(result) ? CLAMPED : 0), 0)
  return result
})

/**
 * The worth of the last digit that the context keeps of x.
 *
 * @example
 * G.toSciString(G.ulp(G.fromInteger(250n), G.decimal32)) // => '0.0001'
 */
export const ulp: Unary = unary((x, context) => {
  if (isInfinite(x)) return infinity
  return isZero(x)
    ? minValue(context)
    : finite(1, 1n, Math.max(tinyExponent(context), adjusted(x) + 1 - context.precision))
})
