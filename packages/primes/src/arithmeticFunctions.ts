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
import { factorize, withPositive } from './factor/factorize.js'
import type { PrimePower } from './factor/Job.js'
import { type InKind, checkedLike, like } from './kind.js'
import { primesUpTo } from './streams.js'

// Each function of a factorization has the errors of `factorize`.

const powersOf = (n: IntegerLike): Result<ReadonlyArray<PrimePower<bigint>>> =>
  withPositive(n, factorize)

const multiplicative = <N extends IntegerLike>(
  n: N,
  atPrimePower: (prime: bigint, exponent: bigint) => bigint,
): Result<InKind<N>> =>
  chainResult(powersOf(n), (powers) =>
    checkedLike(
      n,
      product(powers.map(({ prime, exponent }) => atPrimePower(prime, BigInt(exponent)))),
    ),
  )

/**
 * The positive divisors, ascending. `TooLarge` if together they would pass `MAX_RESULT_BITS`.
 *
 * @example
 * divisors(12) // => E.right([1, 2, 3, 4, 6, 12])
 */
export const divisors = fallible(<N extends IntegerLike>(n: N): Result<ReadonlyArray<InKind<N>>> =>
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
 * The number of positive divisors.
 *
 * @example
 * divisorCount(12) // => E.right(6)
 */
export const divisorCount = fallible(<N extends IntegerLike>(n: N): Result<InKind<N>> =>
  multiplicative(n, (_, k) => k + 1n),
)

/**
 * The sum of the positive divisors, n among them. `Overflow` if a `number` cannot hold it.
 *
 * @example
 * divisorSum(12) // => E.right(28)
 */
export const divisorSum = fallible(<N extends IntegerLike>(n: N): Result<InKind<N>> =>
  multiplicative(n, (p, k) => (power(p, k + 1n) - 1n) / (p - 1n)),
)

/**
 * Euler's φ: how many of 1 to n share no factor with n.
 *
 * @example
 * totient(12) // => E.right(4)
 */
export const totient = fallible(<N extends IntegerLike>(n: N): Result<InKind<N>> =>
  multiplicative(n, (p, k) => power(p, k - 1n) * (p - 1n)),
)

/**
 * The product of the distinct prime factors.
 *
 * @example
 * radical(12) // => E.right(6)
 */
export const radical = fallible(<N extends IntegerLike>(n: N): Result<InKind<N>> =>
  multiplicative(n, (p) => p),
)

/**
 * Möbius's μ: 0 if a prime repeats, and otherwise -1 to the power of the number of primes.
 *
 * @example
 * moebius(30) // => E.right(-1)
 */
export const moebius = fallible((n: IntegerLike): Result<-1 | 0 | 1> =>
  mapResult(powersOf(n), (powers) =>
    powers.some(({ exponent }) => exponent > 1) ? 0 : powers.length % 2 === 0 ? 1 : -1,
  ),
)

/**
 * Whether no prime repeats.
 *
 * @example
 * isSquareFree(12) // => E.right(false)
 */
export const isSquareFree = fallible((n: IntegerLike): Result<boolean> =>
  mapResult(moebius(n), (mu) => mu !== 0),
)

/** The primorial of this prime is the first that a `number` cannot hold. */
const FIRST_UNSAFE_PRIMORIAL = 43

/**
 * The product of the primes up to n. `Overflow` for a `number` past 42; `TooLarge` past
 * `MAX_RESULT_BITS`.
 *
 * @example
 * primorial(10n) // => E.right(210n)
 */
export const primorial = fallible(<N extends IntegerLike>(n: N): Result<InKind<N>> =>
  withAtLeast('the argument of a primorial', n, 0n, (limit) => {
    if (Number(limit) * Math.LOG2E > maxResultBits())
      return tooManyBits(`the primorial of ${brief(n)}`)
    const last = typeof n === 'number' ? Math.min(n, FIRST_UNSAFE_PRIMORIAL) : Number(limit)
    return checkedLike(n, productOfNumbers(primesUpTo(last)))
  }),
)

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
    for (const { prime, exponent } of checkIterable(factors)) {
      const pair = withAtLeast('a prime', prime, 2n, (p) =>
        withAtLeast('an exponent', exponent, 0n, (k) => right([p, k] as const)),
      )
      if (pair._tag === 'Left') return pair
      if ((bits += powerBits(...pair.right)) >= maxResultBits())
        return tooManyBits('the product of the factors')
      checked.push(pair.right)
    }
    return right(product(checked.map(([p, k]) => power(p, k))))
  },
)
