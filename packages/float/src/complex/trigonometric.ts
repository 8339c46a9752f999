import * as Ball from '@exact-ts/ball'
import * as Real from '../arithmetic/basic.js'
import { dot } from '../arithmetic/collections.js'
import { hypot } from '../arithmetic/roots.js'
import * as Part from '../classify.js'
import type { Context as PartContext } from '../Context.js'
import { log1p } from '../elementary/exponential.js'
import * as Hyperbolic from '../elementary/hyperbolic.js'
import { atan2, sinCos, tan as realTan } from '../elementary/trigonometric.js'
import { invalid, pole } from '../flags.js'
import { type Float, dyadic, infinity, nan, negated, one, withSign, zero } from '../Float.js'
import { sqrt } from './arithmetic.js'
import {
  type Complex,
  type Context,
  type Unary,
  isFinite,
  isInfinite,
  make,
  partsOf,
  round,
  unary,
  undefinedResult,
} from './Complex.js'
import { isWithinReach, widened } from './wide.js'

// Kahan's formulas, which do not cancel, run with guard bits: each part is within 2 units in its last
// place. Branch cuts, signed zeros and special values are those of C99's Annex G.

type Formula = (z: Complex, wide: PartContext, context: Context) => Complex

const timesI = ({ re, im }: Complex): Complex => make(negated(im), re)
const overI = ({ re, im }: Complex): Complex => make(im, negated(re))

const rounded = (formula: Formula): Unary =>
  unary((z, context) => {
    if (!isWithinReach(z)) return undefinedResult(context)
    const result = formula(z, widened(context, 0), context)
    if ([z.re, z.im].every((x) => !Part.isNaN(x)) && [result.re, result.im].some(Part.isNaN))
      invalid(partsOf(context)[0])
    return round(result, context)
  })

/** f(iz) / i. */
const turned =
  (formula: Formula): Formula =>
  (z, wide, context) =>
    overI(formula(timesI(z), wide, context))

/** A product in which an exact zero wins over an infinity or a NaN. */
const scale = (x: Float, y: Float, wide: PartContext): Float =>
  Part.isZero(x) || Part.isZero(y) ? withSign(zero, x.sign * y.sign) : Real.mul(x, y, wide)

/** Past this, the hyperbolic functions are outside the widest range by far more than any sine is small. */
const FAR = dyadic(5n * 10n ** 15n, 0)

const capped = (x: Float): Float =>
  Part.isFinite(x) && Math.abs(Ball.toNumber(Ball.of(x))) > 5e15 ? withSign(FAR, x.sign) : x

const hyperbolic =
  (isEven: boolean): Formula =>
  ({ re, im }, wide) => {
    if (Part.isInfinite(re) && !Part.isFinite(im)) return make(isEven ? infinity : re, nan)
    const { sin, cos } = sinCos(im, wide)
    const [cosh, sinh] = [Hyperbolic.cosh(capped(re), wide), Hyperbolic.sinh(capped(re), wide)]
    return make(scale(isEven ? cosh : sinh, cos, wide), scale(isEven ? sinh : cosh, sin, wide))
  }

const tanhFormula: Formula = ({ re, im }, wide) => {
  const t = realTan(im, wide)
  if (Part.isInfinite(re)) return make(withSign(one, re.sign), withSign(zero, t.sign))
  if (Part.isNaN(t)) return make(nan, nan)
  if (Part.isZero(im) || Part.isZero(re)) return make(Hyperbolic.tanh(re, wide), t)
  const [beta, s] = [
    Real.fma(t, t, one, wide),
    Hyperbolic.sinh(
      Part.isFinite(re) && Math.abs(Ball.toNumber(Ball.of(re))) > 2e15
        ? withSign(dyadic(2n * 10n ** 15n, 0), re.sign)
        : re,
      wide,
    ),
  ]
  const betaS = Real.mul(beta, s, wide)
  const divisor = Real.fma(betaS, s, one, wide)
  return make(
    Real.div(Real.mul(betaS, hypot(one, s, wide), wide), divisor, wide),
    Real.div(t, divisor, wide),
  )
}

