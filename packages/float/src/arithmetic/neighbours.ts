import { isInfinite, isZero } from '../classify.js'
import { type Context, maxValue, minValue } from '../Context.js'
import { type Binary, type Ordered, type Unary, binary, unary } from '../flags.js'
import { type Float, type Sign, finite, infinity, topOf, withSign } from '../Float.js'
import { byValue } from '../order.js'
import { nudged } from '../round.js'

const next = (x: Ordered, direction: Sign, context: Context): Float => {
  if (isInfinite(x)) return x.sign === direction ? x : withSign(maxValue(context), x.sign)
  if (isZero(x)) return withSign(minValue(context), direction)
  return nudged(x, x.sign === direction ? 1 : -1, {
    ...context,
    rounding: direction > 0 ? 'ceil' : 'floor',
    recorder: undefined,
  })
}

/**
 * The least value of the context above x. Like its siblings, it raises no flag but for a signalling NaN.
 *
 * @example
 * B.nextUp(B.one, B.binary64) // => B.fromNumber(1 + Number.EPSILON)
 */
export const nextUp: Unary = unary((x, context) => next(x, 1, context))

/** The greatest value of the context below x. */
export const nextDown: Unary = unary((x, context) => next(x, -1, context))

/** The neighbour of the first toward the second; the second if they are equal. */
export const nextToward: Binary = binary((x, target, context) => {
  const direction = byValue(target, x)
  return direction === 0 ? target : next(x, direction, context)
})

/** The worth of the last bit that the context keeps of x. */
export const ulp: Unary = unary((x, context) => {
  if (isInfinite(x)) return infinity
  return isZero(x) || topOf(x) <= context.emin
    ? minValue(context)
    : finite(1, 1n, topOf(x) - context.precision, 1)
})
