import { MAX_TEXT_LENGTH } from '@exact-ts/core'
import {
  type Result,
  brief,
  checkNumber,
  fallible,
  orThrow,
  outOfDomain,
  readSpecial,
  right,
  specialToString,
  tooLarge,
} from '@exact-ts/core/internal'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import * as Convert from '../convert/number.js'
import { type Fraction, make } from '../Fraction.js'
import { toString as fractionToString } from '../text/format.js'
import { negate } from './arithmetic.js'
import {
  type Extended,
  checkExtended,
  fromFraction,
  infinity,
  nan,
  negativeInfinity,
  negativeZero,
} from './Extended.js'

const fromNumberBy = (finite: (n: number) => Result<Fraction>, n: number): Extended => {
  if (Number.isNaN(checkNumber(n))) return nan
  if (!Number.isFinite(n)) return n < 0 ? negativeInfinity : infinity
  return Object.is(n, -0) ? negativeZero : fromFraction(orThrow(finite(n)))
}

/**
 * The decimal that a `number` prints as, or its special value.
 *
 * @example
 * X.fromNumber(-0) // => X.negativeZero
 */
export const fromNumber = (n: number): Extended => fromNumberBy(Convert.fromNumber, n)

/**
 * The binary value that a `number` holds, or its special value.
 *
 * @example
 * X.toString(X.fromNumberExact(0.1)) // => '3602879701896397/36028797018963968'
 */
export const fromNumberExact = (n: number): Extended => fromNumberBy(Convert.fromNumberExact, n)

/**
 * The nearest `number`. A NaN loses its sign and payload, which a `number` does not keep.
 *
 * @example
 * X.toNumber(X.fromFraction(F.unsafeMake(1, 3))) // => 1 / 3
 */
export const toNumber = (x: Extended): number => {
  checkExtended(x)
  if (x._tag === 'Finite') return Convert.toNumber(x.value)
  return x._tag === 'NegativeZero' ? -0 : x._tag === 'Infinite' ? x.sign * Infinity : NaN
}

/**
 * Text that `fromString` reads back: `3/4`, `-0`, `-Infinity`, `NaN`, `sNaN12`.
 *
 * @example
 * X.toString(X.negativeInfinity) // => '-Infinity'
 */
export const toString = (x: Extended): string => {
  checkExtended(x)
  if (x._tag === 'Finite') return fractionToString(x.value)
  return x._tag === 'NegativeZero' ? '-0' : specialToString(x)
}

const readUnsigned = (text: string): Result<Extended> | undefined => {
  const special = readSpecial(text)
  if (special) return right(special)
  const match = /^(\d+)(?:\/(\d+))?$/.exec(text)
  if (!match) return undefined
  const value = make(BigInt(match[1]), BigInt(match[2] ?? 1))
  return value._tag === 'Left' ? value : right(fromFraction(value.right))
}

/**
 * Reads what `toString` prints. `OutOfDomain` for other text, `DivisionByZero` for a zero
 * denominator, and `TooLarge` past `MAX_TEXT_LENGTH`. For numbers as people type them, use
 * `parseExtended`.
 *
 * @example
 * X.fromString('sNaN12') // => X.signallingNaN(12)
 */
export const fromString = fallible((text: string): Result<Extended> => {
  if (text.length > MAX_TEXT_LENGTH)
    return tooLarge(`the text is longer than ${MAX_TEXT_LENGTH} characters`)
  const read =
    readUnsigned(text.replace(/^[+-]/, '')) ??
    outOfDomain(`${brief(text)} is not an extended fraction`)
  return read._tag === 'Right' && text.startsWith('-') ? right(negate(read.right)) : read
})

/** Prints as `toString` does, with the sign of -0 and the payload of a NaN. */
export const Show: ShowOf<Extended> = Object.freeze({ show: toString })
