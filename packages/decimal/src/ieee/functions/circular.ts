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
 * @example
 * G.toSciString(G.sin(G.one, G.decimal32)) // => '0.8414710'
 */
export const sin: Unary = periodic(Table.sin)

export const cos: Unary = periodic(Table.cos)

export const tan: Unary = periodic(Table.tan)

export const pi = (context: Context): Decimal => {
  checkContext(context)
  return guarded(context, () => settle(Table.pi.formula, 0, context))
}

export const asin: Unary = rounded(Table.asin)

export const acos: Unary = rounded(Table.acos)

/** The angle of the point (x, y), from -π to π. As in `Math.atan2`, y comes first. */
export const atan2: Binary = binary((y, x, context) => roundBinaryEntry(Table.atan2, y, x, context))

export const atan: Unary = unary((x, context) => atan2(x, one, context))

export const sinh: Unary = rounded(Table.sinh)

export const cosh: Unary = rounded(Table.cosh)

export const tanh: Unary = rounded(Table.tanh)

export const asinh: Unary = rounded(Table.asinh)

export const acosh: Unary = rounded(Table.acosh)

export const atanh: Unary = rounded(Table.atanh)
