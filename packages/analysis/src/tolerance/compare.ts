import { type Dual, type Dual3, dual, dual3 } from '@exact-ts/core'
import { type Result, allOf, fallible2, mapResult, outOfDomain } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { type Tolerance, checkTolerance } from './Tolerance.js'
import {
  type Quotient,
  type Value,
  comparable,
  quotientOf,
  signOfSum,
  signed,
  widthAt,
} from './width.js'

// Every comparison is exact. An infinity equals only itself, and all is false beside a NaN.

/** A comparison of two values within a tolerance, in both calling styles. */
export type Test = Dual3<Value, Value, Tolerance, boolean>

const test = (body: (a: Value, b: Value, tolerance: Tolerance) => boolean): Test =>
  dual3((a, b, tolerance) => body(a, b, checkTolerance(tolerance)))

const negative = (x: Quotient): Quotient => signed(x, -x.top.sign)

const isWithin = (x: Quotient, y: Quotient, width: Quotient): boolean =>
  signOfSum([width, x, negative(y)]) >= 0 && signOfSum([width, y, negative(x)]) >= 0

/** `accept` is told whether the two are within the tolerance of the first, and of the second. */
const closeness = (accept: (byFirst: boolean, bySecond: boolean) => boolean): Test =>
  test((a, b, tolerance) => {
    const [x, y] = [quotientOf(a), quotientOf(b)]
    return x && y
      ? accept(isWithin(x, y, widthAt(tolerance, x)), isWithin(x, y, widthAt(tolerance, y)))
      : B.equals(comparable(a), comparable(b))
  })

/**
 * Relaxed equality: within the tolerance of the larger value.
 *
 * @example
 * equals(0.1 + 0.2, 0.3, ulps(1, B.binary64)) // => true
 * equals(100, 90, percent(10)) // => true
 */
export const equals: Test = closeness((byFirst, bySecond) => byFirst || bySecond)

/**
 * Strict equality: within the tolerance of the smaller value too.
 *
 * @example
 * equalsStrictly(100, 90, percent(10)) // => false
 */
export const equalsStrictly: Test = closeness((byFirst, bySecond) => byFirst && bySecond)

/** Whether the first is within the tolerance of the second, a value that is known to be right. */
export const matches: Test = closeness((_, byKnown) => byKnown)

/** Less, and not equal within the tolerance. */
export const lt: Test = test(
  (a, b, tolerance) => B.lt(comparable(a), comparable(b)) && !equals(a, b, tolerance),
)

/** Greater, and not equal within the tolerance. */
export const gt: Test = test((a, b, tolerance) => lt(b, a, tolerance))

/** Less, or equal within the tolerance. */
export const lte: Test = test(
  (a, b, tolerance) => B.lt(comparable(a), comparable(b)) || equals(a, b, tolerance),
)

/** Greater, or equal within the tolerance. */
export const gte: Test = test((a, b, tolerance) => lte(b, a, tolerance))

const UNIT: Quotient = { top: B.one, bottom: B.one }

/** Zero has no size of its own, so a tolerance that depends on size is taken at 1. */
export const isNearZero: Dual<Value, Tolerance, boolean> = dual((value, tolerance) => {
  checkTolerance(tolerance)
  const x = quotientOf(value)
  return x !== undefined && isWithin(x, { ...UNIT, top: B.zero }, widthAt(tolerance, UNIT))
})

/** Whether a value matches the integer nearest to it. */
export const isNearInteger: Dual<Value, Tolerance, boolean> = dual((value, tolerance) => {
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

const zeroLike = (x: Value): Value =>
  typeof x === 'number' ? 0 : typeof x === 'bigint' ? 0n : 'numerator' in x ? F.zero : B.zero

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
export const chop = dual((x: Value, tolerance: Tolerance) =>
  isNearZero(x, tolerance) ? zeroLike(x) : x,
) as {
  (tolerance: Tolerance): <V extends Value>(x: V) => InKind<V>
  <V extends Value>(x: V, tolerance: Tolerance): InKind<V>
}

/**
 * The simplest fraction that matches a value. `OutOfDomain` for an infinity or a NaN; `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * simplestWithin(0.333, digits(2)) // => F.make(1, 3)
 */
export const simplestWithin: Dual<Value, Tolerance, Result<F.Fraction>> = fallible2(
  (value, tolerance) => {
    checkTolerance(tolerance)
    const x = quotientOf(value)
    if (x === undefined) return outOfDomain('an infinity or a NaN is near no fraction')
    const width = widthAt(tolerance, x)
    return mapResult(
      allOf([x.top, x.bottom, width.top, width.bottom].map(B.toFraction)),
      ([a, b, c, d]) => F.simplestWithin(F.Field.div(a, b), F.Field.div(c, d)),
    )
  },
)
