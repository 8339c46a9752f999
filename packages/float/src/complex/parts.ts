import { isNaN, isSignalling } from '../classify.js'
import type { Context as PartContext } from '../Context.js'
import { invalid, propagate } from '../flags.js'
import { type Float, signedZero } from '../Float.js'
import { round } from '../round.js'
import { type Complex, type Context, type Unary, make, partsOf, unary } from './Complex.js'

/** A part of a result that has yet to be rounded. Signs and places are settled first, as rounding depends on them. */
export type Part = (context: PartContext) => Float

export type Parts = readonly [re: Part, im: Part]

export const rounded = ([re, im]: Parts, context: Context): Complex =>
  make(re(partsOf(context)[0]), im(partsOf(context)[1]))

/** A signalling NaN raises `invalid`, even where the result does not depend on it. */
export const heedSignals = ({ re, im }: Complex, context: Context): void => {
  if (isSignalling(re) || isSignalling(im)) invalid(partsOf(context)[0])
}

export const byParts = (f: (z: Complex) => Parts): Unary =>
  unary((z, context) => (heedSignals(z, context), rounded(f(z), context)))

/** f(iz) / i, for an odd f that keeps conjugates: the parts change places, before and after. */
export const swapped =
  (f: (z: Complex) => Parts) =>
  (z: Complex): Parts => {
    const [re, im] = f({ re: z.im, im: z.re })
    return [im, re]
  }

export const just =
  (x: Float): Part =>
  (context) =>
    round(x, context)

export const zeroOf = (sign: number): Part => just(signedZero(sign))

/** The operands' own NaN if they have one, and else a fresh one, with `invalid`. */
export const undefinedAt =
  (...operands: ReadonlyArray<Complex>): Part =>
  (context) => {
    const parts = operands.flatMap(({ re, im }) => [re, im])
    return parts.some(isNaN) ? propagate(parts, context) : invalid(context)
  }
