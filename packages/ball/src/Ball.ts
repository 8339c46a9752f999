import { recordConstructor, twoTo } from '@exact-ts/core/internal'
import { bitLength } from '@exact-ts/integer'

/**
 * A real number that is known to lie in `(mid ± rad) · 2^exp`. Each operation takes a working
 * precision `w`, and adds its own error to the radius, so that a formula bounds its own error.
 * Any ball is a valid argument: the result holds the value at each of its numbers, or is unknown.
 */
export interface Ball {
  readonly mid: bigint
  /** 0, or from 1 to about 2^30, so that no product of radii overflows. Infinite where nothing is known. */
  readonly rad: number
  readonly exp: number
  /** The bits in `mid`. */
  readonly bits: number
}

const NewBall = recordConstructor<Ball, [bigint, number, number, number]>(
  function (mid, rad, exp, bits) {
    this.mid = mid
    this.rad = rad
    this.exp = exp
    this.bits = bits
  },
)

export const UNKNOWN: Ball = new NewBall(0n, Infinity, 0, 0)
export const ZERO: Ball = new NewBall(0n, 0, 0, 0)
export const ONE: Ball = new NewBall(1n, 0, 0, 1)
export const HALF: Ball = new NewBall(1n, 0, -1, 1)

/** A radius comes from a few operations on doubles, each within 2^-50 of its size: this covers them all. */
const SLACK = 1 + 2 ** -30

/** Far enough below 2^53 that an exponent plus any count of bits is exact. */
const MAX_SCALE = 8.5e15

export const isKnown = (x: Ball): boolean => x.rad < Infinity

export const isExactZero = (x: Ball): boolean => x.bits === 0 && x.rad === 0

/** Such an exponent may have been rounded. Above, nothing is known, and below only that the number is tiny. */
const pastScale = (rad: number, exp: number): Ball =>
  rad < Infinity && exp < 0 ? new NewBall(0n, 1, 1e12 - MAX_SCALE, 0) : UNKNOWN

/** Keeps at most `w` bits, and none far below the radius. Cutting moves the midpoint by less than 1 of the new units. */
export const ball = (mid: bigint, rad: number, exp: number, w: number): Ball => {
  if (!(rad < Infinity && Math.abs(exp) < MAX_SCALE)) return pastScale(rad, exp)
  const bits = bitLength(mid)
  const cut = Math.max(bits - w, rad > 2 ** 30 ? Math.ceil(Math.log2(rad)) - 20 : 0)
  if (cut <= 0) return new NewBall(mid, rad * SLACK, exp, bits)
  const kept = mid < 0n ? -(-mid >> BigInt(cut)) : mid >> BigInt(cut)
  return new NewBall(kept, (rad * 2 ** -cut + 1) * SLACK, exp + cut, Math.max(0, bits - cut))
}

/** `sign · significand · 2^exponent`, where the significand has `precision` bits: a finite float. */
export interface Dyadic {
  readonly sign: 1 | -1
  readonly significand: bigint
  readonly exponent: number
  readonly precision: number
}

export const of = (x: Dyadic): Ball =>
  new NewBall(x.sign < 0 ? -x.significand : x.significand, 0, x.exponent, x.precision)

export const integer = (n: bigint | number): Ball => ball(BigInt(n), 0, 0, Infinity)

/** A k with |x| < 2^k: a sum of two parts is below twice the bound on the greater. */
export const top = (x: Ball): number => {
  if (x.rad === 0) return x.bits === 0 ? -Infinity : x.exp + x.bits
  return x.exp + Math.max(x.bits, Math.ceil(Math.log2(x.rad))) + 1
}

/** |mid| / 2^bits, to 50 bits. */
const fraction = ({ mid, bits }: Ball): number =>
  bits < 1000
    ? Math.abs(Number(mid)) * twoTo(-bits)
    : Math.abs(Number(mid >> BigInt(bits - 60))) * 2 ** -60

/** Whether the radius is at most a quarter of the midpoint, so that the sign is certain. */
export const isNarrow = (x: Ball): boolean => x.bits > 0 && x.rad <= 2 ** (x.bits - 3) && isKnown(x)

/** The least magnitude over 2^bits, and not positive if x holds 0. Where the parts cancel, both are exact. */
const leastFraction = (x: Ball): number => fraction(x) - (x.rad && x.rad * twoTo(-x.bits))

/** The least magnitude of the numbers of x, to 50 bits. */
export const leastSize = (x: Ball): number => {
  const least = leastFraction(x)
  return least > 0 ? least * twoTo(x.exp + x.bits) : 0
}

export const radiusOf = (x: Ball): number => x.rad && x.rad * twoTo(x.exp)

/** The midpoint: exact if it is a `number`, and else near enough for choosing a method. */
export const toNumber = (x: Ball): number =>
  x.bits === 0 ? 0 : (x.mid < 0n ? -1 : 1) * fraction(x) * twoTo(x.exp + x.bits)

/** log2 of the magnitude of the midpoint, near enough for choosing a method. */
export const log2Size = (x: Ball): number => x.exp + x.bits + Math.log2(fraction(x))

export const negate = (x: Ball): Ball => new NewBall(-x.mid, x.rad, x.exp, x.bits)

