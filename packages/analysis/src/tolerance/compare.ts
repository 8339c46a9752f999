import { type Dual, type Dual3, dual, dual3 } from '@exact-ts/core'
import { type Result, allOf, fallible2, mapResult, outOfDomain } from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { type Tolerance, checkTolerance, isDecimal } from './Tolerance.js'
import {
  type Quotient,
  type Quantity,
  type Value,
  comparable,
  quotientOf,
  signOfSum,
  signed,
  widthBeside,
} from './width.js'

// Every comparison is exact. An infinity equals only itself, and all is false beside a NaN.

/** A comparison of two values within a tolerance, in both calling styles. */
export type Comparison = Dual3<Quantity, Quantity, Tolerance, boolean>

/**
 * A `Comparison` that need not take decimals.
 *
 * @param a
 * @param b
 * @param tolerance
 */
export type Test = Dual3<Value, Value, Tolerance, boolean>

const test = (body: (a: Quantity, b: Quantity, tolerance: Tolerance) => boolean): Comparison =>
  dual3((a, b, tolerance) => body(a, b, checkTolerance(tolerance)))

const negative = (x: Quotient): Quotient => signed(x, -x.top.sign)

const isWithin = (x: Quotient, y: Quotient, width: Quotient): boolean =>
  signOfSum([width, x, negative(y)]) >= 0 && signOfSum([width, y, negative(x)]) >= 0

/** `accept` is told whether the two are within the tolerance of the first, and of the second. */
const closeness = (accept: (byFirst: boolean, bySecond: boolean) => boolean): Comparison =>
  test((a, b, tolerance) => {
    const [x, y] = [quotientOf(a), quotientOf(b)]
    return x && y
      ? accept(isWithin(x, y, widthBeside(tolerance, x)), isWithin(x, y, widthBeside(tolerance, y)))
      : B.equals(comparable(a), comparable(b))
  })

/**
 * Relaxed equality: within the tolerance of the larger value.
 *
 * @param a
 * @param b
 * @param tolerance
 * @example
 * equals(0.1 + 0.2, 0.3, ulps(1, B.binary64)) // => true
 * equals(100, 90, percent(10)) // => true
 */
export const equals: Comparison = closeness((byFirst, bySecond) => byFirst || bySecond)

/**
 * Strict equality: within the tolerance of the smaller value too.
 *
 * @param a
 * @param b
 * @param tolerance
 * @example
 * equalsStrictly(100, 90, percent(10)) // => false
 */
export const equalsStrictly: Comparison = closeness((byFirst, bySecond) => byFirst && bySecond)

/**
 * Whether the first is within the tolerance of the second, a value that is known to be right.
 *
 * @param value
 * @param reference
 * @param tolerance
 */
export const matches: Comparison = closeness((_, byKnown) => byKnown)

/** Less, and not equal within the tolerance. */
export const lt: Comparison = test(
  (a, b, tolerance) => B.lt(comparable(a), comparable(b)) && !equals(a, b, tolerance),
)

/** Greater, and not equal within the tolerance. */
export const gt: Comparison = test((a, b, tolerance) => lt(b, a, tolerance))

/** Less, or equal within the tolerance. */
export const lte: Comparison = test(
  (a, b, tolerance) => B.lt(comparable(a), comparable(b)) || equals(a, b, tolerance),
)

/** Greater, or equal within the tolerance. */
export const gte: Comparison = test((a, b, tolerance) => lte(b, a, tolerance))

const UNIT: Quotient = { top: B.one, bottom: B.one }

/** Zero has no size of its own, so a tolerance that depends on size is taken at 1. */
export const isNearZero: Dual<Quantity, Tolerance, boolean> = dual((value, tolerance) => {
  checkTolerance(tolerance)
  const x = quotientOf(value)
  return x !== undefined && isWithin(x, { ...UNIT, top: B.zero }, widthBeside(tolerance, UNIT))
})

/** Whether a value matches the integer nearest to it. */
export const isNearInteger: Dual<Quantity, Tolerance, boolean> = dual((value, tolerance) => {
  checkTolerance(tolerance)
  const x = comparable(value)
  const nearest =
    typeof x === 'object' && !('numerator' in x)
      ? B.roundToInteger(x, 'halfEven')
      : F.round(x, 'halfEven')
  return B.equals(nearest, 0n)
    ? isNearZero(value, tolerance)
    : quotientOf(value) !== undefined && matches(value, nearest, tolerance)
})

const zeroLike = (x: Quantity): Quantity => {
  if (typeof x !== 'object') return typeof x === 'number' ? 0 : 0n
  return isDecimal(x) ? D.unsafeMake(0n, x.exponent) : 'numerator' in x ? F.zero : B.zero
}

/** The kind of number that was given: `number`, `bigint`, fraction or float. */
export type InKind<V> = V extends number
  ? number
  : V extends bigint
    ? bigint
    : V extends F.Fraction
      ? F.Fraction
      : B.Float

/**
 * Zero, of the same type, for a value that is near it; otherwise the value.
 *
 * @example
 * chop(1e-17, places(12)) // => 0
 */
export const chop = dual((x: Quantity, tolerance: Tolerance) =>
  isNearZero(x, tolerance) ? zeroLike(x) : x,
) as {
  (tolerance: Tolerance): <V extends Value>(x: V) => InKind<V>
  (x: D.Decimal, tolerance: Tolerance): D.Decimal
  <V extends Value>(x: V, tolerance: Tolerance): InKind<V>
}

const fractionOf = ({ top, bottom }: Quotient): Result<F.Fraction> =>
  mapResult(allOf([top, bottom].map(B.toFraction)), ([a, b]) => F.Field.div(a, b))

/**
 * The distance that a tolerance allows on each side of a value. `OutOfDomain` for an infinity or a
 * NaN; `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * widthAt(250, percent(2)) // => F.make(5, 1)
 * widthAt(1234, digits(2)) // => F.make(50, 1)
 */
export const widthAt: Dual<Quantity, Tolerance, Result<F.Fraction>> = fallible2(
  (value, tolerance) => {
    checkTolerance(tolerance)
    const x = quotientOf(value)
    return x === undefined
      ? outOfDomain('a tolerance has no width at an infinity or a NaN')
      : fractionOf(widthBeside(tolerance, x))
  },
)

/**
 * The simplest fraction that matches a value. `OutOfDomain` for an infinity or a NaN; `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * simplestWithin(0.333, digits(2)) // => F.make(1, 3)
 */
export const simplestWithin: Dual<Quantity, Tolerance, Result<F.Fraction>> = fallible2(
  (value, tolerance) => {
    checkTolerance(tolerance)
    const x = quotientOf(value)
    if (x === undefined) return outOfDomain('an infinity or a NaN is near no fraction')
    return mapResult(allOf([x, widthBeside(tolerance, x)].map(fractionOf)), ([centre, width]) =>
      F.simplestWithin(centre, width),
    )
  },
)
