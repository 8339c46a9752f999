import { MAX_LIST_LENGTH, MAX_RESULT_BITS } from '@exact-ts/core'
import {
  type Result,
  brief,
  chainResult,
  checkIterable,
  fallible,
  mapResult,
  maxResultBits,
  right,
  tooLarge,
  tooManyBits,
} from '@exact-ts/core/internal'
import { type IntegerLike, bitLength, product } from '@exact-ts/integer'
import {
  compareIntegers,
  power,
  powerBits,
  productOfNumbers,
  withAtLeast,
} from '@exact-ts/integer/internal'
import { factorize, isSmall, withPositive } from './factor/factorize.js'
import type { PrimePower } from './factor/Job.js'
import { wordFactoring } from './factor/word/kernel.js'
import { type InKind, checkedLike, like } from './kind.js'
import { LISTED_END, listedBetween } from './sieve/listed.js'
import { primesUpTo } from './streams.js'

// Each function of a factorization has the errors of `factorize`.

const powersOf = (n: IntegerLike): Result<ReadonlyArray<PrimePower<bigint>>> =>
  withPositive(n, factorize)

/** A multiplicative function's value at `power`, which is p^k. */
type AtPower<N> = (power: N, p: N, k: N) => N

const valueOnNumbers = (n: number, atPower: AtPower<number>): number => {
  const primes = wordFactoring().factorNumber(n)
  let value = 1
  for (let at = 0; at < primes.length;) {
    const p = primes[at]
    const start = at++
    let power = p
    for (; at < primes.length && primes[at] === p; at++) power *= p
    value *= atPower(power, p, at - start)
  }
  return value
}

const valueOnBigints = fallible((n: IntegerLike, atPower: AtPower<bigint>) =>
  chainResult(powersOf(n), (powers) =>
    checkedLike(
      n,
      product(
        powers.map(({ prime, exponent }) =>
          atPower(power(prime, BigInt(exponent)), prime, BigInt(exponent)),
        ),
      ),
    ),
  ),
)

/** No step on the way is larger than the value, so a `number` that is safe was never rounded. */
const multiplicative = <N extends IntegerLike>(
  n: N,
  onNumbers: AtPower<number>,
  onBigints: AtPower<bigint>,
): Result<InKind<N>> => {
  const value = isSmall(n) ? valueOnNumbers(Number(n), onNumbers) : Infinity
  return value <= Number.MAX_SAFE_INTEGER
    ? right(like(n, value))
    : (valueOnBigints(n, onBigints) as Result<InKind<N>>)
}

/** The divisors of a safe integer. Those with each further prime are merged in, so none need sorting. */
const smallDivisors = (n: number): ReadonlyArray<number> => {
  const primes = wordFactoring().factorNumber(n)
  let all = [1]
  let coprime = all
  for (let at = 0; at < primes.length; at++) {
    const p = primes[at]
    if (at === 0 || p !== primes[at - 1]) coprime = all
    // A divisor is prime to p, or else p times an earlier one.
    const merged: number[] = []
    let next = 0
    for (let i = 0; i < all.length; i++) {
      const multiple = p * all[i]
      while (next < coprime.length && coprime[next] < multiple) merged.push(coprime[next++])
      merged.push(multiple)
    }
    all = merged
  }
  return all
}

const largeDivisors = fallible(<N extends IntegerLike>(n: N): Result<ReadonlyArray<InKind<N>>> =>
  chainResult(powersOf(n), (powers) => {
    const count = powers.reduce((total, { exponent }) => total * (exponent + 1), 1)
    if (count > MAX_LIST_LENGTH || (count * bitLength(BigInt(n))) / 2 > MAX_RESULT_BITS) {
      return tooLarge(`the divisors of ${brief(n)} would together have more than 2^27 bits`)
    }
    const all = [1n]
    for (const { prime, exponent } of powers) {
      for (let i = 0, added = all.length * exponent; i < added; i++) all.push(all[i] * prime)
    }
    return right(all.sort(compareIntegers).map((divisor) => like(n, divisor)))
  }),
)

/**
 * The positive divisors, ascending. `TooLarge` if together they would pass `MAX_RESULT_BITS`.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * divisors(12) // => E.right([1, 2, 3, 4, 6, 12])
 */
export const divisors = <N extends IntegerLike>(n: N): Result<ReadonlyArray<InKind<N>>> => {
  if (!isSmall(n)) return largeDivisors(n)
  const all = smallDivisors(Number(n))
  return right((typeof n === 'bigint' ? all.map(BigInt) : all) as ReadonlyArray<InKind<N>>)
}

/**
 * The number of positive divisors.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * divisorCount(12) // => E.right(6)
 */
