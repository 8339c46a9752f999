import type { Dual } from '@exact-ts/core'
import { type Result, brief, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import { type IntegerLike, asBigInt, checkIntegerLike, withAtLeast } from '../internal/argument.js'
import { approximateLog2 } from '../internal/magnitude.js'
import { power } from './pow.js'

/** The floor of the logarithm of a positive n. A power is formed only when n is close to one. */
export const floorLogarithm = (n: bigint, base: bigint): number => {
  const estimate = approximateLog2(n) / approximateLog2(base)
  const nearest = Math.round(estimate)
  if (Math.abs(estimate - nearest) > estimate * 2 ** -40) return Math.floor(estimate)
  return power(base, BigInt(nearest)) > n ? nearest - 1 : nearest
}

const logarithm = (
  body: (n: bigint, base: bigint) => number,
): Dual<bigint, IntegerLike, Result<number>> =>
  fallible2((n, base) => {
    n = asBigInt(n)
    return withAtLeast('the base', checkIntegerLike(base), 2n, (checked) =>
      n > 0n ? right(body(n, checked)) : outOfDomain(`${brief(n)} has no logarithm`),
    )
  })

/**
 * The largest k with `base ** k <= n`. `OutOfDomain` unless n is positive and the base 2 or more.
 *
 * @example
 * I.floorLog(999n, 10) // => E.right(2)
 */
export const floorLog: Dual<bigint, IntegerLike, Result<number>> = logarithm(floorLogarithm)

/**
 * The smallest k with `base ** k >= n`. `OutOfDomain` unless n is positive and the base 2 or more.
 *
 * @example
 * I.ceilLog(999n, 10) // => E.right(3)
 */
export const ceilLog: Dual<bigint, IntegerLike, Result<number>> = logarithm((n, base) =>
  n === 1n ? 0 : floorLogarithm(n - 1n, base) + 1,
)
