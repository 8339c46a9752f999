import type { Option } from 'fp-ts/lib/Option.js'
import { type Dual, dual } from '../dual.js'
import { some } from './records.js'
import { type NotANumber, type Tagged, isNotANumber } from './special.js'

// Comparison in the types that have NaNs.

type Ordering = -1 | 0 | 1

/** The order by value. It gives nothing if either is a NaN. */
export type PartialOrder<A> = (x: A, y: A) => Ordering | undefined

/** The partial order of a type, from its check of kind and the order of its other values. */
export const partialOrderOf =
  <A extends Tagged>(
    check: (x: A) => A,
    byValue: (x: Exclude<A, NotANumber>, y: Exclude<A, NotANumber>) => Ordering,
  ): PartialOrder<A> =>
  (x, y) => {
    check(x)
    check(y)
    if (isNotANumber(x) || isNotANumber(y)) return undefined
    return byValue(x as Exclude<A, NotANumber>, y as Exclude<A, NotANumber>)
  }

export const comparisonBy = <A>(order: PartialOrder<A>): Dual<A, A, Option<Ordering>> =>
  dual((x, y) => {
    const value = order(x, y)
    return value === undefined ? { _tag: 'None' } : some(value)
  })

/** A test that two values stand in one of the orderings, which a NaN never does. */
export const testBy = <A>(
  order: PartialOrder<A>,
  accepted: Ordering,
  alsoAccepted = accepted,
): Dual<A, A, boolean> =>
  dual((x, y) => {
    const ordering = order(x, y)
    return ordering === accepted || ordering === alsoAccepted
  })

/** Outward from the numbers: the signalling NaNs, then the quiet ones. */
const rank = (x: Tagged): number => (isNotANumber(x) ? x.sign * (x.signalling ? 1 : 2) : 0)

/** IEEE 754's total order, where either is a NaN. NaNs of one kind go outward by payload. */
export const orderWithNaN = (x: Tagged, y: Tagged): Ordering => {
  if (!isNotANumber(x) || !isNotANumber(y) || rank(x) !== rank(y)) return rank(x) < rank(y) ? -1 : 1
  if (x.payload === y.payload) return 0
  return x.payload < y.payload === x.sign > 0 ? -1 : 1
}
