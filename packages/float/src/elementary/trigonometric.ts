import * as Ball from '@exact-ts/ball'
import * as Table from '@exact-ts/ball/table'
import { type Dual, dual } from '@exact-ts/core'
import { guard } from '@exact-ts/core/internal'
import { type Context, checkContext } from '../Context.js'
import { type Binary, type Unary, propagate, tooLarge, unary } from '../flags.js'
import { type Float, checkFloat, one } from '../Float.js'
import { roundBinaryEntry, roundEntry, rounded, roundedBinary } from '../rounded.js'

/**
 * The sine of an angle in radians. Like the other circular functions, it gives NaN and `invalid`
 * for an infinite angle, and for one past 2^(2^22) unless the precision is higher than that.
 *
 * @example
 * B.toNumber(B.sin(B.fromNumber(1e22), B.binary64)) // => -0.8522008497671888
 */
export const sin: Unary = rounded(Table.sin)

/** The cosine of an angle in radians, for the angles that `sin` takes. */
export const cos: Unary = rounded(Table.cos)

/**
 * The tangent of an angle in radians, for the angles that `sin` takes. No float is one of its
 * poles.
 */
export const tan: Unary = rounded(Table.tan)

/** 1 / cos x, rounded once. */
export const sec: Unary = rounded(Table.sec)

/** 1 / sin x, rounded once. At a zero it is an infinity of that sign, with `divisionByZero`. */
export const csc: Unary = rounded(Table.csc)

/** cos x / sin x, rounded once. At a zero it is an infinity of that sign, with `divisionByZero`. */
export const cot: Unary = rounded(Table.cot)

/** The sine and the cosine, each correctly rounded. */
export const sinCos: Dual<Float, Context, { readonly sin: Float; readonly cos: Float }> = dual(
  guard(
    (x, context) => {
      checkFloat(x)
      checkContext(context)
      const known = new Map<number, readonly [Ball.Ball, Ball.Ball]>()
      const pairAt = (angle: Ball.Ball, w: number): readonly [Ball.Ball, Ball.Ball] =>
        known.get(w) ?? (known.set(w, Ball.cosSin(angle, w)), pairAt(angle, w))
      const part = (entry: Table.Unary, index: number): Float =>
        x._tag === 'NaN'
          ? propagate([x], context)
          : roundEntry({ ...entry, formula: (angle, w) => pairAt(angle, w)[index] }, x, context)
      return { sin: part(Table.sin, 1), cos: part(Table.cos, 0) }
    },
    ([, context]) => ({ sin: tooLarge(context), cos: tooLarge(context) }),
  ),
)

/** The arcsine, from -π/2 to π/2. It is NaN for |x| > 1. */
export const asin: Unary = rounded(Table.asin)

/** The arccosine, from 0 to π. It is NaN for |x| > 1. */
export const acos: Unary = rounded(Table.acos)

/**
 * The angle of the point (x, y), from -π to π. As in `Math.atan2`, y comes first.
 *
 * @param y
 * @param x
 * @param context
 * @example
 * B.atan2(B.zero, B.negativeZero, B.binary64) // => B.fromNumber(Math.PI)
 */
export const atan2: Binary = roundedBinary(Table.atan2)

/** The arctangent. At the infinities it is ±π/2, rounded. */
export const atan: Unary = unary((x, context) => roundBinaryEntry(Table.atan2, x, one, context))
