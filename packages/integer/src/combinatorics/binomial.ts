import type { Dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  fallible2,
  maxResultBits,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { type IntegerLike, withInteger } from '../internal/argument.js'
import { approximateLog2 } from '../internal/magnitude.js'
import { smallPrimesUpTo } from '../internal/smallPrimes.js'
import { factorialOf, progression } from './factorials.js'
import { productOfNumbers } from './products.js'

/** Below this k, one long division is quicker than cancelling. */
const CANCELLING_FROM = 100n

/** Cancels k! out of the k terms of the numerator, prime by prime, so that nothing long is divided. */
const byCancelling = (n: number, k: number): bigint => {
  const first = n - k + 1
  const terms = new Float64Array(k).map((_, i) => first + i)
  for (const p of smallPrimesUpTo(k)) {
    for (let q = p; q <= k; q *= p) {
      let at = (q - (first % q)) % q
      for (let left = Math.floor(k / q); left > 0; left--, at += q) terms[at] /= p
    }
  }
  return productOfNumbers(terms)
}

/** The entropy bound on log2 C(n, k), for 0 < k ≤ n/2. */
const estimatedBits = (n: bigint, k: bigint): number => {
  const logRatio = approximateLog2(n) - approximateLog2(k)
  const share = 2 ** -Math.min(logRatio, 60)
  return Number(k) * (logRatio - ((1 - share) * Math.log1p(-share)) / share / Math.LN2)
}

const choose = (n: bigint, chosen: bigint): bigint | undefined => {
  const k = 2n * chosen > n ? n - chosen : chosen
  if (k <= 0n) return k === 0n ? 1n : 0n
  if (estimatedBits(n, k) >= maxResultBits()) return undefined
  return k >= CANCELLING_FROM && n <= Number.MAX_SAFE_INTEGER
    ? byCancelling(Number(n), Number(k))
    : progression(n - k + 1n, 1n, k) / factorialOf(Number(k))
}

/**
 * The ways to choose k of n things. Negative arguments follow Kronenburg's extension, which keeps
 * C(n, k) = C(n, n - k).
 *
 * @param n
 * @param k
 * @errors `OutOfDomain` for a `number` that is no safe integer; `TooLarge`, at once, for a result
 * past `MAX_RESULT_BITS`.
 * @example
 * I.binomial(52, 5) // => E.right(2598960n)
 * I.binomial(-4, 3) // => E.right(-20n)
 * I.binomial(-4, -5) // => E.right(-4n)
 */
export const binomial: Dual<IntegerLike, IntegerLike, Result<bigint>> = fallible2(
  (things, chosen) =>
    withInteger('the number of things', things, (n) =>
      withInteger('the number chosen', chosen, (k) => {
        const lower = n < 0n && k < 0n ? n - k : k
        const size = choose(n < 0n ? lower - n - 1n : n, lower)
        if (size === undefined) return tooManyBits(`${brief(n)} choose ${brief(k)}`)
        return right(n < 0n && lower % 2n !== 0n ? -size : size)
      }),
    ),
)
