import { twoTo } from '@exact-ts/core/internal'
import { bitLength } from '@exact-ts/integer'
import {
  type Ball,
  UNKNOWN,
  ZERO,
  ball,
  isKnown,
  isNarrow,
  midAt,
  noiseFloor,
  radAt,
  radiusOf,
  top,
} from './Ball.js'

// Balls as intervals, for those that are too wide for a bound from the slope at the midpoint.

/** Whether the radius is over 1/32, however large the midpoint is. */
export const isWide = (x: Ball): boolean => radiusOf(x) > 1 / 32

/** `w`, or less where x is known to far fewer bits: its radius in fixed point must stay within a `number`. */
export const usefulBits = (x: Ball, w: number): number =>
  x.rad === 0 ? w : Math.min(w, x.bits + 256)

/** Whether the radius is over 2^-10, and about that share of the midpoint: then the midpoint cannot choose a method. */
export const isVague = (x: Ball): boolean => radiusOf(x) > 2 ** -10 && x.rad > 2 ** (x.bits - 11)

/**
 * The least and the greatest value of a ball that is known, rounded outward. Near 0 they are exact,
 * so as to keep their signs: a radius has at most 52 bits after its point.
 */
export const endsOf = (x: Ball): readonly [Ball, Ball] => {
  const extra = x.rad === 0 || isNarrow(x) ? 0 : 52
  const [mid, rad] = [x.mid << BigInt(extra), BigInt(Math.ceil(x.rad * twoTo(extra)))]
  return [ball(mid - rad, 0, x.exp - extra, Infinity), ball(mid + rad, 0, x.exp - extra, Infinity)]
}

/** A ball that holds all of these, and what lies between them. Each end is rounded outward. */
export const hull = (xs: ReadonlyArray<Ball>, w: number): Ball => {
  if (!xs.every(isKnown)) return UNKNOWN
  const exp = Math.max(...xs.map((x) => Math.max(top(x) - w, noiseFloor(x))))
  if (exp === -Infinity) return ZERO
  const ends = xs
    .flatMap((x) =>
      [-1n, 1n].map((side) => midAt(x, exp) + side * BigInt(Math.ceil(radAt(x, exp)))),
    )
    .sort((a, b) => (a < b ? -1 : 1))
  const last = ends[ends.length - 1]
  const cut = Math.max(0, bitLength(last - ends[0]) - 28)
  const [low, high] = [ends[0] >> BigInt(cut), -(-last >> BigInt(cut))]
  return ball(low + high, Number(high - low), exp + cut - 1, Infinity)
}

/**
 * A monotone function over a ball, from its values at the ends. They are exact, and an exact ball
 * gives nothing here, so a function may pass itself for whatever it cannot do.
 */
export const byEnds = (f: (end: Ball, w: number) => Ball, x: Ball, w: number): Ball => {
  if (x.rad === 0 || !isKnown(x)) return UNKNOWN
  const bits = Math.min(w, x.bits + 64)
  return hull(
    endsOf(x).map((end) => f(end, bits)),
    bits,
  )
}
