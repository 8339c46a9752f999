import {
  type Ball,
  ONE,
  UNKNOWN,
  ZERO,
  abs,
  add,
  div,
  isExactZero,
  isKnown,
  isNarrow,
  midAt,
  mul,
  negate,
  radAt,
  shift,
  sub,
  top,
  widen,
} from './Ball.js'
import { sign } from './compare.js'
import { pi } from './elementary.js'
import { byEnds, endsOf, hull } from './ends.js'
import { atanFixed } from './fixed/circular.js'
import { bitsFor, fromFixed, zerosOf } from './fixedPoint.js'
import { sqrt } from './sqrt.js'

// The inverse circular functions.

/** Seen from outside, a box lies between two of its corners, unless it is across the negative axis. */
const byCorners = (y: Ball, x: Ball): Ball => {
  if (!sign(y) && !sign(x)) return UNKNOWN
  if (sign(y) === undefined && x.mid < 0n) return hull([negate(pi(64)), pi(64)], 64)
  return hull(
    endsOf(y).flatMap((up) => endsOf(x).map((along) => atan2(up, along, 64))),
    64,
  )
}

/**
 * The angle of the point (x, y), unknown if that may be 0. On the negative axis it is π.
 *
 * Scaled, the larger part is at least 3/8. So the slope in either part is below 3, and their quotient
 * t is below 8/3 · 2^-zeros, whence |atan t - t| ≤ |t|³ / 3 < 2^(3 - 3 zeros).
 */
export const atan2 = (y: Ball, x: Ball, w: number): Ball => {
  if (!isKnown(x) || !isKnown(y)) return UNKNOWN
  const [across, along] = [abs(y), abs(x)]
  const size = Math.max(top(x), top(y))
  if (size === -Infinity) return UNKNOWN
  const isSteep = midAt(across, size - 64) > midAt(along, size - 64)
  const [small, large] = isSteep ? [along, across] : [across, along]
  if (!isNarrow(large) || (x.mid < 0n && sign(y) === undefined)) return byCorners(y, x)
  const scale = large.exp + large.bits
  const zeros = isSteep || x.mid < 0n ? 0 : zerosOf(shift(small, -scale))

  let angle: Ball
  if (isExactZero(small)) angle = ZERO
  else if (2 * zeros > w) angle = widen(div(small, large, w + 16), 3 * (1 - zeros), w + 16)
  else {
    const bits = Math.min(
      bitsFor(shift(small, -scale), w + zeros),
      bitsFor(shift(large, -scale), w + zeros),
    )
    const rad = radAt(small, scale - bits) + radAt(large, scale - bits)
    if (!(rad < 2 ** (bits - 4))) return byCorners(y, x)
    const value = atanFixed(midAt(small, scale - bits), midAt(large, scale - bits), bits)
    angle = fromFixed(value, 3 * rad, -bits)
  }
  if (isSteep) angle = sub(shift(pi(w), -1), angle, w)
  if (x.mid < 0n) angle = sub(pi(w), angle, w)
  return y.mid < 0n ? negate(angle) : angle
}

export const atan = (x: Ball, w: number): Ball => atan2(x, ONE, w)

/** √(1 - x²), from factors that are exact where x is. */
const otherLeg = (x: Ball, w: number): Ball =>
  sqrt(mul(sub(ONE, x, w + x.bits), add(ONE, x, w + x.bits), w), w)

export const asin = (x: Ball, w: number): Ball => {
  const leg = otherLeg(x, w)
  return x.rad === 0 || isNarrow(leg) ? atan2(x, leg, w) : byEnds(asin, x, w)
}

export const acos = (x: Ball, w: number): Ball => {
  const leg = otherLeg(x, w)
  return x.rad === 0 || isNarrow(leg) ? atan2(leg, x, w) : byEnds(acos, x, w)
}
