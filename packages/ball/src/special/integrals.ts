import * as Ball from '../index.js'
import { gamma, oneMinus, rootOfPi } from './gamma.js'
import { asymptotic, checkWork, convergent } from './series.js'

type Ball = Ball.Ball

/** The bits by which e^|x| exceeds 1. */
export const bitsOfExp = (x: Ball): number => Math.ceil(Math.abs(Ball.toNumber(x)) * Math.LOG2E)

/** e^-x² / √π, and x². */
const bell = (x: Ball, w: number): readonly [Ball, Ball] => {
  const squared = Ball.square(x, w + 64)
  return [Ball.div(Ball.exp(Ball.negate(squared), w), rootOfPi(w), w), squared]
}

/** 2x e^-x² / √π · Σ (2x²)^k / (2k + 1)!!, whose terms are positive. */
export const erf = (x: Ball, w: number): Ball => {
  if (Ball.isNarrow(x) && Ball.toNumber(x) ** 2 > w)
    return Ball.withSignOf(Ball.widen(Ball.ONE, -w, w), x.mid < 0n ? -1 : 1)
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

const erfcTail = (squared: Ball, w: number): Ball | undefined =>
  asymptotic(Ball.div(Ball.HALF, squared, w + 16), (k) => [1 - 2 * k, 1], 0, w)

export const erfc = (x: Ball, w: number): Ball => {
  if (Ball.toNumber(x) < 1) return Ball.sub(Ball.ONE, erf(x, w), w)
  const [height, squared] = bell(x, w)
  const far = erfcTail(squared, w)
  return far
    ? Ball.div(Ball.mul(height, far, w), x, w)
    : Ball.sub(Ball.ONE, erf(x, w + bitsOfExp(squared) + 8), w + bitsOfExp(squared) + 8)
}

/** log erfc(x), also where erfc(x) is below every float. */
export const logErfc = (x: Ball, w: number): Ball => {
  const squared = Ball.square(x, w)
  const far = Ball.toNumber(x) > 1 ? erfcTail(squared, w) : undefined
  return far
    ? Ball.sub(Ball.log(Ball.div(far, Ball.mul(x, rootOfPi(w), w), w), w), squared, w)
    : Ball.log(erfc(x, w), w)
}

/** The principal value of ∫ e^t / t up to x. */
export const ei = (x: Ball, given: number): Ball => {
  const far = asymptotic(Ball.div(Ball.ONE, x, given + 16), (k) => [k, 1], 0, given + 8)
  if (far) return Ball.div(Ball.mul(Ball.exp(x, given), far, given), x, given)
  const w = given + (x.mid < 0n ? bitsOfExp(x) + 16 : 0)
  const series = Ball.mul(
    x,
    convergent(x, (k) => [k, (k + 1) ** 2], w),
    w,
  )
  return Ball.add(Ball.add(Ball.euler(w), Ball.log(Ball.abs(x), w), w), series, w)
}

/** The real part of the dilogarithm. Its identities bring any x to within 1/2 of zero. */
export const li2 = (x: Ball, w: number): Ball => {
  const near = Ball.toNumber(x)
  if (Math.abs(near) <= 0.51)
    return Ball.mul(
      x,
      convergent(x, (k) => [k * k, (k + 1) ** 2], w),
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

/**
 * Σ (a - 1)(a - 2)...(a - k) / x^k, if it settles. While (a - k) / x is below 0.999, the remainder is
 * within 2^10 times its first term.
 */
const gammaTail = (a: Ball, x: Ball, w: number): Ball | undefined => {
  let [term, sum] = [Ball.ONE, Ball.ZERO]
  for (let k = 1; ; k++) {
    const ratio = Ball.div(Ball.addInteger(a, -k, w), x, w)
    if (!(Math.abs(Ball.toNumber(ratio)) < (ratio.mid > 0n ? 0.999 : 0.9)) || Ball.top(ratio) > 2)
      return undefined
    checkWork(8 * k, w)
    sum = Ball.add(sum, term, w)
    term = Ball.mul(term, ratio, w)
    if (Ball.top(term) <= -w) return Ball.widen(sum, Ball.top(term) + 11, w)
  }
}

/** Σ x^k / (a (a + 1) ... (a + k)). Once r = x / (a + k) is below 1, the remainder is within 1 / (1 - r) times its first term. */
const lowerSum = (a: Ball, x: Ball, w: number): Ball => {
  const [start, size] = [Ball.toNumber(a), Ball.toNumber(x)]
  const falling = start > 2 * size ? 0 : Math.sqrt(2 * size * w)
  checkWork(8 * (Math.max(0, size - start) + falling + w), w)
  // The margin covers the radii, and the roundings of `start` and `size`.
  if (Math.max(a.rad * 2 ** -a.bits, x.rad * 2 ** -x.bits) > 2 ** -40) return Ball.UNKNOWN
  const settled = size - start + (size + Math.abs(start)) * 2 ** -30 + 1
  let [term, sum] = [Ball.div(Ball.ONE, a, w), Ball.ZERO]
  for (let k = 1; Ball.isKnown(term); k++) {
    sum = Ball.add(sum, term, w)
    if (k > settled && Ball.top(term) < Ball.top(sum) - w - 32)
      return Ball.widen(sum, Ball.top(term) + 32, w)
    term = Ball.div(Ball.mul(term, x, w), Ball.addInteger(a, k, w + a.bits), w)
  }
  return Ball.UNKNOWN
}

/**
 * x^a e^-x / Γ(a, x) for an a below -8w, by Legendre's continued fraction. Its k-th tail
 * T(k) = x + (k - a) / (1 + k / T(k + 1)) is within k of x - a, and each step gains over 3 bits.
 */
const legendreFraction = (a: Ball, x: Ball, w: number): Ball => {
  const depth = Math.ceil(w / 3)
  checkWork(depth, 256 * w)
  let tail = Ball.widen(Ball.sub(x, a, w), Math.log2(depth + 1), w)
  for (let k = depth; k > 0; k--) {
    const divisor = Ball.add(Ball.ONE, Ball.div(Ball.integer(k), tail, w), w)
    tail = Ball.add(x, Ball.div(Ball.addInteger(Ball.negate(a), k, w), divisor, w), w)
  }
  return tail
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
  if (!Ball.isNarrow(x) || !Ball.isKnown(a)) return Ball.UNKNOWN
  const weight = (w: number): Ball =>
    Ball.exp(Ball.sub(Ball.mul(a, Ball.logRelative(x, w + 64), w + 64), x, w + 64), w)
  const far = gammaTail(a, x, given + 24)
  if (far) return Ball.div(Ball.mul(weight(given), far, given), x, given)
  if (Ball.isNarrow(a) && Ball.toNumber(a) < -8 * (given + 8))
    return Ball.div(weight(given), legendreFraction(a, x, given + 8), given)
  // For a tiny a, Γ(a, x) / Γ(0, x) is within |a| max(2 |log x|, x + 2) of 1.
  const drift = Ball.top(a) + Math.max(Ball.top(x), Math.log2(Math.abs(Ball.top(x)) + 4)) + 3
  if (drift < -given) {
    const atZero = Ball.negate(ei(Ball.negate(x), given))
    return Ball.widen(atZero, Ball.top(atZero) + drift, given)
  }
  const w = given + 16 + cancelledBits(a, x)
  checkWork(8 * ((pole ?? 0) + w), w)
  if (pole === undefined) {
    const lower = lowerSum(a, x, w)
    return Ball.sub(gamma(a, w), Ball.mul(weight(w), lower, w), w)
  }
  // Down from Γ(0, x) = -Ei(-x), by Γ(-k, x) = (x^-k e^-x - Γ(1 - k, x)) / k.
  let [value, power] = [Ball.negate(ei(Ball.negate(x), w)), Ball.exp(Ball.negate(x), w)]
  for (let k = 1; k <= pole; k++)
    value = Ball.divInteger(Ball.sub((power = Ball.div(power, x, w)), value, w), k, w)
  return value
}
