import * as Table from '@exact-ts/ball/table'
import { div } from '../arithmetic/basic.js'
import { isInfinite, isNegative, isUnit, isZero } from '../classify.js'
import { type Binary, type Ordered, type Unary, binary } from '../flags.js'
import { type Finite, type Float, one, signedOne } from '../Float.js'
import { byMagnitude } from '../order.js'
import { roundBinaryEntry, rounded } from '../rounded.js'

/**
 * e^x, rounded once. At -∞ it is 0.
 *
 * @example
 * B.exp(B.one, B.binary64) // => B.fromNumber(Math.E)
 */
export const exp: Unary = rounded(Table.exp)

/** e^x - 1, without the cancellation near 0. */
export const expm1: Unary = rounded(Table.expm1)

/**
 * The natural logarithm, rounded once. That of a zero is -∞, with `divisionByZero`; that of a
 * negative number is NaN.
 *
 * @example
 * B.log(B.fromNumber(10), B.binary64) // => B.fromNumber(Math.LN10)
 */
export const log: Unary = rounded(Table.log)

/** log(1 + x), without the cancellation near 0. */
export const log1p: Unary = rounded(Table.log1p)

/** The logarithm to base 2, with the special cases of `log`. It is exact at a power of two. */
export const log2: Unary = rounded(Table.log2)

/** The logarithm to base 10, with the special cases of `log`. It is exact at a power of ten. */
export const log10: Unary = rounded(Table.log10)

/** Whether its logarithm is 0, infinite or NaN. */
const isSingular = (x: Ordered): boolean => isInfinite(x) || isZero(x) || isNegative(x) || isUnit(x)

/**
 * log(x) / log(base), rounded once.
 *
 * @example
 * B.logBase(B.fromNumber(27), B.fromNumber(9), B.binary64) // => B.fromNumber(1.5)
 */
export const logBase: Binary = binary((x, base, context) => {
  if (!isSingular(x) && !isSingular(base)) return roundBinaryEntry(Table.logBase, x, base, context)
  // It is IEEE 754's quotient of the two logarithms, and of a regular one only the sign counts.
  const signOfLog = (y: Ordered): Float =>
    isSingular(y) ? log(y, context) : signedOne(byMagnitude(y as Finite, one))
  return div(signOfLog(x), signOfLog(base), context)
})
