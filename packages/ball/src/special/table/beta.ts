import * as F from '@exact-ts/fraction'
import { factorialOf } from '@exact-ts/integer/internal'
import * as Ball from '../../index.js'
import { both, positive, whole } from '../../table/domains.js'
import type { Binary, Verdict } from '../../table/Entry.js'
import {
  type Foresight,
  type Known,
  extreme,
  isHair,
  quotient,
  viaLogarithm,
} from '../../table/Known.js'
import {
  type Point,
  isInfinite,
  isNegative,
  isOdd,
  isUnit,
  isWhole,
  isZero,
  signedSignificand,
  sizeOf,
} from '../../table/Point.js'
import { digamma, logGamma } from '../gamma.js'
import { leadingTerm } from './farProducts.js'
import { gammaDomain, signOfGamma } from './gamma.js'
import { type Product, exactProduct, knownProduct, rising } from './products.js'
import {
  type GammaQuotient,
  EXACT_SUM_BITS,
  MAX_EXACT_BITS,
  areFarApart,
  logQuotient,
  oneLess,
  plus,
  signOfQuotient,
  valueOf,
  vastQuotient,
  widenedFor,
} from './quotients.js'

// B(a, b) is Γ(a) Γ(b) / Γ(a + b).

type Ball = Ball.Ball

const greaterFirst = (x: Ball, y: Ball): readonly [Ball, Ball] =>
  Ball.compare(x, y) === -1 ? [y, x] : [x, y]

/** At a pole of one argument it is finite only if the other is a positive integer that leaves the sum a pole. */
const betaDomain = (x: Ball, y: Ball): Verdict => {
  const verdict = both(gammaDomain(x), gammaDomain(y))
  if (verdict !== 'pole') return verdict
  const [n, pole] = gammaDomain(x) === 'pole' ? [y, x] : [x, y]
  if (Ball.sign(n) !== 1) return 'outside'
  const side = Ball.compare(n, Ball.negate(pole))
  return both(whole(n), side === undefined ? 'unsure' : side > 0 ? 'outside' : 'inside')
}

/** With a positive integer n, it is (n - 1)! over n factors from the other argument. */
const atCount: Product = (x, n, maxBits) => {
  const product = n > 0n ? rising(x, n, maxBits) : undefined
  return product && product[0] !== 0n
    ? [factorialOf(Number(n) - 1) * product[1], product[0]]
    : undefined
}

const isPole = (x: F.Fraction): boolean => F.isInteger(x) && !F.isPositive(x)

const exactBeta = (a: F.Fraction, b: F.Fraction): F.Fraction | undefined =>
  exactProduct(atCount, a, b) ??
  exactProduct(atCount, b, a) ??
  (isPole(F.add(a, b)) && !isPole(a) && !isPole(b) ? F.zero : undefined)

/** For a ≥ b inside the domain; nothing where it is 0. The poles of b and the sum cancel by reflection. */
const asQuotient = (a: Ball, b: Ball, w: number): GammaQuotient | undefined => {
  const sum = plus(a, b, w)
  if (gammaDomain(sum) !== 'pole') return { sign: 1, above: [a, b], below: [sum] }
  if (gammaDomain(b) !== 'pole') return undefined
  return { sign: Ball.isOdd(a) ? -1 : 1, above: [a, oneLess(sum, w)], below: [oneLess(b, w)] }
}

/**
 * log |B(a, b)| where a dwarfs b, and otherwise nothing. log Γ(a + b) - log Γ(a) is b ψ(a + s) for some s
 * between 0 and b, which does not cancel.
 */
const lopsidedLog = (a: Ball, b: Ball, given: number): Ball | undefined => {
  const w = given + Math.max(0, Ball.top(b)) + 40
  if (Ball.sign(a) !== 1 || Ball.top(a) < 2 * w || gammaDomain(b) !== 'inside') return undefined
  const slope = digamma(Ball.widen(a, Ball.top(b), w), w)
  return Ball.sub(logGamma(b, w), Ball.mul(b, slope, w), w)
}

const isPoleAt = (x: Point): boolean => isWhole(x) && (x.sign < 0 || isZero(x))

/** MPFR's values, but that B(∞, b) for a negative b has the sign of Γ(b). */
const betaAtEdge = (x: Point, y: Point): Foresight => {
  const [far, b] = isInfinite(x) ? [x, y] : [y, x]
  if (isInfinite(b)) return x.sign > 0 && y.sign > 0 ? extreme('Zero', 1) : 'OutOfDomain'
  if (isInfinite(far)) {
    if (isPoleAt(b) || (far.sign < 0 && !isWhole(b))) return 'OutOfDomain'
    if (far.sign < 0) return extreme('Zero', isOdd(b) ? -1 : 1)
    return b.sign > 0 ? extreme('Zero', 1) : extreme('Infinite', signOfGamma(b.like))
  }
  const [zero, other] = isZero(x) ? [x, y] : [y, x]
  return (isZero(other) ? other.sign !== zero.sign : isPoleAt(other))
    ? 'OutOfDomain'
    : extreme('Pole', zero.sign)
}

