import { MAX_PRECISION } from '@exact-ts/core'
import { atanFixed, cosSinFixed } from './fixed/circular.js'
import {
  type Constant,
  catalanFixed,
  eFixed,
  eulerFixed,
  ln2Fixed,
  piFixed,
} from './fixed/constants.js'
import { expFixed, negatedLogFixed } from './fixed/exponential.js'
import { FIXED_ERROR } from './fixed/series.js'
import {
  type Ball,
  ONE,
  UNKNOWN,
  ZERO,
  abs,
  add,
  ball,
  integer,
  isExactZero,
  isKnown,
  isNarrow,
  midAt,
  mul,
  negate,
  noiseFloor,
  radAt,
  shift,
  sqrt,
  square,
  sub,
  top,
  widen,
  withSignOf,
  div,
  toNumber,
} from './Ball.js'
import { giveUp } from './refine.js'

// The elementary functions of balls, each good to nearly `w` bits of its own size, but near a zero
// other than 0 itself.

/** The fixed-point functions need a few bits to work with. */
const MIN_BITS = 48

/** Up to here, the exponent of e^x is a safe integer. */
export const MAX_EXP_ARGUMENT = 5.5e15

/** Reducing an angle needs π to as many more bits as the angle has before its point. */
const MAX_ANGLE_BITS = 2 ** 22

const constant = (fixed: Constant, w: number): Ball => ball(fixed(w), 2, -w, Infinity)

export const pi = (w: number): Ball => constant(piFixed, w)

export const e = (w: number): Ball => constant(eFixed, w)

export const ln2 = (w: number): Ball => constant(ln2Fixed, w)

export const euler = (w: number): Ball => constant(eulerFixed, w)

export const catalan = (w: number): Ball => constant(catalanFixed, w)

/** The fractional bits that are worth working with for an argument. */
const bitsFor = (x: Ball, w: number): number => Math.max(MIN_BITS, Math.min(w, 12 - noiseFloor(x)))

/** How many bits a small x has between the point and its first one. */
const zerosOf = (x: Ball): number => Math.max(0, -top(x))

/** x as `turns` periods and a rest from 0 up to a period, which is within 2 ulps more than x is. */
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

export const exp = (x: Ball, w: number): Ball => {
  const bits = bitsFor(x, w)
  const rad = radAt(x, -bits)
  if (!(rad < 2 ** (bits - 4))) return UNKNOWN
  if (top(x) > 52 && Math.abs(toNumber(x)) > MAX_EXP_ARGUMENT) return giveUp()
  const [twos, rest] = reduce(x, ln2Fixed, bits)
  return ball(expFixed(rest, bits), FIXED_ERROR + 3 * (rad + 2), Number(twos) - bits, Infinity)
}

export const expm1 = (x: Ball, w: number): Ball => {
  const zeros = zerosOf(x)
  return zeros > w ? widen(x, 2 * top(x), w) : sub(exp(x, w + zeros), ONE, w + zeros)
}

/** Good to `w` bits after the point. Near 1, `log1p` does better. */
export const log = (x: Ball, w: number): Ball => {
  if (!isNarrow(x) || x.mid < 0n) return UNKNOWN
  const twos = x.exp + x.bits
  const bits = bitsFor(shift(x, -twos), w)
  const whole = twos === 0 ? 0n : (BigInt(twos) * ln2Fixed(bits + 56)) >> 56n
  return ball(
    whole - negatedLogFixed(midAt(x, twos - bits), bits),
    FIXED_ERROR + 2 + 3 * radAt(x, twos - bits),
    -bits,
    Infinity,
  )
}

export const log1p = (x: Ball, w: number): Ball => {
  const zeros = zerosOf(x)
  return zeros > w ? widen(x, 2 * top(x), w) : log(add(x, ONE, w + zeros + 2), w + zeros)
}

export const cosSin = (x: Ball, w: number): readonly [cos: Ball, sin: Ball] => {
  const zeros = zerosOf(x)
  if (2 * zeros > w) return [widen(ONE, 2 * top(x), w), widen(x, 3 * top(x), w)]
  const bits = bitsFor(x, w + zeros)
  const rad = radAt(x, -bits)
  if (!(rad < 2 ** bits)) return [UNKNOWN, UNKNOWN]
  if (top(x) > Math.min(MAX_PRECISION, Math.max(MAX_ANGLE_BITS, w))) return giveUp()
  const [turns, rest] = reduce(abs(x), (wide) => piFixed(wide - 2), bits)
  // Of the eight octants, the odd ones are measured back from their end.
  const octant = Number(turns & 7n)
  const folded = octant % 2 === 0 ? rest : piFixed(bits - 2) - rest
  const pair = cosSinFixed(folded < 0n ? 0n : folded, bits)
  const swap = ((octant + 1) >> 1) & 1
  const part = (value: bigint, negative: boolean): Ball =>
    ball(negative ? -value : value, FIXED_ERROR + rad + 8, -bits, Infinity)
  return [
    part(pair[swap], octant >= 2 && octant < 6),
    part(pair[1 - swap], octant >= 4 !== x.mid < 0n),
  ]
}

