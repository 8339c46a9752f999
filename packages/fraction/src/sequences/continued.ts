import {
  type Result,
  brief,
  fallible,
  foldBalanced,
  outOfDomain,
  restartable,
  right,
  checkIterable,
} from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { roundedQuotient, toBigInt } from '@exact-ts/integer/internal'
import { type Fraction, type Operand, lift, fromCoprime } from '../Fraction.js'

function* termsOf(x: Operand): Generator<bigint> {
  for (let { numerator: n, denominator: d } = lift(x); d !== 0n;) {
    const term = n < 0n ? roundedQuotient(n, d, 'floor') : n / d
    yield term
    const rest = n - term * d
    n = d
    d = rest
  }
}

function* convergentsOf(x: Operand): Generator<Fraction> {
  let [p, q, olderP, olderQ] = [1n, 0n, 0n, 1n]
  for (const term of termsOf(x)) {
    ;[p, q, olderP, olderQ] = [term * p + olderP, term * q + olderQ, p, q]
    yield fromCoprime(p, q)
  }
}

/**
 * The terms of the regular continued fraction. The first is the floor, the rest are positive, and
 * the last of several is not 1.
 *
 * @example
 * [...F.continuedFraction(F.unsafeMake(355, 113))] // => [3n, 7n, 16n]
 */
export const continuedFraction = (x: Operand): Iterable<bigint> => restartable(() => termsOf(x))

/**
 * The values of ever longer parts of the continued fraction, ending with x.
 *
 * @example
 * [...F.convergents(F.unsafeMake(355, 113))].map(F.toString) // => ['3', '22/7', '355/113']
 */
export const convergents = (x: Operand): Iterable<Fraction> => restartable(() => convergentsOf(x))

type Matrix = readonly [bigint, bigint, bigint, bigint]

/** The value of terms that are known to be valid, as a balanced product of matrices. */
export const valueOfTerms = (terms: ReadonlyArray<bigint>): Fraction => {
  const [p, , q] = foldBalanced<Matrix>(
    terms.map((term) => [term, 1n, 1n, 0n]),
    [1n, 0n, 0n, 1n],
    ([a, b, c, d], [e, f, g, h]) => [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h],
  )
  return fromCoprime(p, q)
}

/**
 * The value of a finite continued fraction. `OutOfDomain` if it has no terms, or one after the first
 * is not positive.
 *
 * @example
 * F.fromContinuedFraction([3, 7, 16]) // => F.make(355, 113)
 */
export const fromContinuedFraction = fallible((terms: Iterable<IntegerLike>): Result<Fraction> => {
  const checked: bigint[] = []
  for (const term of checkIterable(terms)) {
    const value = toBigInt('the term', term)
    if (value._tag === 'Left') return value
    if (checked.length > 0 && value.right < 1n) {
      return outOfDomain(`the term ${brief(term)}, at index ${checked.length}, is not positive`)
    }
    checked.push(value.right)
  }
  return checked.length === 0
    ? outOfDomain('a continued fraction needs a term')
    : right(valueOfTerms(checked))
})
