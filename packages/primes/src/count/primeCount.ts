import { MAX_PRIME_COUNT_BOUND } from '@exact-ts/core'
import { reduce } from '@exact-ts/core/stream'
import { type Result, brief, right, tooLarge } from '@exact-ts/core/internal'
import { type IntegerLike, bitLength, max } from '@exact-ts/integer'
import { withInteger } from '@exact-ts/integer/internal'
import { productWork } from '../internal/Steps.js'
import { type InKind, NUMBER_LIMIT, like } from '../kind.js'
import { streamWork } from '../sieve/schedule.js'
import { countBySieving } from '../sieve/windows.js'
import { primesBetween } from '../streams.js'
import { combinatorialCount } from './kernelCount.js'

/** Below this, the sieve alone is quicker. */
const COMBINATORIAL_FROM = 4_000_000n

/** The most work that may go to listing the primes of a range, so as to count them. */
const MAX_LISTING_WORK = 2e10

const listingWork = (count: number, high: bigint): number => {
  const bits = bitLength(high)
  // About one number in twelve needs a full test, of a product for each bit.
  return bits <= 64 ? streamWork(count, Number(high)) : (count * bits * productWork(bits)) / 4
}

export const countUpTo = (x: bigint): number =>
  x < COMBINATORIAL_FROM ? countBySieving(0, Number(max(0n, x))) : combinatorialCount()(x)

/** Whether a range is so narrow that sieving it is quicker than counting up to both of its ends. */
export const isBestSieved = (low: bigint, high: bigint): boolean =>
  high <= NUMBER_LIMIT && Number(high - low) < Number(high) ** (2 / 3) / 2

const countRange = (low: bigint, high: bigint): Result<number> => {
  if (low > high) return right(0)
  if (isBestSieved(low, high)) return right(countBySieving(Number(low), Number(high)))
  if (low > NUMBER_LIMIT / 2 && listingWork(Number(high - low), high) < MAX_LISTING_WORK) {
    return right(reduce(primesBetween(low, high), 0, (count) => count + 1))
  }
  if (high <= MAX_PRIME_COUNT_BOUND) return right(countUpTo(high) - countUpTo(low - 1n))
  return tooLarge(`counting the primes up to ${brief(high)} is past the limit of 10^16`)
}

/** A `number` between two integers is a sound bound; NaN and an unsafe one are not. */
const withBound = <A>(
  bound: IntegerLike,
  round: (n: number) => number,
  body: (n: bigint) => Result<A>,
): Result<A> =>
  withInteger('the bound', typeof bound === 'number' ? round(Math.max(bound, 0)) : bound, (n) =>
    body(max(0n, n)),
  )

/**
 * The number of primes from `low` to `high`, both included. Past `MAX_PRIME_COUNT_BOUND` it is
 * `TooLarge`, unless the range is narrow enough to list. `OutOfDomain` for NaN or an unsafe `number`.
 *
 * @example
 * primeCountBetween(10, 23) // => E.right(5)
 */
export const primeCountBetween = <N extends IntegerLike>(
  low: IntegerLike,
  high: N,
): Result<InKind<N>> =>
  withBound(low, Math.ceil, (from) =>
    withBound(high, Math.floor, (to) => {
      const count = countRange(from, to)
      return count._tag === 'Left' ? count : right(like(high, count.right))
    }),
  )

/**
 * π(x), the number of primes up to x. `TooLarge` past `MAX_PRIME_COUNT_BOUND`; `OutOfDomain` for NaN
 * or an unsafe `number`.
 *
 * @example
 * primeCount(1e10) // => E.right(455052511)
 */
export const primeCount = <N extends IntegerLike>(x: N): Result<InKind<N>> =>
  primeCountBetween(0, x)