/** B(t, x) where it is a hair from 1 / t: log (t B) is t (ψ(1 + s) - ψ(x + s)) for some s between 0 and t. */
const betaOfTiny = (t: Point, x: Point, precision: number): Known | undefined => {
  if (!isHair(t.top, precision + t.bits) || isPoleAt(x)) return undefined
  const slopeAt = (w: number): Ball => {
    const near = (y: Ball): Ball => digamma(Ball.widen(y, t.top, w), w)
    return Ball.unlessGivenUp(() => Ball.sub(near(Ball.ONE), near(x.like), w)) ?? Ball.UNKNOWN
  }
  const rough = slopeAt(128)
  const slope = Ball.isNarrow(rough) ? rough : slopeAt(128 + x.bits)
  return Ball.isNarrow(slope) && isHair(t.top + Ball.top(slope), precision + t.bits)
    ? quotient(1n, signedSignificand(t), -t.exponent, slope.mid < 0n ? -t.sign : t.sign)
    : undefined
}

/** B(a, b) where it is a hair from (a + b) / ab: for small a and b, it is about 1 - ζ(2) ab times that. */
const betaOfTwoTiny = (a: Point, b: Point, sum: Ball, precision: number): Known | undefined =>
  Math.max(a.top, b.top) < -3 && isHair(a.top + b.top, precision + a.bits + b.bits + sum.bits)
    ? quotient(
        sum.mid,
        signedSignificand(a) * signedSignificand(b),
        sum.exp - a.exponent - b.exponent,
        -a.sign * b.sign,
      )
    : undefined

/** B(x, n) for a positive integer n, where it is a short fraction or a hair from one. */
const betaOfCount = (x: Point, n: number, precision: number): Known | undefined => {
  const known = knownProduct(atCount, -1, x, n, precision)
  const factorialBits = n * Math.log2(n)
  if (known || x.top <= 0 || factorialBits > MAX_EXACT_BITS) return known
  const term = leadingTerm(1, x, n, precision + factorialBits)
  return term && quotient(factorialOf(n - 1), term.numerator, -term.exponent, -term.lean)
}

/** A longer count is too many factors to multiply out. */
const MAX_COUNT_BITS = 20

const betaShortcut = (x: Point, y: Point, precision: number): Foresight => {
  const [a, b] = Ball.compare(x.like, y.like) === -1 ? [y, x] : [x, y]
  const [n, other] = isWhole(b) && b.sign > 0 ? [b, a] : [a, b]
  const known =
    (isWhole(n) && n.sign > 0 && n.top < MAX_COUNT_BITS
      ? betaOfCount(other, sizeOf(n), precision)
      : undefined) ?? (a.top < b.top ? betaOfTiny(a, b, precision) : betaOfTiny(b, a, precision))
  if (known) return known
  if (areFarApart(a.like, b.like))
    return isPoleAt(b)
      ? Ball.giveUp
      : viaLogarithm(signOfGamma(b.like), 0, (w) => lopsidedLog(a.like, b.like, w) ?? Ball.giveUp())
  const q = asQuotient(a.like, b.like, EXACT_SUM_BITS)
  if (q === undefined) return extreme('Zero', 1)
  if (isPoleAt(b)) return vastQuotient(q)
  return (
    betaOfTwoTiny(a, b, q.below[0], precision) ??
    viaLogarithm(signOfQuotient(q), 0, (w) => lopsidedLog(a.like, b.like, w) ?? logQuotient(q, w))
  )
}

export const beta: Binary = {
  arity: 2,
  domain: betaDomain,
  exact: exactBeta,
  edge: betaAtEdge,
  shortcut: betaShortcut,
  formula: (x, y, w) => {
    if ([x, y].some(Ball.isVague)) return Ball.UNKNOWN
    const [a, b] = greaterFirst(x, y)
    const log = lopsidedLog(a, b, w)
    if (log) return Ball.withSignOf(Ball.exp(log, w), signOfGamma(b))
    const q = asQuotient(a, b, widenedFor([a, b], w))
    return q ? valueOf(q, w) : Ball.ZERO
  },
}

export const logBeta: Binary = {
  arity: 2,
  domain: (a, b) => both(positive(a), positive(b)),
  exact: (a, b) => (F.isOne(a) && F.isOne(b) ? F.zero : undefined),
  edge: (a, b) => {
    if (isNegative(a) || isNegative(b)) return 'OutOfDomain'
    if (!isZero(a) && !isZero(b)) return extreme('Infinite', -1)
    return isInfinite(a) || isInfinite(b) ? 'OutOfDomain' : extreme('Pole', 1)
  },
  // B(1, b) is 1 / b.
  shortcut: (a, b) =>
    isUnit(a) === isUnit(b)
      ? undefined
      : (w) => Ball.negate(Ball.logRelative((isUnit(a) ? b : a).like, w)),
  formula: (x, y, w) => {
    if ([x, y].some(Ball.isVague)) return Ball.UNKNOWN
    const [a, b] = greaterFirst(x, y)
    return (
      lopsidedLog(a, b, w) ??
      logQuotient({ sign: 1, above: [a, b], below: [plus(a, b, widenedFor([a, b], w))] }, w)
    )
  },
}
