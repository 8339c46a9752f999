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

/**
 * An operation on two extended fractions, in both calling styles.
 *
 * @param x
 * @param y
 */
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

/**
 * x with a plus sign, even if it is a zero or a NaN.
 *
 * @example
 * X.abs(X.negativeInfinity) // => X.infinity
 */
export const abs = (x: Extended): Extended => (isSignNegative(x) ? negate(x) : x)

/**
 * The first with the sign of the second.
 *
 * @example
 * X.toString(X.copySign(X.one, X.negativeZero)) // => '-1'
 */
export const copySign: Binary = dual((x, y) =>
  isSignNegative(x) === isSignNegative(y) ? x : negate(x),
)

/**
 * x + y, exactly. Infinities of opposite signs give NaN, and a zero sum is -0 only if both are.
 *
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

/**
 * x - y, exactly. ∞ - ∞ is NaN.
 *
 * @example
 * X.toString(X.sub(X.one, X.fromNumber(0.25))) // => '3/4'
 */
export const sub: Binary = propagating((x, y) => add(x, negate(y)))

/**
 * x · y, exactly. A zero or infinite product has the product of the signs, and 0 · ∞ is NaN.
 *
 * @example
 * X.mul(X.zero, X.fromNumber(-3)) // => X.negativeZero
 */
export const mul: Binary = propagating((x, y) => {
  const negative = isSignNegative(x) !== isSignNegative(y)
  if (isInfinite(x) || isInfinite(y)) return isZero(x) || isZero(y) ? nan : infinite(negative)
  return signedResult(Field.times(finiteValue(x), finiteValue(y)), negative)
})

/**
 * 1/x: a zero gives an infinity of its sign, and the reverse.
 *
 * @example
 * X.reciprocal(X.negativeInfinity) // => X.negativeZero
 */
export const reciprocal = (x: Extended): Extended => {
  if (isNaN(x)) return propagated([x]).result
  if (isInfinite(x)) return x.sign < 0 ? negativeZero : zero
  return isZero(x)
    ? infinite(isSignNegative(x))
    : signedResult(Field.inverse(finiteValue(x)), false)
}

/**
 * x / y, exactly. A zero divisor gives an infinity; 0 / 0 and ∞ / ∞ are NaN.
 *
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

/**
 * The truncated remainder, as `%` gives for `number`s. It is NaN for an infinite x or a zero y.
 *
 * @example
 * X.toString(X.rem(X.fromNumber(-3.5), X.fromNumber(2))) // => '-3/2'
 */
export const rem: Binary = leftOver(Division.rem)

/**
 * IEEE 754's remainder, by the nearest quotient. It is NaN for an infinite x or a zero y.
 *
 * @example
 * X.toString(X.remainder(X.fromNumber(3.5), X.fromNumber(2))) // => '-1/2'
 */
export const remainder: Binary = leftOver(Division.remainder)

/**
 * The floored remainder, which has the sign of the divisor, even when it is zero. It is NaN for an
 * infinite x or a zero y.
 *
 * @example
 * X.toString(X.mod(X.fromNumber(-3.5), X.fromNumber(2))) // => '1/2'
 */
export const mod: Binary = dual((x, y) => {
  const truncated = rem(x, y)
  if (isNaN(truncated) || isSignNegative(truncated) === isSignNegative(y)) return truncated
  return isZero(truncated) ? negate(truncated) : add(truncated, y)
})
