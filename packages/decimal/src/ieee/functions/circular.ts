import { giveUp } from '@exact-ts/ball'
import * as Table from '@exact-ts/ball/table'
import { type Context, checkContext } from '../Context.js'
import { type Decimal, adjusted, isInfinite, isZero, one } from '../Decimal.js'
import { type Binary, type Unary, binary, guarded, unary } from '../flags.js'
import { pointOf, roundBinaryEntry, roundEntry, rounded, settle } from './settle.js'

// The trigonometric and hyperbolic functions, of angles in radians, rounded once in the context's mode.

/** An angle may have this many digits before its point. */
const MAX_ANGLE_DIGITS = 1_000_000

/** An angle is needed to a precision after its point. */
const periodic = (entry: Table.Unary): Unary =>
  unary((x, context) => {
    const wholeDigits = isInfinite(x) || isZero(x) ? 0 : Math.max(0, adjusted(x))
    if (wholeDigits > MAX_ANGLE_DIGITS) giveUp()
    const angle = pointOf(x)
    return roundEntry(entry, { ...angle, at: (w) => angle.at(w + 4 * wholeDigits) }, context)
  })

/**
 * The sine of an angle in radians, rounded once. An infinite angle is invalid, and so is one with
 * more than a million digits before its point.
 *
 * @example
 * G.toSciString(G.sin(G.one, G.decimal32)) // => '0.8414710'
 */
export const sin: Unary = periodic(Table.sin)

/**
 * The cosine of an angle in radians, rounded once, for the angles that `sin` takes.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.cos(n('1'), G.decimal32)) // => '0.5403023'
 */
export const cos: Unary = periodic(Table.cos)

/**
 * The tangent of an angle in radians, rounded once, for the angles that `sin` takes.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.tan(n('1'), G.decimal32)) // => '1.557408'
 */
export const tan: Unary = periodic(Table.tan)

/**
 * π, rounded once.
 *
 * @example
 * G.toSciString(G.pi(G.decimal64)) // => '3.141592653589793'
 */
export const pi = (context: Context): Decimal => {
  checkContext(context)
  return guarded(context, () => settle(Table.pi.formula, 0, context))
}

/**
 * The arcsine, from -π/2 to π/2, rounded once. It is invalid for |x| > 1.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.asin(n('0.5'), G.decimal32)) // => '0.5235988'
 */
export const asin: Unary = rounded(Table.asin)

/**
 * The arccosine, from 0 to π, rounded once. It is invalid for |x| > 1.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.acos(n('0.5'), G.decimal32)) // => '1.047198'
 */
export const acos: Unary = rounded(Table.acos)

/**
 * The angle of the point (x, y), from -π to π. As in `Math.atan2`, y comes first.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.atan2(n('1'), n('-1'), G.decimal32)) // => '2.356194'
 */
export const atan2: Binary = binary((y, x, context) => roundBinaryEntry(Table.atan2, y, x, context))

/**
 * The arctangent, rounded once. At the infinities it is ±π/2.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.atan(n('1'), G.decimal32)) // => '0.7853982'
 */
export const atan: Unary = unary((x, context) => atan2(x, one, context))

/**
 * The hyperbolic sine, (e^x - e^-x) / 2, rounded once.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.sinh(n('1'), G.decimal32)) // => '1.175201'
 */
export const sinh: Unary = rounded(Table.sinh)

/**
 * The hyperbolic cosine, (e^x + e^-x) / 2, rounded once.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.cosh(n('1'), G.decimal32)) // => '1.543081'
 */
export const cosh: Unary = rounded(Table.cosh)

/**
 * The hyperbolic tangent, rounded once. At the infinities it is ±1.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.tanh(n('1'), G.decimal32)) // => '0.7615942'
 */
export const tanh: Unary = rounded(Table.tanh)

/**
 * The inverse hyperbolic sine, rounded once, for any x.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.asinh(n('1'), G.decimal32)) // => '0.8813736'
 */
export const asinh: Unary = rounded(Table.asinh)

/**
 * The inverse hyperbolic cosine, rounded once. It is invalid for x < 1.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.acosh(n('2'), G.decimal32)) // => '1.316958'
 */
export const acosh: Unary = rounded(Table.acosh)

/**
 * The inverse hyperbolic tangent, rounded once. At ±1 it is infinite, with `divisionByZero`, and
 * beyond them invalid.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.atanh(n('0.5'), G.decimal32)) // => '0.5493061'
 */
export const atanh: Unary = rounded(Table.atanh)
