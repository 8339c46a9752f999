import * as C from '@exact-ts/ball/complex'
import * as Real from '../classify.js'
import { infinity, signedInfinity, signedOne } from '../Float.js'
import { direction } from './arithmetic.js'
import { type Unary, isFinite, isInfinite, isNaN, isZero } from './Complex.js'
import { byParts, just, undefinedAt, zeroOf } from './parts.js'
import { settleMirrored, settleOdd } from './settle.js'

/**
 * The root whose real part is not negative. On the cut, the sign of the zero says which side.
 *
 * @example
 * toString(sqrt(make(B.fromNumber(-4), B.negativeZero), B.binary64), B.binary64) // => '0-2i'
 */
export const sqrt: Unary = byParts((z) => {
  const { re, im } = z
  if (isZero(z)) return [zeroOf(1), just(im)]
  if (isFinite(z)) return settleMirrored(C.sqrt, z)
  if (Real.isInfinite(im)) return [just(infinity), just(im)]
  if (isNaN(z)) return [undefinedAt(z), undefinedAt(z)]
  return re.sign > 0
    ? [just(re), Real.isNaN(im) ? just(im) : zeroOf(im.sign)]
    : [Real.isNaN(im) ? just(im) : zeroOf(1), just(signedInfinity(im.sign))]
})

/** z / |z|, and z itself for a zero. */
export const sign: Unary = byParts((z) => {
  if (isZero(z)) return [just(z.re), just(z.im)]
  if (isNaN(z)) return [undefinedAt(z), undefinedAt(z)]
  const { re, im } = isInfinite(z) ? direction(z) : z
  if (Real.isZero(im)) return [just(signedOne(re.sign)), just(im)]
  return Real.isZero(re) ? [just(re), just(signedOne(im.sign))] : settleOdd(C.sign, { re, im })
})
