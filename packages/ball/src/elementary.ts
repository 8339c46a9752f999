import { MAX_PRECISION } from '@exact-ts/core'
import {
  type Constant,
  catalanFixed,
  eFixed,
  eulerFixed,
  ln2Fixed,
  piFixed,
} from './fixed/constants.js'
import { expFixed, negatedLogFixed } from './fixed/exponential.js'
import { cosOrSinFixed } from './fixed/halfAngle.js'
import {
  type Ball,
  ONE,
  UNKNOWN,
  ZERO,
  abs,
  add,
  ball,
  integer,
  isKnown,
  isNarrow,
  leastSize,
  midAt,
  mul,
  negate,
  radAt,
  shift,
  sub,
  toNumber,
  top,
  widen,
  withSignOf,
} from './Ball.js'
import { sign } from './compare.js'
import { byEnds, endsOf, hull } from './ends.js'
import { bitsFor, fromFixed, zerosOf } from './fixedPoint.js'
import { giveUp } from './refine.js'

// The elementary functions of balls, each good to nearly `w` bits of its own size, but near a zero
// other than 0 itself.

/** Up to here, the exponent of e^x is a safe integer. */
export const MAX_EXP_ARGUMENT = 5.5e15

/** Reducing an angle needs π to as many more bits as the angle has before its point. */
const MAX_ANGLE_BITS = 2 ** 22

/** A `Constant` is within 2 ulps. */
const constant = (fixed: Constant, w: number): Ball => ball(fixed(w), 2, -w, Infinity)

export const pi = (w: number): Ball => constant(piFixed, w)

export const e = (w: number): Ball => constant(eFixed, w)

export const ln2 = (w: number): Ball => constant(ln2Fixed, w)

export const euler = (w: number): Ball => constant(eulerFixed, w)

export const catalan = (w: number): Ball => constant(catalanFixed, w)

/**
 * x as `turns` periods and a rest from 0 up to a period, which is within 2 ulps more than x is: for a
 * period over 1/2, the extra bits make its error times `turns` under 1/2, and dropping them loses 1.
 */
const reduce = (
  x: Ball,
  period: (bits: number) => bigint,
  bits: number,
): readonly [turns: bigint, rest: bigint] => {
  const extra = Math.max(0, top(x)) + 4
  const [value, modulus] = [midAt(x, -bits - extra), period(bits + extra)]
  const turns = value < 0n ? (value + 1n) / modulus - 1n : value / modulus
  return [turns, (value - turns * modulus) >> BigInt(extra)]
}

/** Whether a radius is 1/16 or more. Most are a few ulps, and need no power of two. */
const isWide = (rad: number, bits: number): boolean => !(rad < 16 || rad < 2 ** (bits - 4))

/** Past the range, e^x is unknown above, and below it is under 2^x. */
const expAtEnd = (x: Ball, w: number): Ball => {
  if (leastSize(x) <= MAX_EXP_ARGUMENT) return exp(x, w)
  return x.mid < 0n ? widen(ZERO, -MAX_EXP_ARGUMENT, w) : UNKNOWN
}

/**
 * Gives up if all of x is out of range. Within 1/16 of a rest below log 2, the slope is below
 * 2 e^(1/16), and so below 3.
 */
export const exp = (x: Ball, w: number): Ball => {
  if (top(x) > 52 && leastSize(x) > MAX_EXP_ARGUMENT) return giveUp()
  const bits = bitsFor(x, w)
  const rad = radAt(x, -bits)
  if (isWide(rad, bits)) return byEnds(expAtEnd, x, w)
  const [twos, rest] = reduce(x, ln2Fixed, bits)
  return fromFixed(expFixed(rest, bits), 3 * rad, Number(twos) - bits)
}

/** |e^x - 1 - x| ≤ x² for |x| ≤ 1, and e^x < 2^-w for x < -w. */
export const expm1 = (x: Ball, w: number): Ball => {
  if (x.mid < 0n && top(x) > 0 && leastSize(x) > w) return widen(negate(ONE), -w, w)
  const zeros = zerosOf(x)
  return zeros > w ? widen(x, 2 * top(x), w) : sub(exp(x, w + zeros), ONE, w + zeros)
}

/**
 * Good to `w` bits after the point. Near 1, `log1p` does better. A narrow x / 2^twos is at least 3/8,
 * so the slope is below 3. As |twos| < 2^53, its multiple of log 2 is within 2 ulps.
 */
export const log = (x: Ball, w: number): Ball => {
  if (!isNarrow(x) || x.mid < 0n) return byEnds(log, x, w)
  const twos = x.exp + x.bits
  const bits = bitsFor(shift(x, -twos), w)
  const whole = twos === 0 ? 0n : (BigInt(twos) * ln2Fixed(bits + 56)) >> 56n
  const value = whole - negatedLogFixed(midAt(x, twos - bits), bits)
  return fromFixed(value, 3 * radAt(x, twos - bits), -bits)
}

