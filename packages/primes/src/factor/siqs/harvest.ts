import { COFACTOR_RADIX, HEADER, type PolynomialSieve } from './PolynomialSieve.js'
import type { Setting } from './Setting.js'
import { wordFactoring } from '../word/kernel.js'

/** Takes a relation: its x, its large primes, with 1 for each that it lacks, and where its columns lie in `found`. */
export type Keep = (x: number, first: number, second: number, from: number, to: number) => void

/** About the work of factoring a value and keeping it, and of splitting a cofactor in two. */
const RECORD_WORK = 400
const SPLIT_WORK = 8000
/** About the work in a polynomial for each position, and for each prime, whose roots must move. */
const POSITION_WORK = 0.25
const PRIME_WORK = 1.5

/** About the work of sieving one polynomial. */
export const polynomialWork = ({ intervalSize, primes }: Setting): number =>
  POSITION_WORK * intervalSize + PRIME_WORK * primes.length

/** Sieves the next polynomial, hands on its relations, and gives the work done. */
export const harvest = (setting: Setting, sieve: PolynomialSieve, keep: Keep): number => {
  const { primes, intervalSize, maxLargePrime } = setting
  const { found } = sieve
  let work = polynomialWork(setting)
  for (let at = 0, length = sieve.sieveNext(); at < length; at = found[at]) {
    const x = found[at + 1] - (intervalSize >> 1)
    const cofactor = found[at + 2] + COFACTOR_RADIX * found[at + 3]
    work += RECORD_WORK
    if (cofactor <= maxLargePrime) keep(x, 1, cofactor | 0, at + HEADER, found[at])
    // No prime of the base is left in a cofactor, so one below the square of the largest is prime.
    else if (cofactor > primes[primes.length - 1] ** 2) {
      const factors = wordFactoring().factor(BigInt(cofactor))
      if (factors.length !== 2) continue
      work += SPLIT_WORK
      if (factors[1] <= maxLargePrime)
        keep(x, Number(factors[0]), Number(factors[1]), at + HEADER, found[at])
    }
  }
  return work
}