const twice = (x: Float, wide: PartContext): Float => Real.ldexp(x, 1, wide)

/** √(1 - z) and √(1 + z). */
const rootsAround = ({ re, im }: Complex, wide: PartContext): readonly [Complex, Complex] => [
  sqrt(make(Real.sub(one, re, wide), negated(im)), wide),
  sqrt(make(Real.add(one, re, wide), im), wide),
]

/** The imaginary part of the arcsine, and less that of the arccosine. */
const height = (z: Complex, wide: PartContext): Float => {
  if (!isFinite(z)) return isInfinite(z) ? withSign(infinity, z.im.sign) : nan
  const [below, above] = rootsAround(z, wide)
  return withSign(
    Hyperbolic.asinh(dot([below.re, negated(below.im)], [above.im, above.re], wide), wide),
    z.im.sign,
  )
}

const asinFormula: Formula = (z, wide) => {
  if (Part.isZero(z.re) || !isFinite(z))
    return make(Part.isZero(z.re) ? z.re : atan2(z.re, Real.abs(z.im), wide), height(z, wide))
  const [below, above] = rootsAround(z, wide)
  return make(
    atan2(z.re, dot([below.re, negated(below.im)], [above.re, above.im], wide), wide),
    height(z, wide),
  )
}

const acosFormula: Formula = (z, wide) => {
  if (!isFinite(z))
    return make(
      atan2(Part.isZero(z.re) ? one : Real.abs(z.im), z.re, wide),
      negated(height(z, wide)),
    )
  const [below, above] = rootsAround(z, wide)
  return make(twice(atan2(below.re, above.re, wide), wide), negated(height(z, wide)))
}

const atanhFormula: Formula = (z, wide, context) => {
  const { re, im } = z
  if (isInfinite(z))
    return make(
      withSign(zero, re.sign),
      Part.isNaN(im) ? im : atan2(withSign(one, im.sign), zero, wide),
    )
  if (!isFinite(z)) return make(Part.isZero(re) ? re : nan, nan)
  if (Part.isUnit(re) && Part.isZero(im)) return make(pole(re.sign, partsOf(context)[0]), im)
  const gap = Real.sub(one, Real.abs(re), wide)
  const stretch = log1p(
    Real.div(Real.ldexp(Real.abs(re), 2, wide), dot([gap, im], [gap, im], wide), wide),
    wide,
  )
  return make(
    withSign(Real.ldexp(stretch, -2, wide), re.sign),
    Real.ldexp(
      atan2(twice(im, wide), dot([one, re, im], [one, negated(re), negated(im)], wide), wide),
      -1,
      wide,
    ),
  )
}

export const sinh: Unary = rounded(hyperbolic(false))
export const cosh: Unary = rounded(hyperbolic(true))
export const tanh: Unary = rounded(tanhFormula)

export const sin: Unary = rounded(turned(hyperbolic(false)))
export const cos: Unary = rounded((z, wide, context) => hyperbolic(true)(timesI(z), wide, context))
export const tan: Unary = rounded(turned(tanhFormula))

/**
 * @example
 * toString(asin(fromReal(B.fromNumber(2)), B.binary32), B.binary32) // => '1.5707964+1.316958i'
 */
export const asin: Unary = rounded(asinFormula)
export const acos: Unary = rounded(acosFormula)
export const atan: Unary = rounded(turned(atanhFormula))

export const asinh: Unary = rounded(turned(asinFormula))
export const acosh: Unary = rounded((z, wide, context) => {
  if (!isFinite(z) && !isInfinite(z)) return make(nan, nan)
  const { re, im } = acosFormula(z, wide, context)
  return make(Real.abs(im), withSign(re, z.im.sign))
})
export const atanh: Unary = rounded(atanhFormula)
