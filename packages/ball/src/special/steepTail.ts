import * as Ball from '../index.js'
import { checkWork } from './series.js'

// The tail of a density with large exponents, whose own series would take as many terms as the
// square root of them. This takes a number that depends on the precision alone.

type Ball = Ball.Ball

/** The factor (1 + rate · s)^power, for a power above -1. */
export interface Factor {
  readonly rate: Ball
  readonly power: Ball
}

export const NO_FACTOR: Factor = { rate: Ball.ZERO, power: Ball.ZERO }

const magnitude = (x: Ball): number => Math.abs(Ball.toNumber(x)) + Ball.radiusOf(x)

/** The length over which a logarithm with this slope and bend at 0 falls by about `fall`. */
const lengthOfFall = (slope: Ball, bend: Ball, fall: number): Ball => {
  const centre = (x: Ball): Ball => Ball.ball(x.mid, 0, x.exp, Infinity)
  const [down, curve] = [centre(Ball.negate(slope)), centre(bend)]
  const square = Ball.add(Ball.square(down, 64), Ball.mulInteger(curve, 2 * fall, 64), 64)
  const length = Ball.div(Ball.integer(2 * fall), Ball.add(down, Ball.sqrt(square, 64), 64), 24)
  return Ball.sign(length) === 1 ? centre(length) : Ball.UNKNOWN
}

/**
 * ∫ y(s) ds from 0 to where y ends, for y = first · second · e^(drift · s), which starts at or near
 * its way down. A negative power must have a positive rate. Nothing unless y dies away within a
 * quarter of the distance to the zeros of both factors.
 *
 * With s scaled so that y(1) is below 2^-w, it is the integral of y's Taylor series, whose terms follow
 * from (1 + ps)(1 + qs) y' = (c + ds + es²) y; as one of q and the drift is 0, so is e. Two bounds:
 *
 * - |log(1 + z) - z| ≤ |z|² for |z| ≤ 1/2, so on |s| = 2, |log y| ≤ 2|c| + 4 Σ |power| rate². By
 *   Cauchy's estimate, term k is below 2^-k times the greatest |y| there.
 * - But for a falling factor, log y is concave and falls by more than 1 up to s = 1. So the integral
 *   past 1 is below y(1).
 */
export const steepTail = (
  first: Factor,
  second: Factor,
  drift: Ball,
  given: number,
): Ball | undefined => {
  const factors = [first, second]
  const w = 4 * given + 64
  // Near the mode, the parts of the slope cancel by up to the bits of the powers.
  const wide = w + Math.max(0, ...factors.map(({ power }) => Ball.top(power)))
  const slopes = factors.map(({ rate, power }) => Ball.mul(rate, power, wide))
  const slope = slopes.reduce((sum, part) => Ball.add(sum, part, wide), drift)
  const bends = factors.map(({ rate }, i) => Ball.abs(Ball.mul(rate, slopes[i], w)))
  const length = lengthOfFall(slope, Ball.add(bends[0], bends[1], w), given + 16)
  const scaled = (x: Ball): Ball => Ball.mul(x, length, w)
  const [p, q, c] = [first.rate, second.rate, slope].map(scaled)
  if (!(Math.max(magnitude(p), magnitude(q)) < 0.249)) return undefined

  const bend = magnitude(scaled(scaled(Ball.add(bends[0], bends[1], w))))
  const peak = Math.ceil((2 * magnitude(c) + 4 * bend) * Math.LOG2E) + 1
  const count = peak + given + 32
  checkWork(count, 4 * w)
  const [sum, product] = [Ball.add(p, q, w), Ball.mul(p, q, w)]
  const d = Ball.add(
    Ball.mul(Ball.add(first.power, second.power, w), product, w),
    Ball.mul(scaled(drift), sum, w),
    w,
  )
  let [older, term, atOne, area] = [Ball.ZERO, Ball.ONE, Ball.ZERO, Ball.ZERO]
  for (let k = 0; k < count; k++) {
    atOne = Ball.add(atOne, term, w)
    area = Ball.add(area, Ball.divInteger(term, k + 1, w), w)
    const next = Ball.add(
      Ball.mul(Ball.sub(c, Ball.mulInteger(sum, k, w), w), term, w),
      Ball.mul(Ball.sub(d, Ball.mulInteger(product, k - 1, w), w), older, w),
      w,
    )
    ;[older, term] = [term, Ball.divInteger(next, k + 1, w)]
  }
  const beyond = Math.max(Ball.top(atOne), peak + 1 - count) + 2
  return beyond < -3 ? scaled(Ball.widen(area, beyond, w)) : Ball.UNKNOWN
}
