import * as Ball from '@exact-ts/ball'
import * as Table from '@exact-ts/ball/special/table'
import { type Dual, dual } from '@exact-ts/core'
import { isFinite, isInteger, isZero } from '../classify.js'
import type { Context } from '../Context.js'
import type { Binary, Unary } from '../flags.js'
import type { Float, Sign } from '../Float.js'
import { rounded, roundedBinary } from '../rounded.js'

/**
 * Γ(x). At a zero it is an infinity of that sign, with `divisionByZero`; at a negative integer it
 * is NaN.
 *
 * @example
 * gamma(B.fromNumber(0.5), B.binary64) // => B.sqrt(B.pi(B.binary128), B.binary64)
 */
export const gamma: Unary = rounded(Table.gamma)

/**
 * x!, which is Γ(x + 1).
 *
 * @example
 * factorial(B.fromNumber(170), B.binary64) // => B.fromNumber(7.257415615307999e306)
 */
export const factorial: Unary = rounded(Table.factorial)

const logOfGamma = rounded(Table.lgamma)

const signOfGamma = (x: Float): Sign => {
  if (isZero(x)) return x.sign
  return isFinite(x) && !isInteger(x) ? (Table.signOfGamma(Ball.of(x)) as Sign) : 1
}

/**
 * log |Γ(x)|, with the sign of Γ(x). At a pole the logarithm is infinite.
 *
 * @example
 * lgamma(B.fromNumber(-0.5), B.binary32).sign // => -1
 */
export const lgamma: Dual<Float, Context, { readonly value: Float; readonly sign: 1 | -1 }> = dual(
  (x, context) => ({ value: logOfGamma(x, context), sign: signOfGamma(x) }),
)

/** ψ(x), the derivative of log Γ(x). */
export const digamma: Unary = rounded(Table.digamma)

/**
 * The upper incomplete gamma function Γ(a, x): the integral of t^(a-1) e^-t from x up, for x ≥ 0.
 * Work past the limits gives NaN with `invalid` at once: at 53 bits, that can happen only where a
 * passes about 10^8 and x is from a / 2 to 1.001 a.
 *
 * @param a
 * @param x
 * @param context
 */
export const gammaInc: Binary = roundedBinary(Table.gammaInc)
