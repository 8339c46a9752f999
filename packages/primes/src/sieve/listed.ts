import { lazy } from '@exact-ts/core/internal'
import { smallPrimesUpTo } from '@exact-ts/integer/internal'

/**
 * The primes below this are kept in a list, as most programs ask for no others, and to start the
 * sieve would cost more than to read them. It is where a byte of the bitmap starts.
 */
export const LISTED_END = 65_520

const list = lazy(() => Float64Array.from(smallPrimesUpTo(LISTED_END)))

/** How many of the listed primes are below a bound. */
export const listedBelow = (bound: number): number => {
  const primes = list()
  let low = 0
  for (let high = primes.length; low < high;) {
    const middle = (low + high) >> 1
    if (primes[middle] < bound) low = middle + 1
    else high = middle
  }
  return low
}

/** The listed primes between integer bounds: a view, which must not be written to. */
export const listedBetween = (low: number, high: number): Float64Array =>
  list().subarray(listedBelow(low), listedBelow(high + 1))

/** The prime at an index from 0, if it is listed. */
export const listedAt = (index: number): number | undefined => list()[index]
