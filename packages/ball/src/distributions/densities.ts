import * as Ball from '../index.js'
import { logGamma } from '../special/gamma.js'

// The logarithms of densities, for exact arguments at which they are positive.

type Ball = Ball.Ball

const total = (w: number, ...terms: ReadonlyArray<Ball>): Ball =>
  terms.reduce((sum, term) => Ball.add(sum, term, w))

const logFactorial = (x: Ball, w: number): Ball =>
  Ball.isExactZero(x) ? x : logGamma(Ball.add(x, Ball.ONE, w), w)

/** The logarithm of C(a + b, b) p^a (1 - p)^b. */
const logBinomial = (a: Ball, b: Ball, p: Ball, w: number): Ball => {
  const ways =
    Ball.isExactZero(a) || Ball.isExactZero(b)
      ? Ball.ZERO
      : Ball.sub(
          logFactorial(Ball.add(a, b, w), w),
          Ball.add(logFactorial(a, w), logFactorial(b, w), w),
          w,
        )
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

export const logPoissonDensity = (k: Ball, rate: Ball, w: number): Ball =>
  Ball.sub(Ball.mul(k, Ball.logRelative(rate, w), w), Ball.add(rate, logFactorial(k, w), w), w)

export const logGammaDensity = (x: Ball, shape: Ball, scale: Ball, w: number): Ball => {
  const y = Ball.div(x, scale, w)
  const rise =
    Ball.compareToOne(shape) === 0
      ? Ball.ZERO
      : Ball.sub(Ball.mul(Ball.sub(shape, Ball.ONE, w), Ball.log(y, w), w), logGamma(shape, w), w)
  return Ball.sub(rise, Ball.add(y, Ball.logRelative(scale, w), w), w)
}

export const logStudentTDensity = (x: Ball, nu: Ball, w: number): Ball => {
  const half = Ball.shift(Ball.add(nu, Ball.ONE, w), -1)
  const fall = Ball.mul(half, Ball.log1p(Ball.div(Ball.square(x, w), nu, w), w), w)
  return Ball.sub(
    logGamma(half, w),
    total(
      w,
      logGamma(Ball.shift(nu, -1), w),
      Ball.shift(Ball.log(Ball.mul(nu, Ball.pi(w), w), w), -1),
      fall,
    ),
    w,
  )
}
