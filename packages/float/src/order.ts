import { type Dual, dual } from '@exact-ts/core'
import { comparisonBy, orderWithNaN, propagated, testBy } from '@exact-ts/core/internal'
import type { Operand } from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'
import { compareIntegers } from '@exact-ts/integer/internal'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import { times } from './arithmetic/dyadic.js'
import { isFinite, isInfinite, isNaN } from './classify.js'
import type { Ordered } from './flags.js'
import { type Finite, type Float, checkFloat, fromInteger, one, topOf, withSign } from './Float.js'

/** Less, equal or greater. */
export type Ordering = -1 | 0 | 1

/** What a float is compared with, exactly. */
export type Comparable = Float | Operand

export const byMagnitude = (x: Finite, y: Finite): Ordering => {
  if (x.precision === 0 || y.precision === 0)
    return Math.sign(x.precision - y.precision) as Ordering
  if (topOf(x) !== topOf(y)) return topOf(x) < topOf(y) ? -1 : 1
  const shift = BigInt(x.precision - y.precision)
  return shift < 0n
    ? compareIntegers(x.significand << -shift, y.significand)
    : compareIntegers(x.significand, y.significand << shift)
}

/** -2 and 2 for the infinities, and otherwise the sign of the value. */
const band = (x: Ordered): number => (isInfinite(x) ? 2 * x.sign : x.precision === 0 ? 0 : x.sign)

export const byValue = (x: Ordered, y: Ordered): Ordering => {
  if (band(x) !== band(y) || !isFinite(x) || !isFinite(y))
    return Math.sign(band(x) - band(y)) as Ordering
  return x.sign < 0 ? byMagnitude(y, x) : byMagnitude(x, y)
}

const asQuotient = (x: Comparable): readonly [Float, Finite] => {
  if (typeof x === 'bigint') return [fromInteger(x), one]
  if (typeof x !== 'object' || x === null || !('numerator' in x)) return [checkFloat(x), one]
  const { numerator, denominator } = lift(x)
  return [fromInteger(numerator), fromInteger(denominator)]
}

const partialOrder = (first: Comparable, second: Comparable): Ordering | undefined => {
  const [[a, b], [c, d]] = [asQuotient(first), asQuotient(second)]
  if (isNaN(a) || isNaN(c)) return undefined
  return isFinite(a) && isFinite(c) && b !== d ? byValue(times(a, d), times(c, b)) : byValue(a, c)
}

/**
 * The order by value, in which the zeros are equal. None if either is a NaN.
 *
 * @param x
 * @param y
 * @example
 * B.compareValues(B.fromNumber(0.1), F.unsafeMake(1, 10)) // => O.some(1)
 */
export const compareValues: Dual<Comparable, Comparable, Option<Ordering>> = comparisonBy(
  partialOrder,
)

/** A comparison of two values, in both calling styles. */
export type Test = Dual<Comparable, Comparable, boolean>

/**
 * Equality by value, in which the zeros are equal. False if either is a NaN.
 *
 * @param x
 * @param y
 */
export const equals: Test = testBy(partialOrder, 0)

/**
 * Whether x < y by value. False if either is a NaN.
 *
 * @param x
 * @param y
 */
export const lt: Test = testBy(partialOrder, -1)

/**
 * Whether x ≤ y by value. False if either is a NaN.
 *
 * @param x
 * @param y
 */
export const lte: Test = testBy(partialOrder, -1, 0)

/**
 * Whether x > y by value. False if either is a NaN.
 *
 * @param x
 * @param y
 */
export const gt: Test = testBy(partialOrder, 1)

/**
 * Whether x ≥ y by value. False if either is a NaN.
 *
 * @param x
 * @param y
 */
export const gte: Test = testBy(partialOrder, 1, 0)

const total = (x: Float, y: Float): Ordering => {
  if (checkFloat(x).sign !== checkFloat(y).sign) return x.sign
  return isNaN(x) || isNaN(y) ? orderWithNaN(x, y) : byValue(x, y)
}

/** IEEE 754's total order: -NaN, -sNaN, -∞, the negatives, -0, 0, the positives, ∞, sNaN, NaN. */
export const compare: Dual<Float, Float, Ordering> = dual(total)

const choosing = (unwanted: Ordering): Dual<Float, Float, Float> =>
  dual((x, y) => {
    const ordering = total(x, y)
    return isNaN(x) || isNaN(y) ? propagated([x, y]).result : ordering === unwanted ? y : x
  })

/**
 * IEEE 754's `minimum`: a NaN if either is one, and -0 is below 0.
 *
 * @param x
 * @param y
 */
export const min: Dual<Float, Float, Float> = choosing(1)

/**
 * IEEE 754's `maximum`: a NaN if either is one, and 0 is above -0.
 *
 * @param x
 * @param y
 */
export const max: Dual<Float, Float, Float> = choosing(-1)

const preferringNumbers = (
  unwanted: Ordering,
  order: (x: Float, y: Float) => Ordering,
): Dual<Float, Float, Float> =>
  dual((x, y) => {
    const ordering = order(x, y)
    if (isNaN(x)) return isNaN(y) ? propagated([x, y]).result : y
    return isNaN(y) || ordering !== unwanted ? x : y
  })

const magnitudeFirst = (x: Float, y: Float): Ordering =>
  total(withSign(x, 1), withSign(y, 1)) || total(x, y)

/**
 * IEEE 754's `minimumNumber`: `min`, but a number wins over a NaN, even a signalling one.
 *
 * @example
 * B.minimumNumber(B.nan, B.one) // => B.one
 */
export const minimumNumber: Dual<Float, Float, Float> = preferringNumbers(1, total)

/**
 * IEEE 754's `maximumNumber`: `max`, but a number wins over a NaN, even a signalling one.
 *
 * @example
 * B.maximumNumber(B.negativeZero, B.nan) // => B.negativeZero
 */
export const maximumNumber: Dual<Float, Float, Float> = preferringNumbers(-1, total)

/**
 * The one nearer to zero; `minimumNumber` if neither is.
 *
 * @example
 * B.minimumMagnitudeNumber(B.fromNumber(-2), B.one) // => B.one
 */
export const minimumMagnitudeNumber: Dual<Float, Float, Float> = preferringNumbers(
  1,
  magnitudeFirst,
)

/**
 * The one farther from zero; `maximumNumber` if neither is.
 *
 * @example
 * B.maximumMagnitudeNumber(B.fromNumber(-2), B.one) // => B.fromNumber(-2)
 */
export const maximumMagnitudeNumber: Dual<Float, Float, Float> = preferringNumbers(
  -1,
  magnitudeFirst,
)

/** By the total order, since equality by value is not reflexive. */
export const Eq: EqOf<Float> = Object.freeze<EqOf<Float>>({ equals: (x, y) => total(x, y) === 0 })

/** The total order. */
export const Ord: OrdOf<Float> = Object.freeze<OrdOf<Float>>({
  equals: (x, y) => total(x, y) === 0,
  compare: total,
})
