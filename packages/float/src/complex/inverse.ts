import * as C from '@exact-ts/ball/complex'
import * as Real from '../classify.js'
import { atan2 } from '../elementary/trigonometric.js'
import { pole } from '../flags.js'
import { type Float, infinity, one, signedInfinity, signedOne, withSign, zero } from '../Float.js'
import { type Complex, type Unary, isFinite, isInfinite } from './Complex.js'
import { type Part, type Parts, byParts, just, swapped, undefinedAt, zeroOf } from './parts.js'
import { settleAt, settleMirrored, settleOdd } from './settle.js'

// Branch cuts and special values are those of C99's Annex G. Where that leaves a sign open, it is MPC's.

const angle =
  (y: Float, x: Float): Part =>
  (context) =>
    atan2(y, x, context)

/** For a z that is not finite: the imaginary part of the arcsine, times a sign. */
const height = (z: Complex, sign: number): Part =>
  isInfinite(z) ? just(signedInfinity(sign * z.im.sign)) : undefinedAt(z)

const asinParts = (z: Complex): Parts => {
  const { re, im } = z
  if (isFinite(z)) return settleOdd(C.asin, z)
  return [Real.isZero(re) ? just(re) : angle(re, withSign(im, 1)), height(z, 1)]
}

const atanhParts = (z: Complex): Parts => {
  const { re, im } = z
  if (Real.isUnit(re) && Real.isZero(im)) return [(context) => pole(re.sign, context), just(im)]
  if (isFinite(z)) return settleOdd(C.atanh, z)
  return [
    isInfinite(z) || Real.isZero(re) ? zeroOf(re.sign) : undefinedAt(z),
    isInfinite(z) && !Real.isNaN(im) ? angle(signedOne(im.sign), zero) : undefinedAt(z),
  ]
}

/**
 * The principal arcsine, whose real part is from -π/2 to π/2. Its cuts lie on the real axis,
 * outside [-1, 1].
 *
 * @example
 * toString(asin(fromReal(B.fromNumber(2)), B.binary32), B.binary32) // => '1.5707964+1.316958i'
 */
export const asin: Unary = byParts(asinParts)

/**
 * The principal arccosine, whose real part is from 0 to π. Its cuts lie on the real axis, outside
 * [-1, 1].
 */
export const acos: Unary = byParts((z) => {
  const { re, im } = z
  return isFinite(z)
    ? settleAt(C.acos, { re, im: withSign(im, 1) }, [1, im.sign], () => [1, -im.sign])
    : [angle(Real.isZero(re) ? one : withSign(im, 1), re), height(z, -1)]
})

/**
 * The principal arctangent, whose real part is from -π/2 to π/2. Its cuts lie on the imaginary
 * axis, outside [-i, i].
 */
export const atan: Unary = byParts(swapped(atanhParts))

/**
 * The principal inverse hyperbolic sine, whose imaginary part is from -π/2 to π/2. Its cuts lie on
 * the imaginary axis, outside [-i, i].
 */
export const asinh: Unary = byParts(swapped(asinParts))

/**
 * The principal inverse hyperbolic cosine, whose real part is not negative. Its cut lies on the
 * real axis, below 1.
 */
export const acosh: Unary = byParts((z) =>
  isFinite(z)
    ? settleMirrored(C.acosh, z)
    : [isInfinite(z) ? just(infinity) : undefinedAt(z), angle(z.im, z.re)],
)

/**
 * The principal inverse hyperbolic tangent, whose imaginary part is from -π/2 to π/2. Its cuts lie
 * on the real axis, outside [-1, 1].
 */
export const atanh: Unary = byParts(atanhParts)
