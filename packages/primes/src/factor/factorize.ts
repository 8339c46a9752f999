import type { Dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  fallible2,
  mapResult,
  recordConstructor,
  right,
} from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { gcdOf, withAtLeast } from '@exact-ts/integer/internal'
import { type InKind, like } from '../kind.js'
import { isWord } from '../primality/Word.js'
import {
  type Job,
  type PrimePower,
  primePowersOf,
  progressOf,
  startJob,
  withRepeats,
  work,
} from './Job.js'
import { wordFactoring } from './word/kernel.js'

/** How hard to try at factoring. */
export interface FactorOptions {
  /**
   * The work to spend before giving up, as a multiple of the default, which is about 20 seconds on a
   * fast machine. Any positive number, or `Infinity`.
   */
  readonly effort?: number
}

/** A number's primes, ascending, each with its exponent. */
export type Factorization<N extends IntegerLike> = ReadonlyArray<PrimePower<InKind<N>>>

/** Enough for a 20-digit factor of a 100-digit number to be missed about once in a thousand times. */
const DEFAULT_WORK = 2e10

export const workFor = ({ effort = 1 }: FactorOptions): number => {
  if (typeof effort !== 'number' || !(effort > 0))
    throw new RangeError(`effort must be a positive number, not ${brief(effort)}`)
  return effort * DEFAULT_WORK
}

export const withPositive = <A>(n: IntegerLike, body: (n: bigint) => Result<A>): Result<A> =>
  withAtLeast('a number to factor', n, 1n, body)

export const unfinished = (_tag: 'TooHard' | 'Aborted', job: Job): Result<never> => {
  const progress = progressOf(job)
  const cause = _tag === 'TooHard' ? 'the work ran out' : 'factoring was aborted'
  return {
    _tag: 'Left',
    left: {
      _tag,
      message: `${cause} with ${brief(progress.composite)} left to factor`,
      ...progress,
    },
  }
}

/** Whether n is a positive safe integer, of either kind. Its factors are quickest found as `number`s. */
export const isSmall = (n: IntegerLike): boolean =>
  typeof n === 'bigint' ? n > 0n && n <= 0x1f_ffff_ffff_ffffn : Number.isSafeInteger(n) && n > 0

const NewPrimePower = recordConstructor<PrimePower<unknown>, [unknown, number]>(
  function (prime, exponent) {
    this.prime = prime
    this.exponent = exponent
  },
)

const grouped = <N>(primes: ReadonlyArray<N>): ReadonlyArray<PrimePower<N>> => {
  const powers: Array<PrimePower<N>> = []
  for (let start = 0, end = 1; start < primes.length; end++) {
    if (end < primes.length && primes[end] === primes[start]) continue
    powers.push(new NewPrimePower(primes[start], end - start) as PrimePower<N>)
    start = end
  }
  return powers
}

/** The prime factors, in the kind of n, if it is a positive integer that the word kernel takes. */
const wordFactorsOf = <N extends IntegerLike>(n: N): Array<InKind<N>> | undefined => {
  if (typeof n === 'bigint')
    return n > 0n && isWord(n) ? (wordFactoring().factor(n) as Array<InKind<N>>) : undefined
  return isSmall(n) ? (wordFactoring().factorNumber(n) as Array<InKind<N>>) : undefined
}

const runToEnd = (n: bigint, budget: number): Result<ReadonlyArray<PrimePower<bigint>>> => {
  if (isWord(n)) return right(grouped(wordFactoring().factor(n)))
  const job = startJob(n, budget)
  for (const spent of work(job)) if ((job.workLeft -= spent) < 0) return unfinished('TooHard', job)
  return right(primePowersOf(job))
}

export const powersLike = <N extends IntegerLike>(
  n: N,
  powers: ReadonlyArray<PrimePower<bigint>>,
): Factorization<N> => powers.map(({ prime, exponent }) => ({ prime: like(n, prime), exponent }))

/**
 * `factorize` with another amount of work. Throws `RangeError` unless the effort is positive.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * factorizeWith(2n ** 67n - 1n, { effort: 10 }) // => E.right([{ prime: 193707721n, exponent: 1 }, { prime: 761838257287n, exponent: 1 }])
 */
export const factorizeWith = fallible2((n: IntegerLike, options: FactorOptions) => {
  const budget = workFor(options)
  return withPositive(n, (value) =>
    mapResult(runToEnd(value, budget), (powers) => powersLike(n, powers)),
  )
}) as {
  (options: FactorOptions): <N extends IntegerLike>(n: N) => Result<Factorization<N>>
  <N extends IntegerLike>(n: N, options: FactorOptions): Result<Factorization<N>>
}

/**
 * The primes in n with their exponents, ascending. `OutOfDomain` unless n is a positive integer, and
 * a safe one if it is a `number`. It never hangs: past a fixed amount of work the answer is
 * `TooHard`, holding the primes found and the composite left. The same n always has the same answer.
 *
 * @example
 * factorize(18) // => E.right([{ prime: 2, exponent: 1 }, { prime: 3, exponent: 2 }])
 */
export const factorize = <N extends IntegerLike>(n: N): Result<Factorization<N>> => {
  const primes = wordFactorsOf(n)
  return primes === undefined ? factorizeWith(n, {}) : right(grouped(primes))
}

/**
 * The prime factors, ascending, with repeats; none for 1.
 *
 * @errors `OutOfDomain` unless n is a positive integer; `TooHard` if factoring runs out of work.
 * @example
 * primeFactors(18) // => E.right([2, 3, 3])
 */
export const primeFactors = <N extends IntegerLike>(n: N): Result<ReadonlyArray<InKind<N>>> => {
  const primes = wordFactorsOf(n)
  return primes === undefined ? mapResult(factorizeWith(n, {}), withRepeats) : right(primes)
}

const common: Dual<IntegerLike, IntegerLike, Result<ReadonlyArray<IntegerLike>>> = fallible2(
  (a, b) => withPositive(a, (x) => withPositive(b, (y) => primeFactors(like(a, gcdOf(x, y))))),
)

/**
 * The prime factors that two numbers share, with repeats, in the kind of the first. Only their gcd
 * is factored.
 *
 * @errors `OutOfDomain` unless both are positive integers; `TooHard` if factoring runs out of work.
 * @example
 * commonPrimeFactors(5775, 23100) // => E.right([3, 5, 5, 7, 11])
 */
export const commonPrimeFactors = common as {
  (b: IntegerLike): <N extends IntegerLike>(a: N) => Result<ReadonlyArray<InKind<N>>>
  <N extends IntegerLike>(a: N, b: IntegerLike): Result<ReadonlyArray<InKind<N>>>
}
