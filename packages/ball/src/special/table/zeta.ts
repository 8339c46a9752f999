import { orThrow } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { over } from '@exact-ts/fraction/internal'
import * as Ball from '../../index.js'
import { apartFrom, count, integerIn } from '../../table/domains.js'
import type { Unary } from '../../table/Entry.js'
import * as Zeta from '../zeta.js'

/** The last Bernoulli number that counts as short. */
const MAX_EXACT_INDEX = 300

const exactBernoulli = (index: F.Fraction): F.Fraction | undefined => {
  const n = integerIn(index, 0, MAX_EXACT_INDEX)
  if (n !== undefined) return orThrow(F.bernoulli(n))
  return F.isPositive(index) && F.isOdd(index) ? F.zero : undefined
}

/** ζ(1 - n) is -B(n) / n, for n from 2. */
export const zeta: Unary = {
  arity: 1,
  domain: (s) => apartFrom(Ball.compareToOne(s)),
  exact: (s) => {
    if (F.isZero(s)) return F.unsafeMake(-1, 2)
    const value = F.isNegative(s) ? exactBernoulli(F.sub(1n, s)) : undefined
    return value && over(value, F.decrement(s))
  },
  formula: Zeta.zeta,
}

/** The Bernoulli number of an index, with B(1) = -1/2. */
export const bernoulli: Unary = {
  arity: 1,
  domain: count,
  exact: exactBernoulli,
  formula: (n, w) => {
    if (Ball.isExactZero(n)) return Ball.ONE
    if (Ball.compareToOne(n) === 0) return Ball.negate(Ball.HALF)
    return Ball.negate(Ball.mul(n, Zeta.zeta(Ball.sub(Ball.ONE, n, w + n.bits), w), w))
  },
}
