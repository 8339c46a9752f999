import * as Ball from '@exact-ts/ball'
import { giveUp } from '@exact-ts/ball'
import { digitsIn } from '../../internal/digits.js'
import { type Context, checkContext } from '../Context.js'
import {
  type Decimal,
  type Finite,
  type Ordered,
  adjusted,
  finite,
  infinite,
  isInfinite,
  isZero,
  one,
  withSign,
  zero,
} from '../Decimal.js'
import {
  type Binary,
  type Unary,
  binary,
  exactly,
  guarded,
  invalid,
  pole,
  unary,
} from '../flags.js'
import { byValue } from '../order.js'
import { fitLeaning, hairDigits, overflowed } from '../round.js'
import { MAX_LOG, isTiny, settle, toBall } from './settle.js'

// The trigonometric and hyperbolic functions, of angles in radians, rounded once in the context's mode.

type Formula = (x: Ball.Ball, w: number) => Ball.Ball

/** An angle may have this many digits before its point. */
const MAX_ANGLE_DIGITS = 1_000_000

/** For a function that is x, or 1 if `isEven`, times 1 + lean · O(x²) near zero. */
const evaluate = (
  x: Finite,
  isEven: boolean,
  lean: -1 | 1,
  formula: Formula,
  context: Context,
): Decimal => {
  if (isZero(x)) return exactly(isEven ? one : finite(x.sign, 0n, 0), context)
  return isTiny(x, context)
    ? fitLeaning(isEven ? one : x, one, lean, context)
    : settle(context, [x], (w) => formula(toBall(x, w + 56), w))
}

const periodic = (
  isEven: boolean,
  lean: -1 | 1,
  combine: (cos: Ball.Ball, sin: Ball.Ball, w: number) => Ball.Ball,
): Unary =>
  unary((x, context) => {
    if (isInfinite(x)) return invalid(context)
    const wholeDigits = isZero(x) ? 0 : Math.max(0, adjusted(x))
    if (wholeDigits > MAX_ANGLE_DIGITS) giveUp()
    return evaluate(
      x,
      isEven,
      lean,
      (_, w) => combine(...Ball.cosSin(toBall(x, w + 4 * wholeDigits), w), w),
      context,
    )
  })

/**
 * @example
 * G.toSciString(G.sin(G.one, G.decimal32)) // => '0.8414710'
 */
export const sin: Unary = periodic(false, -1, (_, s) => s)
export const cos: Unary = periodic(true, -1, (c) => c)
export const tan: Unary = periodic(false, 1, (c, s, w) => Ball.div(s, c, w))

const versusOne = (x: Ordered): number => byValue(withSign(x, 1), one)

const eighthsOfTurn = (count: number, context: Context): Decimal =>
  settle(context, [], (w) => Ball.shift(Ball.mulInteger(Ball.pi(w), count, w), -2))

export const pi = (context: Context): Decimal => {
  checkContext(context)
  return guarded(context, () => eighthsOfTurn(4, context))
}

export const asin: Unary = unary((x, context) => {
  if (isInfinite(x) || versusOne(x) > 0) return invalid(context)
  return versusOne(x) === 0
    ? eighthsOfTurn(2 * x.sign, context)
    : evaluate(x, false, 1, Ball.asin, context)
})

export const acos: Unary = unary((x, context) => {
  if (isInfinite(x) || versusOne(x) > 0) return invalid(context)
  if (versusOne(x) === 0) return x.sign > 0 ? exactly(zero, context) : eighthsOfTurn(4, context)
  return settle(context, [x], (w) => Ball.acos(toBall(x, w), w))
})

/** The angle of the point (x, y), from -π to π. As in `Math.atan2`, y comes first. */
export const atan2: Binary = binary((y, x, context) => {
  if (isInfinite(x) || isInfinite(y) || isZero(x) || isZero(y)) {
    const isLevel = isZero(y) || (isInfinite(x) && !isInfinite(y))
    const eighths = isLevel ? 2 - 2 * x.sign : isInfinite(x) ? 2 - x.sign : 2
    return eighths === 0
      ? exactly(finite(y.sign, 0n, 0), context)
      : eighthsOfTurn(eighths * y.sign, context)
  }
  if (
    x.sign > 0 &&
    2 * (adjusted(x) - adjusted(y) - 1) > hairDigits(context, y) + digitsIn(x.coefficient)
  )
    return fitLeaning(y, x, -1, context)
  return settle(context, [x, y], (w) => Ball.atan2(toBall(y, w), toBall(x, w), w))
})

export const atan: Unary = unary((x, context) => atan2(x, one, context))

const sizeOf = (x: Finite): number => Math.abs(Ball.toNumber(toBall(x, 30)))

const growing = (isEven: boolean): Unary =>
  unary((x, context) => {
    const sign = isEven ? 1 : x.sign
    if (isInfinite(x)) return exactly(infinite(sign), context)
    return sizeOf(x) > MAX_LOG
      ? overflowed(sign, context)
      : evaluate(x, isEven, 1, (y, w) => Ball.coshSinh(y, w)[isEven ? 0 : 1], context)
  })

export const sinh: Unary = growing(false)
export const cosh: Unary = growing(true)

export const tanh: Unary = unary((x, context) => {
  if (isInfinite(x)) return exactly(withSign(one, x.sign), context)
  return sizeOf(x) > 2 * hairDigits(context, one)
    ? fitLeaning(withSign(one, x.sign), one, -1, context)
    : evaluate(x, false, -1, Ball.tanh, context)
})

export const asinh: Unary = unary((x, context) =>
  isInfinite(x) ? exactly(x, context) : evaluate(x, false, -1, Ball.asinh, context),
)

export const acosh: Unary = unary((x, context) => {
  if (byValue(x, one) < 0) return invalid(context)
  return isInfinite(x) || versusOne(x) === 0
    ? exactly(isInfinite(x) ? x : zero, context)
    : settle(context, [x], (w) => Ball.acosh(toBall(x, w), w))
})

export const atanh: Unary = unary((x, context) => {
  if (isInfinite(x) || versusOne(x) > 0) return invalid(context)
  return versusOne(x) === 0 ? pole(x.sign, context) : evaluate(x, false, 1, Ball.atanh, context)
})
