import { smallPrimesUpTo } from '@exact-ts/integer/internal'
import * as Ball from '../index.js'
import { gamma, logGamma, oneMinus } from './gamma.js'
import { checkPrecision } from './stirling.js'

type Ball = Ball.Ball

/** Each term of the alternating sum gains log2(3 + √8) bits. */
const BITS_PER_TERM = 2.54

/**
 * k^-s for k up to `count`, in fixed point, with a bound on their errors. Only primes need a power, and
 * one that is below an ulp all over s counts as 0. All are below 1, so in a product the errors add, with
 * 1 for the rounding, and k has at most log2(k) factors.
 */
const reciprocalPowers = (
  s: Ball,
  count: number,
  bits: number,
): readonly [ReadonlyArray<bigint>, number] => {
  const shift = BigInt(bits)
  const powers = [0n, 1n << shift]
  const factors = new Int32Array(count + 1)
  let error = 2
  for (const p of smallPrimesUpTo(count)) {
    for (let multiple = p; multiple <= count; multiple += p) factors[multiple] = p
    const needed = Math.ceil(bits + 8 - Ball.leastSize(s) * Math.log2(p))
    const power =
      needed < 0
        ? Ball.ZERO
        : Ball.exp(
            Ball.negate(Ball.mul(s, Ball.log(Ball.integer(p), needed + 32), needed + 32)),
            needed + 8,
          )
    powers[p] = Ball.midAt(power, -bits)
    error = Math.max(error, Ball.radAt(power, -bits) + 1)
  }
  for (let k = 4; k <= count; k++)
    if (factors[k] !== k) powers[k] = (powers[factors[k]] * powers[k / factors[k]]) >> shift
  return [powers, error * Math.log2(count)]
}

/**
 * For a positive s: the alternating series, accelerated as Cohen, Villegas, Zagier and Borwein do. Each
 * of its n weights is below the divisor, so the errors of the powers add. The method is within
 * 2 / (3 + √8)^n, which is under an ulp, and the division loses one: together, no more than a power.
 * For s > 2w, ζ(s) - 1 < 2^(2 - s).
 */
const byAlternatingSum = (s: Ball, given: number): Ball => {
  checkPrecision(given)
  if (Ball.leastSize(s) > 2 * given) return Ball.widen(Ball.ONE, -given, given)
  const w = Ball.usefulBits(s, given)
  if (Ball.isVague(s)) return Ball.UNKNOWN
  const bits = w + 24
  const n = Math.ceil(bits / BITS_PER_TERM) + 1
  const [powers, error] = reciprocalPowers(s, n, bits)
  // The weights are the tails of the coefficients of the Chebyshev polynomial T(n) at 1 + 2x.
  let [coefficient, weight, sum] = [1n << BigInt(2 * n - 1), 0n, 0n]
  for (let k = n; k > 0; k--) {
    weight += coefficient
    sum += (k % 2 === 1 ? weight : -weight) * powers[k]
    coefficient = (coefficient * BigInt(k * (2 * k - 1))) / BigInt(2 * (n + k - 1) * (n - k + 1))
  }
  const eta = Ball.ball(sum / (weight + 1n), (n + 1) * error, -bits, Infinity)
  const wide = bits + 24
  const twoToTheRest = Ball.expm1(Ball.mul(oneMinus(s, wide), Ball.ln2(wide), wide), wide)
  return Ball.div(eta, Ball.negate(twoToTheRest), wide)
}

/** For s below 1/2: ζ(s) is `Γ(1 - s) · e^log · factor`, by the functional equation. */
const reflected = (s: Ball, w: number): readonly [log: Ball, factor: Ball] => [
  Ball.mul(s, Ball.log(Ball.shift(Ball.pi(w), 1), w), w),
  Ball.div(
    Ball.mul(
      Ball.cosSinPi(Ball.shift(s, -1), w)[1],
      byAlternatingSum(
        Ball.sub(Ball.ONE, s, w + s.bits + Math.max(0, Math.min(2 * w, -Ball.top(s)))),
        w,
      ),
      w,
    ),
    Ball.pi(w),
    w,
  ),
]

export const zeta = (s: Ball, given: number): Ball => {
  // Within 1/16 of 0, where ζ is -1/2, its slope is below 2.
  if (Ball.top(s) < (Ball.isNarrow(s) ? -given - 4 : -4))
    return Ball.widen(Ball.negate(Ball.HALF), Ball.top(s) + 1, given + 8)
  if (Ball.toNumber(s) >= 0.5) return byAlternatingSum(s, given)
  if (Ball.isVague(s)) return Ball.UNKNOWN
  const w = given + Math.min(64, Math.max(0, Ball.top(s))) + 8
  const [log, factor] = reflected(s, w)
  // At a zero of the sine, or what may be one, it is no matter that the other factors are out of range.
  if (Ball.isExactZero(factor)) return factor
  if (Ball.top(s) > 40 && Ball.sign(factor) === undefined) return Ball.UNKNOWN
  return Ball.mul(Ball.mul(gamma(oneMinus(s, w), w), Ball.exp(log, w), w), factor, w)
}

/** log |ζ(s)|, for an s far below 0. */
export const logZeta = (s: Ball, w: number): Ball => {
  if (Ball.isVague(s)) return Ball.UNKNOWN
  const [log, factor] = reflected(s, w)
  return Ball.add(Ball.add(logGamma(oneMinus(s, w), w), log, w), Ball.log(Ball.abs(factor), w), w)
}
