import { MAX_BERNOULLI_INDEX, MAX_HARMONIC_INDEX } from '@exact-ts/core'
import { type Result, brief, fallible, right, tooLarge } from '@exact-ts/core/internal'
import { type IntegerLike, bitLength } from '@exact-ts/integer'
import {
  factorialOf,
  power,
  productOfNumbers,
  roundedQuotient,
  scaledPi,
  smallPrimesUpTo,
  withAtLeast,
} from '@exact-ts/integer/internal'
import { plus } from '../arithmetic/field.js'
import { type Fraction, one, fromCoprime, zero } from '../Fraction.js'

/** Below this index Euler's product converges too slowly, and the tangent numbers are quick. */
const ZETA_METHOD_FROM = 64

/** T(1), ..., T(count), where tan x = Σ T(k) x^(2k-1) / (2k-1)!, by Brent and Harvey's recurrence. */
export const tangentNumbers = (count: number): ReadonlyArray<bigint> => {
  const t = [1n]
  for (let k = 1; k < count; k++) t.push(BigInt(k) * t[k - 1])
  for (let k = 1; k < count; k++) {
    for (let j = k; j < count; j++) t[j] = BigInt(j - k) * t[j - 1] + BigInt(j - k + 2) * t[j]
  }
  return t
}

/** |B(n)| · denominator = 2 n! ζ(n) / (2π)^n · denominator, an integer, found in fixed point. */
const numeratorByZeta = (n: number, denominator: bigint): bigint => {
  const top = 2n * factorialOf(n) * denominator
  // The roundings below, a few for each prime and each bit of n, stay far inside 64 guard bits.
  const bits = Math.max(0, bitLength(top) - Math.floor(n * Math.log2(2 * Math.PI))) + 64
  const shift = BigInt(bits)
  let inverseZeta = 1n << shift
  for (const p of smallPrimesUpTo(Math.ceil(2 ** ((bits - 48) / (n - 1)))))
    inverseZeta -= inverseZeta / power(BigInt(p), BigInt(n))
  const tau = 2n * scaledPi(bits)
  let tauPower = tau
  for (const bit of n.toString(2).slice(1)) {
    tauPower = (tauPower * tauPower) >> shift
    if (bit === '1') tauPower = (tauPower * tau) >> shift
  }
  return roundedQuotient(top << (2n * shift), tauPower * inverseZeta, 'halfEven')
}

const evenBernoulli = (n: number): Fraction => {
  // Von Staudt and Clausen: the denominator is the product of the primes p where p - 1 divides n.
  const denominator = productOfNumbers(smallPrimesUpTo(n + 1).filter((p) => n % (p - 1) === 0))
  const two = 1n << BigInt(n)
  const magnitude =
    n < ZETA_METHOD_FROM
      ? (BigInt(n) * tangentNumbers(n / 2)[n / 2 - 1] * denominator) / (two * (two - 1n))
      : numeratorByZeta(n, denominator)
  return fromCoprime(n % 4 === 0 ? -magnitude : magnitude, denominator)
}

const pastLimit = (name: string, n: bigint, limit: number): Result<never> =>
  tooLarge(`${name} number ${brief(n)} is past the limit of ${limit}`)

/**
 * The Bernoulli number B(n), with B(1) = -1/2. `OutOfDomain` for a negative index; `TooLarge` for
 * an even one past `MAX_BERNOULLI_INDEX`.
 *
 * @example
 * F.bernoulli(12) // => F.make(-691, 2730)
 */
export const bernoulli = fallible((index: IntegerLike): Result<Fraction> =>
  withAtLeast('the index', index, 0n, (n) => {
    if (n < 2n) return right(n === 0n ? one : fromCoprime(-1n, 2n))
    if (n % 2n === 1n) return right(zero)
    return n > MAX_BERNOULLI_INDEX
      ? pastLimit('Bernoulli', n, MAX_BERNOULLI_INDEX)
      : right(evenBernoulli(Number(n)))
  }),
)

/** The sum of 1/k for k above `low`, up to `high`. */
const reciprocals = (low: number, high: number): Fraction => {
  if (high - low < 2) return high === low ? zero : fromCoprime(1n, BigInt(high))
  const middle = (low + high) >> 1
  return plus(reciprocals(low, middle), reciprocals(middle, high))
}

/**
 * 1 + 1/2 + ... + 1/n. `OutOfDomain` for a negative index; `TooLarge` past `MAX_HARMONIC_INDEX`.
 *
 * @example
 * F.harmonic(4) // => F.make(25, 12)
 */
export const harmonic = fallible((index: IntegerLike): Result<Fraction> =>
  withAtLeast('the index', index, 0n, (n) =>
    n > MAX_HARMONIC_INDEX
      ? pastLimit('harmonic', n, MAX_HARMONIC_INDEX)
      : right(reciprocals(0, Number(n))),
  ),
)
