import { bitLength, twosIn } from '../internal/magnitude.js'
import { ringModulo } from '../ring/kernel.js'
import { plainPower } from '../ring/plain.js'
import type { Ring } from '../ring/Ring.js'

/** Below this, a modulus and an exponent fit signed 32-bit integers. */
const SMALL_LIMIT = 0x8000_0000n

/** The ring's products must be this many to repay it, and twice as many for a short modulus. */
const SETUP_SQUARINGS = 9
const SHORT_MODULUS = 0x1_0000_0000_0000_0000_0000_0000n

/** base^exponent mod modulus on `number`s, for an exponent and a modulus below 2^31. */
export const smallPowerModulo = (base: number, exponent: number, modulus: number): number => {
  const reciprocal = 1 / modulus
  // The rounded quotient leaves about half the modulus at most, so the low 32 bits tell it all.
  const times = (a: number, b: number): number =>
    (Math.imul(a, b) - Math.imul(Math.floor(a * b * reciprocal + 0.5), modulus)) | 0
  let result = 1 % modulus
  for (let square = base % modulus, rest = exponent; rest > 0; rest >>= 1) {
    if (rest & 1) result = times(result, square)
    square = times(square, square)
  }
  return result < 0 ? result + modulus : result
}

/** The inverse of an odd number modulo 2^bits, by Newton's iteration. */
const inverseModuloPowerOfTwo = (odd: bigint, bits: number): bigint => {
  const low = BigInt.asUintN(bits, odd)
  if (bits <= 3) return low
  const x = inverseModuloPowerOfTwo(low, (bits + 1) >> 1)
  return BigInt.asUintN(bits, x * (2n - low * x))
}

/**
 * base^exponent mod 2^bits, in about √bits products. After s squarings an odd base is 1 + z, with z
 * a multiple of 2^(s + 2), so a few terms of the binomial series raise it to the rest of the exponent.
 */
const powerModuloPowerOfTwo = (base: bigint, exponent: bigint, bits: number): bigint => {
  if ((base & 1n) === 0n && exponent >= bits) return 0n
  const squarings = Math.ceil(Math.sqrt(bits))
  let [result, square] = [1n, BigInt.asUintN(bits, base)]
  let rest = BigInt.asUintN(bits, exponent)
  for (let i = 0; rest > 0n && (i < squarings || rest < 1 << 30); i++, rest >>= 1n) {
    if (rest & 1n) result = BigInt.asUintN(bits, result * square)
    square = BigInt.asUintN(bits, square * square)
  }
  if (rest === 0n) return result
  // Horner's rule, on a fraction over terms!, which has fewer factors 2 than there are terms.
  const terms = Math.floor(bits / (squarings + 2))
  let [numerator, denominator] = [1n, 1n]
  for (let j = BigInt(terms); j > 0n; j--) {
    denominator *= j
    const factor = BigInt.asUintN(bits + terms, (rest - j + 1n) * (square - 1n))
    numerator = BigInt.asUintN(bits + terms, denominator + factor * numerator)
  }
  const twos = BigInt(twosIn(denominator))
  const inverse = inverseModuloPowerOfTwo(denominator >> twos, bits)
  return BigInt.asUintN(bits, result * (numerator >> twos) * inverse)
}

/** The ring of the latest short modulus, which a program is likely to use again. */
let latest: Ring | undefined

const powerModuloOdd = (base: bigint, exponent: bigint, modulus: bigint): bigint => {
  const ring = latest?.modulus === modulus ? latest : ringModulo(modulus, 1)
  if (modulus < SHORT_MODULUS) latest = ring
  ring.set(0, base)
  ring.pow(0, 0, exponent)
  return ring.get(0)
}

/**
 * Whether there are too few products to repay the way into Montgomery's form and out again. Those
 * before the power has outgrown the modulus cost bigints next to nothing.
 */
const isBrief = (base: bigint, exponent: bigint, modulus: bigint): boolean => {
  if (exponent >= SMALL_LIMIT) return false
  const limit = 1 << (modulus < SHORT_MODULUS ? 2 * SETUP_SQUARINGS : SETUP_SQUARINGS)
  return exponent < limit || Number(exponent) * bitLength(base) < limit * bitLength(modulus)
}

/** base^exponent mod modulus, none of them negative. An even modulus is taken in two parts. */
export const powerModulo = (base: bigint, exponent: bigint, modulus: bigint): bigint => {
  if (modulus < SMALL_LIMIT && exponent < SMALL_LIMIT)
    return BigInt(smallPowerModulo(Number(base % modulus), Number(exponent), Number(modulus)))
  if (isBrief(base, exponent, modulus)) return plainPower(base, exponent, modulus)
  const twos = twosIn(modulus)
  if (twos === 0) return powerModuloOdd(base, exponent, modulus)
  const odd = modulus >> BigInt(twos)
  const low = powerModuloPowerOfTwo(base, exponent, twos)
  if (odd === 1n) return low
  const residue = powerModuloOdd(base, exponent, odd)
  return residue + odd * BigInt.asUintN(twos, (low - residue) * inverseModuloPowerOfTwo(odd, twos))
}
