import { type Dual, type Dual3, dual } from '@exact-ts/core'
import { comparisonBy, orderWithNaN, partialOrderOf, testBy } from '@exact-ts/core/internal'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import { compareScaled } from '../internal/digits.js'
import { type Context, checkContext } from './Context.js'
import {
  type Decimal,
  type Ordered,
  checkDecimal,
  copyAbs,
  fromInteger,
  isFinite,
  isInfinite,
  isNaN,
  isSignalling,
  isZero,
  withSign,
} from './Decimal.js'
import { type Binary, binary, invalid, orInvalid3, propagate } from './flags.js'
import { round } from './round.js'

/** Less, equal or greater. */
export type Ordering = -1 | 0 | 1

/** -2 and 2 for the infinities, and otherwise the sign of the value. */
const band = (x: Ordered): number => (isInfinite(x) ? 2 * x.sign : isZero(x) ? 0 : x.sign)

export const byValue = (x: Ordered, y: Ordered): Ordering => {
  if (band(x) !== band(y) || !isFinite(x) || !isFinite(y))
    return Math.sign(band(x) - band(y)) as Ordering
  return (x.sign * compareScaled(x.coefficient, x.exponent, y.coefficient, y.exponent) +
    0) as Ordering
}

const partialOrder = partialOrderOf<Decimal>(checkDecimal, byValue)

/**
 * The order by value, in which 1.0 equals 1.00 and the zeros are equal. None if either is a NaN.
 *
 * @example
 * G.compareValues(G.zero, G.negativeZero) // => O.some(0)
 * G.compareValues(G.one, G.nan) // => O.none
 */
export const compareValues: Dual<Decimal, Decimal, Option<Ordering>> = comparisonBy(partialOrder)

/**
 * A comparison of two decimals, in both calling styles.
 *
 * @param x
 * @param y
 */
export type Test = Dual<Decimal, Decimal, boolean>

/**
 * Equality by value, whatever the exponents. False if either is a NaN.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.equals(n('1.0'), n('1.00')) // => true
 * G.equals(n('NaN'), n('NaN')) // => false
 */
export const equals: Test = testBy(partialOrder, 0)

/**
 * Whether x < y by value. False if either is a NaN.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.lt(n('0.99'), n('1')) // => true
 * G.lt(n('1.00'), n('1.0')) // => false
 */
export const lt: Test = testBy(partialOrder, -1)

/**
 * Whether x ≤ y by value. False if either is a NaN.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.lte(n('1.0'), n('1.00')) // => true
 */
export const lte: Test = testBy(partialOrder, -1, 0)

/**
 * Whether x > y by value. False if either is a NaN.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.gt(n('Infinity'), n('9e96')) // => true
 */
export const gt: Test = testBy(partialOrder, 1)

/**
 * Whether x ≥ y by value. False if either is a NaN.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.gte(n('-0'), n('0')) // => true
 * G.gte(n('NaN'), n('0')) // => false
 */
export const gte: Test = testBy(partialOrder, 1, 0)

/**
 * The specification's `compare`: the order by value as a decimal, or a NaN.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.compareQuiet(n('2.1'), n('2.10'), G.decimal32)) // => '0'
 * G.toSciString(G.compareQuiet(n('2.1'), n('NaN'), G.decimal32)) // => 'NaN'
 */
export const compareQuiet: Binary = binary((x, y) => fromInteger(BigInt(byValue(x, y))))

/**
 * `compareQuiet`, but any NaN raises `invalid`.
 *
 * @example
 * G.track(G.decimal32, (c) => G.compareSignal(G.one, G.nan, c)).flags.invalid // => true
 */
export const compareSignal: Dual3<Decimal, Decimal, Context, Decimal> = orInvalid3(
  (x, y, context) => {
    checkDecimal(x)
    checkDecimal(y)
    checkContext(context)
    if (isNaN(x) || isNaN(y)) invalid(context)
    return compareQuiet(x, y, context)
  },
)

const total = (x: Decimal, y: Decimal): Ordering => {
  checkDecimal(x)
  checkDecimal(y)
  if (x.sign !== y.sign) return x.sign
  if (isNaN(x) || isNaN(y)) return orderWithNaN(x, y)
  if (x.sign < 0) return total(copyAbs(y), copyAbs(x))
  return (
    byValue(x, y) ||
    (isFinite(x) && isFinite(y) ? (Math.sign(x.exponent - y.exponent) as Ordering) : 0)
  )
}

/**
 * The total order, the specification's `compare-total`, in which 1.00 is below 1.0 and NaNs lie outermost.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.compare(n('1.00'), n('1.0')) // => -1
 */
export const compare: Dual<Decimal, Decimal, Ordering> = dual(total)

/**
 * The total order of the magnitudes.
 *
 * @example
 * G.compareMagnitude(G.fromInteger(-2n), G.one) // => 1
 */
export const compareMagnitude: Dual<Decimal, Decimal, Ordering> = dual((x, y) =>
  total(copyAbs(x), copyAbs(y)),
)

const choosing = (wanted: Ordering, byMagnitude: boolean): Binary =>
  orInvalid3((x, y, context) => {
    checkContext(context)
    if (isSignalling(x) || isSignalling(y) || (isNaN(x) && isNaN(y)))
      return propagate([x, y], context)
    if (isNaN(x) || isNaN(y)) return round(isNaN(x) ? y : x, context)
    const ordering = (byMagnitude && byValue(withSign(x, 1), withSign(y, 1))) || total(x, y)
    return round(ordering === wanted ? x : y, context)
  })

/**
 * The lesser, rounded. A number wins over a quiet NaN, and equal values go by the total order.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.min(n('-10'), n('3'), G.decimal32)) // => '-10'
 * G.toSciString(G.min(n('7'), n('NaN'), G.decimal32)) // => '7'
 */
export const min: Binary = choosing(-1, false)

/**
 * The greater, rounded. A number wins over a quiet NaN, and equal values go by the total order.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.max(n('1.0'), n('1'), G.decimal32)) // => '1'
 * G.toSciString(G.max(n('7'), n('NaN'), G.decimal32)) // => '7'
 */
export const max: Binary = choosing(1, false)

/**
 * The one nearer to zero, rounded; `min` if neither is.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.minMagnitude(n('-10'), n('3'), G.decimal32)) // => '3'
 */
export const minMagnitude: Binary = choosing(-1, true)

/**
 * The one farther from zero, rounded; `max` if neither is.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.maxMagnitude(n('-10'), n('3'), G.decimal32)) // => '-10'
 */
export const maxMagnitude: Binary = choosing(1, true)

/** By the total order, since equality by value is not reflexive. */
export const Eq: EqOf<Decimal> = Object.freeze<EqOf<Decimal>>({
  equals: (x, y) => total(x, y) === 0,
})

/** The total order. */
export const Ord: OrdOf<Decimal> = Object.freeze<OrdOf<Decimal>>({
  equals: (x, y) => total(x, y) === 0,
  compare: total,
})
