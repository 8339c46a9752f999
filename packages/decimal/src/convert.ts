import { type Dual, MAX_DIGITS, type RoundingMode, dual } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  checkNumber,
  fallible,
  inexact,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import {
  lift as liftFraction,
  mention,
  notFinite,
  shortestDecimal,
  timesPowerOfTen,
} from '@exact-ts/fraction/internal'
import { twosIn } from '@exact-ts/integer/internal'
import { type Decimal, type Operand, decimal, fromInteger, fromQuotient, lift } from './Decimal.js'
import { type Precision, checkPrecision, divide } from './division.js'
import { round } from './rounding.js'

/**
 * The exact value, in lowest terms. The places are lost.
 *
 * @example
 * D.toFraction(D.unsafeFromString('0.750')) // => F.unsafeMake(3, 4)
 */
export const toFraction = (x: Operand): F.Fraction =>
  timesPowerOfTen(lift(x).coefficient, lift(x).exponent)

/**
 * The same value, or `Inexact` if its digits never end. `TooLarge` if they run past `MAX_DIGITS` places.
 *
 * @example
 * D.fromFraction(F.unsafeMake(3, 8)) // => D.make(375, -3)
 */
export const fromFraction = fallible((q: F.Operand): Result<Decimal> => {
  if (twosIn(liftFraction(q).denominator) > MAX_DIGITS)
    return tooLarge(`the fraction has more than ${MAX_DIGITS} decimal places`)
  const value = fromQuotient(liftFraction(q), 0)
  return value === undefined
    ? inexact(`${mention(liftFraction(q))} has no end in decimal`)
    : right(value)
})

/**
 * A fraction, rounded once.
 *
 * @example
 * D.fromFractionWith(F.unsafeMake(1, 3), { places: 2 }) // => D.unsafeMake(33, -2)
 */
export const fromFractionWith: Dual<F.Operand, Precision, Decimal> = dual((q, precision) => {
  checkPrecision(precision)
  return divide(
    fromInteger(liftFraction(q).numerator),
    fromInteger(liftFraction(q).denominator),
    precision,
  )
})

/**
 * The decimal that a `number` prints as. `OutOfDomain` for NaN and the infinities.
 *
 * @example
 * D.fromNumber(19.99) // => D.make(1999, -2)
 */
export const fromNumber = (n: number): Result<Decimal> => {
  if (!Number.isFinite(checkNumber(n))) return notFinite(n)
  const [coefficient, exponent] = shortestDecimal(n)
  return right(decimal(coefficient, exponent))
}

/**
 * The binary value that a `number` holds. `OutOfDomain` for NaN and the infinities.
 *
 * @example
 * pipe(D.fromNumberExact(0.1), E.map(D.toString)) // => E.right('0.1000000000000000055511151231257827021181583404541015625')
 */
export const fromNumberExact = (n: number): Result<Decimal> =>
  chainResult(F.fromNumberExact(n), fromFraction)

/**
 * The nearest `number`. Past the largest it is infinite.
 *
 * @example
 * D.toNumber(D.unsafeFromString('19.90')) // => 19.9
 */
export const toNumber = (x: Operand): number => {
  const { coefficient, exponent } = lift(x)
  // The language promises a correct reading of up to 20 digits only.
  return BigInt.asIntN(64, coefficient) === coefficient
    ? Number(`${coefficient}e${exponent}`)
    : F.toNumber(toFraction(x))
}

/**
 * The integer that x rounds to.
 *
 * @example
 * D.toBigInt(D.unsafeFromString('2.5'), 'halfEven') // => 2n
 */
export const toBigInt: Dual<Operand, RoundingMode, bigint> = dual(
  (x, mode) => round(x, 0, mode).coefficient,
)
