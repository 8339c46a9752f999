import { checkIterable } from '@exact-ts/core/internal'
import { type Dual, type Dual3, dual } from '@exact-ts/core'
import * as Real from '../arithmetic/basic.js'
import { dot as realDot, sum as realSum } from '../arithmetic/collections.js'
import { times } from '../arithmetic/dyadic.js'
import { hypot } from '../arithmetic/roots.js'
import * as Part from '../classify.js'
import { type Context as PartContext, checkContext } from '../Context.js'
import { atan2 } from '../elementary/trigonometric.js'
import {
  type Finite,
  type Float,
  infinity,
  negated,
  one as realOne,
  withSign,
  zero as realZero,
} from '../Float.js'
import { round } from '../round.js'
import {
  type Complex,
  type Context,
  type Operand,
  type Operator,
  type Unary,
  checkComplex,
  conjugate,
  fromReal,
  givenUp,
  isFinite,
  isInfinite,
  isReal,
  isZero,
  make,
  one,
  operator,
  orUndefined2,
  orUndefined3,
  partsOf,
  toComplex,
  unary,
} from './Complex.js'
import { rounded, undefinedAt } from './parts.js'
import { SIGNS_ONLY, isWithinReach, roundAlgebraic, signOfSum, widened } from './wide.js'

/** `alone` is what becomes of the second's imaginary part where the first has none. */
const partwise = (f: typeof Real.add, alone: (im: Float) => Float): Operator =>
  operator((z, w, context) => {
    const [re, im] = partsOf(context)
    if (isReal(w)) return make(f(toComplex(z).re, w, re), round(toComplex(z).im, im))
    return isReal(z)
      ? make(f(z, w.re, re), round(alone(w.im), im))
      : make(f(z.re, w.re, re), f(z.im, w.im, im))
  })

/**
 * The sum, each part rounded once.
 *
 * @param z
 * @param w
 * @param context
 * @example
 * add(i, B.one, B.binary64) // => make(B.one, B.one)
 */
export const add: Operator = partwise(Real.add, (im) => im)

/**
 * The difference, each part rounded once.
 *
 * @param z
 * @param w
 * @param context
 */
export const sub: Operator = partwise(Real.sub, (im) => (Part.isNaN(im) ? im : negated(im)))

/** The sum, each part rounded once. */
export const sum: Dual<Iterable<Complex>, Context, Complex> = orUndefined2((values, context) => {
  const zs = Array.from(checkIterable(values), checkComplex)
  return make(
    realSum(
      zs.map((z) => z.re),
      partsOf(context)[0],
    ),
    realSum(
      zs.map((z) => z.im),
      partsOf(context)[1],
    ),
  )
})

const sumOfProducts = (
  zs: ReadonlyArray<Complex>,
  ws: ReadonlyArray<Complex>,
  context: Context,
): Complex =>
  make(
    realDot(
      zs.flatMap((z) => [z.re, negated(z.im)]),
      ws.flatMap((w) => [w.re, w.im]),
      partsOf(context)[0],
    ),
    realDot(
      zs.flatMap((z) => [z.re, z.im]),
      ws.flatMap((w) => [w.im, w.re]),
      partsOf(context)[1],
    ),
  )

/** The sum of each conjugate of the first times its pair in the second, each part rounded once. */
export const dot: Dual3<Iterable<Complex>, Iterable<Complex>, Context, Complex> = orUndefined3(
  (zs, ws, context) =>
    sumOfProducts(
      Array.from(checkIterable(zs), conjugate),
      Array.from(checkIterable(ws), checkComplex),
      context,
    ),
)

/** C99 takes an infinite number as its direction, and a NaN beside one as zero. */
export const direction = (z: Complex): Complex => {
  const part = (x: Float): Float =>
    Part.isFinite(x) && !isInfinite(z)
      ? x
      : withSign(Part.isInfinite(x) ? realOne : realZero, x.sign)
  return make(part(z.re), part(z.im))
}

/** Each part of z with a real number. */
const scaled = (f: typeof Real.mul, z: Operand, x: Float, context: Context): Complex => {
  const [re, im] = partsOf(context)
  return isReal(z) ? fromReal(f(z, x, re)) : make(f(z.re, x, re), f(z.im, x, im))
}

