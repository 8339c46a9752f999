import * as Ball from '../index.js'
import { rising } from './rising.js'
import { checkPrecision, stirlingSeries, stirlingStart } from './stirling.js'
import { hasTaylorTable, reciprocalGamma } from './taylor.js'

type Ball = Ball.Ball

export const oneMinus = (x: Ball, w: number): Ball => Ball.sub(Ball.ONE, x, w + x.bits)

const isReflected = (x: Ball): boolean => Ball.toNumber(x) < 0.5

/** log Γ(z) - log √(2π), for a z past `stirlingStart`. */
const stirling = (z: Ball, w: number): Ball => {
  const main = Ball.sub(Ball.mul(Ball.sub(z, Ball.HALF, w), Ball.log(z, w), w), z, w)
  return Ball.add(main, stirlingSeries(z, false, w), w)
}

/** For an x of about 1/2 or more: Γ(x) is `√(2π) · e^log / divisor`. */
const shiftedUp = (x: Ball, w: number): readonly [log: Ball, divisor: Ball] => {
  if (!Ball.isNarrow(x)) return [Ball.UNKNOWN, Ball.UNKNOWN]
  checkPrecision(w)
  const r = stirlingStart(w)
  return Ball.toNumber(x) >= r
    ? [stirling(x, w), Ball.ONE]
    : [stirling(Ball.addInteger(x, r, w), w), rising(x, 0, r, w)]
}

/** Γ(x) from Γ(1 + z), where z is x less the nearest integer; or nothing, where Stirling's series must serve. */
const byTaylor = (x: Ball, given: number): Ball | undefined => {
  const w = Math.max(32, given + 12)
  if (Math.abs(Ball.toNumber(x)) > stirlingStart(w) || !hasTaylorTable(w)) return undefined
  const n = Number((Ball.midAt(x, -1) + 1n) >> 1n)
  // This is exact, so a pole nearby costs no precision.
  const z = Ball.addInteger(x, -n, w + x.bits)
  const reciprocal = reciprocalGamma(z, w)
  if (n > 0) return Ball.div(rising(z, 1, n - 1, w), reciprocal, w)
  // x (x + 1) ... z is z (1 - z) ... (-n - z), but for its sign.
  const factors = Ball.mul(z, rising(Ball.negate(z), 1, -n, w), w)
  return Ball.div(
    Ball.withSignOf(Ball.ONE, n % 2 === 0 ? 1 : -1),
    Ball.mul(factors, reciprocal, w),
    w,
  )
}

let keptRoot = Ball.ZERO

const rootOfTwoPi = (w: number): Ball => {
  checkPrecision(w)
  if (keptRoot.bits < w) keptRoot = Ball.sqrt(Ball.shift(Ball.pi(w + 64), 1), w + 64)
  return Ball.ball(keptRoot.mid, keptRoot.rad, keptRoot.exp, w)
}

export const rootOfPi = (w: number): Ball => Ball.sqrt(Ball.pi(w), w)

/** log |Γ(x)|, to `w` bits of its own size if that is large, and otherwise after the point. */
export const logGamma = (x: Ball, given: number): Ball => {
  if (Ball.isVague(x)) return Ball.UNKNOWN
  const w = given + 20
  const value = byTaylor(x, given + 8)
  if (value) return Ball.log(Ball.abs(value), w)
  if (isReflected(x))
    return Ball.sub(
      Ball.log(Ball.div(Ball.pi(w), Ball.abs(Ball.cosSinPi(x, w)[1]), w), w),
      logGamma(oneMinus(x, w), given),
      w,
    )
  const [log, divisor] = shiftedUp(x, w)
  return Ball.add(log, Ball.log(Ball.div(rootOfTwoPi(w), divisor, w), w), w)
}

export const gamma = (x: Ball, given: number): Ball => {
  if (Ball.isVague(x)) return Ball.UNKNOWN
  const value = byTaylor(x, given)
  if (value) return value
  const w = given + 8 + Math.min(64, Math.max(12, Ball.top(x) + 6))
  if (isReflected(x))
    return Ball.div(
      Ball.pi(w),
      Ball.mul(Ball.cosSinPi(x, w)[1], gamma(oneMinus(x, w), given), w),
      w,
    )
  const [log, divisor] = shiftedUp(x, w)
  return Ball.div(Ball.mul(Ball.exp(log, w), rootOfTwoPi(w), w), divisor, w)
}

export const digamma = (x: Ball, given: number): Ball => {
  if (Ball.isVague(x)) return Ball.UNKNOWN
  const w = given + 16
  checkPrecision(w)
  if (isReflected(x)) {
    const [cos, sin] = Ball.cosSinPi(x, w)
    return Ball.sub(
      digamma(oneMinus(x, w), given),
      Ball.div(Ball.mul(Ball.pi(w), cos, w), sin, w),
      w,
    )
  }
  if (!Ball.isNarrow(x)) return Ball.UNKNOWN
  let [z, skipped] = [x, Ball.ZERO]
  for (
    let left = stirlingStart(w) - Ball.toNumber(x);
    left > 0;
    left--, z = Ball.add(z, Ball.ONE, w + 20)
  )
    skipped = Ball.add(skipped, Ball.div(Ball.ONE, z, w), w)
  return Ball.sub(
    Ball.sub(Ball.log(z, w), Ball.div(Ball.add(Ball.HALF, stirlingSeries(z, true, w), w), z, w), w),
    skipped,
    w,
  )
}
