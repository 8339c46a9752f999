import * as C from '@exact-ts/ball/complex'
import { times } from '../arithmetic/dyadic.js'
import * as Real from '../classify.js'
import type { Context as PartContext } from '../Context.js'
import { pow as realPow } from '../elementary/power.js'
import { pole } from '../flags.js'
import { type Finite, type Float, negated, one } from '../Float.js'
import { mul } from './arithmetic.js'
import {
  type Complex,
  type Operator,
  isFinite,
  isNaN,
  isZero,
  operator,
  toComplex,
} from './Complex.js'
import { exp, log } from './exponential.js'
import { type Part, type Parts, heedSignals, just, rounded, undefinedAt, zeroOf } from './parts.js'
import { settle, toBall } from './settle.js'
import { SIGNS_ONLY, signOfSum } from './wide.js'

// The signs of a power's zeros are MPC's.

/** The sign of |z| - 1. */
const versusOne = (z: Complex): number => {
  if (!isFinite(z)) return isNaN(z) ? 0 : 1
  const [x, y] = [z.re, z.im] as Finite[]
  return signOfSum([times(x, x), times(y, y), negated(one)])
}

/** As a sum that cancels does, most of these zeros turn negative when rounding down. */
const unlessFloored = (sign: number, { rounding }: PartContext): number =>
  rounding === 'floor' ? -1 : sign

/** The sign of the angle of z^w, which is Re w · arg z + Im w · log |z|, where that is zero. */
const signOfAngle = (z: Complex, w: Complex): number =>
  versusOne(z) * w.im.sign || z.im.sign * w.re.sign

/** The signs that the parts have, if they are zero. */
const zerosOf = (z: Complex, w: Complex, context: PartContext): readonly [number, number] => {
  if (Real.isZero(z.re) && Real.isZero(w.im) && Real.isInteger(w.re)) {
    // The signs are those of ε (yi)^(|n| - 1), with ε for the zero.
    const n = w.re as Finite
    const residue = n.exponent > 1 ? 0 : (Number(n.significand & 3n) << n.exponent) & 3
    return [
      residue === 1 ? z.re.sign : -z.re.sign,
      (residue === 2 ? 1 : -1) * z.re.sign * z.im.sign,
    ]
  }
  return [1, Real.isZero(w.im) ? 1 : unlessFloored(signOfAngle(z, w), context)]
}

/** For a zero base, or an operand that is not finite: the formula itself, whose parts are zeros, infinities and NaNs. */
const edgeParts = (z: Complex, w: Complex): Parts => {
  const { re, im } = exp(mul(log(z, SIGNS_ONLY), w, SIGNS_ONLY), SIGNS_ONLY)
  const part = (x: Float): Part => {
    if (Real.isNaN(x)) return undefinedAt(z, w)
    return Real.isInfinite(x) && isZero(z) && isFinite(w)
      ? (context) => pole(x.sign, context)
      : just(x)
  }
  return [part(re), part(im)]
}

const powParts = (z: Complex, w: Complex): Parts => {
  if (isZero(w))
    return [
      just(one),
      (context) => zeroOf(isZero(z) ? 1 : unlessFloored(signOfAngle(z, w), context))(context),
    ]
  if (isZero(z) || !isFinite(z) || !isFinite(w)) return edgeParts(z, w)
  const isUnity = Real.isUnit(z.re) && z.re.sign > 0
  if (
    Real.isZero(z.im) &&
    (isUnity || (Real.isZero(w.im) && (z.re.sign > 0 || Real.isInteger(w.re))))
  )
    return [
      (context) => realPow(z.re, w.re, context),
      (context) => zeroOf(unlessFloored(z.im.sign * w.re.sign, context))(context),
    ]
  // Below the axis, the power is the conjugate of that of the conjugates.
  const side = z.im.sign
  const [base, power] = [z, w].map(({ re, im }) => toBall({ re, im: side < 0 ? negated(im) : im }))
  return settle(
    [z.re, z.im, w.re, w.im] as Finite[],
    (A) => C.pow(A, base, power),
    [1, side],
    (context) => zerosOf(z, w, context),
  )
}

/**
 * The principal power, e^(w log z). Whole powers and roots are exact where they fit, and so is a part
 * that is zero. z^0 is 1 for every z.
 *
 * @example
 * toString(pow(i, i, B.binary32), B.binary32) // => '0.20787957+0i'
 * toString(pow(B.fromNumber(-4), B.fromNumber(1.5), B.binary64), B.binary64) // => '0-8i'
 */
export const pow: Operator = operator((z, w, context) => {
  const [base, power] = [toComplex(z), toComplex(w)]
  heedSignals(base, context)
  heedSignals(power, context)
  return rounded(powParts(base, power), context)
})
