import * as Table from '@exact-ts/ball/table'
import type { Dual3 } from '@exact-ts/core'
import { checkSetting } from '@exact-ts/core/internal'
import { rootByIntegers } from '../arithmetic/roots.js'
import { isNaN, isRegular, isSignalling, isUnit, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import { type Binary, type Unary, orNaN3, propagate, unary } from '../flags.js'
import { type Finite, type Float, checkFloat, fromInteger, one } from '../Float.js'
import { roundFinite } from '../round.js'
import { roundBinaryEntry, roundedBinary } from '../rounded.js'

/**
 * x^y, with IEEE 754's special cases: x^0 and 1^y are 1 even for a quiet NaN.
 *
 * @example
 * B.pow(B.fromNumber(4), B.fromNumber(0.5), B.binary64) // => B.fromNumber(2)
 */
export const pow: Binary = orNaN3((x, y, context) => {
  checkFloat(x)
  checkFloat(y)
  checkContext(context)
  if (!isNaN(x) && !isNaN(y)) return roundBinaryEntry(Table.pow, x, y, context)
  return (isZero(y) || (isUnit(x) && x.sign > 0)) && !isSignalling(x) && !isSignalling(y)
    ? roundFinite(one, context)
    : propagate([x, y], context)
})

const powerOf = (base: Finite): Unary =>
  unary((x, context) => roundBinaryEntry(Table.pow, base, x, context))

/** 2^x, rounded once. It is exact at an integer, within the range. */
export const exp2: Unary = powerOf(fromInteger(2n))

/** 10^x, rounded once. */
export const exp10: Unary = powerOf(fromInteger(10n))

/** Up to this degree, an integer root is quicker than a logarithm. */
const MAX_INTEGER_ROOT = 8

/**
 * The root of a degree from 1 up. An even root of a negative number is NaN, and of -0 is 0.
 *
 * @example
 * B.root(B.fromNumber(-32), 5, B.binary64) // => B.fromNumber(-2)
 */
export const root: Dual3<Float, number, Context, Float> = orNaN3((x, degree, context) => {
  checkFloat(x)
  checkContext(context)
  checkSetting('the degree', degree, 1, Number.MAX_SAFE_INTEGER)
  if (isNaN(x)) return propagate([x], context)
  return degree <= MAX_INTEGER_ROOT && isRegular(x) && (x.sign > 0 || degree % 2 === 1)
    ? rootByIntegers(x as Finite, degree, context)
    : roundBinaryEntry(Table.root, x, fromInteger(BigInt(degree)), context)
})

/** The arithmetic-geometric mean of two numbers that are not negative. */
export const agm: Binary = roundedBinary(Table.agm)
