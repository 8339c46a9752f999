import * as C from '@exact-ts/ball/complex'
import type { Dual3 } from '@exact-ts/core'
import * as Real from '../classify.js'
import { working } from '../Context.js'
import { exp as realExp } from '../elementary/exponential.js'
import { cos, sin } from '../elementary/trigonometric.js'
import { pole, tooLarge } from '../flags.js'
import { type Float, infinity, signedOne, withSign, zero } from '../Float.js'
import { direction } from './arithmetic.js'
import {
  type Complex,
  type Context,
  type Unary,
  isFinite,
  isInfinite,
  isZero,
  make,
  orUndefined3,
} from './Complex.js'
import { type Part, type Parts, byParts, just, rounded, undefinedAt, zeroOf } from './parts.js'
import { settleAt, settleMirrored } from './settle.js'

/** A zero or an infinity, times a circular function of a finite angle. */
export const timesSignOf =
  (f: typeof sin, angle: Float, factor: Float): Part =>
  (context) => {
    const value = f(angle, working(2, 'expand'))
    return Real.isNaN(value)
      ? tooLarge(context)
      : just(withSign(factor, factor.sign * value.sign))(context)
  }

const polarParts = (size: Float, angle: Float): Parts => {
  const given = make(size, angle)
  if (Real.isZero(angle))
    return [just(size), zeroOf(angle.sign * (Real.isNaN(size) ? 1 : size.sign))]
  if (Real.isNaN(size) || !Real.isFinite(angle)) return [undefinedAt(given), undefinedAt(given)]
  return Real.isRegular(size)
    ? settleAt((A, { re, im }) => C.fromPolar(A, re, im), given, [1, 1])
    : [timesSignOf(cos, angle, size), timesSignOf(sin, angle, size)]
}

/**
 * The number with a modulus and an angle.
 *
 * @example
 * toString(fromPolar(B.fromNumber(2), B.one, B.binary32), B.binary32) // => '1.0806046+1.6829419i'
 */
export const fromPolar: Dual3<Float, Float, Context, Complex> = orUndefined3(
  (size, angle, context) => rounded(polarParts(size, angle), context),
)

const expParts = (z: Complex): Parts => {
  const { re, im } = z
  if (Real.isZero(im)) return [(context) => realExp(re, context), just(im)]
  if (isFinite(z)) return settleMirrored(C.exp, z)
  if (!Real.isInfinite(re)) return [undefinedAt(z), undefinedAt(z)]
  if (Real.isFinite(im)) return polarParts(re.sign > 0 ? re : zero, im)
  return re.sign > 0 ? [just(re), undefinedAt(z)] : [zeroOf(1), zeroOf(1)]
}

/** e^z. */
export const exp: Unary = byParts(expParts)

/** A point whose angle is that of a zero or of an infinite number. */
const bearing = (z: Complex): Complex =>
  isZero(z) ? make(signedOne(z.re.sign), z.im) : direction(z)

const logarithm =
  (formula: C.Formula) =>
  (z: Complex): Parts => {
    if (isFinite(z) && !isZero(z)) return settleMirrored(formula, z)
    if (Real.isNaN(z.re) || Real.isNaN(z.im))
      return [isInfinite(z) ? just(infinity) : undefinedAt(z), undefinedAt(z)]
    const [, angle] = settleMirrored(formula, bearing(z))
    return [isZero(z) ? (context) => pole(-1, context) : just(infinity), angle]
  }

/** The principal logarithm. */
export const log: Unary = byParts(logarithm(C.log))

/**
 * The principal logarithm to base 10.
 *
 * @example
 * toString(log10(make(B.fromNumber(6), B.fromNumber(8)), B.binary32), B.binary32) // => '1+0.4027192i'
 */
export const log10: Unary = byParts(logarithm(C.log10))
