import * as F from '@exact-ts/fraction'
import { factorialOf } from '@exact-ts/integer/internal'
import * as Ball from '../../index.js'
import { integerIn, notWhole } from '../../table/domains.js'
import type { Unary, Verdict } from '../../table/Entry.js'
import * as Gamma from '../gamma.js'
import { type Formula, viaLogarithm } from '../../table/Known.js'
import { isUnit, isZero } from '../../table/Point.js'

type Ball = Ball.Ball

/** The largest factorial that counts as short. */
const MAX_FACTORIAL = 20_000

/** Everything but 0 and the negative integers. */
export const gammaDomain = (x: Ball): Verdict => (Ball.sign(x) === 1 ? 'inside' : notWhole(x))

/** Γ(x) is negative where the floor of x is odd and negative. NaN where that is unsure. */
export const signOfGamma = (x: Ball): number => {
  if (Ball.sign(x) === 1) return 1
  const floor = Ball.floor(x)
  return floor === undefined ? NaN : Ball.isOdd(floor) ? -1 : 1
}

/** The odd part of n! has more than n (log2 n - 3) bits. */
export const exactGamma = (x: F.Fraction, precision?: number): F.Fraction | undefined => {
  const n = integerIn(x, 1, precision === undefined ? MAX_FACTORIAL + 1 : precision + 64)
  return n === undefined || n * (Math.log2(n) - 3) >= (precision ?? Infinity) + 64
    ? undefined
    : F.fromInteger(factorialOf(n - 1))
}

/** From arguments of this many bits, the exponent of a result may pass what a ball holds. */
export const VAST_BITS = 30

const vastGamma = (x: Ball): Formula =>
  viaLogarithm(signOfGamma(x), Ball.top(x) + 5, (w) => Gamma.logGamma(x, w))

const successor = (x: Ball, w: number): Ball => Ball.add(x, Ball.ONE, w + x.bits)

export const gamma: Unary = {
  arity: 1,
  domain: gammaDomain,
  exact: exactGamma,
  limits: [NaN, Infinity],
  pole: (x) => (isZero(x) ? x.sign : 0),
  nearZero: { power: -1, order: 1, lean: -1 },
  shortcut: (x) => (x.top > VAST_BITS ? vastGamma(x.like) : undefined),
  formula: Gamma.gamma,
}

export const factorial: Unary = {
  arity: 1,
  domain: (x) =>
    Ball.sign(x) === 1 || Ball.compare(x, Ball.integer(-1)) === 1 ? 'inside' : notWhole(x),
  exact: (x, precision) => exactGamma(F.increment(x), precision),
  limits: [NaN, Infinity],
  pole: (x) => (isUnit(x) ? 1 : 0),
  nearZero: { power: 0, order: 1, lean: -1 },
  shortcut: (x) => (x.top > VAST_BITS ? vastGamma(successor(x.like, 64)) : undefined),
  formula: (x, w) => Gamma.gamma(successor(x, w), w),
}

/** log |Γ(x)|. */
export const lgamma: Unary = {
  arity: 1,
  domain: gammaDomain,
  exact: (x) => (integerIn(x, 1, 2) === undefined ? undefined : F.zero),
  limits: [Infinity, Infinity],
  pole: () => 1,
  formula: Gamma.logGamma,
}

export const digamma: Unary = {
  arity: 1,
  domain: gammaDomain,
  limits: [NaN, Infinity],
  pole: (x) => (isZero(x) ? -x.sign : 0),
  nearZero: { power: -1, order: 1, lean: 1, factor: -1 },
  formula: Gamma.digamma,
}
