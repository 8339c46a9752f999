import * as Ball from '../index.js'
import { gamma, oneMinus, rootOfPi } from './gamma.js'
import { asymptotic, checkWork, convergent } from './series.js'
import { NO_FACTOR, steepTail } from './steepTail.js'

type Ball = Ball.Ball

/** The bits by which e^|x| exceeds 1. */
export const bitsOfExp = (x: Ball): number => Math.ceil(Math.abs(Ball.toNumber(x)) * Math.LOG2E)

/** e^-x² / √π, and x². */
const bell = (x: Ball, w: number): readonly [Ball, Ball] => {
  const squared = Ball.square(x, w + 64)
  return [Ball.div(Ball.exp(Ball.negate(squared), w), rootOfPi(w), w), squared]
}

/** 2x e^-x² / √π · Σ (2x²)^k / (2k + 1)!!, whose terms are positive. Far out, 1 - erf x ≤ e^-x² < 2^-w. */
export const erf = (x: Ball, w: number): Ball => {
  if (Ball.leastSize(x) ** 2 > w)
    return Ball.withSignOf(Ball.widen(Ball.ONE, -w, w), x.mid < 0n ? -1 : 1)
  if (Ball.isVague(x)) return Ball.byEnds(erf, x, w)
  const [height, squared] = bell(x, w)
  return Ball.shift(
    Ball.mul(
      Ball.mul(x, height, w),
      convergent(Ball.shift(squared, 1), (k) => [1, 2 * k + 1], w),
      w,
    ),
    1,
  )
}

/** For x > 0, by parts: the remainder is an integral that its first term bounds. */
const erfcTail = (squared: Ball, w: number): Ball | undefined =>
  asymptotic(Ball.div(Ball.HALF, squared, w + 16), (k) => [1 - 2 * k, 1], 0, w)

export const erfc = (x: Ball, w: number): Ball => {
  if (Ball.toNumber(x) < 1 || Ball.isVague(x)) return Ball.sub(Ball.ONE, erf(x, w), w)
  const [height, squared] = bell(x, w)
  const far = erfcTail(squared, w)
  return far
    ? Ball.div(Ball.mul(height, far, w), x, w)
    : Ball.sub(Ball.ONE, erf(x, w + bitsOfExp(squared) + 8), w + bitsOfExp(squared) + 8)
}

/** log erfc(x), also where erfc(x) is below every float. */
export const logErfc = (x: Ball, w: number): Ball => {
  const squared = Ball.square(x, w)
  const far = Ball.leastSize(x) > 1 && x.mid > 0n ? erfcTail(squared, w) : undefined
  return far
    ? Ball.sub(Ball.log(Ball.div(far, Ball.mul(x, rootOfPi(w), w), w), w), squared, w)
    : Ball.log(erfc(x, w), w)
}

/**
 * The principal value of ∫ e^t / t up to x. Far out, the remainder after N terms is within its first
 * term for x < 0, and within 1 + χ(N + 1) < 2 + √(2N + 2) times it for x > 0 (DLMF 6.12).
 */
export const ei = (x: Ball, given: number): Ball => {
  if (Ball.isVague(x)) return Ball.UNKNOWN
  const far = asymptotic(Ball.div(Ball.ONE, x, given + 16), (k) => [k, 1], 0, given + 8)
  if (far) return Ball.div(Ball.mul(Ball.exp(x, given), far, given), x, given)
  const w = given + (x.mid < 0n ? bitsOfExp(x) + 16 : 0)
  const series = Ball.mul(
    x,
    convergent(x, (k) => [k, (k + 1) * (k + 1)], w),
    w,
  )
  return Ball.add(Ball.add(Ball.euler(w), Ball.log(Ball.abs(x), w), w), series, w)
}

