import { raise } from '@exact-ts/core/internal'
import { digitsIn, dropDigits } from '../../internal/digits.js'
import { type Context, tinyExponent } from '../Context.js'
import {
  type Decimal,
  type Finite,
  type Ordered,
  adjusted,
  finite,
  fromInteger,
  infinity,
  isFinite,
  isInfinite,
  isZero,
  signedCoefficient,
} from '../Decimal.js'
import {
  type Binary,
  INEXACT,
  ROUNDED,
  type Unary,
  binary,
  exactly,
  invalid,
  padded,
  pole,
  unary,
} from '../flags.js'
import { fit, shorten } from '../round.js'

/** x with a given exponent, the conditions that this raises, and the way that it was rounded. */
const atExponent = (
  x: Finite,
  exponent: number,
  context: Context,
): readonly [Finite, number, -1 | 0 | 1] => {
  if (exponent <= x.exponent || isZero(x))
    return [finite(x.sign, padded(x.coefficient, x.exponent - exponent), exponent), 0, 0]
  const [kept, direction] = shorten(
    x,
    digitsIn(x.coefficient),
    exponent - x.exponent,
    context.rounding,
  )
  return [finite(x.sign, kept, exponent), direction === 0 ? ROUNDED : ROUNDED | INEXACT, direction]
}

const quantized = (x: Ordered, exponent: number | undefined, context: Context): Decimal => {
  if (isInfinite(x) || exponent === undefined)
    return isInfinite(x) && exponent === undefined ? exactly(x, context) : invalid(context)
  const fits = (y: Finite): boolean =>
    isZero(y) || (adjusted(y) <= context.emax && adjusted(y) - exponent < context.precision)
  if (!(exponent >= tinyExponent(context) && exponent <= context.emax && fits(x)))
    return invalid(context)
  const [result, conditions, direction] = atExponent(x, exponent, context)
  if (!fits(result)) return invalid(context)
  const fitted = fit(result, context)
  raise(context, conditions, direction)
  return fitted
}

/**
 * x, rounded or padded to the exponent of y. It is invalid if that does not fit the precision.
 *
 * @example
 * G.toSciString(G.quantize(G.fromString('2.175', G.decimal64), G.fromString('0.01', G.decimal64), G.decimal64)) // => '2.18'
 */
export const quantize: Binary = binary((x, y, context) =>
  quantized(x, isFinite(y) ? y.exponent : undefined, context),
)

export const isWhole = (x: Finite): boolean =>
  x.exponent >= 0 ||
  dropDigits(x.coefficient, -x.exponent, 'floor') === dropDigits(x.coefficient, -x.exponent, 'ceil')

/** The value of a whole x, which must be of modest size. */
export const wholeOf = (x: Finite): bigint =>
  x.exponent >= 0
    ? padded(signedCoefficient(x), x.exponent)
    : dropDigits(signedCoefficient(x), -x.exponent, 'trunc')

/**
 * `quantize`, where the second operand is the exponent itself.
 *
 * @param x
 * @param exponent
 * @param context
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.rescale(n('2.1'), n('-3'), G.decimal32)) // => '2.100'
 */
export const rescale: Binary = binary((x, y, context) =>
  quantized(
    x,
    isInfinite(y)
      ? undefined
      : isWhole(y) && (isZero(y) || adjusted(y) < 16)
        ? Number(wholeOf(y))
        : NaN,
    context,
  ),
)

const toWhole = (signals: boolean): Unary =>
  unary((x, context) => {
    if (isInfinite(x) || x.exponent >= 0) return exactly(x, context)
    const [result, conditions, direction] = atExponent(x, 0, context)
    raise(context, signals ? conditions : 0, direction)
    return result
  })

/**
 * The integer that x rounds to in the context's mode. It raises neither `inexact` nor `rounded`.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.roundToIntegral(n('102.5'), G.decimal32)) // => '102'
 */
export const roundToIntegral: Unary = toWhole(false)

/**
 * `roundToIntegral`, raising `rounded` if digits are dropped, and `inexact` if the value changes.
 *
 * @example
 * const x = G.fromString('2.1', G.decimal32)
 * G.track(G.decimal32, (c) => G.roundToIntegralExact(x, c)).flags.inexact // => true
 */
export const roundToIntegralExact: Unary = toWhole(true)

/** An operand that is a count: an integer with no exponent, of at most `limit` either way. */
export const countOf = (y: Ordered, limit: number): number | undefined =>
  isFinite(y) && y.exponent === 0 && y.coefficient <= limit
    ? Number(signedCoefficient(y))
    : undefined

/**
 * x · 10^y, by a change of exponent. It is invalid unless y is an integer with the exponent 0,
 * within twice the sum of `emax` and the precision.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.scaleb(n('7.50'), n('-2'), G.decimal32)) // => '0.0750'
 */
export const scaleb: Binary = binary((x, y, context) => {
  const count = countOf(y, 2 * (context.emax + context.precision))
  if (count === undefined) return invalid(context)
  return isInfinite(x)
    ? exactly(x, context)
    : fit(finite(x.sign, x.coefficient, x.exponent + count), context)
})

/**
 * The power of ten that the first digit is worth. That of a zero is -∞, with `divisionByZero`.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.logb(n('250'), G.decimal32)) // => '2'
 * G.toSciString(G.logb(n('0.03'), G.decimal32)) // => '-2'
 */
export const logb: Unary = unary((x, context) => {
  if (isInfinite(x)) return exactly(infinity, context)
  return isZero(x) ? pole(-1, context) : fit(fromInteger(BigInt(adjusted(x))), context)
})
