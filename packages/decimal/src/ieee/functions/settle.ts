import * as Ball from '@exact-ts/ball'
import { refine } from '@exact-ts/ball'
import { digitsIn, tenTo } from '../../internal/digits.js'
import type { Context } from '../Context.js'
import {
  type Decimal,
  type Finite,
  adjusted,
  finite,
  one,
  signedCoefficient,
  withSign,
} from '../Decimal.js'
import { tooLarge } from '../flags.js'
import {
  fitLeaning,
  fitSticky,
  hairDigits,
  needFullPrecision,
  overflowed,
  underflowed,
} from '../round.js'

// The bridge to the binary balls of `float`, whose series serve decimals too.

const BITS_PER_DIGIT = Math.log2(10)

const timesTenTo = (x: Ball.Ball, k: number, w: number): Ball.Ball => {
  const fives =
    Math.abs(k) < w / 2
      ? Ball.integer(tenTo(Math.abs(k)) >> BigInt(Math.abs(k)))
      : Ball.powInteger(Ball.integer(5), BigInt(Math.abs(k)), w)
  return k === 0 ? x : Ball.shift((k < 0 ? Ball.div : Ball.mul)(x, fives, w), k)
}

/** x to `w` bits more than its digits hold, so that its distance from 1 is known to `w` bits. */
export const toBall = (x: Finite, w: number): Ball.Ball =>
  timesTenTo(
    Ball.integer(signedCoefficient(x)),
    x.exponent,
    w + Math.ceil(digitsIn(x.coefficient) * BITS_PER_DIGIT),
  )

/** Rounds a ball that holds no number of about `precision + 3` digits. */
const roundBall = (x: Ball.Ball, context: Context, w: number): Decimal | undefined => {
  if (!Ball.isNarrow(x)) return undefined
  const places = context.precision + 2 - Math.floor(Ball.log2Size(x) / BITS_PER_DIGIT)
  const { mid, rad, exp } = timesTenTo(Ball.abs(x), places, w)
  const reach = BigInt(Math.ceil(rad))
  const whole = (mid + reach) << BigInt(exp)
  return exp < 0 && whole === (mid - reach - 1n) << BigInt(exp)
    ? fitSticky(finite(x.mid < 0n ? -1 : 1, whole, -places), context)
    : undefined
}

const refined = (
  context: Context,
  inputs: ReadonlyArray<Finite>,
  attempt: (w: number) => Decimal | undefined,
): Decimal => {
  needFullPrecision(context)
  const inputDigits = inputs.reduce((digits, x) => digits + digitsIn(x.coefficient), 0)
  return (
    refine(Math.ceil((context.precision + 3) * BITS_PER_DIGIT), 4 * inputDigits, attempt) ??
    tooLarge(context)
  )
}

/** The correctly rounded value of a formula that is neither exact nor a hair from it. */
export const settle = (
  context: Context,
  inputs: ReadonlyArray<Finite>,
  formula: (w: number) => Ball.Ball,
): Decimal => refined(context, inputs, (w) => roundBall(formula(w), context, w))

/** Past this, e^x is outside the widest range. */
export const MAX_LOG = 2.4e15

/** `sign · e^L`, for a logarithm L that is not 0 and may be vast or tiny. */
export const settleExp = (
  sign: number,
  context: Context,
  inputs: ReadonlyArray<Finite>,
  logarithm: (w: number) => Ball.Ball,
): Decimal =>
  refined(context, inputs, (w) => {
    const log = logarithm(w + 56)
    if (!Ball.isNarrow(log)) return undefined
    if (-Ball.top(log) > hairDigits(context, one) * BITS_PER_DIGIT)
      return fitLeaning(withSign(one, sign), one, log.mid > 0n ? 1 : -1, context)
    if (Math.abs(Ball.toNumber(log)) > MAX_LOG)
      return (log.mid > 0n ? overflowed : underflowed)(sign, context)
    return roundBall(Ball.withSignOf(Ball.exp(log, w), sign), context, w)
  })

/** Whether the square of an x that is not zero is a hair. */
export const isTiny = (x: Finite, context: Context): boolean =>
  -2 * (adjusted(x) + 1) > hairDigits(context, x)
