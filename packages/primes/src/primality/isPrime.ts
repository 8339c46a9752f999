import { lazy } from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import {
  checkIntegerLike,
  gcdOf,
  productOfNumbers,
  smallPrimesUpTo,
} from '@exact-ts/integer/internal'
import type { Option } from 'fp-ts/lib/Option.js'
import { finish } from '../internal/Steps.js'
import { type InKind, NUMBER_LIMIT, like, pastNumberLimit, toBound } from '../kind.js'
import { passesBpsw } from './bpsw.js'
import { word } from './kernelWord.js'
import { isWord } from './Word.js'

/** Past this many bits, a test is so dear that a gcd with many more small primes pays. */
const LONG_BITS = 256

const fewPrimes = lazy(() => productOfNumbers(smallPrimesUpTo(53)) / 2n)
const somePrimes = lazy(() => productOfNumbers(smallPrimesUpTo(1000)))
const manyPrimes = lazy(() => productOfNumbers(smallPrimesUpTo(20_000)))

const hasSmallFactor = (n: bigint): boolean =>
  (n & 1n) === 0n ||
  gcdOf(n, fewPrimes()) > 1n ||
  gcdOf(n, BigInt.asUintN(LONG_BITS, n) === n ? somePrimes() : manyPrimes()) > 1n

/**
 * Whether n is prime: certain below 2^64, and above that by the Baillie-PSW test, which no known
 * composite passes. False for negatives and for what is not an integer.
 *
 * @example
 * isPrime(2n ** 61n - 1n) // => true
 * isPrime(4033) // => false
 */
export const isPrime = (n: IntegerLike): boolean => {
  if (typeof n !== 'bigint')
    return Number.isSafeInteger(checkIntegerLike(n)) && n > 1 && word().isPrimeNumber(n)
  if (isWord(n)) return word().isPrime(n)
  return n > 0n && !hasSmallFactor(n) && finish(passesBpsw(n))
}

/**
 * The least prime above n. Throws `RangeError` if n is a `number` and that prime is past 2^53.
 *
 * @example
 * nextPrime(13) // => 17
 * nextPrime(10n ** 30n) // => 10n ** 30n + 57n
 */
export const nextPrime = <N extends IntegerLike>(n: N): InKind<N> => {
  const start = toBound(n, Math.floor)
  let candidate = start < 2n ? 2n : (start + 1n) | 1n
  while (!isPrime(candidate)) candidate += 2n
  if (typeof n === 'number' && candidate > NUMBER_LIMIT) throw pastNumberLimit()
  return like(n, candidate)
}

/**
 * The greatest prime below n; none for 2 or less. Throws `RangeError` for a `number` past 2^53.
 *
 * @example
 * previousPrime(13) // => O.some(11)
 * previousPrime(2) // => O.none
 */
export const previousPrime = <N extends IntegerLike>(n: N): Option<InKind<N>> => {
  const start = toBound(n, Math.ceil)
  if (start <= 2n) return { _tag: 'None' }
  let candidate = start === 3n ? 2n : (start - 2n) | 1n
  while (!isPrime(candidate)) candidate -= 2n
  return { _tag: 'Some', value: like(n, candidate) }
}
