import { type Dual, dual } from '@exact-ts/core'
import { compareIntegers } from '@exact-ts/integer/internal'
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

/**
 * The order by value, in which the zeros are equal. None if either is a NaN.
 *
 * @example
 * X.compareValues(X.zero, X.negativeZero) // => O.some(0)
 */
export const compareValues: Dual<Extended, Extended, Option<Ordering>> = dual((x, y) => {
  checkExtended(x)
  checkExtended(y)
  return isNaN(x) || isNaN(y) ? { _tag: 'None' } : { _tag: 'Some', value: byValue(x, y) }
})

const test = (accepts: (ordering: Ordering) => boolean): Test =>
  dual((x, y) => {
    checkExtended(x)
    checkExtended(y)
    return !isNaN(x) && !isNaN(y) && accepts(byValue(x, y))
  })

/** Equality by value. Like the four below, it is false if either is a NaN. */
export const equals: Test = test((ordering) => ordering === 0)
export const lt: Test = test((ordering) => ordering < 0)
export const lte: Test = test((ordering) => ordering <= 0)
export const gt: Test = test((ordering) => ordering > 0)
export const gte: Test = test((ordering) => ordering >= 0)

/** Outward from the numbers: the signalling NaNs, then the quiet ones, each by payload. */
const rank = (x: Extended): number =>
  (isNaN(x) ? (x.signalling ? 2 : 3) : 1) * (isSignNegative(x) ? -1 : 1)

const total = (x: Extended, y: Extended): Ordering => {
  if (rank(x) !== rank(y)) return rank(x) < rank(y) ? -1 : 1
  if (isNaN(x) && isNaN(y))
    return compareIntegers(BigInt(x.sign) * x.payload, BigInt(y.sign) * y.payload)
  return byValue(x as Ordered, y as Ordered)
}

/**
 * IEEE 754's total order: -NaN, -sNaN, -∞, the negatives, -0, 0, the positives, ∞, sNaN, NaN.
 *
 * @example
 * X.compare(X.negativeZero, X.zero) // => -1
 */
export const compare: Dual<Extended, Extended, Ordering> = dual(total)

/** IEEE 754's `minimum`: a NaN if either is one, and -0 is below 0. */
export const min: Dual<Extended, Extended, Extended> = propagating((x, y) =>
  total(x, y) <= 0 ? x : y,
)

/** IEEE 754's `maximum`: a NaN if either is one, and 0 is above -0. */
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