export const divisorCount = <N extends IntegerLike>(n: N): Result<InKind<N>> =>
  multiplicative(
    n,
    (_power, _p, k) => k + 1,
    (_power, _p, k) => k + 1n,
  )

/**
 * The sum of the positive divisors, n among them. `Overflow` if a `number` cannot hold it.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * divisorSum(12) // => E.right(28)
 */
export const divisorSum = <N extends IntegerLike>(n: N): Result<InKind<N>> =>
  multiplicative(
    n,
    (power, p) => power + (power - 1) / (p - 1),
    (power, p) => power + (power - 1n) / (p - 1n),
  )

/**
 * Euler's φ: how many of 1 to n share no factor with n.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * totient(12) // => E.right(4)
 */
export const totient = <N extends IntegerLike>(n: N): Result<InKind<N>> =>
  multiplicative(
    n,
    (power, p) => power - power / p,
    (power, p) => power - power / p,
  )

/**
 * The product of the distinct prime factors.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * radical(12) // => E.right(6)
 */
export const radical = <N extends IntegerLike>(n: N): Result<InKind<N>> =>
  multiplicative(
    n,
    (_, p) => p,
    (_, p) => p,
  )

const moebiusAt: AtPower<number> = (power, p) => (power === p ? -1 : 0)

/**
 * Möbius's μ: 0 if a prime repeats, and otherwise -1 to the power of the number of primes.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * moebius(30) // => E.right(-1)
 */
export const moebius = (n: IntegerLike): Result<-1 | 0 | 1> =>
  isSmall(n)
    ? right((valueOnNumbers(Number(n), moebiusAt) | 0) as -1 | 0 | 1)
    : mapResult(powersOf(n), (powers) =>
        powers.some(({ exponent }) => exponent > 1) ? 0 : powers.length % 2 === 0 ? 1 : -1,
      )

/**
 * Whether no prime repeats.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * isSquareFree(12) // => E.right(false)
 */
export const isSquareFree = (n: IntegerLike): Result<boolean> =>
  mapResult(moebius(n), (mu) => mu !== 0)

/** The primorial of this prime is the first that a `number` cannot hold. */
const FIRST_UNSAFE_PRIMORIAL = 43

/**
 * The product of the primes up to n. `OutOfDomain` unless n is an integer from 0; `Overflow` for a
 * `number` past 42; `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * primorial(10n) // => E.right(210n)
 */
export const primorial = fallible(<N extends IntegerLike>(n: N): Result<InKind<N>> =>
  withAtLeast('the argument of a primorial', n, 0n, (limit) => {
    if (Number(limit) * Math.LOG2E > maxResultBits())
      return tooManyBits(`the primorial of ${brief(n)}`)
    const last = typeof n === 'number' ? Math.min(n, FIRST_UNSAFE_PRIMORIAL) : Number(limit)
    return checkedLike(
      n,
      productOfNumbers(last < LISTED_END ? listedBetween(0, last) : primesUpTo(last)),
    )
  }),
)

/** n · prime^exponent, if those are sound `number`s; past 2^53, or else, it is no safe integer. */
const timesPower = (n: number, prime: IntegerLike, exponent: number): number => {
  if (!Number.isSafeInteger(prime) || prime < 2 || !Number.isInteger(exponent) || exponent < 0)
    return NaN
  for (let i = 0; i < exponent && n <= Number.MAX_SAFE_INTEGER; i++) n *= prime as number
  return n
}

/**
 * The number that a factorization stands for. It is always a `bigint`, since an empty list has no
 * kind. `OutOfDomain` for a prime below 2 or a negative exponent; `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * fromFactors([{ prime: 2, exponent: 1 }, { prime: 3, exponent: 2 }]) // => E.right(18n)
 */
export const fromFactors = fallible(
  (factors: Iterable<PrimePower<IntegerLike>>): Result<bigint> => {
    const checked: Array<readonly [bigint, bigint]> = []
    let bits = 0
    /** The product of as many entries as a `number` holds. */
    let small = 1
    const isTooLong = (): boolean => bits + Math.log2(small) >= maxResultBits()
    for (const { prime, exponent } of checkIterable(factors)) {
      const next = timesPower(small, prime, exponent)
      if (next <= Number.MAX_SAFE_INTEGER) {
        small = next
        continue
      }
      const pair = withAtLeast('a prime', prime, 2n, (p) =>
        withAtLeast('an exponent', exponent, 0n, (k) => right([p, k] as const)),
      )
      if (pair._tag === 'Left') return pair
      bits += powerBits(...pair.right)
      checked.push(pair.right)
      if (isTooLong()) break
    }
    if (checked.length === 0) return right(BigInt(small))
    return isTooLong()
      ? tooManyBits('the product of the factors')
      : right(product([BigInt(small), ...checked.map(([p, k]) => power(p, k))]))
  },
)
