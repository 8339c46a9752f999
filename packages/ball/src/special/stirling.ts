import { MAX_SPECIAL_PRECISION } from '@exact-ts/core'
import { tangentNumbers } from '@exact-ts/fraction/internal'
import * as Ball from '../index.js'
import { giveUp } from '../refine.js'

export const checkPrecision = (w: number): void => void (w > MAX_SPECIAL_PRECISION && giveUp())

/** Tables for more bits than this are not kept between calls. */
const MAX_KEPT_BITS = 16_384

/** From here on, Stirling's series reaches `w` bits in few enough terms. It is even, and the same for precisions that are close. */
export const stirlingStart = (w: number): number => 32 * Math.ceil((w * (w < 8000 ? 0.3 : 1)) / 32)

interface Coefficients {
  readonly bits: number
  /** B(2k) / (2k (2k - 1)) in fixed point, from k = 1. */
  readonly values: ReadonlyArray<bigint>
}

let keptCoefficients: Coefficients = { bits: 0, values: [] }

const coefficientsFor = (count: number, bits: number): Coefficients => {
  if (keptCoefficients.bits >= bits && keptCoefficients.values.length >= count)
    return keptCoefficients
  const wide = Math.max(keptCoefficients.bits, bits + 128)
  const values = tangentNumbers(
    Math.max(keptCoefficients.values.length, Math.ceil(1.1 * count) + 8),
  ).map((tangent, i) => {
    const four = 1n << BigInt(2 * i + 2)
    return (
      ((i % 2 === 0 ? tangent : -tangent) << BigInt(wide)) /
      (four * (four - 1n) * BigInt(2 * i + 1))
    )
  })
  if (bits <= MAX_KEPT_BITS) keptCoefficients = { bits: wide, values }
  return { bits: wide, values }
}

/**
 * Σ B(2k) / (2k (2k - 1) z^(2k-1)), to `w` bits after the point; or, for the digamma function, with
 * each term times 2k - 1. For a real z the remainder is less than the first term that is left out.
 */
export const stirlingSeries = (z: Ball.Ball, isDerivative: boolean, w: number): Ball.Ball => {
  checkPrecision(w)
  const scale = z.exp + z.bits - 1
  if (scale > w) return Ball.widen(Ball.ZERO, -w, w)
  // |B(2k)| is below 4 (2k)! / (2π)^2k.
  const logTurns = Ball.log2Size(z) + Math.log2(2 * Math.PI) - 0.01
  let count = 0
  for (let term = 0; term + scale + 3 > -w; count++)
    term += Math.log2((2 * count + 1) * (2 * count + 2)) - 2 * logTurns
  const bits = w + 16
  const { bits: kept, values } = coefficientsFor(count, bits)
  const ratio = Ball.div(Ball.shift(Ball.ONE, scale), z, bits)
  const v = Ball.square(ratio, bits)
  const [fixed, shift] = [Ball.midAt(v, -bits), BigInt(bits)]
  let sum = 0n
  for (let i = count - 1; i >= 0; i--) {
    sum =
      ((isDerivative ? values[i] * BigInt(2 * i + 1) : values[i]) >>
        BigInt(kept - bits + scale * (2 * i + 1))) +
      ((sum * fixed) >> shift)
  }
  return Ball.mul(
    Ball.ball(sum, 2 ** 17 + 4 * count + Ball.radAt(v, -bits), -bits, bits),
    ratio,
    bits,
  )
}

type Polynomial = ReadonlyArray<bigint>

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
  if (keptPolynomials.size >= 8) keptPolynomials.clear()
  if (r <= MAX_KEPT_BITS / 4) keptPolynomials.set(r, groups)
  return groups
}

/**
 * x (x + 1) ... (x + r - 1), for an even r and an x from 1/4 to r. Factors from the two ends pair up
 * into ones of y = x (x + r - 1). All is positive, so relative errors only add.
 */
export const risingProduct = (x: Ball.Ball, r: number, w: number): Ball.Ball => {
  checkPrecision(w)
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
