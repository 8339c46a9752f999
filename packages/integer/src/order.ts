import { type Dual, dual } from '@exact-ts/core'
import { asBigInt } from './internal/argument.js'

/**
 * @example
 * I.abs(-5n) // => 5n
 */
export const abs = (n: bigint): bigint => (asBigInt(n) < 0n ? -n : n)

/**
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
 * @example
 * I.min(2n, -3n) // => -3n
 */
export const min: Dual<bigint, bigint, bigint> = dual((a, b) => (asBigInt(b) < asBigInt(a) ? b : a))

/**
 * @example
 * I.max(2n, -3n) // => 2n
 */
export const max: Dual<bigint, bigint, bigint> = dual((a, b) => (asBigInt(b) > asBigInt(a) ? b : a))
