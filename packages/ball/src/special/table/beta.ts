import { MAX_SPECIAL_PRECISION } from '@exact-ts/core'
import * as F from '@exact-ts/fraction'
import { over } from '@exact-ts/fraction/internal'
import { bitLength } from '@exact-ts/integer'
import { factorialOf } from '@exact-ts/integer/internal'
import * as Ball from '../../index.js'
import { both, count, integerIn, positive } from '../../table/domains.js'
import type { Binary, Verdict } from '../../table/Entry.js'
import { logGamma } from '../gamma.js'
import { gammaDomain } from './gamma.js'

// Quotients of gamma functions.

type Ball = Ball.Ball

/** A product of up to this many bits counts as short. */
const MAX_PRODUCT_BITS = 2 ** 17

/** x (x + 1) ... (x + n - 1), if it is short. */
const rising = (x: F.Fraction, count: F.Fraction): F.Fraction | undefined => {
  const n = integerIn(count, 0, MAX_PRODUCT_BITS)
  if (n === undefined) return undefined
  const bits = bitLength(x.numerator) + bitLength(x.denominator) + Math.log2(n + 1)
  return n * bits > MAX_PRODUCT_BITS
    ? undefined
    : F.product(Array.from({ length: n }, (_, k) => F.add(x, BigInt(k))))
}

const isPole = (x: F.Fraction): boolean => F.isInteger(x) && !F.isPositive(x)

/** Whether x (x + 1) ... (x + n - 1) has a factor of 0. */
const passesZero = (x: F.Fraction, n: F.Fraction): boolean =>
  isPole(x) && F.isInteger(n) && F.isPositive(F.add(x, n))

const exactPochhammer = (x: F.Fraction, n: F.Fraction): F.Fraction | undefined =>
  passesZero(x, n) ? F.zero : rising(x, n)

const exactBinomial = (x: F.Fraction, k: F.Fraction): F.Fraction | undefined => {
  if (!F.isInteger(k) || F.isNegative(k)) return undefined
  // For an integer, the other side of Pascal's triangle may have far fewer factors.
  const n = F.isInteger(x) && F.gte(x, k) ? F.min(k, F.sub(x, k)) : k
  const product = exactPochhammer(F.increment(F.sub(x, n)), n)
  return product === undefined || F.isZero(product)
    ? product
    : over(product, F.fromInteger(factorialOf(Number(n.numerator))))
}

/** With a positive integer n, it is (n - 1)! over n factors from the other argument. */
const betaAtCount = (x: F.Fraction, n: F.Fraction): F.Fraction | undefined => {
  const product = F.isPositive(n) && !passesZero(x, n) ? rising(x, n) : undefined
  return product && over(F.fromInteger(factorialOf(Number(n.numerator) - 1)), product)
}

const exactBeta = (a: F.Fraction, b: F.Fraction): F.Fraction | undefined =>
  betaAtCount(a, b) ??
  betaAtCount(b, a) ??
  (isPole(F.add(a, b)) && !isPole(a) && !isPole(b) ? F.zero : undefined)

/** Enough bits for sums of the arguments to be exact, and for terms as large as x log x to cancel. */
const widenedFor = (xs: ReadonlyArray<Ball>, w: number): number => {
  const wide = w + Math.max(0, ...xs.map(Ball.top)) + 20
  return wide > MAX_SPECIAL_PRECISION ? Ball.giveUp() : wide
}

const plus = (x: Ball, y: Ball, w: number): Ball => Ball.add(x, y, w + x.bits + y.bits)

/** log |Π Γ(above) / Π Γ(below)|. */
const logQuotient = (above: ReadonlyArray<Ball>, below: ReadonlyArray<Ball>, w: number): Ball => {
  const total = (xs: ReadonlyArray<Ball>): Ball =>
    xs.reduce((sum, x) => Ball.add(sum, logGamma(x, w), w), Ball.ZERO)
  return Ball.sub(total(above), total(below), w)
}

/** Γ(x) is negative where the floor of x is odd and negative. */
const signOfGamma = (x: Ball): number => {
  if (Ball.sign(x) === 1) return 1
  const floor = Ball.floor(x)
  return floor === undefined ? NaN : Ball.isOdd(floor) ? -1 : 1
}

