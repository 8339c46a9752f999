import { type Dual, dual } from '@exact-ts/core'
import { asBigInt } from '../internal/argument.js'
import { bitLength } from '../internal/magnitude.js'
import { abs } from '../order.js'
import { reduceByLeadingBits, reduceTo } from './halfGcd.js'
import { lehmer } from './kernel.js'
import type { Lehmer } from './Reduction.js'

const isWord = (n: bigint): boolean => BigInt.asUintN(64, n) === n

/** The gcd of two non-negative integers, by the given base cases. */
export const gcdOn = (base: Lehmer, a: bigint, b: bigint): bigint => {
  for (;;) {
    if (a < b) [a, b] = [b, a]
    if (b === 0n) return a
    if (isWord(a)) return base.gcdOfWords(a, b)
    let [x, y] = [a, b]
    if (!isWord(b)) {
      const bits = bitLength(a)
      if (bits <= base.shrinkBits) [x, y] = base.shrink(a, b, bits)
      else [[x], [y]] = reduceByLeadingBits(base, a, b, bits, bits >> 2)
    }
    if (x < a && y < a) [a, b] = [x, y]
    else a %= b
  }
}

export const gcdOf = (a: bigint, b: bigint): bigint =>
  gcdOn(lehmer(), abs(asBigInt(a)), abs(asBigInt(b)))

export const lcmOf = (a: bigint, b: bigint): bigint => {
  a = asBigInt(a)
  b = asBigInt(b)
  return a === 0n || b === 0n ? 0n : abs((a / gcdOf(a, b)) * b)
}

/**
 * The greatest common divisor, never negative. `gcd(0n, 0n)` is 0.
 *
 * @example
 * I.gcd(12n, -18n) // => 6n
 */
export const gcd: Dual<bigint, bigint, bigint> = dual(gcdOf)

/**
 * The least common multiple, never negative; 0 if either number is.
 *
 * @example
 * I.lcm(4n, -6n) // => 12n
 */
export const lcm: Dual<bigint, bigint, bigint> = dual(lcmOf)

/** Bézout's identity: `gcd = x * a + y * b`. */
export interface Bezout {
  readonly gcd: bigint
  readonly x: bigint
  readonly y: bigint
}

export const bezout = (a: bigint, b: bigint): Bezout => {
  a = asBigInt(a)
  b = asBigInt(b)
  if (b === 0n) return { gcd: abs(a), x: a < 0n ? -1n : a > 0n ? 1n : 0n, y: 0n }
  const swapped = abs(a) < abs(b)
  const [larger, smaller] = swapped ? [b, a] : [a, b]
  const [[gcd, first, second]] = reduceTo(lehmer(), abs(larger), abs(smaller), 0)
  const period = abs(b) / gcd
  let x = ((swapped ? second : first) * (a < 0n ? -1n : 1n)) % period
  if (2n * abs(x) > period) x += x < 0n ? period : -period
  if (2n * abs(x) === period && x < 0n !== a < 0n) x = -x
  return { gcd, x, y: (gcd - x * a) / b }
}

/**
 * The gcd with the cofactors of Bézout's identity. `x` is the smallest there is; of two such, the
 * one with the sign of `a`.
 *
 * @example
 * I.extendedGcd(240n, 46n) // => { gcd: 2n, x: -9n, y: 47n }
 */
export const extendedGcd: Dual<bigint, bigint, Bezout> = dual(bezout)
