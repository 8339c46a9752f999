import type { PartialFactorization } from '@exact-ts/core'
import { lazy } from '@exact-ts/core/internal'
import { bitLength, perfectPower, product } from '@exact-ts/integer'
import {
  compareIntegers,
  divideOut,
  gcdOf,
  power,
  productOfNumbers,
  smallPrimesUpTo,
} from '@exact-ts/integer/internal'
import { type Steps, productWork } from '../internal/Steps.js'
import { passesBpsw } from '../primality/bpsw.js'
import { isWord } from '../primality/Word.js'
import { type Run, findDivisor } from './strategy.js'
import { wordFactoring } from './word/kernel.js'

/** `prime ** exponent`. */
export interface PrimePower<N> {
  readonly prime: N
  readonly exponent: number
}

/** A factorization under way. At every pause the number is the product of `found` and `pending`. */
export interface Job extends Run {
  readonly found: Map<bigint, number>
  readonly pending: Array<{ readonly base: bigint; readonly exponent: number }>
}

/** One gcd with their product finds all the primes below this. Rho is quick on those just above. */
const TRIAL_LIMIT = 4096
const trialPrimes = lazy(() => smallPrimesUpTo(TRIAL_LIMIT))
const trialProduct = lazy(() => productOfNumbers(trialPrimes()))

export const startJob = (n: bigint, work: number): Job => ({
  found: new Map(),
  pending: [{ base: n, exponent: 1 }],
  method: 'trialDivision',
  workLeft: work,
})

const record = ({ found }: Job, prime: bigint, exponent: number): void =>
  void found.set(prime, (found.get(prime) ?? 0) + exponent)

function* trialDivide(job: Job): Steps<void> {
  let shared = gcdOf(job.pending[0].base, trialProduct())
  for (const p of trialPrimes()) {
    if (shared === 1n) return
    const prime = BigInt(p)
    if (shared % prime !== 0n) continue
    shared /= prime
    const { rest, count } = divideOut(job.pending[0].base, prime)
    record(job, prime, count)
    job.pending[0] = { base: rest, exponent: 1 }
    if (rest > 1n) yield bitLength(rest)
  }
}

/** The prime factors of a part, or else parts that it is the product of. */
function* examine(
  n: bigint,
  job: Job,
): Steps<{ readonly primes: bigint[] } | { readonly parts: Job['pending'] }> {
  if (isWord(n)) return { primes: wordFactoring().factor(n) }
  const asPower = perfectPower(n)
  if (asPower._tag === 'Some') return { parts: [asPower.value] }
  // A test that the work left cannot pay for is skipped: a small factor may still be found.
  job.method = 'primality'
  const bits = bitLength(n)
  if (bits * productWork(bits) < job.workLeft && (yield* passesBpsw(n))) return { primes: [n] }
  const divisor = yield* findDivisor(n, job)
  const { rest, count } = divideOut(n, divisor)
  return {
    parts: [
      { base: rest, exponent: 1 },
      { base: divisor, exponent: count },
    ],
  }
}

/** Factors the job's number, the smallest part first, so that a hard part holds up nothing easier. */
export function* work(job: Job): Steps<void> {
  yield* trialDivide(job)
  while (job.pending.length > 0) {
    const [{ base, exponent }] = job.pending.sort((a, b) => compareIntegers(a.base, b.base))
    const outcome = yield* examine(base, job)
    job.pending.shift()
    if ('primes' in outcome) for (const prime of outcome.primes) record(job, prime, exponent)
    else
      for (const part of outcome.parts)
        job.pending.push({ base: part.base, exponent: part.exponent * exponent })
  }
}

export const primePowersOf = ({ found }: Job): ReadonlyArray<PrimePower<bigint>> =>
  Array.from(found, ([prime, exponent]) => ({ prime, exponent })).sort((a, b) =>
    compareIntegers(a.prime, b.prime),
  )

export const withRepeats = <N>(powers: ReadonlyArray<PrimePower<N>>): ReadonlyArray<N> => {
  const primes: N[] = []
  for (const { prime, exponent } of powers) for (let i = 0; i < exponent; i++) primes.push(prime)
  return primes
}

export const progressOf = (job: Job): PartialFactorization => ({
  primes: withRepeats(primePowersOf(job)),
  composite: product(job.pending.map(({ base, exponent }) => power(base, BigInt(exponent)))),
})
