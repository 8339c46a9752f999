import { type Dual, type Dual3, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import { type Untrusted, guard, recordConstructor, wrongKind } from '@exact-ts/core/internal'
import type { Eq as EqOf } from 'fp-ts/lib/Eq.js'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { roundToInteger as roundPart } from '../arithmetic/parts.js'
import * as Part from '../classify.js'
import { type Context as PartContext, checkContext as checkPartContext } from '../Context.js'
import { toHex, toPrecision as partToPrecision, toString as partToString } from '../convert/text.js'
import * as Real from '../Float.js'
import { tooLarge } from '../flags.js'
import * as Order from '../order.js'
import { round as roundReal } from '../round.js'

/** A complex number, by its real and imaginary parts. */
export interface Complex {
  readonly re: Real.Float
  readonly im: Real.Float
}

/** One context for both parts, or one for each. */
export type Context = PartContext | { readonly re: PartContext; readonly im: PartContext }

const isPaired = (x: unknown): x is { readonly re: unknown } =>
  typeof x === 'object' && x !== null && 're' in x

/** Gives back a complex number, and throws `TypeError` for anything else. */
export const checkComplex = (z: Complex): Complex => {
  if (!isPaired(z))
    wrongKind('a Complex', z, 'the codec ComplexFromStruct, or make, fromReal or parseComplex')
  Real.checkFloat(z.re)
  Real.checkFloat(z.im)
  return z
}

export const partsOf = (context: Context): readonly [re: PartContext, im: PartContext] =>
  isPaired(context)
    ? [checkPartContext(context.re), checkPartContext(context.im)]
    : [checkPartContext(context), context]

/**
 * A function of a complex number, rounded to a context, in both calling styles.
 *
 * @param z
 * @param context
 */
export type Unary = Dual<Complex, Context, Complex>

/**
 * A function of two complex numbers, rounded to a context, in both calling styles.
 *
 * @param z
 * @param w
 * @param context
 */
export type Binary = Dual3<Complex, Complex, Context, Complex>

/** A complex number, or a float, which has no imaginary part at all: not even a zero to meet an infinity. */
export type Operand = Complex | Real.Float

/** A function of two numbers, each complex or real, rounded to a context, in both calling styles. */
export type Operator = Dual3<Operand, Operand, Context, Complex>

/** The end of work past the limits. */
export const givenUp = (context: Context): Complex =>
  make(tooLarge(partsOf(context)[0]), tooLarge(partsOf(context)[1]))

/** A function that gives up where the engine refuses one of its numbers. */
const orUndefined = <Args extends ReadonlyArray<unknown>>(
  body: (...args: [...Args, Context]) => Complex,
): ((...args: [...Args, Context]) => Complex) =>
  guard(body, (args) => givenUp(args[args.length - 1] as Context))

export const orUndefined2 = <A>(
  body: (a: A, context: Context) => Complex,
): Dual<A, Context, Complex> => dual(orUndefined<[A]>(body))

export const orUndefined3 = <A, B>(
  body: (a: A, b: B, context: Context) => Complex,
): Dual3<A, B, Context, Complex> => dual3(orUndefined<[A, B]>(body))

/** A function of one complex number, with its arguments checked. */
export const unary = (body: (z: Complex, context: Context) => Complex): Unary =>
  orUndefined2((z, context) => (partsOf(context), body(checkComplex(z), context)))

export const isReal = (x: Operand): x is Real.Float =>
  (x as object as Untrusted)?.re === undefined && (x as object as Untrusted)?._tag !== undefined

const checkOperand = (x: Operand): Operand => (isReal(x) ? Real.checkFloat(x) : checkComplex(x))

export const toComplex = (x: Operand): Complex => (isReal(x) ? fromReal(x) : x)

/** A function of two operands, with its arguments checked. */
export const operator = (body: (z: Operand, w: Operand, context: Context) => Complex): Operator =>
  orUndefined3(
    (z, w, context) => (partsOf(context), body(checkOperand(z), checkOperand(w), context)),
  )

const NewComplex = recordConstructor<Complex, [Real.Float, Real.Float]>(function (re, im) {
  this.re = re
  this.im = im
})

/** The number re + im · i, with both parts as they are. */
export const make = (re: Real.Float, im: Real.Float): Complex =>
  new NewComplex(Real.checkFloat(re), Real.checkFloat(im))

/** The number with a real part, and +0 as its imaginary part. */
export const fromReal = (re: Real.Float): Complex => make(re, Real.zero)

/** 0 + 0i, with both zeros positive. */
export const zero: Complex = Object.freeze(fromReal(Real.zero))

/** 1 + 0i. */
export const one: Complex = Object.freeze(fromReal(Real.one))

/** The imaginary unit. */
export const i: Complex = Object.freeze(make(Real.zero, Real.one))

/** Whether a value has a float for each of `re` and `im`. */
export const isComplex = (value: unknown): value is Complex =>
  typeof value === 'object' &&
  value !== null &&
  Real.isFloat((value as Complex).re) &&
  Real.isFloat((value as Complex).im)

/** Whether both parts are zeros, of either sign. */
export const isZero = (z: Complex): boolean => {
  const { re, im } = checkComplex(z)
  return Part.isZero(re) && Part.isZero(im)
}

/** Whether both parts are finite. */
export const isFinite = (z: Complex): boolean => {
  const { re, im } = checkComplex(z)
  return Part.isFinite(re) && Part.isFinite(im)
}

/** As in C99, one infinite part is enough, even beside a NaN. */
export const isInfinite = (z: Complex): boolean => {
  const { re, im } = checkComplex(z)
  return Part.isInfinite(re) || Part.isInfinite(im)
}

/** Whether a part is a NaN and neither is infinite. */
export const isNaN = (z: Complex): boolean => {
  checkComplex(z)
  return !isFinite(z) && !isInfinite(z)
}

/** z with the other sign on both parts. It is exact. */
export const negate = (z: Complex): Complex => {
  const { re, im } = checkComplex(z)
  return make(Real.negated(re), Real.negated(im))
}

/** z with the other sign on its imaginary part, even if that is a zero. It is exact. */
export const conjugate = (z: Complex): Complex => {
  const { re, im } = checkComplex(z)
  return make(re, Real.negated(im))
}

/**
 * The point on the Riemann sphere: every infinite number becomes ∞, with a zero of the sign of its
 * imaginary part. Any other number stays as it is.
 *
 * @example
 * proj(make(B.nan, B.negativeInfinity)) // => make(B.infinity, B.negativeZero)
 */
export const proj = (z: Complex): Complex =>
  isInfinite(z) ? make(Real.infinity, Real.signedZero(z.im.sign)) : z

/**
 * Each part whose magnitude is below the tolerance becomes +0. It clears away what rounding has left
 * of a zero.
 *
 * @example
 * chop(make(B.one, B.fromNumber(-1e-17)), B.fromNumber(1e-10)) // => one
 */
export const chop: Dual<Complex, Real.Float, Complex> = dual((z, tolerance) => {
  const { re, im } = checkComplex(z)
  Real.checkFloat(tolerance)
  const part = (x: Real.Float): Real.Float =>
    Order.lt(Real.withSign(x, 1), tolerance) ? Real.zero : x
  return make(part(re), part(im))
})

/** Each part, rounded to its context. */
export const round: Unary = unary(({ re, im }, context) =>
  make(roundReal(re, partsOf(context)[0]), roundReal(im, partsOf(context)[1])),
)

/** Each part, rounded to an integer. */
export const roundToInteger: Dual<Complex, RoundingMode, Complex> = dual((z, mode) => {
  const { re, im } = checkComplex(z)
  return make(roundPart(re, mode), roundPart(im, mode))
})

/** Equality by value: false beside a NaN, and the zeros are equal. */
export const equals: Dual<Complex, Complex, boolean> = dual((z, w) => {
  checkComplex(z)
  checkComplex(w)
  return Order.equals(z.re, w.re) && Order.equals(z.im, w.im)
})

/** Each part by the total order's equality. */
export const Eq: EqOf<Complex> = Object.freeze<EqOf<Complex>>({
  equals: (z, w) =>
    Order.Eq.equals(checkComplex(z).re, checkComplex(w).re) && Order.Eq.equals(z.im, w.im),
})

const joined = (re: string, im: string): string => `${re}${im.startsWith('-') ? '' : '+'}${im}i`

/**
 * The shortest text that `parseComplex` reads back under the context.
 *
 * @example
 * toString(make(B.fromNumber(0.1), B.fromNumber(-3)), B.binary64) // => '0.1-3i'
 */
export const toString: Dual<Complex, Context, string> = dual((z, context) => {
  const { re, im } = checkComplex(z)
  return joined(partToString(re, partsOf(context)[0]), partToString(im, partsOf(context)[1]))
})

/**
 * Each part to a number of significant digits, as a float's `toPrecision` lays it out.
 *
 * @example
 * toPrecision(make(B.fromNumber(Math.PI), B.fromNumber(-2e-9)), 3, 'halfEven') // => '3.14-2.00e-9i'
 */
export const toPrecision: Dual3<Complex, number, RoundingMode, string> = dual3(
  (z, digits, mode) => {
    const { re, im } = checkComplex(z)
    return joined(partToPrecision(re, digits, mode), partToPrecision(im, digits, mode))
  },
)

/** The parts in hex, which is exact. */
export const Show: ShowOf<Complex> = Object.freeze<ShowOf<Complex>>({
  show: (z) => joined(toHex(checkComplex(z).re), toHex(z.im)),
})
