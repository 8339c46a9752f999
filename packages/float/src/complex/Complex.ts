import { type Dual, type Dual3, type RoundingMode, dual } from '@exact-ts/core'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { roundToInteger as roundPart } from '../arithmetic/parts.js'
import * as Part from '../classify.js'
import type { Context as PartContext } from '../Context.js'
import { toHex, toString as partToString } from '../convert/text.js'
import * as Real from '../Float.js'
import * as Order from '../order.js'
import { round as roundReal } from '../round.js'

/** A complex number, by its real and imaginary parts. */
export interface Complex {
  readonly re: Real.Float
  readonly im: Real.Float
}

/** One context for both parts, or one for each. */
export type Context = PartContext | { readonly re: PartContext; readonly im: PartContext }

export const partsOf = (context: Context): readonly [re: PartContext, im: PartContext] =>
  're' in context ? [context.re, context.im] : [context, context]

/** A function of a complex number, rounded to a context, in both calling styles. */
export type Unary = Dual<Complex, Context, Complex>

/** A function of two complex numbers, rounded to a context, in both calling styles. */
export type Binary = Dual3<Complex, Complex, Context, Complex>

export const make = (re: Real.Float, im: Real.Float): Complex => ({ re, im })

export const fromReal = (re: Real.Float): Complex => make(re, Real.zero)

export const zero: Complex = Object.freeze(fromReal(Real.zero))
export const one: Complex = Object.freeze(fromReal(Real.one))
/** The imaginary unit. */
export const i: Complex = Object.freeze(make(Real.zero, Real.one))

export const isComplex = (value: unknown): value is Complex =>
  typeof value === 'object' &&
  value !== null &&
  Real.isFloat((value as Complex).re) &&
  Real.isFloat((value as Complex).im)

export const isZero = ({ re, im }: Complex): boolean => Part.isZero(re) && Part.isZero(im)
export const isFinite = ({ re, im }: Complex): boolean => Part.isFinite(re) && Part.isFinite(im)
/** As in C99, one infinite part is enough, even beside a NaN. */
export const isInfinite = ({ re, im }: Complex): boolean =>
  Part.isInfinite(re) || Part.isInfinite(im)
export const isNaN = (z: Complex): boolean => !isFinite(z) && !isInfinite(z)

export const negate = ({ re, im }: Complex): Complex => make(Real.negated(re), Real.negated(im))

export const conjugate = ({ re, im }: Complex): Complex => make(re, Real.negated(im))

/** Each part, rounded to its context. */
export const round: Unary = dual(({ re, im }, context) =>
  make(roundReal(re, partsOf(context)[0]), roundReal(im, partsOf(context)[1])),
)

/** Each part, rounded to an integer. */
export const roundToInteger: Dual<Complex, RoundingMode, Complex> = dual(({ re, im }, mode) =>
  make(roundPart(re, mode), roundPart(im, mode)),
)

/** Equality by value: false beside a NaN, and the zeros are equal. */
export const equals: Dual<Complex, Complex, boolean> = dual(
  (z, w) => Order.equals(z.re, w.re) && Order.equals(z.im, w.im),
)

/** Each part by the total order's equality. */
export const Eq: EqOf<Complex> = {
  equals: (z, w) => Order.Eq.equals(z.re, w.re) && Order.Eq.equals(z.im, w.im),
}

const joined = (re: string, im: string): string => `${re}${im.startsWith('-') ? '' : '+'}${im}i`

/**
 * The shortest text that `parseComplex` reads back under the context.
 *
 * @example
 * toString(make(B.fromNumber(0.1), B.fromNumber(-3)), B.binary64) // => '0.1-3i'
 */
export const toString: Dual<Complex, Context, string> = dual(({ re, im }, context) =>
  joined(partToString(re, partsOf(context)[0]), partToString(im, partsOf(context)[1])),
)

/** The parts in hex, which is exact. */
export const Show: ShowOf<Complex> = { show: ({ re, im }) => joined(toHex(re), toHex(im)) }
