import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Ring as RingOf } from 'fp-ts/lib/Ring.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { negate, plus, times } from './arithmetic.js'
import { order } from './compare.js'
import { type Decimal, one, zero } from './Decimal.js'
import { toString } from './text.js'

// All are lawful under equality by value. There is no `Field`, as most quotients are not decimals.

const equals = (x: Decimal, y: Decimal): boolean => order(x, y) === 0

export const Eq: EqOf<Decimal> = { equals }

export const Ord: OrdOf<Decimal> = { equals, compare: order }

export const Show: ShowOf<Decimal> = { show: toString }

export const MonoidSum: Monoid<Decimal> = { concat: plus, empty: zero }

export const MonoidProduct: Monoid<Decimal> = { concat: times, empty: one }

export const Ring: RingOf<Decimal> = {
  add: plus,
  zero,
  mul: times,
  one,
  sub: (x, y) => plus(x, negate(y)),
}
