import { MAX_SPECIAL_PRECISION } from '@exact-ts/core'
import { tangentNumbers } from '@exact-ts/fraction/internal'
import * as Ball from '../index.js'
import { giveUp } from '../refine.js'

export const checkPrecision = (w: number): void => void (w > MAX_SPECIAL_PRECISION && giveUp())

/** Tables for more bits than this are not kept between calls. */
const MAX_KEPT_BITS = 16_384

/** From this precision on the Bernoulli numbers cost more than the rising product, so the series starts farther out. */
const FAR_START_FROM = 8000

/** From here on, Stirling's series reaches `w` bits in few enough terms. It is even, and the same for precisions that are close. */
export const stirlingStart = (w: number): number =>
  32 * Math.ceil((w * (w < FAR_START_FROM ? 0.3 : 1)) / 32)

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
 *
 * As |B(2k)| < 4 (2k)! / (2π)^2k, that term is below (2n)! / (2πz)^2n after n terms, for n up to πz. The
 * sum is in v = (2^scale / z)², which is from 1/4 to 1, so the errors of Horner's rule only add: 2 ulps
 * from each coefficient and 1 from each product. Its slope in v is below 1, and the remainder is 1 ulp.
 */
export const stirlingSeries = (z: Ball.Ball, isDerivative: boolean, given: number): Ball.Ball => {
  const w = Ball.usefulBits(z, given)
  checkPrecision(w)
  const scale = z.exp + z.bits - 1
  if (scale > w) return Ball.widen(Ball.ZERO, -w, w)
  const bits = w + 16
  const logTurns = Ball.log2Size(z) + Math.log2(2 * Math.PI) - 0.01
  let count = 0
  for (let term = 0; term + 1 > -bits; count++)
    term += Math.log2((2 * count + 1) * (2 * count + 2)) - 2 * logTurns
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
  return Ball.mul(Ball.ball(sum, 3 * count + 1 + Ball.radAt(v, -bits), -bits, bits), ratio, bits)
}
