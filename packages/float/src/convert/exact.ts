import {
  type Dual,
  type Dual3,
  MAX_DIGITS,
  MAX_RESULT_BITS,
  type RoundingMode,
  dual,
} from '@exact-ts/core'
import {
  type Result,
  chainResult,
  checkRoundingMode,
  checkSetting,
  fallible,
  fallible2,
  fallible3,
  mapResult,
  outOfDomain,
  raise,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { lift, timesPowerOfTwo } from '@exact-ts/fraction/internal'
import { div } from '../arithmetic/basic.js'
import { isFinite, isNaN, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import {
  type Finite,
  type Float,
  dyadic,
  fromInteger,
  one,
  signedSignificand,
  topOf,
  withSign,
} from '../Float.js'
import { INEXACT, orNaN2, orNaN3, tooLarge } from '../flags.js'
import { byValue } from '../order.js'
import { round } from '../round.js'
import { scaledInteger, timesPower } from './scale.js'

const withFinite = <A>(x: Float, body: (x: Finite) => Result<A>): Result<A> =>
  isFinite(x) ? body(x) : outOfDomain(`${isNaN(x) ? 'NaN' : 'an infinity'} has no exact value`)

/**
 * A fraction or an integer, rounded once.
 *
 * @example
 * B.fromFraction(F.unsafeMake(1, 10), B.binary64) // => B.fromNumber(0.1)
 */
export const fromFraction: Dual<F.Operand, Context, Float> = orNaN2((q, context) =>
  div(fromInteger(lift(q).numerator), fromInteger(lift(q).denominator), context),
)

/**
 * The exact value. `OutOfDomain` for an infinity or a NaN; `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * B.toFraction(B.fromNumber(0.375)) // => F.make(3, 8)
 */
export const toFraction = fallible((x: Float): Result<F.Fraction> =>
  withFinite(x, (value) =>
    Math.max(topOf(value), -value.exponent) > MAX_RESULT_BITS
      ? tooManyBits('the fraction')
      : right(timesPowerOfTwo(signedSignificand(value), value.exponent)),
  ),
)

/**
 * The integer that x rounds to. `OutOfDomain` for an infinity or a NaN; `TooLarge` past
 * `MAX_RESULT_BITS`.
 *
 * @example
 * B.toBigInt(B.fromNumber(2.5), 'halfEven') // => E.right(2n)
 */
export const toBigInt: Dual<Float, RoundingMode, Result<bigint>> = fallible2((x, mode) => {
  checkRoundingMode(mode)
  return withFinite(x, (value) =>
    topOf(value) > MAX_RESULT_BITS
      ? tooManyBits('the integer')
      : right(scaledInteger(value, 2, 0, mode)),
  )
})

/** A short value that every machine integer treats as it would x. */
const standIn = (x: Finite): Finite =>
  x.exponent > 2048
    ? withSign(dyadic(1n, 2048), x.sign)
    : topOf(x) < -2048
      ? withSign(dyadic(1n, -2048), x.sign)
      : x

/**
 * x as a machine integer, as `toInteger` of a fraction gives it. `OutOfDomain` for an infinity or a
 * NaN. `Inexact` and `Overflow` as the policy says.
 *
 * @example
 * B.toInteger(B.fromNumber(1e300), 'int8', 'saturate') // => E.right(127n)
 */
export const toInteger: Dual3<Float, F.IntegerType, F.IntegerPolicy, Result<bigint>> = fallible3(
  (x, type, policy) =>
    withFinite(x, (value) => chainResult(toFraction(standIn(value)), F.toInteger(type, policy))),
)

/** Whether a machine type holds x exactly. The float types hold the infinities and NaN. */
export const fitsIn: Dual<Float, F.IntegerType | F.FloatType, boolean> = dual((x, type) => {
  const value = isFinite(x) ? toFraction(standIn(x)) : right(F.zero)
  return (
    value._tag === 'Right' &&
    F.fitsIn(value.right, type) &&
    (isFinite(x) || type.startsWith('float'))
  )
})

/**
 * The simplest fraction no farther from x than the tolerance. `OutOfDomain` for an infinity or a
 * NaN; `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * B.simplestWithin(B.fromNumber(Math.PI), F.unsafeMake(1, 1000000)) // => F.make(355, 113)
 */
export const simplestWithin: Dual<Float, F.Operand, Result<F.Fraction>> = fallible2(
  (x, tolerance) => mapResult(toFraction(x), F.simplestWithin(tolerance)),
)

/**
 * Rounds to a number of decimal places, which may be negative, and then to the context; both in the
 * context's mode.
 *
 * @example
 * B.roundToPlaces(B.fromNumber(Math.PI), 2, B.binary64) // => B.fromNumber(3.14)
 */
export const roundToPlaces: Dual3<Float, number, Context, Float> = orNaN3((x, places, context) => {
  checkContext(context)
  checkSetting('places', places, -MAX_DIGITS, MAX_DIGITS)
  if (!isFinite(x) || isZero(x) || (places >= 0 && -x.exponent <= places)) return round(x, context)
  if (topOf(x) > MAX_RESULT_BITS) return tooLarge(context)
  const units = scaledInteger(x, 10, places, context.rounding)
  const isExact =
    units === scaledInteger(x, 10, places, 'trunc') &&
    units === scaledInteger(x, 10, places, 'expand')
  const result = timesPower(withSign(fromInteger(units), x.sign), one, 10, -places, context)
  if (!isExact && !isNaN(result)) raise(context, INEXACT, byValue(result, x))
  return result
})
