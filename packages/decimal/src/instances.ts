import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Ring as RingOf } from 'fp-ts/lib/Ring.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { negate, plus, times } from './arithmetic.js'
import { order } from './compare.js'
import { type Decimal, lift, one, zero } from './Decimal.js'
import { toString } from './text.js'

// All are lawful under equality by value. There is no `Field`, as most quotients are not decimals.

const compare = (x: Decimal, y: Decimal): -1 | 0 | 1 => order(lift(x), lift(y))
const equals = (x: Decimal, y: Decimal): boolean => compare(x, y) === 0
const add = (x: Decimal, y: Decimal): Decimal => plus(lift(x), lift(y))
const mul = (x: Decimal, y: Decimal): Decimal => times(lift(x), lift(y))

/** Equality by value: 1.50 equals 1.5. */
export const Eq: EqOf<Decimal> = Object.freeze({ equals })

/** The order by value, whatever the places. */
export const Ord: OrdOf<Decimal> = Object.freeze({ equals, compare })

/** Prints as `toString` does, with all the places. */
export const Show: ShowOf<Decimal> = Object.freeze({ show: toString })

/** Exact addition, from 0. */
export const MonoidSum: Monoid<Decimal> = Object.freeze({ concat: add, empty: zero })

/** Exact multiplication, from 1. */
export const MonoidProduct: Monoid<Decimal> = Object.freeze({ concat: mul, empty: one })

/**
 * Exact sums, differences and products. There is no `Field`, as most quotients are not decimals.
 */
export const Ring: RingOf<Decimal> = Object.freeze<RingOf<Decimal>>({
  add,
  zero,
  mul,
  one,
  sub: (x, y) => add(x, negate(y)),
})
