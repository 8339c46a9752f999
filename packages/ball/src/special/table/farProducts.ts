import { factorialOf, power } from '@exact-ts/integer/internal'
import * as Ball from '../../index.js'
import { type Formula, type Quotient, isHair, quotient, viaLogarithm } from '../../table/Known.js'
import { type Point, signedSignificand } from '../../table/Point.js'
import { logGamma } from '../gamma.js'
import { MAX_EXACT_BITS } from './quotients.js'

// Products of two or more factors, where x is so vast or so tiny that only their leading term counts.

/** 1 for x (x + 1) ... (x + n - 1), and -1 for x (x - 1) ... (x - n + 1) / n!. */
export type Step = 1 | -1

const isVast = (x: Point): boolean => x.top > 0

/**
 * Where it is well below 0, the logarithm of the product is within 2^this of that of its leading term.
 * They differ by Σ log(1 ± k / x), or Σ log(1 ± x / k) for a tiny x, and |log(1 + t)| ≤ 2 |t| for
 * |t| ≤ 1/2. Σ k is below n² / 2, and Σ 1 / k below 2^6.
 */
const driftOf = (x: Point, n: number): number =>
  isVast(x) ? 2 * Math.log2(n) + 2 - x.top : x.top + 7

/** The product, where it is a hair from a leading term that is short. */
export const leadingTerm = (
  step: Step,
  x: Point,
  n: number,
  precision: number,
): Quotient | undefined => {
  const hasFactorial = isVast(x) === step < 0
  const bits =
    (isVast(x) ? n * (x.bits > 1 ? x.bits : 0) : x.bits) + (hasFactorial ? n : 1) * Math.log2(n)
  if (n < 2 || bits > MAX_EXACT_BITS || !isHair(driftOf(x, n), precision + bits)) return undefined
  const m = signedSignificand(x)
  const [numerator, denominator] = isVast(x)
    ? [power(m, BigInt(n)), step > 0 ? 1n : factorialOf(n)]
    : step > 0
      ? [m * factorialOf(n - 1), 1n]
      : [n % 2 === 0 ? -m : m, BigInt(n)]
  return quotient(
    numerator,
    denominator,
    x.exponent * (isVast(x) ? n : 1),
    step * x.sign,
  ) as Quotient
}

/** log |leading term|. */
const logOfLeading = (step: Step, x: Point, n: number, w: number): Ball.Ball => {
  const count = Ball.integer(BigInt(n))
  const log = Ball.log(Ball.abs(x.like), w)
  if (!isVast(x))
    return Ball.add(log, step > 0 ? logGamma(count, w) : Ball.negate(Ball.log(count, w)), w)
  const whole = Ball.mul(log, count, w)
  return step > 0 ? whole : Ball.sub(whole, logGamma(Ball.addInteger(count, 1, 64), w), w)
}

/** The product from its leading term, at the precisions where that is enough; at the others, by `near`. */
export const farProduct = (step: Step, x: Point, n: number, near: Formula): Formula => {
  const drift = driftOf(x, n)
  const isEven = n % 2 === 0
  const sign = isVast(x) ? (isEven ? 1 : x.sign) : isEven ? step * x.sign : x.sign
  const far = viaLogarithm(sign, 0, (w) => Ball.widen(logOfLeading(step, x, n, w), drift, w))
  return (w) => (drift < -w ? far(w) : near(w))
}
