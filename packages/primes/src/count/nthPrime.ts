import { MAX_PRIME_INDEX } from '@exact-ts/core'
import { drop } from '@exact-ts/core/stream'
import { type Result, brief, right, tooLarge } from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { withAtLeast } from '@exact-ts/integer/internal'
import { type InKind, NUMBER_LIMIT, checkedLike, like } from '../kind.js'
import { listedAt } from '../sieve/listed.js'
import { chunksBetween } from '../sieve/windows.js'
import { primesFrom } from '../streams.js'
import { countUpTo } from './primeCount.js'

const EULER_GAMMA = 0.5772156649015329

/** For x up to 10^18, later terms of the series are below a double's last place. */
const LI_TERMS = 200

/** The logarithmic integral, by its power series in ln x. */
const li = (x: number): number => {
  const log = Math.log(x)
  let sum = EULER_GAMMA + Math.log(log)
  for (let k = 1, term = log; k < LI_TERMS; k++, term *= log / k) sum += term / k
  return sum
}

/** A number a little below the n-th prime: li is above π in all of the range, so its inverse is below. */
const lowerEstimate = (n: number): bigint => {
  let x = n * Math.log(n)
  for (let i = 0; i < 8; i++) x -= (li(x) - n) * Math.log(x)
  return BigInt(Math.floor(x))
}

/** The prime that is `skipped` places after the first prime above `start`. */
const walk = (start: bigint, skipped: number): bigint => {
  for (const chunk of start < NUMBER_LIMIT ? chunksBetween(Number(start) + 1, NUMBER_LIMIT) : []) {
    if (skipped < chunk.length) return BigInt(chunk[skipped])
    skipped -= chunk.length
  }
  const [prime] = drop(
    primesFrom(start < NUMBER_LIMIT ? BigInt(NUMBER_LIMIT) : start + 1n),
    skipped,
  )
  return prime
}

/**
 * The n-th prime, where the first is 2. `OutOfDomain` unless n is a positive integer; `TooLarge`
 * past `MAX_PRIME_INDEX`; `Overflow` if n is a `number` and the prime is past 2^53.
 *
 * @example
 * nthPrime(1e6) // => E.right(15485863)
 */
export const nthPrime = <N extends IntegerLike>(n: N): Result<InKind<N>> =>
  withAtLeast('the index of a prime', n, 1n, (index) => {
    if (index > MAX_PRIME_INDEX)
      return tooLarge(`prime number ${brief(n)} is past the limit of 10^16`)
    const listed = listedAt(Number(index) - 1)
    if (listed !== undefined) return right(like(n, listed))
    const start = lowerEstimate(Number(index))
    return checkedLike(n, walk(start, Number(index) - countUpTo(start) - 1))
  })
