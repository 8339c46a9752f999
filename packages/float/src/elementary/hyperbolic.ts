import * as Ball from '@exact-ts/ball'
import { settle } from '../settle.js'
import { isInfinite, isUnit } from '../classify.js'
import { type Unary, exactly, invalid, pole, unary } from '../flags.js'
import { one, signedInfinity, signedOne, signedZero, zero } from '../Float.js'
import { byValue } from '../order.js'
import { nudged, overflowed, roundFinite, underflowed } from '../round.js'
import { type Shape, nearZero } from './nearZero.js'
import { isHuge } from './shortcuts.js'
import { isPastOne } from './trigonometric.js'

/** cosh or sinh, or the reciprocal of one. */
const exponential = (shape: Shape, isReciprocal: boolean): Unary =>
  unary((x, context) => {
    const sign = shape === '1' ? 1 : x.sign
    if (isInfinite(x))
      return exactly(isReciprocal ? signedZero(sign) : signedInfinity(sign), context)
    if (Math.abs(Ball.toNumber(Ball.of(x))) > Ball.MAX_EXP_ARGUMENT)
      return (isReciprocal ? underflowed : overflowed)(sign, context)
    return (
      nearZero(shape, isReciprocal ? -1 : 1, x, context) ??
      settle(context, [x], (w) => {
        const value = Ball.coshSinh(Ball.of(x), w)[shape === '1' ? 0 : 1]
        return isReciprocal ? Ball.div(Ball.ONE, value, w) : value
      })
    )
  })

export const sinh: Unary = exponential('x', false)

export const cosh: Unary = exponential('1', false)

export const sech: Unary = exponential('1', true)

export const csch: Unary = exponential('1/x', true)

const saturating = (shape: Shape, lean: -1 | 1): Unary =>
  unary((x, context) => {
    if (isInfinite(x)) return roundFinite(signedOne(x.sign), context)
    if (isHuge(x, context)) return nudged(signedOne(x.sign), lean, context)
    return (
      nearZero(shape, lean, x, context) ??
      settle(context, [x], (w) =>
        shape === 'x' ? Ball.tanh(Ball.of(x), w) : Ball.div(Ball.ONE, Ball.tanh(Ball.of(x), w), w),
      )
    )
  })

export const tanh: Unary = saturating('x', -1)

export const coth: Unary = saturating('1/x', 1)

export const asinh: Unary = unary((x, context) =>
  isInfinite(x)
    ? exactly(x, context)
    : (nearZero('x', -1, x, context) ?? settle(context, [x], (w) => Ball.asinh(Ball.of(x), w))),
)

export const acosh: Unary = unary((x, context) => {
  if (byValue(x, one) < 0) return invalid(context)
  if (isInfinite(x) || isUnit(x)) return exactly(isInfinite(x) ? x : zero, context)
  return settle(context, [x], (w) => Ball.acosh(Ball.of(x), w))
})

export const atanh: Unary = unary((x, context) => {
  if (isInfinite(x) || isPastOne(x)) return invalid(context)
  if (isUnit(x)) return pole(x.sign, context)
  return nearZero('x', 1, x, context) ?? settle(context, [x], (w) => Ball.atanh(Ball.of(x), w))
})
