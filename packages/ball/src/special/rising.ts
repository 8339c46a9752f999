import { bitLength } from '@exact-ts/integer'
import * as Ball from '../index.js'

// The rising factorial x (x + 1) ... (x + r - 1), which moves the argument of Γ.

type Polynomial = ReadonlyArray<bigint>

/** Polynomials are kept for no more factors than this, and so for under 150 counts of them. */
const MAX_KEPT_FACTORS = 2560

const keptPolynomials = new Map<number, ReadonlyArray<Polynomial>>()

/** The factors y + k (r - 1 - k), for k below r / 2, multiplied out in groups. The constant comes first. */
const polynomialsFor = (r: number): ReadonlyArray<Polynomial> => {
  const known = keptPolynomials.get(r)
  if (known) return known
  const degree = Math.ceil(Math.sqrt(r / 2) / 1.5)
  const groups: bigint[][] = []
  for (let k = 0; k < r / 2; k++) {
    const last = k % degree === 0 ? [1n] : (groups.pop() as bigint[])
    groups.push([...last, 0n].map((c, j) => c * BigInt(k * (r - 1 - k)) + (last[j - 1] ?? 0n)))
  }
  if (r <= MAX_KEPT_FACTORS) keptPolynomials.set(r, groups)
  return groups
}

/** Fewer factors than this are not worth pairing. */
const PAIRING_FROM = 6

/** From here on, products are paired by multiples of 32, so that few polynomials are kept. */
const LONG_FROM = 128

const pairedOf = (r: number): number => (r < PAIRING_FROM ? 0 : r - (r % (r < LONG_FROM ? 2 : 32)))

/**
 * The product of r factors from x + `first`, whose midpoint is 1/2 or more, and of modest size.
 * Factors from the two ends pair up into ones of y, the product of the first and the last.
 *
 * All is positive, so relative errors only add. An error in x counts Σ 1 / (x + k) < 3 + log2(r + 1)
 * times. Cutting y and its powers costs each pair 2 ulps, and a product costs 2 more, as none is below
 * 1/2. While the sum of them all is below 1, the whole is off by under twice that.
 */
export const rising = (x: Ball.Ball, first: number, r: number, w: number): Ball.Ball => {
  if (r === 0) return Ball.ONE
  const bits = Math.min(w + 20, Math.max(32, -Ball.noiseFloor(x)))
  const error = Ball.radAt(x, -bits) * (3 + Math.log2(r + 1)) + 2 * r
  if (!(Math.log2(error) < bits)) return Ball.UNKNOWN
  const shift = BigInt(bits)
  const one = 1n << shift
  const least = Ball.midAt(x, -bits) + BigInt(first) * one
  const paired = pairedOf(r)

  let product = one
  let exp = -bits
  for (let k = paired; k < r; k++) {
    const factor = least + BigInt(k) * one
    product = k === paired ? factor : (product * factor) >> shift
  }
  if (paired > 0) {
    const groups = polynomialsFor(paired)
    const powers = [one, (least * (least + BigInt(paired - 1) * one)) >> shift]
    for (let j = 2; j < groups[0].length; j++)
      powers.push((powers[j >> 1] * powers[j - (j >> 1)]) >> shift)
    for (const coefficients of groups) {
      let value = coefficients[0] << shift
      for (let j = 1; j < coefficients.length; j++) value += coefficients[j] * powers[j]
      const size = bitLength(value) - 1
      product = (product * value) >> BigInt(size)
      exp += size - bits
    }
  }
  // With `bits` bits left, a relative error of 1 ulp is under one unit.
  const cut = bitLength(product) - bits
  return Ball.ball(product >> BigInt(cut), 2 * error + 1, exp + cut, Infinity)
}
