import { type Dual, dual } from '@exact-ts/core'
import { type Context, checkContext } from './Context.js'
import {
  type Finite,
  type Float,
  type Infinite,
  type NotANumber,
  checkFloat,
  topOf,
} from './Float.js'

/** Whether x is a NaN, quiet or signalling. */
export const isNaN = (x: Float): x is NotANumber => checkFloat(x)._tag === 'NaN'

/** Whether x is a signalling NaN, which raises `invalid` when it is an operand. */
export const isSignalling = (x: Float): boolean => isNaN(x) && x.signalling

/** Whether x is an infinity of either sign. */
export const isInfinite = (x: Float): x is Infinite => checkFloat(x)._tag === 'Infinite'

/** Whether x is neither an infinity nor a NaN. */
export const isFinite = (x: Float): x is Finite => checkFloat(x)._tag === 'Finite'

/** Whether x is a zero of either sign. */
export const isZero = (x: Float): boolean => isFinite(x) && x.precision === 0

/** Whether x is finite and not zero. */
export const isRegular = (x: Float): boolean => isFinite(x) && x.precision !== 0

/** Whether x is finite and whole, as both zeros are. */
export const isInteger = (x: Float): boolean => isFinite(x) && x.exponent >= 0

export const isOddInteger = (x: Float): boolean =>
  isFinite(x) && x.exponent === 0 && x.precision !== 0

/** Whether |x| is 1. */
export const isUnit = (x: Float): boolean => isFinite(x) && x.exponent === 0 && x.precision === 1

/** Whether x is below zero, which -0 is not. */
export const isNegative = (x: Float): boolean => checkFloat(x).sign < 0 && !isNaN(x) && !isZero(x)

/** Whether the sign is minus, which it can be for a zero or a NaN too. */
export const isSignNegative = (x: Float): boolean => checkFloat(x).sign < 0

/**
 * -1, 0 or 1 as x is below, at or above zero. It is 0 for both zeros, and `NaN` for a NaN.
 *
 * @example
 * [B.sign(B.negativeInfinity), B.sign(B.negativeZero)] // => [-1, 0]
 */
export const sign = (x: Float): number => (isNaN(x) ? NaN : isZero(x) ? 0 : x.sign)

/** The ten classes of IEEE 754. */
export type FloatClass =
  | 'signallingNaN'
  | 'quietNaN'
  | `${'negative' | 'positive'}${'Infinity' | 'Normal' | 'Subnormal' | 'Zero'}`

/**
 * IEEE 754's class of a value. The context says where the subnormals start.
 *
 * @example
 * B.classify(B.fromNumber(-5e-324), B.binary64) // => 'negativeSubnormal'
 */
export const classify: Dual<Float, Context, FloatClass> = dual((x, context): FloatClass => {
  checkFloat(x)
  const { emin } = checkContext(context)
  if (isNaN(x)) return x.signalling ? 'signallingNaN' : 'quietNaN'
  const kind = isInfinite(x)
    ? 'Infinity'
    : isZero(x)
      ? 'Zero'
      : topOf(x) > emin
        ? 'Normal'
        : 'Subnormal'
  return `${x.sign < 0 ? 'negative' : 'positive'}${kind}`
})