export const withSignOf = (x: Ball, sign: number): Ball => (sign < 0 ? negate(x) : x)

export const abs = (x: Ball): Ball => (x.mid < 0n ? negate(x) : x)

/** x · 2^k. */
export const shift = (x: Ball, k: number): Ball => new NewBall(x.mid, x.rad, x.exp + k, x.bits)

/** The midpoint in units of 2^exp. */
export const midAt = (x: Ball, exp: number): bigint =>
  x.exp === exp || x.bits === 0 ? x.mid : x.mid << BigInt(x.exp - exp)

/** The radius in those units, with the 1 that `midAt` may lose. That also covers a radius that underflows. */
export const radAt = (x: Ball, exp: number): number =>
  (x.rad === 0 ? 0 : x.rad * 2 ** (x.exp - exp)) + (x.exp < exp ? 1 : 0)

/** Below this exponent, the bits of x are noise. */
export const noiseFloor = (x: Ball): number => (x.rad === 0 ? -Infinity : x.exp - 4)

/** The radii add, in units that are coarse enough for `w` bits and for the noise of both. */
export const add = (x: Ball, y: Ball, w: number): Ball => {
  if (isExactZero(x) || isExactZero(y)) return isExactZero(x) ? y : x
  if (!isKnown(x) || !isKnown(y)) return UNKNOWN
  const exp = Math.max(
    Math.min(x.exp, y.exp),
    Math.max(x.exp + x.bits, y.exp + y.bits) - w,
    noiseFloor(x),
    noiseFloor(y),
  )
  return ball(midAt(x, exp) + midAt(y, exp), radAt(x, exp) + radAt(y, exp), exp, w + 1)
}

export const sub = (x: Ball, y: Ball, w: number): Ball => add(x, negate(y), w)

/** x, with 2^errorBits more in its radius. */
export const widen = (x: Ball, errorBits: number, w: number): Ball =>
  errorBits === -Infinity ? x : add(x, ball(0n, 16, Math.ceil(errorBits) - 4, w), w)

/** |(a + r)(b + s) - ab| ≤ |s| (|a| + |r|) + |r| |b|, and cutting the product loses less than 1. */
export const mul = (x: Ball, y: Ball, w: number): Ball => {
  if (!isKnown(x) || !isKnown(y)) return UNKNOWN
  if (isExactZero(x) || isExactZero(y)) return ZERO
  const cut = Math.max(
    0,
    x.bits + y.bits - w,
    y.rad === 0 ? 0 : x.bits - 8,
    x.rad === 0 ? 0 : y.bits - 8,
  )
  const fromY = y.rad === 0 ? 0 : y.rad * (fraction(x) * 2 ** (x.bits - cut) + x.rad * 2 ** -cut)
  const fromX = x.rad === 0 ? 0 : x.rad * fraction(y) * 2 ** (y.bits - cut)
  const product = x.mid * y.mid
  return ball(
    cut === 0 ? product : product >> BigInt(cut),
    fromX + fromY + (cut === 0 ? 0 : 1),
    x.exp + y.exp + cut,
    w + 1,
  )
}

/**
 * |(a + r) / (b + s) - a / b| ≤ (|r| + |s| |a / b|) / (|b| - |s|). Cutting a loses less than 1 / |b|
 * and the division at most 1 - 1 / |b|. Unknown if y holds 0.
 */
export const div = (x: Ball, y: Ball, w: number): Ball => {
  const least = leastFraction(y)
  if (!isKnown(x) || !(least > 0)) return UNKNOWN
  if (isExactZero(x)) return x
  const scale = Math.min(
    w + y.bits - x.bits,
    x.rad === 0 ? Infinity : y.bits + 8,
    y.rad === 0 ? Infinity : 2 * y.bits - x.bits + 8,
  )
  const mid = scale < 0 ? (x.mid >> BigInt(-scale)) / y.mid : (x.mid << BigInt(scale)) / y.mid
  const fromX = x.rad === 0 ? 0 : x.rad * 2 ** (scale - y.bits)
  const fromY =
    y.rad === 0 ? 0 : (y.rad * fraction(x) * 2 ** (x.bits + scale - 2 * y.bits)) / fraction(y)
  return ball(mid, (fromX + fromY) / least + 1, x.exp - y.exp - scale, w + 1)
}

/** x^n for n ≥ 0. */
export const powInteger = (x: Ball, n: bigint, w: number): Ball => {
  const binary = n.toString(2)
  let result = ONE
  for (const bit of binary) {
    result = mul(result, result, w + binary.length)
    if (bit === '1') result = mul(result, x, w + binary.length)
  }
  return result
}

export const addInteger = (x: Ball, n: number, w: number): Ball => add(x, integer(n), w)

export const mulInteger = (x: Ball, n: bigint | number, w: number): Ball => mul(x, integer(n), w)

export const divInteger = (x: Ball, n: bigint | number, w: number): Ball => div(x, integer(n), w)

export const square = (x: Ball, w: number): Ball => mul(x, x, w)

/** n / d for a positive d, exact if d is a power of two and n has at most `w` bits. */
export const ratio = (n: bigint, d: bigint, w: number): Ball =>
  (d & (d - 1n)) === 0n ? ball(n, 0, 1 - bitLength(d), w) : div(integer(n), integer(d), w)
