import { floorSqrt } from '@exact-ts/integer/internal'

/**
 * π(x) for an x of 3 or more, by Legendre's sieve on the values floor(x / i), in O(x^(3/4)). Only
 * odd numbers are counted, which keeps every count below 2^53.
 */
export const plainCount = (x: bigint): number => {
  const root = Number(floorSqrt(x))
  const half = Number((x - 1n) / 2n)
  // Entry k counts the survivors from 3 up to 2k + 1, and up to x / (2k + 1).
  const low = new Int32Array((root >> 1) + 1).map((_, k) => k)
  const high = new Float64Array((root + 1) >> 1).map((_, k) => Math.floor((half - k) / (2 * k + 1)))
  for (let p = 3; p <= root; p += 2) {
    const smaller = low[(p >> 1) - 1]
    if (low[p >> 1] === smaller) continue
    const quotient = Number(x / BigInt(p))
    for (let i = 1, last = Math.min(root, quotient / p); i <= last; i += 2) {
      high[i >> 1] -=
        (i * p <= root ? high[(i * p) >> 1] : low[(Math.floor(quotient / i) - 1) >> 1]) - smaller
    }
    for (let k = root >> 1; 2 * k + 1 >= p * p; k--)
      low[k] -= low[(Math.floor((2 * k + 1) / p) - 1) >> 1] - smaller
  }
  return high[0] + 1
}
