import type { Dual } from '@exact-ts/core'
import {
  type Result,
  divisionByZero,
  fallible2,
  inexact,
  maxResultBits,
  outOfDomain,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { type IntegerLike, abs } from '@exact-ts/integer'
import { floorRoot, power, powerBits, withInteger } from '@exact-ts/integer/internal'
import {
  type Fraction,
  type Operand,
  fromInteger,
  lift,
  mention,
  inLowestTerms,
  fromCoprime,
} from '../Fraction.js'
import { inverse } from './field.js'

const exactRoot = (n: bigint, degree: bigint): bigint | undefined => {
  const root = floorRoot(abs(n), degree) * (n < 0n ? -1n : 1n)
  return power(root, degree) === n ? root : undefined
}

const raise = (x: Fraction, exponent: Fraction): Result<Fraction> => {
  const { numerator: count, denominator: degree } = exponent
  const what = (): string => `(${mention(x)})^(${mention(exponent)})`
  if (x.numerator === 0n && count < 0n) return divisionByZero(`${what()} divides by zero`)
  if (x.numerator < 0n && degree % 2n === 0n) return outOfDomain(`${what()} is not a real number`)

  // Roots and powers of coprime integers are coprime, so nothing needs reducing.
  const top = exactRoot(x.numerator, degree)
  const bottom = top === undefined ? undefined : exactRoot(x.denominator, degree)
  if (top === undefined || bottom === undefined) return inexact(`${what()} is irrational`)
  const n = abs(count)
  if (Math.max(powerBits(top, n), powerBits(bottom, n)) >= maxResultBits())
    return tooManyBits(what())
  const result = fromCoprime(power(top, n), power(bottom, n))
  return right(count < 0n ? inverse(result) : result)
}

/**
 * x to an integer or fractional power, with 0^0 = 1. `Inexact` if the answer is irrational,
 * `OutOfDomain` if it is not real, `DivisionByZero` for a negative power of 0, and `TooLarge`, at
 * once, if a part would pass `MAX_RESULT_BITS`. An exponent that is a `number` must be an integer.
 *
 * @example
 * F.pow(F.unsafeMake(2, 3), -2) // => F.make(9, 4)
 * F.pow(-64n, F.unsafeMake(1, 3)) // => F.make(-4, 1)
 */
export const pow: Dual<Operand, Operand | number, Result<Fraction>> = fallible2((x, exponent) =>
  typeof exponent === 'object'
    ? raise(lift(x), lift(exponent))
    : withInteger('the exponent', exponent, (n) => raise(lift(x), fromInteger(n))),
)

/**
 * x to the power `1 / degree`. `Inexact` if the answer is irrational, `OutOfDomain` if it is not
 * real or the degree is 0 or no integer, and `DivisionByZero` for 0 with a negative degree.
 *
 * @example
 * F.root(F.unsafeMake(8, 27), 3) // => F.make(2, 3)
 */
export const root: Dual<Operand, IntegerLike, Result<Fraction>> = fallible2((x, degree) =>
  withInteger('the degree', degree, (k) =>
    k === 0n ? outOfDomain('there is no root of degree 0') : raise(lift(x), inLowestTerms(1n, k)),
  ),
)
