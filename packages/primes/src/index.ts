/**
 * Streams of primes, primality, counting and factoring. A function takes a `number` or a `bigint`,
 * and gives primes, factors and counts in the same kind.
 *
 * @module
 */

export { Stream } from '@exact-ts/core'

// Streams of primes
export type { InKind } from './kind.js'
export {
  primeChunks,
  primes,
  primesBetween,
  primesFrom,
  primesUpTo,
  twinPrimes,
  twinPrimesFrom,
} from './streams.js'
export { backend } from './sieve/kernelSieve.js'

// Primality
export { isPrime, nextPrime, previousPrime } from './primality/isPrime.js'

// Counting
export { primeCount, primeCountBetween } from './count/primeCount.js'
export { nthPrime } from './count/nthPrime.js'

// Factoring
export {
  type FactorOptions,
  type Factorization,
  commonPrimeFactors,
  factorize,
  factorizeWith,
  primeFactors,
} from './factor/factorize.js'
export {
  type FactorProgress,
  type FactorTaskOptions,
  factorizeTask,
} from './factor/factorizeTask.js'
export type { PrimePower } from './factor/Job.js'
export type { Method } from './factor/strategy.js'
export { primeFactorsByTable, smallestFactorTable } from './factor/table.js'

// Arithmetic functions
export {
  divisorCount,
  divisorSum,
  divisors,
  fromFactors,
  isSquareFree,
  moebius,
  primorial,
  radical,
  totient,
} from './arithmeticFunctions.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual } from '@exact-ts/core'
export type { IntegerLike } from '@exact-ts/integer'
