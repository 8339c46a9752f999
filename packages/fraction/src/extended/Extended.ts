import {
  type Infinite,
  type NotANumber,
  type Result,
  type Untrusted,
  infinity as sharedInfinity,
  isSpecial,
  isValidSpecial,
  makeNaN,
  nan as sharedNaN,
  negativeInfinity as sharedNegativeInfinity,
  outOfDomain,
  recordConstructor,
  right,
  wrongKind,
} from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { withInteger } from '@exact-ts/integer/internal'
import {
  type Fraction,
  type Operand,
  isFraction,
  lift,
  one as fractionOne,
  zero as fractionZero,
} from '../Fraction.js'

/** A fraction. Its zero is the positive one. */
export interface Finite {
  readonly _tag: 'Finite'
  readonly value: Fraction
}

/** The zero that is reached from below. */
export interface NegativeZero {
  readonly _tag: 'NegativeZero'
}

export type { Infinite, NotANumber }

/** A fraction, or one of IEEE 754's special values. */
export type Extended = Finite | NegativeZero | Infinite | NotANumber

const NewFinite = recordConstructor<Finite, [Fraction]>(function (value) {
  this._tag = 'Finite'
  this.value = value
})

/**
 * A fraction or an integer as an extended value. Zero becomes the positive one.
 *
 * @example
 * X.fromFraction(2n) // => { _tag: 'Finite', value: F.fromInteger(2n) }
 */
export const fromFraction = (x: Operand): Extended => new NewFinite(lift(x))

/** +0. */
export const zero: Extended = Object.freeze(fromFraction(fractionZero))

/** 1, as a finite value. */
export const one: Extended = Object.freeze(fromFraction(fractionOne))

/** -0. It equals `zero` by value, is below it in the total order, and has -∞ as its reciprocal. */
export const negativeZero: Extended = Object.freeze({ _tag: 'NegativeZero' })

/** +∞, which is above every fraction. */
export const infinity: Extended = sharedInfinity

/** -∞, which is below every fraction. */
export const negativeInfinity: Extended = sharedNegativeInfinity

/** The quiet NaN with no payload. */
export const nan: Extended = sharedNaN

const withPayload = (signalling: boolean, payload: IntegerLike): Result<Extended> =>
  withInteger('the payload', payload, (checked) => makeNaN(signalling, checked))

/**
 * A quiet NaN. `OutOfDomain` for a negative payload.
 *
 * @example
 * pipe(X.quietNaN(12), E.map(X.toString)) // => E.right('NaN12')
 */
export const quietNaN = (payload: IntegerLike): Result<Extended> => withPayload(false, payload)

/**
 * A signalling NaN, which arithmetic makes quiet, though a change of sign does not. `OutOfDomain`
 * for a negative payload.
 *
 * @example
 * pipe(X.signallingNaN(12), E.map(X.add(X.one))) // => X.quietNaN(12)
 */
export const signallingNaN = (payload: IntegerLike): Result<Extended> => withPayload(true, payload)

/**
 * Whether a value has the shape of an extended fraction and keeps its invariants.
 *
 * @example
 * X.isExtended(X.infinity) // => true
 * X.isExtended(F.one) // => false
 */
export const isExtended = (value: unknown): value is Extended => {
  if (typeof value !== 'object' || value === null) return false
  const x = value as Record<string, unknown>
  if (x._tag === 'Finite') return isFraction(x.value)
  return x._tag === 'NegativeZero' || isValidSpecial(x)
}

const hasKind = (x: Untrusted): boolean => {
  if (x?._tag !== 'Finite') return x?._tag === 'NegativeZero' || isSpecial(x)
  const value = x.value as Untrusted
  return typeof value?.numerator === 'bigint' && typeof value.denominator === 'bigint'
}

/** Gives back an extended fraction, and throws `TypeError` for anything else. */
export const checkExtended = (x: Extended): Extended =>
  hasKind(x as object as Untrusted)
    ? x
    : wrongKind(
        'an Extended',
        x,
        'the codec ExtendedFromString, or fromFraction, fromNumber or fromString',
      )

/**
 * Whether x is a NaN, quiet or signalling.
 *
 * @example
 * X.isNaN(X.div(X.zero, X.zero)) // => true
 */
export const isNaN = (x: Extended): x is NotANumber => checkExtended(x)._tag === 'NaN'

/**
 * Whether x is an infinity of either sign.
 *
 * @example
 * X.isInfinite(X.div(X.one, X.zero)) // => true
 */
export const isInfinite = (x: Extended): x is Infinite => checkExtended(x)._tag === 'Infinite'

/**
 * Whether x is a fraction or negative zero.
 *
 * @example
 * [X.negativeZero, X.infinity, X.nan].map(X.isFinite) // => [true, false, false]
 */
export const isFinite = (x: Extended): x is Finite | NegativeZero => !isNaN(x) && !isInfinite(x)

/**
 * Whether x is a zero of either sign.
 *
 * @example
 * X.isZero(X.negativeZero) // => true
 */
export const isZero = (x: Extended): boolean => isFinite(x) && finiteValue(x).numerator === 0n

/**
 * Whether the sign is minus, which it can be for a zero or a NaN too.
 *
 * @example
 * [X.zero, X.negativeZero].map(X.isSignNegative) // => [false, true]
 */
export const isSignNegative = (x: Extended): boolean => {
  checkExtended(x)
  return x._tag === 'Finite' ? x.value.numerator < 0n : x._tag === 'NegativeZero' || x.sign < 0
}

export const finiteValue = (x: Finite | NegativeZero): Fraction =>
  x._tag === 'Finite' ? x.value : fractionZero

/** A finite result, which takes the given sign if it is zero. */
export const signedResult = (value: Fraction, negativeIfZero: boolean): Extended =>
  value.numerator === 0n && negativeIfZero ? negativeZero : fromFraction(value)

/**
 * The fraction. Negative zero gives 0; an infinity or a NaN is `OutOfDomain`.
 *
 * @example
 * X.toFraction(X.negativeZero) // => E.right(F.zero)
 */
export const toFraction = (x: Extended): Result<Fraction> =>
  isFinite(x)
    ? right(finiteValue(x))
    : outOfDomain(`${isNaN(x) ? 'NaN' : 'an infinity'} is not a fraction`)