/** The cosine and sine of πx. The nearest integer is taken off exactly, so a zero of the sine costs no precision. */
export const cosSinPi = (x: Ball, w: number): readonly [Ball, Ball] => {
  if (x.exp >= 0)
    return x.rad === 0
      ? [withSignOf(ONE, x.exp === 0 && x.mid % 2n !== 0n ? -1 : 1), ZERO]
      : [UNKNOWN, UNKNOWN]
  const nearest = (midAt(x, -1) + 1n) >> 1n
  const [cos, sin] = cosSin(mul(sub(x, integer(nearest), x.bits + 2), pi(w), w), w)
  return nearest % 2n === 0n ? [cos, sin] : [negate(cos), negate(sin)]
}

/** The angle of the point (x, y), which must not be 0. On the negative axis it is π. */
export const atan2 = (y: Ball, x: Ball, w: number): Ball => {
  if (!isKnown(x) || !isKnown(y) || (x.mid < 0n && !isNarrow(y) && !isExactZero(y))) return UNKNOWN
  const [across, along] = [abs(y), abs(x)]
  const size = Math.max(top(x), top(y))
  const isSteep = midAt(across, size - 64) > midAt(along, size - 64)
  const [small, large] = isSteep ? [along, across] : [across, along]
  if (!isNarrow(large)) return UNKNOWN
  const scale = large.exp + large.bits
  const zeros = isSteep || x.mid < 0n ? 0 : zerosOf(shift(small, -scale))

  let angle: Ball
  if (isExactZero(small)) angle = ZERO
  else if (2 * zeros > w) angle = widen(div(small, large, w), 3 * (1 - zeros), w)
  else {
    const bits = Math.min(
      bitsFor(shift(small, -scale), w + zeros),
      bitsFor(shift(large, -scale), w + zeros),
    )
    const rad = radAt(small, scale - bits) + radAt(large, scale - bits)
    if (!(rad < 2 ** (bits - 4))) return UNKNOWN
    angle = ball(
      atanFixed(midAt(small, scale - bits), midAt(large, scale - bits), bits),
      FIXED_ERROR + 4 * rad,
      -bits,
      Infinity,
    )
  }
  if (isSteep) angle = sub(shift(pi(w), -1), angle, w)
  if (x.mid < 0n) angle = sub(pi(w), angle, w)
  return y.mid < 0n ? negate(angle) : angle
}

export const atan = (x: Ball, w: number): Ball => atan2(x, ONE, w)

/** √(1 - x²), from factors that are exact where x is. */
const otherLeg = (x: Ball, w: number): Ball =>
  sqrt(mul(sub(ONE, x, w + x.bits), add(ONE, x, w + x.bits), w), w)

export const asin = (x: Ball, w: number): Ball => atan2(x, otherLeg(x, w), w)

export const acos = (x: Ball, w: number): Ball => atan2(otherLeg(x, w), x, w)

export const coshSinh = (x: Ball, w: number): readonly [cosh: Ball, sinh: Ball] => {
  const grown = expm1(abs(x), w)
  const shrunk = div(ONE, add(grown, ONE, w), w)
  const sinh = shift(mul(grown, add(shrunk, ONE, w), w), -1)
  return [add(sinh, shrunk, w), withSignOf(sinh, x.mid < 0n ? -1 : 1)]
}

export const tanh = (x: Ball, w: number): Ball => {
  const sign = x.mid < 0n ? -1 : 1
  if (isNarrow(x) && Math.abs(toNumber(x)) > w) return withSignOf(widen(ONE, -w, w), sign)
  const grown = expm1(shift(abs(x), 1), w)
  return withSignOf(div(grown, add(grown, shift(ONE, 1), w), w), sign)
}

export const asinh = (x: Ball, w: number): Ball => {
  const squared = square(x, w)
  const tail = div(squared, add(sqrt(add(squared, ONE, w), w), ONE, w), w)
  return withSignOf(log1p(add(abs(x), tail, w), w), x.mid < 0n ? -1 : 1)
}

export const acosh = (x: Ball, w: number): Ball => {
  const above = sub(x, ONE, w + x.bits)
  return log1p(add(above, sqrt(mul(above, add(x, ONE, w), w), w), w), w)
}

export const atanh = (x: Ball, w: number): Ball =>
  withSignOf(
    shift(log1p(div(shift(abs(x), 1), sub(ONE, abs(x), w + x.bits), w), w), -1),
    x.mid < 0n ? -1 : 1,
  )

/** `log`, good to `w` bits of its own size near 1 too. */
export const logRelative = (x: Ball, w: number): Ball => {
  const size = x.exp + x.bits
  return size === 0 || size === 1 ? log1p(sub(x, ONE, w + x.bits), w) : log(x, w)
}
