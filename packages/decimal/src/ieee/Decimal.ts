import { type Dual, dual } from '@exact-ts/core'
import {
  type Infinite,
  type NotANumber,
  type Untrusted,
  isSpecial,
  isValidSpecial,
  recordConstructor,
  wrongKind,
} from '@exact-ts/core/internal'
import { asBigInt } from '@exact-ts/integer/internal'
import { digitsIn } from '../internal/digits.js'

/** `sign * coefficient * 10 ** exponent`. The coefficient is never negative, and keeps its trailing zeros. */
export interface Finite {
  readonly _tag: 'Finite'
  readonly sign: 1 | -1
  readonly coefficient: bigint
  readonly exponent: number
}

/** A number of the General Decimal Arithmetic specification. */
export type Decimal = Finite | Infinite | NotANumber

export type Ordered = Finite | Infinite

export type Sign = 1 | -1

const NewFinite = recordConstructor<Finite, [Sign, bigint, number]>(
  function (sign, coefficient, exponent) {
    this._tag = 'Finite'
    this.sign = sign
    this.coefficient = coefficient
    this.exponent = exponent
  },
)

export const finite = (sign: number, coefficient: bigint, exponent: number): Finite =>
  new NewFinite(sign < 0 ? -1 : 1, coefficient, exponent + 0)

/** +0, with the exponent 0. */
export const zero: Finite = Object.freeze(finite(1, 0n, 0))

/** -0, with the exponent 0. It equals `zero` by value, and is below it in the total order. */
export const negativeZero: Finite = Object.freeze(finite(-1, 0n, 0))

/** 1, with the exponent 0. */
export const one: Finite = Object.freeze(finite(1, 1n, 0))
export {
  infinity,
  nan,
  negativeInfinity,
  signedInfinity as infinite,
} from '@exact-ts/core/internal'

/**
 * An integer, exactly, with the exponent 0. `round` fits it to a context.
 *
 * @example
 * G.toSciString(G.fromInteger(-123456789n)) // => '-123456789'
 */
export const fromInteger = (n: bigint): Finite =>
  asBigInt(n) < 0n ? finite(-1, -BigInt(n), 0) : finite(1, BigInt(n), 0)

export const signedCoefficient = (x: Finite): bigint =>
  x.sign < 0 ? -x.coefficient : x.coefficient

/** The power of ten that the first digit is worth. */
export const adjusted = (x: Finite): number => x.exponent + digitsIn(x.coefficient) - 1

/**
 * Whether a value has the shape of one of these decimals and keeps its invariants.
 *
 * @example
 * G.isDecimal(G.nan) // => true
 * G.isDecimal(D.one) // => false
 */
export const isDecimal = (value: unknown): value is Decimal => {
  if (typeof value !== 'object' || value === null) return false
  const { _tag, sign, coefficient, exponent } = value as Record<string, unknown>
  if (_tag !== 'Finite') return isValidSpecial(value as Untrusted)
  return (
    (sign === 1 || sign === -1) &&
    typeof coefficient === 'bigint' &&
    coefficient >= 0n &&
    Number.isSafeInteger(exponent)
  )
}

const hasKind = (x: Untrusted): boolean =>
  x?._tag === 'Finite'
    ? typeof x.coefficient === 'bigint' && typeof x.exponent === 'number'
    : isSpecial(x)

/** Gives back one of these decimals, and throws `TypeError` for anything else. */
export const checkDecimal = <X extends Decimal>(x: X): X =>
  hasKind(x as object as Untrusted)
    ? x
    : wrongKind(
        'a Decimal of decimal/ieee',
        x,
        'toSciString and fromString to store one, or fromInteger, fromDecimal or fromFloat',
      )

/**
 * Whether x is a NaN, quiet or signalling.
 *
 * @example
 * G.isNaN(G.div(G.zero, G.zero, G.decimal32)) // => true
 */
export const isNaN = (x: Decimal): x is NotANumber => checkDecimal(x)._tag === 'NaN'

/**
 * Whether x is a signalling NaN, which raises `invalid` when it is an operand.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.isSignalling(n('sNaN')) // => true
 * G.isSignalling(n('NaN')) // => false
 */
export const isSignalling = (x: Decimal): boolean => isNaN(x) && x.signalling

/**
 * Whether x is an infinity of either sign.
 *
 * @example
 * [G.negativeInfinity, G.nan].map(G.isInfinite) // => [true, false]
 */
export const isInfinite = (x: Decimal): x is Infinite => checkDecimal(x)._tag === 'Infinite'

/**
 * Whether x is neither an infinity nor a NaN.
 *
 * @example
 * [G.zero, G.infinity, G.nan].map(G.isFinite) // => [true, false, false]
 */
export const isFinite = (x: Decimal): x is Finite => checkDecimal(x)._tag === 'Finite'

/**
 * Whether x is a zero, of either sign and any exponent.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.isZero(n('-0.00')) // => true
 */
export const isZero = (x: Decimal): boolean => isFinite(x) && x.coefficient === 0n

/**
 * Whether the sign is minus, which it can be for a zero or a NaN too.
 *
 * @example
 * [G.zero, G.negativeZero].map(G.isSignNegative) // => [false, true]
 */
export const isSignNegative = (x: Decimal): boolean => checkDecimal(x).sign < 0

export const withSign = <X extends Decimal>(x: X, sign: number): X =>
  checkDecimal(x).sign === sign ? x : { ...x, sign }

/**
 * x itself. Like the other copy operations it never rounds or raises a condition, even for a
 * signalling NaN.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.copy(n('-1.50'))) // => '-1.50'
 */
export const copy = (x: Decimal): Decimal => checkDecimal(x)

/**
 * x with a plus sign, even if it is a NaN. Unlike `abs`, it does not round.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.copyAbs(n('-1.50'))) // => '1.50'
 */
export const copyAbs = (x: Decimal): Decimal => withSign(x, 1)

/**
 * x with the other sign, even if it is a zero or a NaN. Unlike `minus`, it does not round.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.copyNegate(n('0.00'))) // => '-0.00'
 */
export const copyNegate = (x: Decimal): Decimal => withSign(x, -checkDecimal(x).sign)

/**
 * x with the sign of y, which may be a zero or a NaN.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.copySign(n('1.50'), n('-0'))) // => '-1.50'
 */
export const copySign: Dual<Decimal, Decimal, Decimal> = dual((x, y) =>
  withSign(x, checkDecimal(y).sign),
)

/**
 * Whether both have the same exponent, or both are infinite, or both are NaNs.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.sameQuantum(n('2.17'), n('0.01')) // => true
 * G.sameQuantum(n('2.17'), n('2.170')) // => false
 */
export const sameQuantum: Dual<Decimal, Decimal, boolean> = dual((x, y) =>
  isFinite(x) && isFinite(y) ? x.exponent === y.exponent : x._tag === checkDecimal(y)._tag,
)
