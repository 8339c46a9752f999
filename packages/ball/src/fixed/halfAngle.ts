import { atanFixed, cosSinFixed } from './circular.js'
import { padeParts } from './pade.js'
import { TIERS, tierFor, toDouble } from './tables.js'

// Half of an angle is nearly the direction of a short Gaussian integer, the product of three factors
// 2^place + i · digit. A table has their angles, and turning by them needs no long product.

/** Past this, the powers of Padé's quotient cost more than the short turns save. */
const MAX_HALF_ANGLE_BITS = 1520

/** They add up to 51, so that the product is exact in a `number`. */
const PLACES = [8, 17, 26]
const SCALES = [1 << 8, 1 << 17, 1 << 26]

/** What is left of the half angle is half a last digit, and 2^-38 for the errors of `toDouble`. */
const SMALLNESS = 25.99

/** No digit is as large as this. */
const DIGIT_LIMIT = 300

interface Factor {
  /** Twice its angle, to the bits of the tier. */
  readonly twice: bigint
  readonly angle: number
}

/** By tier and place, and then by digit. A factor is made when it is first needed. */
const kept: Array<Array<Factor | undefined> | undefined> = []

const factor = (place: number, digit: number, bits: number): Factor => {
  const tangent = BigInt(Math.abs(digit)) << BigInt(bits - place - 1)
  const angle = BigInt(Math.sign(digit)) * atanFixed(tangent, 1n << BigInt(bits - 1), bits)
  return { twice: 2n * angle, angle: toDouble(angle, bits) }
}

/** The cosine for 0 and the sine for 1. */
export type CosOrSin = (part: 0 | 1) => bigint

/**
 * With X + iY in the direction of x / 2, the cosine is (X² - Y²) / (X² + Y²) and the sine is
 * 2XY / (X² + Y²). The tier's guard bits leave the table's angle within 2 ulps, and Padé's quotient
 * adds 4. X + iY is no shorter than 1, so cutting it turns the whole angle by 3. Dividing adds 3.
 */
const byHalfAngle = (x: bigint, bits: number): CosOrSin => {
  const tier = tierFor(bits)
  let left = toDouble(x, bits) / 2
  let [real, imaginary, taken] = [1, 0, 0n]
  for (let i = 0; i < 3; i++) {
    const digit = Math.round((i === 0 ? Math.tan(left) : left) * SCALES[i])
    const row = (kept[3 * tier + i] ??= new Array<Factor | undefined>(2 * DIGIT_LIMIT))
    const { twice, angle } = (row[DIGIT_LIMIT + digit] ??= factor(PLACES[i], digit, TIERS[tier]))
    const turned = real * SCALES[i] - imaginary * digit
    imaginary = imaginary * SCALES[i] + real * digit
    real = turned
    left -= angle
    taken = i === 0 ? twice : taken + twice
  }
  const parts = padeParts(x - (taken >> BigInt(TIERS[tier] - bits)), SMALLNESS, -1, bits)
  const [p, q] = [BigInt(real), BigInt(imaginary)]
  const along = (parts[0] * p - parts[1] * q) >> 51n
  const across = (parts[0] * q + parts[1] * p) >> 51n
  const shift = BigInt(bits)
  const [wide, high] = [along * along, across * across]
  const norm = (wide + high) >> shift
  return (part) => (part === 0 ? wide - high : (along + along) * across) / norm
}

/** The cosine or the sine of an x from 0 up to 1, or both. */
export const cosOrSinFixed = (x: bigint, bits: number): CosOrSin => {
  if (bits <= MAX_HALF_ANGLE_BITS) return byHalfAngle(x, bits)
  const pair = cosSinFixed(x, bits)
  return (part) => pair[part]
}
