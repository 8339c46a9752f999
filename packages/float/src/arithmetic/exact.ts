import { type Dual, MAX_RESULT_BITS } from '@exact-ts/core'
import {
  type Result,
  failure,
  fallible2,
  overflow,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { isFinite, isRegular } from '../classify.js'
import { working } from '../Context.js'
import { type Finite, type Float, checkFloat, isInRange, negated, topOf } from '../Float.js'
import { add, mul } from './basic.js'
import { plus, times } from './dyadic.js'

const checked = (x: Finite): Result<Float> => {
  if (isInRange(x)) return right(x)
  return topOf(x) > 0
    ? overflow('the exact result is above the widest range')
    : failure('Underflow')('the exact result is below the widest range')
}

/**
 * An operation on two floats that never rounds, in both calling styles.
 *
 * @param x
 * @param y
 * @errors `TooLarge` past `MAX_RESULT_BITS`; `Overflow` or `Underflow` outside the widest range.
 */
export type Exact = Dual<Float, Float, Result<Float>>

/**
 * The sum with no rounding.
 *
 * @example
 * B.addExact(B.fromNumber(2 ** 100), B.one) // => E.right(B.fromInteger(2n ** 100n + 1n))
 */
export const addExact: Exact = fallible2((x, y) => {
  if (!isFinite(x) || !isFinite(y)) return right(add(x, y, working(2, 'halfEven')))
  const length = Math.max(topOf(x), topOf(y)) - Math.min(x.exponent, y.exponent)
  return isRegular(x) && isRegular(y) && length > MAX_RESULT_BITS
    ? tooManyBits('the exact sum')
    : checked(plus(x, y))
})

/** The difference with no rounding. */
export const subExact: Exact = fallible2((x, y) => {
  checkFloat(y)
  return addExact(checkFloat(x), y._tag === 'NaN' ? y : negated(y))
})

/** The product with no rounding. */
export const mulExact: Exact = fallible2((x, y) => {
  if (!isFinite(x) || !isFinite(y)) return right(mul(x, y, working(2, 'halfEven')))
  return x.precision + y.precision > MAX_RESULT_BITS
    ? tooManyBits('the exact product')
    : checked(times(x, y))
})
