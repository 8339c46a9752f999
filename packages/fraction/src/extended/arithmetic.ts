import { type Dual, dual } from '@exact-ts/core'
import { type Result, propagated } from '@exact-ts/core/internal'
import * as Division from '../arithmetic/division.js'
import * as Field from '../arithmetic/field.js'
import type { Fraction } from '../Fraction.js'
import {
  type Extended,
  type NotANumber,
  checkExtended,
  finiteValue,
  infinity,
  isFinite,
  isInfinite,
  isNaN,
  isSignNegative,
  isZero,
  nan,
  negativeInfinity,
  negativeZero,
  signedResult,
  zero,
} from './Extended.js'

/** An operation on two extended fractions, in both calling styles. */
export type Binary = Dual<Extended, Extended, Extended>
export type Ordered = Exclude<Extended, NotANumber>

/** A NaN operand is the result, made quiet: a signalling one before a quiet one, then the first. */
export const propagating = (body: (x: Ordered, y: Ordered) => Extended): Binary =>
  dual((x, y) => {
    checkExtended(y)
    return isNaN(x) || isNaN(y) ? propagated([x, y]).result : body(x, y)
  })

const infinite = (negative: boolean): Extended => (negative ? negativeInfinity : infinity)

/**
 * Changes the sign and nothing else, even of a zero or a NaN.
 *
 * @example
 * X.negate(X.zero) // => X.negativeZero
 */
export const negate = (x: Extended): Extended =>
  isFinite(x)
    ? signedResult(Field.negate(finiteValue(x)), x._tag === 'Finite')
    : { ...x, sign: x.sign < 0 ? 1 : -1 }

/** Clears the sign. */
export const abs = (x: Extended): Extended => (isSignNegative(x) ? negate(x) : x)

/** The first with the sign of the second. */
export const copySign: Binary = dual((x, y) =>
  isSignNegative(x) === isSignNegative(y) ? x : negate(x),
)

/**
 * @example
 * X.add(X.infinity, X.negativeInfinity) // => X.nan
 */
export const add: Binary = propagating((x, y) => {
  if (isInfinite(x)) return isInfinite(y) && x.sign !== y.sign ? nan : x
  if (isInfinite(y)) return y
  return signedResult(
    Field.plus(finiteValue(x), finiteValue(y)),
    isSignNegative(x) && isSignNegative(y),
  )
})

export const sub: Binary = propagating((x, y) => add(x, negate(y)))

export const mul: Binary = propagating((x, y) => {
  const negative = isSignNegative(x) !== isSignNegative(y)
  if (isInfinite(x) || isInfinite(y)) return isZero(x) || isZero(y) ? nan : infinite(negative)
  return signedResult(Field.times(finiteValue(x), finiteValue(y)), negative)
})

/** 1/x: a zero gives an infinity of its sign, and the reverse. */
export const reciprocal = (x: Extended): Extended => {
  if (isNaN(x)) return propagated([x]).result
  if (isInfinite(x)) return x.sign < 0 ? negativeZero : zero
  return isZero(x)
    ? infinite(isSignNegative(x))
    : signedResult(Field.inverse(finiteValue(x)), false)
}

/**
 * @example
 * X.div(X.one, X.negativeZero) // => X.negativeInfinity
 */
export const div: Binary = propagating((x, y) => mul(x, reciprocal(y)))

const leftOver = (finite: (x: Fraction, y: Fraction) => Result<Fraction>): Binary =>
  propagating((x, y) => {
    if (isInfinite(x)) return nan
    if (isInfinite(y)) return x
    const result = finite(finiteValue(x), finiteValue(y))
    return result._tag === 'Left' ? nan : signedResult(result.right, isSignNegative(x))
  })

/** The truncated remainder, as `%` gives for `number`s. */
export const rem: Binary = leftOver(Division.rem)

/** IEEE 754's remainder, by the nearest quotient. */
export const remainder: Binary = leftOver(Division.remainder)

/** The floored remainder, which has the sign of the divisor, even when it is zero. */
export const mod: Binary = dual((x, y) => {
  const truncated = rem(x, y)
  if (isNaN(truncated) || isSignNegative(truncated) === isSignNegative(y)) return truncated
  return isZero(truncated) ? negate(truncated) : add(truncated, y)
})