/** The real part of the dilogarithm. Its identities bring any x to within 1/2 of zero. */
export const li2 = (x: Ball, w: number): Ball => {
  if (Ball.isVague(x)) return Ball.UNKNOWN
  const near = Ball.toNumber(x)
  if (Math.abs(near) <= 0.51)
    return Ball.mul(
      x,
      convergent(x, (k) => [k * k, (k + 1) * (k + 1)], w),
      w,
    )
  const halfSquareOfLog = (y: Ball): Ball =>
    Ball.shift(Ball.square(Ball.log(Ball.abs(y), w), w), -1)
  const sixth = Ball.divInteger(Ball.square(Ball.pi(w), w), 6, w)
  const rest = oneMinus(x, w)
  if (Ball.isExactZero(rest)) return sixth
  if (near > 2 || near < -1.01)
    return Ball.sub(
      Ball.sub(near > 0 ? Ball.shift(sixth, 1) : Ball.negate(sixth), halfSquareOfLog(x), w),
      li2(Ball.div(Ball.ONE, x, w), w),
      w,
    )
  if (near < 0)
    return Ball.negate(
      Ball.add(halfSquareOfLog(rest), li2(Ball.div(Ball.negate(x), rest, w), w), w),
    )
  return Ball.sub(
    Ball.sub(sixth, Ball.mul(Ball.logRelative(x, w), Ball.log(Ball.abs(rest), w), w), w),
    li2(rest, w),
    w,
  )
}

/** The arithmetic below has this many more bits than a method is taken to, so that roundings hardly count. */
const GUARD = 28

/**
 * Σ (a - 1)(a - 2)...(a - k) / x^k, if it settles. By parts, the remainder is its first term times
 * ∫ (1 + t/x)^(a - k - 1) e^-t dt. While (a - k) / x is below 0.999, that is below ∫ e^(-t / 1000) dt < 2^10.
 */
const gammaTail = (a: Ball, x: Ball, w: number): Ball | undefined => {
  let [term, sum] = [Ball.ONE, Ball.ZERO]
  for (let k = 1; ; k++) {
    const ratio = Ball.div(Ball.addInteger(a, -k, w), x, w)
    const size = Math.abs(Ball.toNumber(ratio)) + Ball.radiusOf(ratio)
    if (!(size < (ratio.mid > 0n ? 0.999 : 0.9))) return undefined
    checkWork(8 * k, w)
    sum = Ball.add(sum, term, w)
    term = Ball.mul(term, ratio, w)
    if (Ball.top(term) <= GUARD - w) return Ball.widen(sum, Ball.top(term) + 10, w)
  }
}

/**
 * Σ x^k / (a (a + 1) ... (a + k)), for balls of 40 good bits. Once r = x / (a + k) is below 1, the rest
 * is within r / (1 - r) = x / (a + k - x) times the last term, and a + k - x is above k - `settled`.
 */
const lowerSum = (a: Ball, x: Ball, w: number): Ball => {
  const [start, size] = [Ball.toNumber(a), Ball.toNumber(x)]
  const falling = Math.min(
    Math.sqrt(2 * size * w),
    start > size ? w / Math.log2(start / size) : Infinity,
  )
  checkWork(8 * (Math.max(0, size - start) + falling + w), w)
  // The margin covers the radii, and the roundings of `start` and `size`.
  const settled = size - start + (size + Math.abs(start)) * 2 ** -30 + 1
  let [term, sum] = [Ball.div(Ball.ONE, a, w), Ball.ZERO]
  for (let k = 1; Ball.isKnown(term); k++) {
    sum = Ball.add(sum, term, w)
    const rest = k > settled ? Ball.top(term) + Ball.top(x) - Math.log2(k - settled) : Infinity
    if (rest < Ball.top(sum) - w + GUARD) return Ball.widen(sum, rest, w)
    term = Ball.div(Ball.mul(term, x, w), Ball.addInteger(a, k, w + a.bits), w)
  }
  return Ball.UNKNOWN
}

/**
 * x^a e^-x / Γ(a, x) for an a below -8 (w - `GUARD`), by Legendre's continued fraction. Its k-th tail
 * T(k) = x + (k - a) / (1 + k / T(k + 1)) is within k of x - a: the divisor is above 1, and takes off
 * less than 2k, as T(k + 1) > (k - a) / 2. Step k shrinks an error about (x - a) / k times.
 */
const legendreFraction = (a: Ball, x: Ball, w: number): Ball => {
  const size = Ball.log2Size(Ball.sub(x, a, w))
  let depth = 0
  for (let gain = size; gain < w - GUARD; gain += size - Math.log2(depth + 1)) depth++
  checkWork(depth, 256 * w)
  let tail = Ball.widen(Ball.sub(x, a, w), Math.log2(depth + 1), w)
  for (let k = depth; k > 0; k--) {
    const divisor = Ball.add(Ball.ONE, Ball.div(Ball.integer(k), tail, w), w)
    tail = Ball.add(x, Ball.div(Ball.addInteger(Ball.negate(a), k, w), divisor, w), w)
  }
  return tail
}

