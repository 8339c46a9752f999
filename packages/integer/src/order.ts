import { type Dual, dual } from '@exact-ts/core'
import { asBigInt } from './internal/argument.js'

/**
 * The magnitude. `Math.abs` takes no `bigint`.
 *
 * @example
 * I.abs(-5n) // => 5n
 */
export const abs = (n: bigint): bigint => (asBigInt(n) < 0n ? -n : n)

/**
 * -1, 0 or 1 as n is below, at or above zero.
 *
 * @example
 * I.sign(-5n) // => -1
 */
export const sign = (n: bigint): -1 | 0 | 1 => (asBigInt(n) < 0n ? -1 : n > 0n ? 1 : 0)

export const compareIntegers = (a: bigint, b: bigint): -1 | 0 | 1 => (a < b ? -1 : a > b ? 1 : 0)

/**
 * -1, 0 or 1 as the first is less than, equal to or greater than the second.
 *
 * @example
 * I.compare(2n, 10n) // => -1
 */
export const compare: Dual<bigint, bigint, -1 | 0 | 1> = dual((a, b) =>
  compareIntegers(asBigInt(a), asBigInt(b)),
)

/**
 * The lesser of two. `Math.min` takes no `bigint`.
 *
 * @example
 * I.min(2n, -3n) // => -3n
 */
export const min: Dual<bigint, bigint, bigint> = dual((a, b) => (asBigInt(b) < asBigInt(a) ? b : a))

/**
 * The greater of two. `Math.max` takes no `bigint`.
 *
 * @example
 * I.max(2n, -3n) // => 2n
 */
export const max: Dual<bigint, bigint, bigint> = dual((a, b) => (asBigInt(b) > asBigInt(a) ? b : a))
