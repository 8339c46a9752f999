import { type Dual, dual } from '@exact-ts/core'
import { comparisonBy, orderWithNaN, partialOrderOf, testBy } from '@exact-ts/core/internal'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import { order } from '../compare.js'
import { type Ordered, propagating } from './arithmetic.js'
import {
  type Extended,
  checkExtended,
  finiteValue,
  isFinite,
  isInfinite,
  isNaN,
  isSignNegative,
} from './Extended.js'

/** Less, equal or greater. */
export type Ordering = -1 | 0 | 1

/** A comparison of two extended fractions, in both calling styles. */
export type Test = Dual<Extended, Extended, boolean>

const byValue = (x: Ordered, y: Ordered): Ordering => {
  if (isFinite(x) && isFinite(y)) return order(finiteValue(x), finiteValue(y))
  return Math.sign((isInfinite(x) ? x.sign : 0) - (isInfinite(y) ? y.sign : 0)) as Ordering
}

const partialOrder = partialOrderOf(checkExtended, byValue)

/**
 * The order by value, in which the zeros are equal. None if either is a NaN.
 *
 * @example
 * X.compareValues(X.zero, X.negativeZero) // => O.some(0)
 */
export const compareValues: Dual<Extended, Extended, Option<Ordering>> = comparisonBy(partialOrder)

/**
 * Equality by value, in which the zeros are equal. False if either is a NaN.
 *
 * @example
 * X.equals(X.zero, X.negativeZero) // => true
 * X.equals(X.nan, X.nan) // => false
 */
export const equals: Test = testBy(partialOrder, 0)

/**
 * Whether x < y by value. False if either is a NaN.
 *
 * @example
 * X.lt(X.negativeInfinity, X.one) // => true
 * X.lt(X.negativeZero, X.zero) // => false
 */
export const lt: Test = testBy(partialOrder, -1)

/**
 * Whether x ≤ y by value. False if either is a NaN.
 *
 * @example
 * X.lte(X.zero, X.negativeZero) // => true
 */
export const lte: Test = testBy(partialOrder, -1, 0)

/**
 * Whether x > y by value. False if either is a NaN.
 *
 * @example
 * pipe(X.infinity, X.gt(X.one)) // => true
 */
export const gt: Test = testBy(partialOrder, 1)

/**
 * Whether x ≥ y by value. False if either is a NaN.
 *
 * @example
 * X.gte(X.infinity, X.nan) // => false
 */
export const gte: Test = testBy(partialOrder, 1, 0)

const total = (x: Extended, y: Extended): Ordering => {
  const [negative, otherNegative] = [isSignNegative(x), isSignNegative(y)]
  if (negative !== otherNegative) return negative ? -1 : 1
  return isNaN(x) || isNaN(y) ? orderWithNaN(x, y) : byValue(x, y)
}

/**
 * IEEE 754's total order: -NaN, -sNaN, -∞, the negatives, -0, 0, the positives, ∞, sNaN, NaN.
 *
 * @example
 * X.compare(X.negativeZero, X.zero) // => -1
 */
export const compare: Dual<Extended, Extended, Ordering> = dual(total)

/**
 * IEEE 754's `minimum`: a NaN if either is one, and -0 is below 0.
 *
 * @example
 * X.isNaN(X.min(X.one, X.nan)) // => true
 */
export const min: Dual<Extended, Extended, Extended> = propagating((x, y) =>
  total(x, y) <= 0 ? x : y,
)

/**
 * IEEE 754's `maximum`: a NaN if either is one, and 0 is above -0.
 *
 * @example
 * X.max(X.negativeZero, X.zero) // => X.zero
 */
export const max: Dual<Extended, Extended, Extended> = propagating((x, y) =>
  total(x, y) >= 0 ? x : y,
)

/** By the total order, since equality by value is not reflexive. */
export const Eq: EqOf<Extended> = Object.freeze<EqOf<Extended>>({
  equals: (x, y) => total(x, y) === 0,
})

/** The total order. */
export const Ord: OrdOf<Extended> = Object.freeze<OrdOf<Extended>>({
  equals: (x, y) => total(x, y) === 0,
  compare: total,
})
