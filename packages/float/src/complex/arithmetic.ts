import { type Dual, type Dual3, dual } from '@exact-ts/core'
import * as Real from '../arithmetic/basic.js'
import { dot as realDot, sum as realSum } from '../arithmetic/collections.js'
import { times } from '../arithmetic/dyadic.js'
import { hypot, sqrt as realSqrt } from '../arithmetic/roots.js'
import * as Part from '../classify.js'
import { type Context as PartContext, checkContext } from '../Context.js'
import { atan2 } from '../elementary/trigonometric.js'
import {
  type Finite,
  type Float,
  infinity,
  nan,
  negated,
  one as realOne,
  shifted,
  withSign,
  zero as realZero,
} from '../Float.js'
import {
  type Binary,
  type Complex,
  type Context,
  type Unary,
  binary,
  checkComplex,
  conjugate,
  isFinite,
  isInfinite,
  isZero,
  make,
  one,
  orUndefined2,
  orUndefined3,
  partsOf,
  unary,
  undefinedResult,
} from './Complex.js'
import { isWithinReach, roundAlgebraic, signOfSum, widened } from './wide.js'

const partwise = (f: typeof Real.add): Binary =>
  binary((z, w, context) =>
    make(f(z.re, w.re, partsOf(context)[0]), f(z.im, w.im, partsOf(context)[1])),
  )

export const add: Binary = partwise(Real.add)

export const sub: Binary = partwise(Real.sub)

/** The sum, each part rounded once. */
export const sum: Dual<Iterable<Complex>, Context, Complex> = orUndefined2((values, context) => {
  const zs = Array.from(values, checkComplex)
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
    sumOfProducts(Array.from(zs, conjugate), Array.from(ws, checkComplex), context),
)

/** C99 takes an infinite number as its direction, and a NaN beside one as zero. */
const direction = (z: Complex): Complex => {
  const part = (x: Float): Float =>
    Part.isFinite(x) && !isInfinite(z)
      ? x
      : withSign(Part.isInfinite(x) ? realOne : realZero, x.sign)
  return make(part(z.re), part(z.im))
}

const scaledBy = (factor: Float, { re, im }: Complex, context: Context): Complex =>
  make(Real.mul(factor, re, partsOf(context)[0]), Real.mul(factor, im, partsOf(context)[1]))

/**
 * The product, each part rounded once.
 *
 * @example
 * toString(mul(i, i, B.binary64), B.binary64) // => '-1+0i'
 */
export const mul: Binary = binary((z, w, context) => {
  const product = sumOfProducts([z], [w], context)
  const isLost =
    Part.isNaN(product.re) && Part.isNaN(product.im) && (isInfinite(z) || isInfinite(w))
  return isLost
    ? scaledBy(
        infinity,
        sumOfProducts([direction(z)], [direction(w)], widened(context, 0)),
        context,
      )
    : product
})

type FiniteComplex = { readonly re: Finite; readonly im: Finite }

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

/** The quotient, each part rounded once. */
export const div: Binary = binary((z, w, context) => {
  if (isZero(w))
    return make(
      Real.div(z.re, w.re, partsOf(context)[0]),
      Real.div(z.im, w.re, partsOf(context)[1]),
    )
  if (isFinite(z) && isFinite(w))
    return isWithinReach(z, w)
      ? divideFinite(z as FiniteComplex, w as FiniteComplex, context)
      : undefinedResult(context)
  if (isInfinite(z) === isInfinite(w))
    return isInfinite(z) ? undefinedResult(context) : make(nan, nan)
  if (!isFinite(z) && !isFinite(w)) return make(nan, nan)
  return scaledBy(
    isInfinite(z) ? infinity : realZero,
    sumOfProducts([direction(z)], [conjugate(direction(w))], widened(context, 0)),
    context,
  )
})

export const reciprocal: Unary = unary((z, context) => div(one, z, context))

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

/** z / |z|, and z itself for a zero. */
export const sign: Unary = unary((given, context) => {
  const z = isInfinite(given) ? direction(given) : given
  const size = isZero(z) ? realOne : hypot(z.re, z.im, widened(context, 0))
  return make(Real.div(z.re, size, partsOf(context)[0]), Real.div(z.im, size, partsOf(context)[1]))
})

export const toPolar: Dual<Complex, PartContext, { readonly abs: Float; readonly arg: Float }> =
  dual((z, context) => {
    checkComplex(z)
    checkContext(context)
    return { abs: abs(z, context), arg: arg(z, context) }
  })

/** The parts of the root are u and v, in one order or the other: the positive roots of 4t⁴ ∓ 4|a|t² = b². */
const sqrtFinite = ({ re, im: b }: FiniteComplex, context: Context): Complex => {
  const wide = widened(context, 0)
  const a = withSign(re, 1)
  const larger = realSqrt(Real.ldexp(Real.add(hypot(a, b, wide), a, wide), -1, wide), wide)
  const smaller = Real.div(withSign(shifted(b, -1), 1), larger, wide)
  const part = (isLarger: boolean, sign: number, target: PartContext): Float =>
    roundAlgebraic(
      withSign(isLarger ? larger : smaller, sign),
      (t) => {
        const squared = times(t, t)
        return (
          t.sign *
          signOfSum([
            shifted(times(squared, squared), 2),
            withSign(shifted(times(a, squared), 2), isLarger ? -1 : 1),
            negated(times(b, b)),
          ])
        )
      },
      target,
    )
  return make(
    part(re.sign > 0, 1, partsOf(context)[0]),
    part(re.sign < 0, b.sign, partsOf(context)[1]),
  )
}

/**
 * The root whose real part is not negative, each part rounded once. On the cut, the sign of the zero
 * says which side.
 *
 * @example
 * toString(sqrt(make(B.fromNumber(-4), B.negativeZero), B.binary64), B.binary64) // => '0-2i'
 */
export const sqrt: Unary = unary((z, context) => {
  const { re, im } = z
  if (Part.isInfinite(im)) return make(infinity, im)
  if (Part.isInfinite(re)) {
    const small = Part.isNaN(im) ? im : realZero
    return re.sign > 0
      ? make(re, withSign(small, im.sign))
      : make(small, withSign(infinity, im.sign))
  }
  if (!isFinite(z)) return make(nan, nan)
  if (isZero(z)) return make(realZero, im)
  return isWithinReach(z) ? sqrtFinite(z as FiniteComplex, context) : undefinedResult(context)
})
