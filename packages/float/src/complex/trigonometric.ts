import * as C from '@exact-ts/ball/complex'
import * as Real from '../classify.js'
import * as Hyperbolic from '../elementary/hyperbolic.js'
import * as Circular from '../elementary/trigonometric.js'
import { infinity, negated, signedInfinity, signedOne, zero } from '../Float.js'
import { type Complex, type Unary, isFinite, make } from './Complex.js'
import { timesSignOf } from './exponential.js'
import { type Parts, byParts, just, swapped, undefinedAt, zeroOf } from './parts.js'
import { settleAt, settleOdd } from './settle.js'

// Special values are those of C99's Annex G. Where that leaves a sign open, it is MPC's.

const sinhParts = (z: Complex): Parts => {
  const { re, im } = z
  if (Real.isZero(im)) return [(context) => Hyperbolic.sinh(re, context), just(im)]
  const isEdge = Real.isZero(re) || Real.isInfinite(re)
  if (!Real.isFinite(im) || Real.isNaN(re))
    return [isEdge ? just(re) : undefinedAt(z), undefinedAt(z)]
  if (!isEdge) return settleOdd(C.sinh, z)
  return [
    timesSignOf(Circular.cos, im, re),
    Real.isZero(re)
      ? (context) => Circular.sin(im, context)
      : timesSignOf(Circular.sin, im, infinity),
  ]
}

const coshParts = (z: Complex): Parts => {
  const { re, im } = z
  if (Real.isZero(im))
    return [
      (context) => Hyperbolic.cosh(re, context),
      zeroOf(im.sign * (Real.isNaN(re) ? -1 : re.sign)),
    ]
  if (!Real.isFinite(im) || Real.isNaN(re)) {
    const sign = Real.isNaN(im) ? 1 : re.sign * im.sign
    return [
      Real.isInfinite(re) ? just(signedInfinity(sign)) : undefinedAt(z),
      Real.isZero(re) ? zeroOf(Real.isNaN(im) ? re.sign : sign) : undefinedAt(z),
    ]
  }
  if (Real.isRegular(re)) return settleAt(C.cosh, z, [1, 1])
  return [
    Real.isZero(re)
      ? (context) => Circular.cos(im, context)
      : timesSignOf(Circular.cos, im, infinity),
    timesSignOf(Circular.sin, im, re),
  ]
}

const tanhParts = (z: Complex): Parts => {
  const { re, im } = z
  if (Real.isZero(im)) return [(context) => Hyperbolic.tanh(re, context), just(im)]
  if (Real.isInfinite(re))
    return [
      just(signedOne(re.sign)),
      Real.isFinite(im)
        ? timesSignOf(Circular.tan, im, zero)
        : zeroOf(Real.isNaN(im) ? 1 : im.sign),
    ]
  if (!isFinite(z)) return [undefinedAt(z), undefinedAt(z)]
  return Real.isZero(re) ? [just(re), (context) => Circular.tan(im, context)] : settleOdd(C.tanh, z)
}

/** The hyperbolic sine, (e^z - e^-z) / 2. */
export const sinh: Unary = byParts(sinhParts)

/** The hyperbolic cosine, (e^z + e^-z) / 2. */
export const cosh: Unary = byParts(coshParts)

/**
 * The hyperbolic tangent, sinh z / cosh z. It does not overflow where they do.
 *
 * @example
 * B.lt(tanh(make(B.fromNumber(40), B.fromNumber(0.1)), { ...B.binary64, rounding: 'floor' }).re, B.one) // => true
 */
export const tanh: Unary = byParts(tanhParts)

/** The sine, which is -i sinh(iz). */
export const sin: Unary = byParts(swapped(sinhParts))

/** The cosine, which is cosh(iz). */
export const cos: Unary = byParts(({ re, im }) =>
  coshParts(make(im, Real.isNaN(re) ? re : negated(re))),
)

/** The tangent, which is -i tanh(iz). */
export const tan: Unary = byParts(swapped(tanhParts))
