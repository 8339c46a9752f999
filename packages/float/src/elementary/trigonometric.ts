import * as Ball from '@exact-ts/ball'
import { type Dual, dual } from '@exact-ts/core'
import { guard } from '@exact-ts/core/internal'
import { settle } from '../settle.js'
import { isInfinite, isUnit, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import { type Binary, type Ordered, type Unary, binary, exactly, invalid, unary } from '../flags.js'
import { type Float, checkFloat, one, signedZero, topOf, zero } from '../Float.js'
import { byMagnitude } from '../order.js'
import { hairBits, roundQuotient } from '../round.js'
import { type Shape, nearZero } from './nearZero.js'

const periodic = (
  shape: Shape,
  lean: -1 | 1,
  combine: (cos: Ball.Ball, sin: Ball.Ball, w: number) => Ball.Ball,
): Unary =>
  unary((x, context) => {
    if (isInfinite(x)) return invalid(context)
    return (
      nearZero(shape, lean, x, context) ??
      settle(context, [x], (w) => combine(...Ball.cosSin(Ball.of(x), w), w))
    )
  })

/**
 * Of an angle in radians. Like the other circular functions, it gives NaN and `invalid` for an angle
 * past 2^(2^22), unless the precision is higher than that.
 *
 * @example
 * B.toNumber(B.sin(B.fromNumber(1e22), B.binary64)) // => -0.8522008497671888
 */
export const sin: Unary = periodic('x', -1, (_, s) => s)

export const cos: Unary = periodic('1', -1, (c) => c)

export const tan: Unary = periodic('x', 1, (c, s, w) => Ball.div(s, c, w))

export const sec: Unary = periodic('1', 1, (c, _, w) => Ball.div(Ball.ONE, c, w))

export const csc: Unary = periodic('1/x', 1, (_, s, w) => Ball.div(Ball.ONE, s, w))

export const cot: Unary = periodic('1/x', -1, (c, s, w) => Ball.div(c, s, w))

/** Both, each correctly rounded. */
export const sinCos: Dual<Float, Context, { readonly sin: Float; readonly cos: Float }> = dual(
  guard(
    (x, context) => {
      checkFloat(x)
      checkContext(context)
      const known = new Map<number, readonly [Ball.Ball, Ball.Ball]>()
      const part = (shape: Shape, index: number, whole: Unary): Float => {
        if (x._tag !== 'Finite') return whole(x, context)
        const pairAt = (w: number): readonly [Ball.Ball, Ball.Ball] =>
          known.get(w) ?? (known.set(w, Ball.cosSin(Ball.of(x), w)), pairAt(w))
        return nearZero(shape, -1, x, context) ?? settle(context, [x], (w) => pairAt(w)[index])
      }
      return { sin: part('x', 1, sin), cos: part('1', 0, cos) }
    },
    ([, context]) => ({ sin: invalid(context), cos: invalid(context) }),
  ),
)

export const isPastOne = (x: Ordered): boolean => isInfinite(x) || byMagnitude(x, one) > 0

export const asin: Unary = unary((x, context) => {
  if (isInfinite(x) || isPastOne(x)) return invalid(context)
  return nearZero('x', 1, x, context) ?? settle(context, [x], (w) => Ball.asin(Ball.of(x), w))
})

export const acos: Unary = unary((x, context) => {
  if (isInfinite(x) || isPastOne(x)) return invalid(context)
  return isUnit(x) && x.sign > 0
    ? exactly(zero, context)
    : settle(context, [x], (w) => Ball.acos(Ball.of(x), w))
})

/**
 * The angle of the point (x, y), from -π to π. As in `Math.atan2`, y comes first.
 *
 * @example
 * B.atan2(B.zero, B.negativeZero, B.binary64) // => B.fromNumber(Math.PI)
 */
export const atan2: Binary = binary((y, x, context) => {
  if (isInfinite(x) || isInfinite(y) || isZero(x) || isZero(y)) {
    const isLevel = isZero(y) || (isInfinite(x) && !isInfinite(y))
    const eighths = isLevel ? 2 - 2 * x.sign : isInfinite(x) ? 2 - x.sign : 2
    return eighths === 0
      ? exactly(signedZero(y.sign), context)
      : settle(context, [], (w) => Ball.shift(Ball.mulInteger(Ball.pi(w), eighths * y.sign, w), -2))
  }
  if (x.sign > 0 && 2 * (topOf(x) - topOf(y)) > hairBits(context, x, y) + 4)
    return roundQuotient(y, x, -1, context)
  return settle(context, [x, y], (w) => Ball.atan2(Ball.of(y), Ball.of(x), w))
})

export const atan: Unary = unary((x, context) => atan2(x, one, context))
