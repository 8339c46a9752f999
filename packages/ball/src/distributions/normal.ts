import * as Ball from '../index.js'
import { logErfc } from '../special/integrals.js'
import { type LedSum, sharpQuotient } from './LedSum.js'

// The normal distribution, for exact arguments.

type Ball = Ball.Ball

const standardized = (x: Ball, mean: Ball, deviation: Ball, w: number): Ball =>
  sharpQuotient(Ball.sub(x, mean, w + x.bits + mean.bits), deviation, w)

/** -z² / 2, which is exact if z is. */
const exponentAt = (z: Ball, w: number): Ball =>
  Ball.shift(Ball.negate(Ball.square(z, Math.max(w, 2 * z.bits))), -1)

const logRootOfTwoPi = (w: number): Ball => Ball.shift(Ball.log(Ball.shift(Ball.pi(w), 1), w), -1)

const logDensity = (z: Ball, w: number): Ball => Ball.sub(exponentAt(z, w), logRootOfTwoPi(w), w)

/** log P(Z > z), to `w` bits after the point, or of its own size if that is large. */
const logUpper = (z: Ball, w: number): Ball =>
  Ball.sub(
    logErfc(Ball.div(z, Ball.sqrt(Ball.integer(2), w + 64), w + 64), w + 64),
    Ball.log(Ball.integer(2), w),
    w + 64,
  )

export const logNormalDensity = (x: Ball, mean: Ball, deviation: Ball, w: number): LedSum => ({
  lead: exponentAt(standardized(x, mean, deviation, w + 56), w + 56),
  rest: Ball.negate(Ball.add(logRootOfTwoPi(w + 56), Ball.log(deviation, w), w + 56)),
})

/** The logarithm of the smaller tail. Past z = 2 that tail is between e^(-z²/2) / z and e^-2 times that. */
export const logNormalTail = (x: Ball, mean: Ball, deviation: Ball, w: number): Ball | LedSum => {
  const z = Ball.abs(standardized(x, mean, deviation, w + 64))
  return Ball.isNarrow(z) && Ball.top(z) > w
    ? { lead: exponentAt(z, w), rest: Ball.widen(Ball.negate(Ball.log(z, 64)), 1, 64) }
    : logUpper(z, w)
}

/** The z ≥ 0 with log P(Z > z) as given. That is concave, so Newton's method comes down to z from above. */
const upperQuantile = (target: Ball, w: number): Ball => {
  if (!Ball.isNarrow(target)) return Ball.UNKNOWN
  for (let z = Ball.sqrt(Ball.shift(Ball.negate(target), 1), w); ;) {
    z = Ball.ball(z.mid, 0, z.exp, Infinity)
    const log = logUpper(z, w)
    const ratio =
      Ball.top(z) > w / 2
        ? Ball.div(Ball.ONE, z, w)
        : Ball.exp(Ball.sub(logUpper(z, 2 * w), logDensity(z, 2 * w), 2 * w), w)
    const step = Ball.mul(Ball.sub(log, target, w), ratio, w)
    if (!Ball.isNarrow(step)) return Ball.widen(z, Ball.top(step) + 2, w)
    z = Ball.add(z, step, w + 8)
  }
}

/** The x that has a tail of p, or of e^p if `isLog`, on a side of it: 1 for above. The tail is not 0, 1/2 or 1. */
export const normalQuantile = (
  p: Ball,
  isLog: boolean,
  side: number,
  mean: Ball,
  deviation: Ball,
  w: number,
): Ball => {
  const versusHalf = Ball.compare(p, isLog ? Ball.negate(Ball.ln2(w + 2 * p.bits)) : Ball.HALF)
  if (versusHalf === undefined) return Ball.UNKNOWN
  const logOfRest = (): Ball =>
    Ball.log(isLog ? Ball.negate(Ball.expm1(p, w)) : Ball.sub(Ball.ONE, p, w + p.bits), w)
  const z = upperQuantile(versusHalf > 0 ? logOfRest() : isLog ? p : Ball.log(p, w), w)
  return Ball.add(mean, Ball.mul(deviation, Ball.withSignOf(z, -versusHalf * side), w), w)
}
