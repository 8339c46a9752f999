import { bitLength } from '@exact-ts/integer'
import { floorRoot, power, squareRoot } from '@exact-ts/integer/internal'
import { isInfinite, isNaN, isNegative, isSignalling, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import {
  type Binary,
  type Unary,
  exactly,
  invalid,
  orNaN3,
  pole,
  propagate,
  unary,
} from '../flags.js'
import { type Finite, type Float, checkFloat, infinity, topOf, withSign, zero } from '../Float.js'
import { hairBits, nudged, roundFinite, roundTo } from '../round.js'
import { plus, times } from './dyadic.js'

/** A shift that gives a significand `wanted` bits or more, and leaves an exponent that the degree divides. */
const shiftFor = (x: Finite, wanted: number, degree: number): number => {
  const least = Math.max(0, wanted - x.precision)
  return least + ((((x.exponent - least) % degree) + degree) % degree)
}

const sqrtRegular = (x: Finite, context: Context): Float => {
  const shift = shiftFor(x, 2 * context.precision + 2, 2)
  const { root, remainder } = squareRoot(x.significand << BigInt(shift), x.precision + shift)
  return roundTo(
    1,
    root,
    (x.exponent - shift) / 2,
    (x.precision + shift + 1) >> 1,
    remainder !== 0n,
    context,
  )
}

/**
 * The square root, rounded once. That of a negative number is NaN, and that of -0 is -0.
 *
 * @example
 * B.sqrt(B.fromNumber(2), B.binary64) // => B.fromNumber(Math.SQRT2)
 */
export const sqrt: Unary = unary((x, context) => {
  if (isNegative(x)) return invalid(context)
  return isInfinite(x) || isZero(x) ? exactly(x, context) : sqrtRegular(x, context)
})

/** 1/√x, rounded once. */
export const reciprocalSqrt: Unary = unary((x, context) => {
  if (isNegative(x)) return invalid(context)
  if (isInfinite(x)) return exactly(zero, context)
  if (isZero(x)) return pole(x.sign, context)
  const least = 2 * context.precision + 4 + x.precision
  const shift = least + Math.abs((least + x.exponent) % 2)
  const quotient = (1n << BigInt(shift)) / x.significand
  const { root, remainder } = squareRoot(quotient, bitLength(quotient))
  return roundTo(
    1,
    root,
    -(shift + x.exponent) / 2,
    bitLength(root),
    remainder !== 0n || x.precision > 1,
    context,
  )
})

/** A root of a regular value by an integer root, which suits a small degree. */
export const rootByIntegers = (x: Finite, degree: number, context: Context): Float => {
  const shift = shiftFor(x, degree * (context.precision + 1), degree)
  const scaled = x.significand << BigInt(shift)
  const root = floorRoot(scaled, BigInt(degree))
  return roundTo(
    x.sign,
    root,
    (x.exponent - shift) / degree + 0,
    bitLength(root),
    power(root, BigInt(degree)) !== scaled,
    context,
  )
}

/** The cube root, rounded once, with the sign of x. */
export const cbrt: Unary = unary((x, context) =>
  isInfinite(x) || isZero(x) ? exactly(x, context) : rootByIntegers(x, 3, context),
)

/** √(x² + y²), rounded once. It is infinite if either is, even beside a quiet NaN. */
export const hypot: Binary = orNaN3((x, y, context) => {
  checkFloat(x)
  checkFloat(y)
  checkContext(context)
  if (isInfinite(x) || isInfinite(y))
    return isSignalling(x) || isSignalling(y)
      ? propagate([x, y], context)
      : exactly(infinity, context)
  if (isNaN(x) || isNaN(y)) return propagate([x, y], context)
  if (isZero(x) || isZero(y)) return roundFinite(withSign(isZero(x) ? y : x, 1), context)
  const larger = withSign(topOf(x) < topOf(y) ? y : x, 1)
  if (2 * Math.abs(topOf(x) - topOf(y)) > hairBits(context, larger) + 4)
    return nudged(larger, 1, context)
  return sqrtRegular(plus(times(x, x), times(y, y)), context)
})
