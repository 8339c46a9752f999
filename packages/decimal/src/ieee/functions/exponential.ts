import * as Ball from '@exact-ts/ball'
import { divideOut } from '@exact-ts/integer/internal'
import { stripZeros } from '../../internal/digits.js'
import type { Context } from '../Context.js'
import { type Finite, fromInteger, infinite, isInfinite, isZero, one, zero } from '../Decimal.js'
import { type Unary, exactly, invalid, unary } from '../flags.js'
import { fit } from '../round.js'
import { settle, settleExp, toBall } from './settle.js'

const toNearest = (context: Context): Context => ({ ...context, rounding: 'halfEven' })

/**
 * e^x. The specification has it round to nearest, whatever the context's mode; so do `ln` and `log10`.
 *
 * @example
 * G.toSciString(G.exp(G.one, G.decimal64)) // => '2.718281828459045'
 */
export const exp: Unary = unary((x, context) => {
  if (isInfinite(x) || isZero(x)) return exactly(isZero(x) ? one : x.sign < 0 ? zero : x, context)
  return settleExp(1, toNearest(context), [x], (w) => toBall(x, w))
})

/** A positive x as `rest · 2^twos · 5^fives`. */
const factored = (
  x: Finite,
): { readonly isSmooth: boolean; readonly twos: number; readonly fives: number } => {
  const [coefficient, zeros] = stripZeros(x.coefficient, Infinity)
  const twos = divideOut(coefficient, 2n)
  const fives = divideOut(twos.rest, 5n)
  return {
    isSmooth: fives.rest === 1n,
    twos: x.exponent + zeros + twos.count,
    fives: x.exponent + zeros + fives.count,
  }
}

/** `exactAt` gives the logarithm of 2^twos · 5^fives where that is whole. */
const logarithm = (
  base: number | undefined,
  exactAt: (twos: number, fives: number) => number | false,
  adjust: (context: Context) => Context,
): Unary =>
  unary((x, given) => {
    const context = adjust(given)
    if (isZero(x)) return exactly(infinite(-1), context)
    if (x.sign < 0) return invalid(context)
    if (isInfinite(x)) return exactly(x, context)
    const { isSmooth, twos, fives } = factored(x)
    const exact = isSmooth && exactAt(twos, fives)
    if (exact !== false) return fit(fromInteger(BigInt(exact)), context)
    return settle(context, [x], (w) => {
      const log = Ball.logRelative(toBall(x, w), w)
      return base === undefined ? log : Ball.div(log, Ball.log(Ball.integer(base), w), w)
    })
  })

export const ln: Unary = logarithm(
  undefined,
  (twos, fives) => twos === 0 && fives === 0 && 0,
  toNearest,
)

export const log10: Unary = logarithm(10, (twos, fives) => twos === fives && twos, toNearest)

/** Rounded in the context's mode. */
export const log2: Unary = logarithm(
  2,
  (twos, fives) => fives === 0 && twos,
  (context) => context,
)
