import * as Ball from '../index.js'
import { logGamma } from '../special/gamma.js'
import { type LedSum, sharpQuotient } from './LedSum.js'

// The logarithms of densities, for exact arguments at which they are positive.

type Ball = Ball.Ball

const total = (w: number, ...terms: ReadonlyArray<Ball>): Ball =>
  terms.reduce((sum, term) => Ball.add(sum, term, w))

const logFactorial = (x: Ball, w: number): Ball =>
  Ball.isExactZero(x) ? x : logGamma(Ball.add(x, Ball.ONE, w), w)

/**
 * log Γ(a + b) - log Γ(a). Where a is vast the two cancel, but their slope ψ is within (b + 1) / a of
 * log a all the way.
 */
const logRising = (a: Ball, b: Ball, w: number): Ball => {
  const drift = Math.max(0, Ball.top(b)) + 5 - Ball.top(a)
  return drift < -w && Ball.isNarrow(a)
    ? Ball.mul(b, Ball.widen(Ball.log(a, w), drift, w + 64), w + 64)
    : Ball.sub(logGamma(Ball.add(a, b, w), w), logGamma(a, w), w)
}

/** The logarithm of C(a + b, b) p^a (1 - p)^b. */
const logBinomial = (a: Ball, b: Ball, p: Ball, w: number): Ball => {
  const [many, few] = Ball.top(a) > Ball.top(b) ? [a, b] : [b, a]
  const ways = Ball.isExactZero(few)
    ? Ball.ZERO
    : Ball.sub(logRising(Ball.add(many, Ball.ONE, w), few, w), logFactorial(few, w), w)
  return total(
    w,
    ways,
    Ball.mul(a, Ball.logRelative(p, w), w),
    Ball.mul(b, Ball.log1p(Ball.negate(p), w + p.bits), w),
  )
}

export const logBinomialDensity = (k: Ball, size: Ball, p: Ball, w: number): Ball =>
  logBinomial(k, Ball.sub(size, k, w + size.bits), p, w)

export const logNegativeBinomialDensity = (k: Ball, size: Ball, p: Ball, w: number): Ball =>
  Ball.sub(logBinomial(size, k, p, w), Ball.log1p(Ball.div(k, size, w), w), w)

export const logPoissonDensity = (k: Ball, rate: Ball, w: number): LedSum => ({
  lead: Ball.negate(rate),
  rest: Ball.sub(Ball.mul(k, Ball.logRelative(rate, w), w), logFactorial(k, w), w),
})

export const logGammaDensity = (x: Ball, shape: Ball, scale: Ball, w: number): LedSum => {
  const y = sharpQuotient(x, scale, w)
  const rise =
    Ball.compareToOne(shape) === 0
      ? Ball.ZERO
      : Ball.sub(Ball.mul(Ball.sub(shape, Ball.ONE, w), Ball.log(y, w), w), logGamma(shape, w), w)
  return { lead: Ball.negate(y), rest: Ball.sub(rise, Ball.logRelative(scale, w), w) }
}

export const logStudentTDensity = (x: Ball, nu: Ball, w: number): Ball => {
  const half = Ball.shift(Ball.add(nu, Ball.ONE, w), -1)
  const fall = Ball.mul(half, Ball.log1p(Ball.div(Ball.square(x, w), nu, w), w), w)
  return Ball.sub(
    logRising(Ball.shift(nu, -1), Ball.HALF, w),
    Ball.add(Ball.shift(Ball.log(Ball.mul(nu, Ball.pi(w), w), w), -1), fall, w),
    w,
  )
}
