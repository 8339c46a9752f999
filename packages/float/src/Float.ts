import { MAX_EXPONENT, MAX_RESULT_BITS } from '@exact-ts/core'
import {
  type Infinite,
  type NotANumber,
  type Result,
  type Untrusted,
  isSpecial,
  isValidSpecial,
  makeNaN,
  recordConstructor,
  wrongKind,
} from '@exact-ts/core/internal'
import { type IntegerLike, bitLength } from '@exact-ts/integer'
import { asBigInt, twosIn, withInteger } from '@exact-ts/integer/internal'

/** `sign * significand * 2 ** exponent`. Each value has one form: the significand is odd, or all three numbers are 0. */
export interface Finite {
  readonly _tag: 'Finite'
  readonly sign: 1 | -1
  readonly significand: bigint
  readonly exponent: number
  /** The bits in the significand: the least precision that holds the value. */
  readonly precision: number
  /** In the type only: it keeps a record that was not made by a constructor from passing for one. */
  readonly __brand: 'Float'
}

export type { Infinite, NotANumber }

/** A binary floating-point value. It has no precision of its own to round to: operations take a context. */
export type Float = Finite | Infinite | NotANumber

export type Sign = 1 | -1

const hasKind = (x: Untrusted): boolean =>
  x?._tag === 'Finite' ? typeof x.significand === 'bigint' : isSpecial(x)

/** Gives back a float, and throws `TypeError` for anything else. */
export const checkFloat = <X extends Float>(x: X): X =>
  hasKind(x as object as Untrusted)
    ? x
    : wrongKind(
        'a Float',
        x,
        'the codec BigFloatFromString, or fromNumber, fromFraction, toFloat or parseBigFloat',
      )

export const signOf = (negative: boolean): Sign => (negative ? -1 : 1)

const NewFinite = recordConstructor<Finite, [Sign, bigint, number, number]>(
  function (sign, significand, exponent, precision) {
    this._tag = 'Finite'
    this.sign = sign
    this.significand = significand
    this.exponent = exponent
    this.precision = precision
  },
)

/** For parts known to be in their one form. */
export const finite = (
  sign: Sign,
  significand: bigint,
  exponent: number,
  precision: number,
): Finite => new NewFinite(sign, significand, exponent, precision)

/** +0. */
export const zero: Finite = Object.freeze(finite(1, 0n, 0, 0))

/** -0. It equals `zero` by value, and is below it in the total order. */
export const negativeZero: Finite = Object.freeze(finite(-1, 0n, 0, 0))

/** 1, which every context holds exactly. */
export const one: Finite = Object.freeze(finite(1, 1n, 0, 1))
export { infinity, nan, negativeInfinity, signedInfinity } from '@exact-ts/core/internal'

export const signedZero = (sign: number): Finite => (sign < 0 ? negativeZero : zero)
export const signedOne = (sign: number): Finite => finite(signOf(sign < 0), 1n, 0, 1)

/** n · 2^exponent, exactly. The caller sees to the range. */
export const dyadic = (n: bigint, exponent: number): Finite => {
  if (n === 0n) return zero
  const twos = twosIn(n)
  const isNegative = n < 0n
  const magnitude = isNegative ? -n : n
  const odd = twos === 0 ? magnitude : magnitude >> BigInt(twos)
  return finite(signOf(isNegative), odd, exponent + twos, bitLength(odd))
}

/**
 * An integer, exactly. `round` fits it to a context.
 *
 * @example
 * B.fromInteger(12n) // => B.fromNumber(12)
 */
export const fromInteger = (n: bigint): Finite => dyadic(asBigInt(n), 0)

export const signedSignificand = (x: Finite): bigint =>
  x.sign < 0 ? -x.significand : x.significand

/** The least k with |x| < 2^k, for an x that is not zero. */
export const topOf = (x: Finite): number => x.exponent + x.precision

/** x · 2^shift, exactly. The caller sees to the range. */
export const shifted = (x: Finite, shift: number): Finite =>
  x.precision === 0 ? x : finite(x.sign, x.significand, x.exponent + shift, x.precision)

export const withSign = <X extends Float>(x: X, sign: number): X =>
  checkFloat(x).sign === sign ? x : { ...x, sign }

export const negated = <X extends Float>(x: X): X => withSign(x, -checkFloat(x).sign)

const withPayload = (signalling: boolean, payload: IntegerLike): Result<Float> =>
  withInteger('the payload', payload, (checked) => makeNaN(signalling, checked))

/** A quiet NaN. `OutOfDomain` for a negative payload. */
export const quietNaN = (payload: IntegerLike): Result<Float> => withPayload(false, payload)

/**
 * A signalling NaN, which an operation makes quiet, raising `invalid`. `OutOfDomain` for a negative
 * payload.
 */
export const signallingNaN = (payload: IntegerLike): Result<Float> => withPayload(true, payload)

export const isInRange = (x: Finite): boolean =>
  topOf(x) - 1 <= MAX_EXPONENT && topOf(x) >= -MAX_EXPONENT - MAX_RESULT_BITS

/** Whether a value has the shape of a float and keeps its invariants. */
export const isFloat = (value: unknown): value is Float => {
  if (typeof value !== 'object' || value === null) return false
  const { _tag, sign, significand, exponent, precision } = value as Record<string, unknown>
  if (_tag !== 'Finite') return isValidSpecial(value as Untrusted)
  if (sign !== 1 && sign !== -1) return false
  if (typeof significand !== 'bigint' || precision !== bitLength(significand)) return false
  return significand === 0n
    ? exponent === 0
    : significand % 2n === 1n && Number.isSafeInteger(exponent) && isInRange(value as Finite)
}
