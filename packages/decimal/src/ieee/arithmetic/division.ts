import { raise } from '@exact-ts/core/internal'
import { bitLength } from '@exact-ts/integer'
import { digitsIn, stripZeros } from '../../internal/digits.js'
import { type Context, tinyExponent } from '../Context.js'
import {
  type Decimal,
  type Finite,
  adjusted,
  finite,
  infinite,
  isInfinite,
  isZero,
} from '../Decimal.js'
import { type Binary, CLAMPED, binary, exactly, invalid, padded, pole } from '../flags.js'
import { fit, fitSticky, needFullPrecision } from '../round.js'

/** Past so many digits, it pays to try first for a quotient that ends early. */
const SHORT_TRY_FROM = 1000

const divideFinite = (x: Finite, y: Finite, context: Context): Decimal => {
  const sign = x.sign * y.sign
  const ideal = x.exponent - y.exponent
  if (isZero(x)) return fit(finite(sign, 0n, ideal), context)
  const wanted = Math.max(
    0,
    context.precision + 1 + digitsIn(y.coefficient) - digitsIn(x.coefficient),
  )
  // A quotient that ends does so within as many places as the divisor has bits.
  for (
    let zeros = wanted > SHORT_TRY_FROM ? Math.min(wanted, bitLength(y.coefficient)) : wanted;
    ;
    zeros = wanted
  ) {
    const dividend = padded(x.coefficient, zeros)
    const quotient = dividend / y.coefficient
    if (quotient * y.coefficient === dividend) {
      const [rest, stripped] = stripZeros(quotient, zeros)
      return fit(finite(sign, rest, ideal - zeros + stripped), context)
    }
    if (zeros === wanted) return fitSticky(finite(sign, quotient, ideal - zeros), context)
    needFullPrecision(context)
  }
}

const quotientBy = (
  divide: typeof divideFinite,
  overInfinity: (sign: number, context: Context) => Decimal,
): Binary =>
  binary((x, y, context) => {
    const sign = x.sign * y.sign
    if (isInfinite(x)) return isInfinite(y) ? invalid(context) : exactly(infinite(sign), context)
    if (isInfinite(y)) return overInfinity(sign, context)
    if (isZero(y)) return isZero(x) ? invalid(context) : pole(sign, context)
    return divide(x, y, context)
  })

/**
 * x / y, rounded once. An exact quotient keeps as near as it can to the difference of the
 * exponents. A zero divisor gives an infinity, and raises `divisionByZero` if x is finite; 0 / 0
 * and ∞ / ∞ are invalid.
 *
 * @example
 * G.toSciString(G.div(G.one, G.fromInteger(3n), G.decimal32)) // => '0.3333333'
 */
export const div: Binary = quotientBy(divideFinite, (sign, context) => {
  raise(context, CLAMPED, 0)
  return finite(sign, 0n, tinyExponent(context))
})

/** The whole quotient, truncated or nearest, and what it leaves; nothing if it is longer than the precision. */
const divideWhole = (
  x: Finite,
  y: Finite,
  toNearest: boolean,
  { precision }: Context,
): readonly [bigint, Finite] | undefined => {
  const exponent = Math.min(x.exponent, y.exponent)
  const lead = isZero(x) ? -Infinity : adjusted(x) - adjusted(y)
  if (lead > precision) return undefined
  const dividend = padded(x.coefficient, x.exponent - exponent)
  if (lead < -1) return [0n, finite(x.sign, dividend, exponent)]
  const divisor = padded(y.coefficient, y.exponent - exponent)
  const [quotient, rest] = [dividend / divisor, dividend % divisor]
  const up = toNearest && 2n * rest + (quotient & 1n) > divisor
  const whole = up ? quotient + 1n : quotient
  return digitsIn(whole) > precision
    ? undefined
    : [whole, up ? finite(-x.sign, divisor - rest, exponent) : finite(x.sign, rest, exponent)]
}

/**
 * The truncated whole quotient. It is invalid if that is longer than the precision.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.divInteger(n('-10'), n('3'), G.decimal32)) // => '-3'
 * G.toSciString(G.divInteger(n('1e10'), n('3'), G.decimal32)) // => 'NaN'
 */
export const divInteger: Binary = quotientBy(
  (x, y, context) => {
    const whole = divideWhole(x, y, false, context)
    return whole === undefined
      ? invalid(context)
      : fit(finite(x.sign * y.sign, whole[0], 0), context)
  },
  (sign, context) => exactly(finite(sign, 0n, 0), context),
)

const leftOver = (toNearest: boolean): Binary =>
  binary((x, y, context) => {
    if (isInfinite(x) || isZero(y)) return invalid(context)
    const rest = isInfinite(y) ? x : divideWhole(x, y, toNearest, context)?.[1]
    return rest === undefined ? invalid(context) : fit(rest, context)
  })

/**
 * The truncated remainder: the specification's `remainder`. It has the sign of x, and is invalid
 * for a zero y, or where the whole quotient is longer than the precision.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.rem(n('-10'), n('6'), G.decimal32)) // => '-4'
 */
export const rem: Binary = leftOver(false)

/**
 * IEEE 754's remainder, by the nearest quotient: the specification's `remainder-near`. It is
 * invalid for a zero y, or where that quotient is longer than the precision.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.remainder(n('10'), n('6'), G.decimal32)) // => '-2'
 */
export const remainder: Binary = leftOver(true)
