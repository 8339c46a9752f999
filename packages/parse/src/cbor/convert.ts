import { type Dual, type Dual3, MAX_DECIMAL_EXPONENT, dual } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  fallible,
  fallible3,
  orThrow,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import { checkContext, orNaN2, timesPower } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import { bitLength } from '@exact-ts/integer'
import { twosIn } from '@exact-ts/integer/internal'
import { mention } from '../codecs/mention.js'
import { type CborNumber, valueOf } from './CborNumber.js'
import { isZero } from './compare.js'
import { MAX_EXPANDED_BITS, compact, expanded, sizeOf } from './sizes.js'

/**
 * The exact value. `OutOfDomain` for an infinity or NaN; `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * toFraction(fromValue(D.unsafeMake(75, -2))) // => F.make(3, 4)
 */
export const toFraction = fallible((x: CborNumber): Result<F.Fraction> => {
  const value = expanded(compact(x))
  return '_tag' in value ? B.toFraction(value) : right(value)
})

const hasTooManyPlaces = (x: CborNumber): boolean =>
  x._tag === 'Bigfloat'
    ? -x.value.exponent > MAX_DECIMAL_EXPONENT
    : x._tag === 'Rational' &&
      (bitLength(x.value.denominator) > MAX_EXPANDED_BITS ||
        twosIn(x.value.denominator) > MAX_DECIMAL_EXPONENT)

/**
 * The exact value as a decimal. `OutOfDomain` for an infinity or NaN; `Inexact` if its digits never
 * end; `TooLarge` past `MAX_RESULT_BITS`, or for more places than `MAX_DECIMAL_EXPONENT`.
 *
 * @example
 * toDecimal(fromValue(0.375)) // => D.make(375, -3)
 */
export const toDecimal = fallible((x: CborNumber): Result<D.Decimal> => {
  const value = valueOf(x)
  if (D.isDecimal(value)) return right(value)
  return hasTooManyPlaces(x)
    ? tooLarge(`the number has more than ${MAX_DECIMAL_EXPONENT} decimal places`)
    : chainResult(chainResult(toFraction(x), D.fromFraction), ({ coefficient, exponent }) =>
        D.make(coefficient, exponent),
      )
})

/**
 * The value as a binary float, rounded once to a context.
 *
 * @example
 * B.toNumber(toFloat(fromValue(F.unsafeMake(1, 3)), B.binary32)) // => Math.fround(1 / 3)
 */
export const toFloat: Dual<CborNumber, B.Context, B.Float> = orNaN2((x, context) => {
  checkContext(context)
  const value = compact(x)
  if ('_tag' in value) return B.round(value, context)
  return 'coefficient' in value
    ? timesPower(B.fromInteger(value.coefficient), B.one, 10, value.exponent, context)
    : B.fromFraction(value, context)
})

/**
 * The nearest `number`. Past the largest it is infinite.
 *
 * @example
 * toNumber(fromValue(D.unsafeMake(1, -1))) // => 0.1
 */
export const toNumber = (x: CborNumber): number => B.toNumber(toFloat(x, B.binary64))

/** No machine type has a value past ten to this power, or one between zero and its inverse. */
const MACHINE_DIGITS = 400

/** The value; or for a far decimal, a near one that every machine type treats alike. */
const forMachine = (x: CborNumber): B.Float | F.Fraction => {
  const value = compact(x)
  if (!('coefficient' in value) || isZero(x)) return expanded(value)
  const side = value.exponent > MACHINE_DIGITS ? 1 : sizeOf(value) < -4 * MACHINE_DIGITS ? -1 : 0
  return expanded(side === 0 ? value : D.unsafeMake(D.sign(value), side * MACHINE_DIGITS))
}

/**
 * The value as a machine integer, as `toInteger` of a fraction gives it. `OutOfDomain` for an
 * infinity or NaN; `Inexact` and `Overflow` as the policy says.
 *
 * @example
 * toInteger(fromValue(300.5), 'uint8', 'saturate') // => E.right(255n)
 */
export const toInteger: Dual3<
  CborNumber,
  F.IntegerType,
  F.IntegerPolicy,
  Result<bigint>
> = fallible3((x, type, policy) => {
  const value = forMachine(x)
  if ('_tag' in value) return B.toInteger(value, type, policy)
  const result = F.toInteger(value, type, policy)
  if (result._tag === 'Right' || x._tag !== 'Decimal') return result
  // The message must name the number, and not its stand-in.
  const message = result.left.message.replace(mention(value), mention(x.value))
  return { _tag: 'Left', left: { ...result.left, message } }
})

/**
 * Whether a machine type holds the value exactly.
 *
 * @example
 * fitsIn(fromValue(D.unsafeMake(2550, -1)), 'uint8') // => true
 */
export const fitsIn: Dual<CborNumber, F.IntegerType | F.FloatType, boolean> = dual((x, type) => {
  const value = forMachine(x)
  return '_tag' in value ? B.fitsIn(value, type) : F.fitsIn(value, type)
})

/** A bigfloat is printed in decimal up to this exponent, which is that of the least `number`. */
const MAX_PRINTED_EXPONENT = 1074

const integerText = (n: bigint): string =>
  bitLength(n) <= MAX_EXPANDED_BITS
    ? `${n}`
    : `${n < 0n ? '-' : ''}0x${(n < 0n ? -n : n).toString(16)}`

/**
 * The value as its own type prints it, with the sign of -0, and a bigfloat as its exact decimal. What
 * would be slow in decimal is in hex: a bigfloat with an exponent past ±1,074, or an integer of over a
 * million digits.
 *
 * @example
 * toString(fromValue(D.unsafeMake(1990, -2))) // => '19.90'
 * toString(fromValue(B.fromNumber(-0.375))) // => '-0.375'
 */
export const toString = (x: CborNumber): string => {
  const value = valueOf(x)
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : `${value}`
  if (typeof value === 'bigint') return integerText(value)
  if ('coefficient' in value) return D.toString(value)
  if ('_tag' in value)
    return Math.abs(value.exponent) > MAX_PRINTED_EXPONENT || value.precision > MAX_EXPANDED_BITS
      ? B.toHex(value)
      : D.toString(orThrow(toDecimal(x)))
  const { numerator, denominator } = value
  return integerText(numerator) + (denominator === 1n ? '' : `/${integerText(denominator)}`)
}
