import type { Dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  chainResult,
  fallible2,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import { type IntegerLike, bitLength } from '@exact-ts/integer'
import { smallPrimesUpTo, toBigInt } from '@exact-ts/integer/internal'
import { type Steps, productWork } from '../internal/Steps.js'
import { passesBpsw } from '../primality/bpsw.js'
import { isPrime } from '../primality/isPrime.js'
import { isWord } from '../primality/Word.js'
import type { Certificate } from './Certificate.js'
import { type ProofOptions, workFor } from './effort.js'
import { type Position, descend } from './search/descent.js'

/** Both errors have the fields of an unfinished factoring: no prime is found, and all of n is left. */
export const unproven = (_tag: 'TooHard' | 'Aborted', n: bigint, cause: string): Result<never> => ({
  _tag: 'Left',
  left: { _tag, message: `${brief(n)} is not proved prime: ${cause}`, primes: [], composite: n },
})

export const outOfWork = (n: bigint): Result<never> =>
  unproven('TooHard', n, 'it takes more work than the effort option allows')

/** A small factor shows that a number is not prime even where the budget cannot pay for a test. */
const TRIAL_LIMIT = 1000

/** No proof takes fewer modular powers than this for each bit, so one that cannot pay is not begun. */
const LEAST_POWERS_PER_BIT = 0.25

/** The whole of a proof. The caller counts the work, and stops when the budget is spent. */
export function* proving(
  n: bigint,
  budget: number,
  position: Position,
): Steps<Result<Certificate>> {
  const notPrime = (): Result<never> => outOfDomain(`${brief(n)} is not prime`)
  if (n < 0n || isWord(n)) return isPrime(n) ? right({ prime: n, steps: [] }) : notPrime()
  const bits = bitLength(n)
  for (const p of smallPrimesUpTo(TRIAL_LIMIT)) {
    if (n % BigInt(p) === 0n) return notPrime()
    yield bits / 8
  }
  const powerWork = bits * productWork(bits)
  if (powerWork > budget) return outOfWork(n)
  if (!(yield* passesBpsw(n))) return notPrime()
  if (LEAST_POWERS_PER_BIT * bits * powerWork > budget) return outOfWork(n)
  const steps = yield* descend(n, position)
  return steps === undefined
    ? unproven('TooHard', n, 'none of the discriminants gives a curve')
    : right({ prime: n, steps })
}

export const toSubject = (n: IntegerLike): Result<bigint> => toBigInt('a number to prove prime', n)

export const startOf = (n: bigint): Position => ({ stage: 'descent', bits: bitLength(n) })

/**
 * `prove` with another amount of work. Throws `RangeError` unless the effort is positive.
 *
 * @param n
 * @param options
 * @errors `OutOfDomain` unless n is prime; `TooHard` if the work runs out.
 * @example
 * E.isLeft(proveWith(2n ** 521n - 1n, { effort: 1e-6 })) // => true
 */
export const proveWith: Dual<IntegerLike, ProofOptions, Result<Certificate>> = fallible2(
  (subject, options) => {
    const budget = workFor(options)
    return chainResult(toSubject(subject), (n) => {
      const steps = proving(n, budget, startOf(n))
      for (let spent = 0; spent <= budget;) {
        const step = steps.next()
        if (step.done) return step.value
        spent += step.value
      }
      steps.return(outOfWork(n))
      return outOfWork(n)
    })
  },
)

/**
 * A certificate that n is prime, by the elliptic curves of Atkin and Morain. `OutOfDomain` if it is
 * not prime. Past a fixed amount of work, which is enough for 300 digits and most often for 700, the
 * answer is `TooHard`. The same n always has the same answer.
 *
 * @example
 * pipe(prove(10n ** 30n + 57n), E.chain(verify)) // => E.right(10n ** 30n + 57n)
 * prove(97) // => E.right({ prime: 97n, steps: [] })
 * E.isLeft(prove(2n ** 67n - 1n)) // => true
 */
export const prove = (n: IntegerLike): Result<Certificate> => proveWith(n, {})
