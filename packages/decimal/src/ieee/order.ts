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

/** The order by value, in which 1.0 equals 1.00 and the zeros are equal. None if either is a NaN. */
export const compareValues: Dual<Decimal, Decimal, Option<Ordering>> = comparisonBy(partialOrder)

/** A comparison of two decimals, in both calling styles. */
export type Test = Dual<Decimal, Decimal, boolean>

/** Equality by value. Like the four below, it is false if either is a NaN. */
export const equals: Test = testBy(partialOrder, 0)
export const lt: Test = testBy(partialOrder, -1)
export const lte: Test = testBy(partialOrder, -1, 0)
export const gt: Test = testBy(partialOrder, 1)
export const gte: Test = testBy(partialOrder, 1, 0)

/** The specification's `compare`: the order by value as a decimal, or a NaN. */
export const compareQuiet: Binary = binary((x, y) => fromInteger(BigInt(byValue(x, y))))

/** `compareQuiet`, but any NaN raises `invalid`. */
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

/** The total order, the specification's `compare-total`, in which 1.00 is below 1.0 and NaNs lie outermost. */
export const compare: Dual<Decimal, Decimal, Ordering> = dual(total)

/** The total order of the magnitudes. */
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

/** The lesser, rounded. As in the three below, a number wins over a quiet NaN. */
export const min: Binary = choosing(-1, false)
export const max: Binary = choosing(1, false)
export const minMagnitude: Binary = choosing(-1, true)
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
