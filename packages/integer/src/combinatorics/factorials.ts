import type { Dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  fallible2,
  maxResultBits,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { type IntegerLike, withAtLeast, withInteger } from '../internal/argument.js'
import { approximateLog2 } from '../internal/magnitude.js'
import { smallPrimesUpTo } from '../internal/smallPrimes.js'
import { productOfNumbers } from './products.js'

/** A function of two integers that can fail, in both calling styles. */
export type Binary = Dual<IntegerLike, IntegerLike, Result<bigint>>

/** Below this, multiplying 1 to n is quicker than finding the primes. */
const PRIME_METHOD_FROM = 200

/** The size of a long product is estimated from this many of its terms. */
const SAMPLES = 256n

/** first · (first + step) · ..., with `count` terms, by binary splitting. */
export const progression = (first: bigint, step: bigint, count: bigint): bigint => {
  if (count > 8n) {
    const half = count / 2n
    return progression(first, step, half) * progression(first + half * step, step, count - half)
  }
  let result = 1n
  for (let i = 0n; i < count; i++) result *= first + i * step
  return result
}

/** Whether a progression of positive terms is within the limit, by the midpoint rule. */
const fits = (first: bigint, step: bigint, count: bigint): boolean => {
  if (count === 0n || Number(count) * approximateLog2(first + count * step) < maxResultBits())
    return true
  let bits = 0
  for (let i = 0n; i < SAMPLES; i++)
    bits += approximateLog2(first + ((count * (2n * i + 1n)) / (2n * SAMPLES)) * step)
  return (bits * Number(count)) / Number(SAMPLES) < maxResultBits()
}

/** Legendre's formula: the exponent of the prime p in n!. */
const exponentIn = (n: number, p: number): number =>
  n < p ? 0 : Math.floor(n / p) + exponentIn(Math.floor(n / p), p)

/** n! from its prime factors, a bit of their exponents at a time, so that most work is squaring. */
export const factorialOf = (n: number): bigint => {
  if (n < PRIME_METHOD_FROM) return progression(1n, 1n, BigInt(n))
  const primes = smallPrimesUpTo(n).slice(1)
  const exponents = primes.map((p) => exponentIn(n, p))
  let odd = 1n
  for (let bit = 31 - Math.clz32(exponents[0]); bit >= 0; bit--) {
    const chosen: number[] = []
    for (let i = 0; exponents[i] >= 1 << bit; i++)
      if ((exponents[i] >> bit) & 1) chosen.push(primes[i])
    odd = odd * productOfNumbers(chosen) * odd
  }
  return odd << BigInt(exponentIn(n, 2))
}

/**
 * n!, which is 1 for 0.
 *
 * @errors `OutOfDomain` for an argument that is no integer, or is negative where it may not be;
 * `TooLarge`, at once, for a result past `MAX_RESULT_BITS`.
 * @example
 * I.factorial(20) // => E.right(2432902008176640000n)
 */
export const factorial = (n: IntegerLike): Result<bigint> =>
  withAtLeast('the argument of a factorial', n, 0n, (count) =>
    fits(1n, 1n, count) ? right(factorialOf(Number(count))) : tooManyBits(`${brief(n)}!`),
  )

/**
 * n · (n - step) · (n - 2 step) · ..., down to the last positive term. It is 1 for n from
 * `1 - step` to 0.
 *
 * @errors `OutOfDomain` for an argument that is no integer, or is negative where it may not be;
 * `TooLarge`, at once, for a result past `MAX_RESULT_BITS`.
 * @example
 * I.multiFactorial(10, 3) // => E.right(280n)
 */
export const multiFactorial: Binary = fallible2((n, step) =>
  withAtLeast('the step', step, 1n, (k) =>
    withAtLeast('the argument of a factorial', n, 1n - k, (last) => {
      const count = (last + k - 1n) / k
      const first = last - (count - 1n) * k
      return fits(first, k, count)
        ? right(progression(first, k, count))
        : tooManyBits(`the factorial of ${brief(n)} in steps of ${brief(step)}`)
    }),
  ),
)

/**
 * n!! = n · (n - 2) · ...
 *
 * @errors `OutOfDomain` for an argument that is no integer, or is negative where it may not be;
 * `TooLarge`, at once, for a result past `MAX_RESULT_BITS`.
 * @example
 * I.doubleFactorial(7) // => E.right(105n)
 */
export const doubleFactorial = (n: IntegerLike): Result<bigint> => multiFactorial(n, 2)

const consecutive = (first: bigint, count: bigint): Result<bigint> => {
  const last = first + count - 1n
  if (count === 0n) return right(1n)
  if (first <= 0n && last >= 0n) return right(0n)
  return fits(first > 0n ? first : -last, 1n, count)
    ? right(progression(first, 1n, count))
    : tooManyBits(`the product from ${brief(first)} to ${brief(last)}`)
}

/**
 * x · (x + 1) · ..., with `count` terms.
 *
 * @errors `OutOfDomain` for an argument that is no integer, or is negative where it may not be;
 * `TooLarge`, at once, for a result past `MAX_RESULT_BITS`.
 * @example
 * I.risingFactorial(3, 4) // => E.right(360n)
 */
export const risingFactorial: Binary = fallible2((x, count) =>
  withInteger('the first term', x, (first) =>
    withAtLeast('the count', count, 0n, (k) => consecutive(first, k)),
  ),
)

/**
 * x · (x - 1) · ..., with `count` terms.
 *
 * @errors `OutOfDomain` for an argument that is no integer, or is negative where it may not be;
 * `TooLarge`, at once, for a result past `MAX_RESULT_BITS`.
 * @example
 * I.fallingFactorial(-3, 2) // => E.right(12n)
 */
export const fallingFactorial: Binary = fallible2((x, count) =>
  withInteger('the first term', x, (last) =>
    withAtLeast('the count', count, 0n, (k) => consecutive(last - k + 1n, k)),
  ),
)

/**
 * The ways to arrange k of n things in a row.
 *
 * @errors `OutOfDomain` for an argument that is no integer, or is negative where it may not be;
 * `TooLarge`, at once, for a result past `MAX_RESULT_BITS`.
 * @example
 * I.permutations(5, 2) // => E.right(20n)
 */
export const permutations: Binary = fallible2((n, k) =>
  withAtLeast('the number of things', n, 0n, (total) => fallingFactorial(total, k)),
)