/** |log(1 + x) - x| ≤ x² for |x| ≤ 1/2. */
export const log1p = (x: Ball, w: number): Ball => {
  const zeros = zerosOf(x)
  if (zeros > w) return widen(x, 2 * top(x), w)
  const sum = add(x, ONE, Math.max(w + zeros, x.bits) + 2)
  return isNarrow(sum) ? log(sum, w + zeros) : byEnds(log1p, x, w)
}

/**
 * Over less than half a turn, each of the two is monotone unless the other changes sign. Then it
 * reaches 1 or -1 within a quarter turn of the middle, where it has the sign of the sum at the ends.
 */
const cosSinByEnds = (x: Ball): readonly [Ball, Ball] => {
  if (!isKnown(x)) return [UNKNOWN, UNKNOWN]
  const [from, to] = endsOf(x)
  const isShort = toNumber(sub(to, from, x.bits + 128)) < 3.14
  const [low, high] = isShort ? [cosSin(from, 64), cosSin(to, 64)] : []
  const range = (i: number): Ball => {
    if (!low || !high) return hull([negate(ONE), ONE], 64)
    const isMonotone = (sign(low[1 - i]) ?? 0) * (sign(high[1 - i]) ?? 0) > 0
    const extreme = add(low[i], high[i], 64).mid < 0n ? negate(ONE) : ONE
    return hull(isMonotone ? [low[i], high[i]] : [low[i], high[i], extreme], 64)
  }
  return [range(0), range(1)]
}

/**
 * The cosine for 0 and the sine for 1. |cos x - 1| ≤ x² and |sin x - x| ≤ |x|³. Neither has a slope
 * above 1, and folding the rest moves it by at most 4 ulps.
 */
const cosOrSin = (x: Ball, w: number): ((part: 0 | 1) => Ball) => {
  const zeros = zerosOf(x)
  if (2 * zeros > w) return (part) => widen(part === 0 ? ONE : x, (2 + part) * top(x), w)
  const bits = bitsFor(x, w + zeros)
  const rad = radAt(x, -bits)
  if (isWide(rad, bits)) {
    const pair = cosSinByEnds(x)
    return (part) => pair[part]
  }
  if (top(x) > Math.min(MAX_PRECISION, Math.max(MAX_ANGLE_BITS, w))) return giveUp()
  const [turns, rest] = reduce(abs(x), (wide) => piFixed(wide - 2), bits)
  // Of the eight octants, the odd ones are measured back from their end.
  const octant = Number(turns & 7n)
  const folded = octant % 2 === 0 ? rest : piFixed(bits - 2) - rest
  const fixed = cosOrSinFixed(folded < 0n ? 0n : folded, bits)
  const isSwapped = ((octant + 1) & 2) !== 0
  return (part) => {
    const value = fixed(isSwapped === (part === 0) ? 1 : 0)
    const isNegative = part === 0 ? octant >= 2 && octant < 6 : octant >= 4 !== x.mid < 0n
    return fromFixed(isNegative ? -value : value, rad, -bits)
  }
}

export const cos = (x: Ball, w: number): Ball => cosOrSin(x, w)(0)

export const sin = (x: Ball, w: number): Ball => cosOrSin(x, w)(1)

export const cosSin = (x: Ball, w: number): readonly [cos: Ball, sin: Ball] => {
  const either = cosOrSin(x, w)
  return [either(0), either(1)]
}

/** The cosine and sine of πx. The nearest integer is taken off exactly, so a zero of the sine costs no precision. */
export const cosSinPi = (x: Ball, w: number): readonly [Ball, Ball] => {
  // With a radius of 1 or more, πx takes every angle, as 4x does.
  if (x.exp >= 0)
    return x.rad === 0
      ? [withSignOf(ONE, x.exp === 0 && x.mid % 2n !== 0n ? -1 : 1), ZERO]
      : cosSinByEnds(shift(x, 2))
  const nearest = (midAt(x, -1) + 1n) >> 1n
  const [cos, sin] = cosSin(mul(sub(x, integer(nearest), x.bits + 2), pi(w), w), w)
  return nearest % 2n === 0n ? [cos, sin] : [negate(cos), negate(sin)]
}

/** `log`, good to `w` bits of its own size near 1 too. */
export const logRelative = (x: Ball, w: number): Ball => {
  const size = x.exp + x.bits
  return (size === 0 || size === 1) && isNarrow(x) ? log1p(sub(x, ONE, w + x.bits), w) : log(x, w)
}
