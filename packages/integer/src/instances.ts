import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Ord as OrdOf } from 'fp-ts/lib/Ord.js'
import type { Ring as RingOf } from 'fp-ts/lib/Ring.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { gcdOf, lcmOf } from './gcd/gcd.js'
import { asBigInt } from './internal/argument.js'
import { compareIntegers } from './order.js'

const equals = (a: bigint, b: bigint): boolean => asBigInt(a) === asBigInt(b)
const add = (a: bigint, b: bigint): bigint => asBigInt(a) + asBigInt(b)
const mul = (a: bigint, b: bigint): bigint => asBigInt(a) * asBigInt(b)

/** Equality by `===`. */
export const Eq: EqOf<bigint> = Object.freeze({ equals })

/** The usual order, by `compare`. */
export const Ord: OrdOf<bigint> = Object.freeze<OrdOf<bigint>>({
  equals,
  compare: (a, b) => compareIntegers(asBigInt(a), asBigInt(b)),
})

/** Decimal digits, with no `n` after them. */
export const Show: ShowOf<bigint> = Object.freeze<ShowOf<bigint>>({
  show: (n) => asBigInt(n).toString(),
})

/** Exact sums, differences and products. There is no `Field`, as integers do not always divide. */
export const Ring: RingOf<bigint> = Object.freeze<RingOf<bigint>>({
  add,
  zero: 0n,
  mul,
  one: 1n,
  sub: (a, b) => asBigInt(a) - asBigInt(b),
})

/** Addition, from 0. */
export const MonoidSum: Monoid<bigint> = Object.freeze({ concat: add, empty: 0n })

/** Multiplication, from 1. */
export const MonoidProduct: Monoid<bigint> = Object.freeze({ concat: mul, empty: 1n })

// A gcd or lcm is never negative, so alone it would break the identity law for a negative number.
// Carrying the product of the signs keeps the laws, and changes nothing for the natural numbers.
const signed =
  (combine: (a: bigint, b: bigint) => bigint) =>
  (a: bigint, b: bigint): bigint =>
    asBigInt(a) < 0n !== asBigInt(b) < 0n ? -combine(a, b) : combine(a, b)

/** The gcd, negated if an odd number of the operands are negative: `empty` is then an identity. */
export const MonoidGcd: Monoid<bigint> = Object.freeze({ concat: signed(gcdOf), empty: 0n })

/** The lcm, negated if an odd number of the operands are negative: `empty` is then an identity. */
export const MonoidLcm: Monoid<bigint> = Object.freeze({ concat: signed(lcmOf), empty: 1n })
