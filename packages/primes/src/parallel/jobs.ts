import { type Dual, dual } from '@exact-ts/core'
import { checkSetting, restartable } from '@exact-ts/core/internal'
import { countBySieving, listBySieving } from '../sieve/windows.js'
import { sieveBounds } from '../streams.js'

/** So many numbers hold fewer than `MAX_LIST_LENGTH` primes. */
const MAX_WIDTH = 2 ** 28

/** Plain data, so that it can go to a thread or a job queue. Both bounds are included. */
export interface Range {
  readonly low: number
  readonly high: number
}

/**
 * Cuts a range into consecutive ranges of at most `width` numbers. Throws `RangeError` for a bound
 * past 2^53.
 *
 * @example
 * [...splitRange({ low: 1, high: 25 }, 10)].map(countRange) // => [4, 4, 1]
 */
export const splitRange: Dual<Range, number, Iterable<Range>> = dual((range, width) => {
  checkSetting('the width', width, 1, Number.MAX_SAFE_INTEGER)
  const [first, last] = sieveBounds(range.low, range.high)
  const end = Math.min(last, Number.MAX_SAFE_INTEGER)
  return restartable(function* () {
    for (let low = first; low <= end; low += width)
      yield { low, high: Math.min(end, low + (width - 1)) }
  })
})

/**
 * The number of primes in a range, by sieving it on this thread. Throws `RangeError` for a bound
 * past 2^53.
 *
 * @param range
 * @example
 * countRange({ low: 1, high: 100 }) // => 25
 */
export const countRange = ({ low, high }: Range): number =>
  countBySieving(...sieveBounds(low, high))

/**
 * The primes in a range, sieved on this thread. Throws `RangeError` for a range of more than 2^28
 * numbers: cut it with `splitRange`, or read it in batches from `primeChunks`.
 *
 * @param range
 * @example
 * listRange({ low: 10, high: 20 }) // => Float64Array.of(11, 13, 17, 19)
 */
export const listRange = ({ low, high }: Range): Float64Array => {
  const [first, last] = sieveBounds(low, high)
  checkSetting('the width', Math.max(0, last - first + 1), 0, MAX_WIDTH)
  return listBySieving(first, last)
}