type FiniteComplex = { readonly re: Finite; readonly im: Finite }

const multiplyFinite = (
  { re: a, im: b }: FiniteComplex,
  { re: c, im: d }: FiniteComplex,
  context: Context,
): Complex => {
  const [re, im] = partsOf(context)
  return make(Real.sub(times(a, c), times(b, d), re), Real.add(times(a, d), times(b, c), im))
}

/** Whether the formula for a product with an infinite number gives two NaNs, though its direction is known. */
const isLost = (z: Complex, w: Complex): boolean => {
  const { re, im } = sumOfProducts([z], [w], SIGNS_ONLY)
  return Part.isNaN(re) && Part.isNaN(im)
}

/**
 * The product, each part rounded once.
 *
 * @example
 * toString(mul(i, i, B.binary64), B.binary64) // => '-1+0i'
 * toString(mul(make(B.infinity, B.one), B.fromNumber(2), B.binary64), B.binary64) // => 'Infinity+2i'
 */
export const mul: Operator = operator((z, w, context) => {
  if (isReal(w)) return scaled(Real.mul, z, w, context)
  if (isReal(z)) return scaled(Real.mul, w, z, context)
  if (isFinite(z) && isFinite(w))
    return multiplyFinite(z as FiniteComplex, w as FiniteComplex, context)
  return (isInfinite(z) || isInfinite(w)) && isLost(z, w)
    ? scaled(Real.mul, sumOfProducts([direction(z)], [direction(w)], SIGNS_ONLY), infinity, context)
    : sumOfProducts([z], [w], context)
})

const divideFinite = (
  { re: a, im: b }: FiniteComplex,
  { re: c, im: d }: FiniteComplex,
  context: Context,
): Complex => {
  const wide = widened(context, 0)
  const norm = [times(c, c), times(d, d)]
  const part = (terms: ReadonlyArray<Finite>, target: PartContext): Float =>
    roundAlgebraic(
      Real.div(realSum(terms, wide), realSum(norm, wide), wide),
      (t) => signOfSum([...norm.map((n) => times(t, n)), ...terms.map(negated)]),
      target,
    )
  return make(
    part([times(a, c), times(b, d)], partsOf(context)[0]),
    part([times(b, c), negated(times(a, d))], partsOf(context)[1]),
  )
}

const divide = (z: Complex, w: Complex, context: Context): Complex => {
  if (isZero(w)) return scaled(Real.div, z, w.re, context)
  if (isFinite(z) && isFinite(w))
    return isWithinReach(z, w)
      ? divideFinite(z as FiniteComplex, w as FiniteComplex, context)
      : givenUp(context)
  if (isFinite(z) === isFinite(w) || isInfinite(z) === isInfinite(w))
    return rounded([undefinedAt(z, w), undefinedAt(z, w)], context)
  return scaled(
    Real.mul,
    sumOfProducts([direction(z)], [conjugate(direction(w))], SIGNS_ONLY),
    isInfinite(z) ? infinity : realZero,
    context,
  )
}

/** The quotient, each part rounded once. */
export const div: Operator = operator((z, w, context) =>
  isReal(w) ? scaled(Real.div, z, w, context) : divide(toComplex(z), w, context),
)

/** 1 / z, each part rounded once. */
export const reciprocal: Unary = unary((z, context) => divide(one, z, context))

/** The modulus, rounded once. */
export const abs: Dual<Complex, PartContext, Float> = dual((z, context) => {
  const { re, im } = checkComplex(z)
  return hypot(re, im, checkContext(context))
})

/** The angle, from -π to π, rounded once. */
export const arg: Dual<Complex, PartContext, Float> = dual((z, context) => {
  const { re, im } = checkComplex(z)
  return atan2(im, re, checkContext(context))
})

/** The modulus and the angle, as `abs` and `arg` give them. */
export const toPolar: Dual<Complex, PartContext, { readonly abs: Float; readonly arg: Float }> =
  dual((z, context) => {
    checkComplex(z)
    checkContext(context)
    return { abs: abs(z, context), arg: arg(z, context) }
  })
