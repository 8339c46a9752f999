import { orThrow } from '@exact-ts/core/internal'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Field as FieldOf } from 'fp-ts/lib/Field.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Ring as RingOf } from 'fp-ts/lib/Ring.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { div, minus, plus, times } from './arithmetic/field.js'
import { order, same } from './compare.js'
import { type Fraction, checkMixed, lift, one, zero } from './Fraction.js'
import { type Mixed, fromMixed } from './Mixed.js'
import { toString } from './text/format.js'

const equals = (x: Fraction, y: Fraction): boolean => same(lift(x), lift(y))
const compare = (x: Fraction, y: Fraction): -1 | 0 | 1 => order(lift(x), lift(y))
const add = (x: Fraction, y: Fraction): Fraction => plus(lift(x), lift(y))
const sub = (x: Fraction, y: Fraction): Fraction => minus(lift(x), lift(y))
const mul = (x: Fraction, y: Fraction): Fraction => times(lift(x), lift(y))

/** Equality by value, as `equals` tests it. */
export const Eq: EqOf<Fraction> = Object.freeze({ equals })

/** The order by value, as `compare` gives it. */
export const Ord: OrdOf<Fraction> = Object.freeze({ equals, compare })

/** Prints as `toString` does: `3/4`, and `2` for a whole value. */
export const Show: ShowOf<Fraction> = Object.freeze({ show: toString })

/** Addition, from 0. For a long list, `sum` is quicker. */
export const MonoidSum: Monoid<Fraction> = Object.freeze({ concat: add, empty: zero })

/** Multiplication, from 1. For a long list, `product` is quicker. */
export const MonoidProduct: Monoid<Fraction> = Object.freeze({ concat: mul, empty: one })

/** Exact sums, differences and products, none of which can fail. */
export const Ring: RingOf<Fraction> = Object.freeze({ add, zero, mul, one, sub })

/**
 * `Ring` with exact division, so `mod` is always zero and `degree` always 1. `div` throws
 * `RangeError` for a zero divisor, as fp-ts leaves no room for an error.
 */
export const Field: FieldOf<Fraction> = Object.freeze<FieldOf<Fraction>>({
  add,
  zero,
  mul,
  one,
  sub,
  div: (x, y) => orThrow(div(x, y)),
  mod: (x, y) => (lift(x), lift(y), zero),
  degree: (x) => (lift(x), 1),
})

/**
 * Mixed numbers are equal if their values are: 1 1/2 equals 6/4.
 *
 * @example
 * F.EqMixedByValue.equals(F.unsafeMakeMixed(0, 1, 4), F.unsafeMakeMixed(0, 2, 8)) // => true
 */
export const EqMixedByValue: EqOf<Mixed> = Object.freeze<EqOf<Mixed>>({
  equals: (x, y) => same(fromMixed(x), fromMixed(y)),
})

/**
 * Mixed numbers are equal if they are written alike: 1 1/2 does not equal 1 2/4.
 *
 * @example
 * F.EqMixedByParts.equals(F.unsafeMakeMixed(0, 1, 4), F.unsafeMakeMixed(0, 2, 8)) // => false
 */
export const EqMixedByParts: EqOf<Mixed> = Object.freeze<EqOf<Mixed>>({
  equals: (x, y) =>
    checkMixed(x).sign === checkMixed(y).sign &&
    x.whole === y.whole &&
    x.numerator === y.numerator &&
    x.denominator === y.denominator,
})

/** Prints a mixed number as it is written, without reducing it. */
export const ShowMixed: ShowOf<Mixed> = Object.freeze({ show: toString })
