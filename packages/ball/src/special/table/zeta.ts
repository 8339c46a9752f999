import { orThrow } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { over } from '@exact-ts/fraction/internal'
import * as Ball from '../../index.js'
import { apartFrom, count, integerIn } from '../../table/domains.js'
import type { Unary } from '../../table/Entry.js'
import * as Zeta from '../zeta.js'
import { extreme, viaLogarithm } from '../../table/Known.js'
import { isOdd, isWhole, sizeOf } from '../../table/Point.js'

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
  limits: [NaN, 1],
  approach: { rate: (s) => s * Math.LN2, lean: 1 },
  pole: () => 1,
  nearZero: { power: 0, order: 1, lean: 1, factor: -0.5 },
  // Far below 0 it is vast, with the sign and the zeros of sin(πs / 2).
  shortcut: (s) => {
    if (s.sign > 0 || s.top <= 30) return undefined
    if (isWhole(s) && !isOdd(s)) return extreme('Zero', 1)
    const sign = Ball.isOdd(Ball.floor(Ball.shift(s.like, -1)) as Ball.Ball) ? -1 : 1
    return viaLogarithm(sign, s.top + 5, (w) => Zeta.logZeta(s.at(w), w))
  },
  formula: Zeta.zeta,
}

/** The Bernoulli number of an index, with B(1) = -1/2. */
export const bernoulli: Unary = {
  arity: 1,
  domain: count,
  exact: exactBernoulli,
  shortcut: (n) =>
    viaLogarithm(sizeOf(n) % 4 === 0 ? -1 : 1, n.top + 3, (w) =>
      Ball.add(Zeta.logZeta(Ball.integer(1 - sizeOf(n)), w), Ball.log(n.like, w), w),
    ),
  formula: (n, w) => {
    if (Ball.isExactZero(n)) return Ball.ONE
    if (Ball.compareToOne(n) === 0) return Ball.negate(Ball.HALF)
    return Ball.negate(Ball.mul(n, Zeta.zeta(Ball.sub(Ball.ONE, n, w + n.bits), w), w))
  },
}