/** From this many times the working bits on, the series for an x near a are longer than `steepTail`. */
const STEEP_SHAPE = 1024

/** The integral of t^(a - 1) e^-t from x away from its peak, over its value at x: upward if `side` is 1. */
const awayFromPeak = (a: Ball, x: Ball, side: number, w: number): Ball | undefined => {
  const wide = 4 * w + 64 + Ball.top(a)
  const rate = Ball.div(Ball.integer(side), x, wide)
  return steepTail({ rate, power: Ball.sub(a, Ball.ONE, wide) }, NO_FACTOR, Ball.integer(-side), w)
}

/** About the bits by which Γ(a, x) is smaller than the two terms that it is the difference of. */
const cancelledBits = (a: Ball, x: Ball): number => {
  const [start, size] = [Ball.toNumber(a), Ball.toNumber(x)]
  if (size <= start) return 0
  return start < 1
    ? 2 * bitsOfExp(x)
    : Math.ceil(Math.max(0, size - start - start * Math.log(size / start)) * Math.LOG2E) + 16
}

/** Γ(a, x), for a positive x. `pole` is n where a is the integer -n. */
export const upperGamma = (a: Ball, x: Ball, pole: number | undefined, given: number): Ball => {
  if (!Ball.isNarrow(x) || Ball.isVague(x) || Ball.isVague(a)) return Ball.UNKNOWN
  const weight = (w: number): Ball =>
    Ball.exp(Ball.sub(Ball.mul(a, Ball.logRelative(x, w + 64), w + 64), x, w + 64), w)
  const wide = given + GUARD
  const ratio = Ball.toNumber(x) / Ball.toNumber(a)
  if (Ball.toNumber(a) > STEEP_SHAPE * wide && Math.abs(ratio - 1) < 1 / 16) {
    const area = awayFromPeak(a, x, ratio < 1 ? -1 : 1, wide)
    const tail = area && Ball.div(Ball.mul(weight(wide), area, wide), x, wide)
    if (tail) return ratio < 1 ? Ball.sub(gamma(a, wide), tail, wide) : tail
  }
  const far = gammaTail(a, x, wide)
  if (far) return Ball.div(Ball.mul(weight(wide), far, wide), x, wide)
  if (Ball.isNarrow(a) && Ball.toNumber(a) < -8 * (given + 8))
    return Ball.div(weight(wide), legendreFraction(a, x, wide), wide)
  // Γ(a, x) / Γ(0, x) is the mean of t^a under the weight e^-t / t past x. For a tiny a, that is within
  // 2 |a| times the mean of |log t| of 1, and this mean is below max(|log x|, x) + 1.
  const drift = Ball.top(a) + Math.max(Ball.top(x), Math.log2(Math.abs(Ball.top(x)) + 4)) + 3
  if (drift < -given) {
    const atZero = Ball.negate(ei(Ball.negate(x), wide))
    return Ball.widen(atZero, Ball.top(atZero) + drift, wide)
  }
  if (Math.max(a.rad * 2 ** -a.bits, x.rad * 2 ** -x.bits) > 2 ** -40) return Ball.UNKNOWN
  const w = wide + cancelledBits(a, x)
  checkWork(8 * ((pole ?? 0) + w), w)
  if (pole === undefined) {
    // Here x is below about a, so a vast a puts the value out of range.
    const lower = Ball.top(a) > 1000 ? Ball.giveUp() : lowerSum(a, x, w)
    return Ball.sub(gamma(a, w), Ball.mul(weight(w), lower, w), w)
  }
  // Down from Γ(0, x) = -Ei(-x), by Γ(-k, x) = (x^-k e^-x - Γ(1 - k, x)) / k.
  let [value, power] = [Ball.negate(ei(Ball.negate(x), w)), Ball.exp(Ball.negate(x), w)]
  for (let k = 1; k <= pole; k++)
    value = Ball.divInteger(Ball.sub((power = Ball.div(power, x, w)), value, w), k, w)
  return value
}