/** Unknown where an argument may be a pole. */
const quotient = (above: ReadonlyArray<Ball>, below: ReadonlyArray<Ball>, w: number): Ball => {
  const all = [...above, ...below]
  if (all.some((x) => gammaDomain(x) !== 'inside')) return Ball.UNKNOWN
  const sign = all.reduce((product, x) => product * signOfGamma(x), 1)
  return Ball.withSignOf(Ball.exp(logQuotient(above, below, w), w), sign)
}

/** Up to this many factors are multiplied one by one, which also serves beside a zero. */
const MAX_FACTORS = 64

/** x (x + 1) ... (x + n - 1) / Γ(divisor). */
const risingOver = (x: Ball, n: Ball, divisor: Ball, given: number): Ball => {
  if (Ball.toNumber(n) <= MAX_FACTORS) {
    const w = given + 8
    let product = Ball.ONE
    for (let k = 0; k < Ball.toNumber(n); k++)
      product = Ball.mul(product, Ball.addInteger(x, k, w + x.bits), w)
    return Ball.div(product, Ball.integer(factorialOf(Ball.toNumber(divisor) - 1)), w)
  }
  if (Ball.isVague(x)) return Ball.UNKNOWN
  const w = widenedFor([x, n], given)
  const end = plus(x, n, w)
  if (gammaDomain(x) !== 'pole') return quotient([end], [x, divisor], w)
  if (Ball.sign(end) === 1) return Ball.ZERO
  // A product of negative integers is that of their magnitudes.
  const [high, low] = [x, end].map((y) => plus(Ball.ONE, Ball.negate(y), w))
  return Ball.withSignOf(quotient([high], [low, divisor], w), Ball.isOdd(n) ? -1 : 1)
}

/** The rising factorial of x, with n factors. */
export const pochhammer: Binary = {
  arity: 2,
  domain: (_, n) => count(n),
  exact: exactPochhammer,
  formula: (x, n, w) => risingOver(x, n, Ball.ONE, w),
}

/** x choose k, for any x. */
export const binomial: Binary = {
  arity: 2,
  domain: (_, k) => count(k),
  exact: exactBinomial,
  formula: (x, k, w) => {
    const wide = widenedFor([k], w)
    const first = plus(x, plus(Ball.ONE, Ball.negate(k), wide), wide)
    return risingOver(first, k, plus(k, Ball.ONE, wide), w)
  },
}

/** At a pole of one argument it is finite only if the other is a positive integer that leaves the sum a pole. */
const betaDomain = (a: Ball, b: Ball): Verdict => {
  const verdict = both(gammaDomain(a), gammaDomain(b))
  if (verdict !== 'pole') return verdict
  const isOnePositive = Ball.sign(a) === 1 || Ball.sign(b) === 1
  const sum = gammaDomain(plus(a, b, 64))
  return !isOnePositive || sum === 'inside' ? 'outside' : sum === 'pole' ? 'inside' : 'unsure'
}

export const beta: Binary = {
  arity: 2,
  domain: betaDomain,
  exact: exactBeta,
  formula: (x, y, given) => {
    if ([x, y].some(Ball.isVague)) return Ball.UNKNOWN
    const w = widenedFor([x, y], given)
    const [a, b] = gammaDomain(x) === 'pole' ? [y, x] : [x, y]
    const sum = plus(a, b, w)
    if (gammaDomain(sum) !== 'pole') return quotient([a, b], [sum], w)
    if (gammaDomain(b) !== 'pole') return Ball.ZERO
    const [high, low] = [b, sum].map((z) => plus(Ball.ONE, Ball.negate(z), w))
    return Ball.withSignOf(quotient([a, low], [high], w), Ball.isOdd(a) ? -1 : 1)
  },
}

export const logBeta: Binary = {
  arity: 2,
  domain: (a, b) => both(positive(a), positive(b)),
  exact: (a, b) => (F.isOne(a) && F.isOne(b) ? F.zero : undefined),
  formula: (a, b, given) => {
    if ([a, b].some(Ball.isVague)) return Ball.UNKNOWN
    const w = widenedFor([a, b], given)
    return logQuotient([a, b], [plus(a, b, w)], w)
  },
}
