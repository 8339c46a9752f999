import * as Ball from '../index.js'

// The rising factorial x (x + 1) ... (x + r - 1), which moves the argument of Γ.

type Polynomial = ReadonlyArray<bigint>

/** Polynomials are kept for no more factors than this, and so for under 200 counts of them. */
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

/**
 * For an even r. Factors from the two ends pair up into ones of y = x (x + r - 1), which is above 1.
 *
 * All is positive, so relative errors only add. Each of the r / 2 pairs has that of y, which is below
 * 2 rad / 2^y.bits, and 2 / 2^bits from cutting y and its powers. While the sum of them all is below
 * 1/8, their product is off by under twice the sum, and so by under 4r times the greater kind.
 */
const byPairs = (x: Ball.Ball, r: number, w: number): Ball.Ball => {
  const bits = w + 20
  const y = Ball.mul(x, Ball.addInteger(x, r - 1, bits), bits)
  if (!Ball.isNarrow(y) || y.rad * r > 2 ** (y.bits - 4)) return Ball.UNKNOWN
  const groups = polynomialsFor(r)
  const shift = BigInt(bits)
  const powers = [1n << shift, Ball.midAt(y, -bits)]
  for (let j = 2; j < groups[0].length; j++)
    powers.push((powers[j >> 1] * powers[j - (j >> 1)]) >> shift)
  let product = Ball.ONE
  for (const coefficients of groups) {
    let value = 0n
    for (let j = 0; j < coefficients.length; j++) value += coefficients[j] * powers[j]
    product = Ball.mul(product, Ball.ball(value, 0, -bits, bits), bits)
  }
  return Ball.widen(
    product,
    Ball.top(product) + Math.log2(r) + 2 + Math.max(-bits, Math.log2(y.rad) - y.bits),
    bits,
  )
}

/** For any x. The sums are exact, so a factor near 0 costs no precision. */
export const factorByFactor = (x: Ball.Ball, r: number, w: number): Ball.Ball => {
  let product = r === 0 ? Ball.ONE : x
  for (let k = 1; k < r; k++) product = Ball.mul(product, Ball.addInteger(x, k, w + x.bits), w)
  return product
}

/** Fewer factors than this are not worth pairing. */
const PAIRING_FROM = 8

/** For an x from 1/4 to about r. Long products go by multiples of 32, so that few polynomials are kept. */
export const rising = (x: Ball.Ball, r: number, w: number): Ball.Ball => {
  if (r < PAIRING_FROM) return factorByFactor(x, r, w)
  const rest = r % (r < 128 ? 2 : 32)
  const most = byPairs(x, r - rest, w)
  if (rest === 0) return most
  return Ball.mul(most, factorByFactor(Ball.addInteger(x, r - rest, w), rest, w), w)
}
