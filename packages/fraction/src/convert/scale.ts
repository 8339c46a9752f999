import { divideOut, power, twosIn } from '@exact-ts/integer/internal'
import { type Fraction, inLowestTerms, fromCoprime, zero } from '../Fraction.js'

/** n · 2^exponent, with no gcd. */
export const timesPowerOfTwo = (n: bigint, exponent: number): Fraction => {
  if (n === 0n) return zero
  const shift = Math.max(exponent, -twosIn(n))
  return fromCoprime(n << BigInt(shift), 1n << BigInt(shift - exponent))
}

/** Up to here a power of ten is one word, and a gcd with it is quick. */
const MAX_WORD_PLACES = 18

/** n · 10^exponent, with no long gcd: only twos and fives can cancel. */
export const timesPowerOfTen = (n: bigint, exponent: number): Fraction => {
  if (n === 0n) return zero
  if (exponent <= 0 && exponent >= -MAX_WORD_PLACES)
    return inLowestTerms(n, 10n ** BigInt(-exponent))
  const { rest, count } = exponent < 0 ? divideOut(n, 5n) : { rest: n, count: 0 }
  const fives = power(5n, BigInt(Math.abs(count + exponent)))
  const { numerator, denominator } = timesPowerOfTwo(rest, exponent)
  return count + exponent < 0
    ? fromCoprime(numerator, denominator * fives)
    : fromCoprime(numerator * fives, denominator)
}
