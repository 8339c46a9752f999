import * as Ball from '../index.js'
import { logGamma } from '../special/gamma.js'
import { checkWork } from '../special/series.js'
import { steepTail } from '../special/steepTail.js'
import type { Known } from '../table/Known.js'
import { complement, probability } from './scales.js'

type Ball = Ball.Ball

/** The arguments of I(x; a, b), with `rest` for 1 - x. */
interface LowerTail {
  readonly x: Ball
  readonly rest: Ball
  readonly a: Ball
  readonly b: Ball
}

/** The upper tail is I(1 - x; b, a). */
const mirrored = ({ x, rest, a, b }: LowerTail): LowerTail => ({ x: rest, rest: x, a: b, b: a })

/** A shape with an exponent past this needs more working bits than the gamma function may have. */
const MAX_SHAPE_BITS = 2 ** 15

/** `steepTail` costs about as much as this many terms of a series for each bit. */
const STEEP_TERMS = 64

const logOf = (x: Ball, rest: Ball, w: number): Ball =>
  Ball.top(rest) < 0 ? Ball.log1p(Ball.negate(rest), w) : Ball.log(x, w)

/** For a whole b, it is x^a · Σ C(a + k - 1, k) (1 - x)^k over k below b. All the terms are positive. */
const byFiniteSum = ({ x, rest, a, b }: LowerTail, w: number): Ball => {
  let sum = Ball.ZERO
  for (let k = Ball.toNumber(b) - 1; k > 0; k--) {
    const step = Ball.mul(rest, Ball.addInteger(a, k - 1, w), w)
    sum = Ball.divInteger(Ball.mul(Ball.add(Ball.ONE, sum, w), step, w), k, w)
  }
  return Ball.add(Ball.mul(a, logOf(x, rest, w), w), Ball.log1p(sum, w), w)
}

/** log (x^a (1 - x)^b / B(a, b)), to `given` bits after the point, or of its own size if that is large. */
const logWeight = ({ x, rest, a, b }: LowerTail, given: number): Ball => {
  const w = given + Math.max(0, Ball.top(a), Ball.top(b)) + 16
  const logBeta = Ball.sub(
    Ball.add(logGamma(a, w), logGamma(b, w), w),
    logGamma(Ball.add(a, b, w), w),
    w,
  )
  const powers = [Ball.mul(a, logOf(x, rest, w), w), Ball.mul(b, logOf(rest, x, w), w)]
  return Ball.sub(Ball.add(powers[0], powers[1], w), logBeta, w)
}

/** Term k + 1 of the series over term k. It moves steadily toward x. */
const ratioAt = ({ x, a, b }: LowerTail, k: number, w: number): Ball =>
  Ball.div(
    Ball.mul(x, Ball.addInteger(Ball.add(a, b, w), k, w), w),
    Ball.addInteger(a, k + 1, w),
    w,
  )

/** 1 less the greatest ratio from this one on, to within a part in 2^20. */
const gapAfter = (ratio: Ball, { rest }: LowerTail): number =>
  Ball.compareToOne(ratio) === -1
    ? Math.min(Ball.leastSize(Ball.sub(Ball.ONE, ratio, 64)), Ball.leastSize(rest))
    : 0

/** The weight over a, times Σ (a + b)_k x^k / (a + 1)_k. What is left out is below a geometric series. */
const bySeries = (tail: LowerTail, given: number): Ball => {
  const w = given + 32
  let [term, sum] = [Ball.ONE, Ball.ONE]
  for (let k = 0; Ball.isKnown(sum); k++) {
    checkWork(8 * k, w)
    const ratio = ratioAt(tail, k, w)
    term = Ball.mul(term, ratio, w)
    const left = Ball.top(term) + 1 - Math.log2(gapAfter(ratio, tail))
    if (left < Ball.top(sum) - given)
      return Ball.add(
        logWeight(tail, w),
        Ball.log(Ball.div(Ball.widen(sum, left, w), tail.a, w), w),
        w,
      )
    sum = Ball.add(sum, term, w)
  }
  return Ball.UNKNOWN
}

/** The density at x, times the integral of (1 - s / x)^(a - 1) (1 + s / (1 - x))^(b - 1). */
const byQuadrature = (tail: LowerTail, w: number): Ball | undefined => {
  const { x, rest, a, b } = tail
  if (Ball.compareToOne(a) !== 1) return undefined
  const wide = 4 * w + 64 + Math.max(0, Ball.top(a), Ball.top(b))
  const area = steepTail(
    { rate: Ball.div(Ball.integer(-1), x, wide), power: Ball.sub(a, Ball.ONE, wide) },
    { rate: Ball.div(Ball.ONE, rest, wide), power: Ball.sub(b, Ball.ONE, wide) },
    Ball.ZERO,
    w,
  )
  return (
    area && Ball.add(logWeight(tail, w), Ball.log(Ball.div(area, Ball.mul(x, rest, w), w), w), w)
  )
}

const logOfRest = (log: Ball, w: number): Ball => Ball.log(Ball.negate(Ball.expm1(log, w)), w)

/** log I(x; a, b), for an x up to (a + 1) / (a + b + 2), where the series falls from its start. */
const logLower = (tail: LowerTail, w: number): Ball => {
  if (Ball.isInteger(tail.b) && Ball.toNumber(tail.b) <= 8 * w) return byFiniteSum(tail, w)
  if (gapAfter(ratioAt(tail, 0, w), tail) > 1 / STEEP_TERMS) return bySeries(tail, w)
  const steep = byQuadrature(tail, w)
  if (steep) return steep
  if (Ball.top(tail.rest) > -3) return bySeries(tail, w)
  // The tail is not steep, so it is not very small, and little is lost in taking the other from 1.
  const wide = w + Math.max(0, Math.ceil(-Ball.toNumber(logWeight(tail, 32)) * Math.LOG2E)) + 32
  return logOfRest(bySeries(mirrored(tail), wide), wide)
}

/**
 * A tail of the beta distribution, or if `isLog` its logarithm, for an exact x between 0 and 1 and
 * exact positive shapes. It may give up.
 */
export const betaTail = (
  [x, a, b]: ReadonlyArray<Ball>,
  isLower: boolean,
  isLog: boolean,
  given: number,
): Ball | Known => {
  const sizes = [a, b].map((shape) => Math.abs(Ball.top(shape)))
  if (Math.max(...sizes) > MAX_SHAPE_BITS) return Ball.giveUp()
  const w = given + 64
  const exact = w + x.bits + a.bits + b.bits + sizes[0] + sizes[1]
  const lower = { x, rest: Ball.sub(Ball.ONE, x, 4 * exact), a, b }
  const isBelow =
    Ball.compare(
      Ball.mul(x, Ball.addInteger(b, 1, exact), exact),
      Ball.mul(lower.rest, Ball.addInteger(a, 1, exact), exact),
    ) === -1
  const log = logLower(isBelow ? lower : mirrored(lower), w)
  if (isBelow === isLower) return probability(log, isLog, given)
  // A tiny shape can put nearly all of the weight in the tail that is summed.
  return Ball.top(log) < 0
    ? probability(logOfRest(log, w), isLog, given)
    : complement(log, isLog, given)
}
