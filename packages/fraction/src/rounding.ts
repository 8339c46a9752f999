import { type Dual, type Dual3, type RoundingMode, dual } from '@exact-ts/core'
import {
  type Result,
  checkRoundingMode,
  divisionByZero,
  fallible3,
  right,
} from '@exact-ts/core/internal'
import { roundedQuotient, signedQuotient } from '@exact-ts/integer/internal'
import { times } from './arithmetic/field.js'
import { abs } from './arithmetic/sign.js'
import { type Fraction, type Operand, fromInteger, lift, mention, fromCoprime } from './Fraction.js'

const rounded = ({ numerator, denominator }: Fraction, mode: RoundingMode): bigint =>
  roundedQuotient(numerator, denominator, mode)

/**
 * The integer that x rounds to.
 *
 * @example
 * F.round(F.unsafeMake(-7, 2), 'halfEven') // => -4n
 * F.round(F.unsafeMake(-7, 2), 'halfCeil') // => -3n
 */
export const round: Dual<Operand, RoundingMode, bigint> = dual((x, mode) => {
  checkRoundingMode(mode)
  return rounded(lift(x), mode)
})

/**
 * The greatest integer that is not above x.
 *
 * @example
 * F.floor(F.unsafeMake(-7, 2)) // => -4n
 */
export const floor = (x: Operand): bigint => rounded(lift(x), 'floor')

/**
 * The least integer that is not below x.
 *
 * @example
 * F.ceil(F.unsafeMake(-7, 2)) // => -3n
 */
export const ceil = (x: Operand): bigint => rounded(lift(x), 'ceil')

/**
 * The integer that is left when x is cut toward zero.
 *
 * @example
 * F.trunc(F.unsafeMake(-7, 2)) // => -3n
 */
export const trunc = (x: Operand): bigint => lift(x).numerator / lift(x).denominator

/** x / y rounded to an integer, for a y known not to be zero. The quotient needs no lowest terms. */
export const wholeQuotient = (x: Fraction, y: Fraction, mode: RoundingMode): bigint =>
  signedQuotient(x.numerator * y.denominator, x.denominator * y.numerator, mode)

/**
 * The multiple of `step` that x rounds to. The sign of the step does not count; a zero step is
 * `DivisionByZero`.
 *
 * @example
 * F.roundTo(F.unsafeMake(3, 10), F.unsafeMake(1, 16), 'halfEven') // => F.make(5, 16)
 */
export const roundTo: Dual3<Operand, Operand, RoundingMode, Result<Fraction>> = fallible3(
  (x, step, mode) => {
    checkRoundingMode(mode)
    const unit = abs(step)
    if (unit.numerator === 0n)
      return divisionByZero(`cannot round ${mention(lift(x))} to a step of zero`)
    return right(times(fromInteger(wholeQuotient(lift(x), unit, mode)), unit))
  },
)

/**
 * What `trunc` cuts off, with the sign of x: the whole and fractional parts add up to x.
 *
 * @example
 * F.fractionalPart(F.unsafeMake(-7, 2)) // => F.unsafeMake(-1, 2)
 */
export const fractionalPart = (x: Operand): Fraction => {
  const { numerator, denominator } = lift(x)
  return fromCoprime(numerator % denominator, denominator)
}

/**
 * `trunc`, as a fraction.
 *
 * @example
 * F.wholePart(F.unsafeMake(-7, 2)) // => F.fromInteger(-3n)
 */
export const wholePart = (x: Operand): Fraction => fromInteger(trunc(x))
