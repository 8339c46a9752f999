import { some } from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { checkIntegerLike } from '@exact-ts/integer/internal'
import type { Option } from 'fp-ts/lib/Option.js'
import { finish } from '../internal/Steps.js'
import { type InKind, NUMBER_LIMIT, like, pastNumberLimit, toBound } from '../kind.js'
import { passesBpsw } from './bpsw.js'
import { word } from './kernelWord.js'
import { hasSmallFactor, sievedCandidates } from './smallFactors.js'
import { isWord } from './Word.js'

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

/** The first prime among `start`, `start + step`, and so on. `start` is 2 or odd. */
const firstPrime = (start: bigint, step: 2 | -2): bigint => {
  for (; isWord(start); start += BigInt(step)) if (word().isPrime(start)) return start
  const candidates = sievedCandidates(start, step)
  for (;;) {
    const { value } = candidates.next()
    if (finish(passesBpsw(value))) return value
  }
}

/** Whether n is a `number` from 4 on, far enough from 2^53 that the primes on both sides are too. */
const isMiddling = (n: IntegerLike): n is number => typeof n === 'number' && n >= 4 && n < 2 ** 52

/** The first prime past a middling n, in the direction of `step`. */
const primeBeside = (n: number, step: 2 | -2): number => {
  const { isPrimeNumber } = word()
  const half = (n - 1) / 2
  let candidate = 2 * (step > 0 ? Math.floor(half) : Math.ceil(half)) + 1 + step
  while (!isPrimeNumber(candidate)) candidate += step
  return candidate
}

/**
 * The least prime above n. Throws `RangeError` if n is a `number` and that prime is past 2^53.
 *
 * @example
 * nextPrime(13) // => 17
 * nextPrime(10n ** 30n) // => 10n ** 30n + 57n
 */
export const nextPrime = <N extends IntegerLike>(n: N): InKind<N> => {
  if (isMiddling(n)) return primeBeside(n, 2) as InKind<N>
  const start = toBound(n, Math.floor)
  const prime = firstPrime(start < 2n ? 2n : (start + 1n) | 1n, 2)
  if (typeof n === 'number' && prime > NUMBER_LIMIT) throw pastNumberLimit()
  return like(n, prime)
}

/**
 * The greatest prime below n; none for 2 or less. Throws `RangeError` for a `number` past 2^53.
 *
 * @example
 * previousPrime(13) // => O.some(11)
 * previousPrime(2) // => O.none
 */
export const previousPrime = <N extends IntegerLike>(n: N): Option<InKind<N>> => {
  if (isMiddling(n)) return some(primeBeside(n, -2) as InKind<N>)
  const start = toBound(n, Math.ceil)
  if (start <= 2n) return { _tag: 'None' }
  return some(like(n, firstPrime(start === 3n ? 2n : (start - 2n) | 1n, -2)))
}
