import * as Ball from '@exact-ts/ball'
import type { Dual3 } from '@exact-ts/core'
import * as Real from '../arithmetic/basic.js'
import { sum } from '../arithmetic/collections.js'
import { times } from '../arithmetic/dyadic.js'
import { settle } from '../settle.js'
import * as Part from '../classify.js'
import { type Context as PartContext, working } from '../Context.js'
import { wholeToBigInt } from '../convert/scale.js'
import * as Exponential from '../elementary/exponential.js'
import { pow as realPow } from '../elementary/power.js'
import { isTiny, settleExp } from '../elementary/shortcuts.js'
import { atan2, cos, sin, sinCos } from '../elementary/trigonometric.js'
import { exactly, invalid } from '../flags.js'
import {
  type Finite,
  type Float,
  checkFloat,
  fromInteger,
  infinity,
  negated,
  one as realOne,
  shifted,
  topOf,
  withSign,
  zero as realZero,
} from '../Float.js'
import { nudged } from '../round.js'
import { div, mul, sqrt } from './arithmetic.js'
import {
  type Binary,
  type Complex,
  type Context,
  type Unary,
  binary,
  fromReal,
  isFinite,
  isInfinite,
  isZero,
  make,
  one,
  orUndefined3,
  partsOf,
  round,
  unary,
  undefinedResult,
  zero,
} from './Complex.js'
import { isWithinReach, signOfSum, widened } from './wide.js'

/** e^a times the cosine or the sine of b, neither of them zero. */
const expPart = (a: Finite, b: Finite, isSine: boolean, context: PartContext): Float => {
  const factor = (isSine ? sin : cos)(b, working(2, 'trunc'))
  if (Part.isNaN(factor)) return invalid(context)
  const both = { ...context, precision: context.precision + a.precision + 2 * b.precision }
  // Near 0 the sine part is b (1 + a - b²/6), less what is far smaller.
  if (isSine && isTiny(a, 1, both) && isTiny(b, 2, both))
    return nudged(
      b,
      signOfSum([times(a, fromInteger(6n)), negated(times(b, b))]) > 0 ? 1 : -1,
      context,
    )
  return settleExp(factor.sign, context, [a, b], (w) => {
    const [cosine, sine] = Ball.cosSin(Ball.of(b), w)
    const log =
      isSine || topOf(b) > 0
        ? Ball.log(Ball.abs(isSine ? sine : cosine), w)
        : Ball.shift(Ball.log1p(Ball.negate(Ball.square(sine, w)), w), -1)
    return Ball.add(Ball.of(a), log, w + 64)
  })
}

/** e^z, each part rounded once. */
export const exp: Unary = unary(({ re: a, im: b }, context) => {
  const [re, im] = partsOf(context)
  if (Part.isZero(b)) return make(Exponential.exp(a, re), b)
  if (Part.isZero(a)) return make(cos(b, re), sin(b, im))
  if (Part.isFinite(a) && Part.isFinite(b))
    return make(expPart(a, b, false, re), expPart(a, b, true, im))
  if (Part.isInfinite(a) && !Part.isFinite(b))
    return a.sign < 0 ? make(realZero, withSign(realZero, b.sign)) : make(a, sin(b, im))
  return fromPolar(Exponential.exp(a, re), b, context)
})

/** The number with a modulus and an angle. */
export const fromPolar: Dual3<Float, Float, Context, Complex> = orUndefined3(
  (size, angle, context) => {
    checkFloat(size)
    checkFloat(angle)
    const turn = sinCos(angle, widened(context, 0))
    return make(
      Real.mul(size, turn.cos, partsOf(context)[0]),
      Part.isZero(angle) ? angle : Real.mul(size, turn.sin, partsOf(context)[1]),
    )
  },
)

/** log √(a² + b²), for parts that are not zero. */
const logModulus = (a: Finite, b: Finite, context: PartContext): Float => {
  const squares = [times(a, a), times(b, b)]
  const [unit, other] = Part.isUnit(a) ? [a, b] : [b, a]
  if (
    Part.isUnit(unit) &&
    isTiny(other, 2, { ...context, precision: context.precision + other.precision })
  )
    return nudged(shifted(times(other, other), -1), -1, context)
  const isNearOne = Math.abs(Math.max(topOf(a), topOf(b))) <= 1
  return settle(context, [a, b, a, b], (w) => {
    const near = Ball.of(
      sum(
        isNearOne ? [...squares, negated(realOne)] : squares,
        widened(working(w, 'trunc'), 0),
      ) as Finite,
    )
    return Ball.shift(
      (isNearOne ? Ball.log1p : Ball.log)(Ball.widen(near, Ball.top(near) - w - 8, w + 8), w),
      -1,
    )
  })
}

/** The principal logarithm, each part rounded once. */
export const log: Unary = unary((z, context) => {
  const { re: a, im: b } = z
  const [re, im] = partsOf(context)
  if (!isWithinReach(z)) return undefinedResult(context)
  if (isInfinite(z)) return make(exactly(infinity, re), atan2(b, a, im))
  const isPlain = !Part.isFinite(a) || !Part.isFinite(b) || Part.isZero(a) || Part.isZero(b)
  return make(
    isPlain
      ? Exponential.log(Real.abs(Part.isZero(a) || Part.isNaN(b) ? b : a), re)
      : logModulus(a, b, re),
    atan2(b, a, im),
  )
})

/** Up to this power, repeated squaring keeps exact results and parts that are zero. */
const MAX_INTEGER_POWER_BITS = 16
/** An exponent may have this many bits before its point. */
const MAX_EXPONENT_BITS = 2 ** 20

const integerPower = (z: Complex, n: bigint, context: Context): Complex => {
  const wide = widened(context, 2 * MAX_INTEGER_POWER_BITS)
  const bits = (n < 0n ? -n : n).toString(2).slice(1)
  const power = [...bits].reduce(
    (result, bit) =>
      bit === '1' ? mul(mul(result, result, wide), z, wide) : mul(result, result, wide),
    z,
  )
  return n < 0n ? div(one, power, context) : round(power, context)
}

/**
 * The principal power. Each part is within 2 units in the last place of the larger part.
 *
 * @example
 * toString(pow(i, i, B.binary32), B.binary32) // => '0.20787957+0i'
 */
export const pow: Binary = binary((z, w, context) => {
  if (isZero(w)) return round(one, context)
  if (isZero(z) && isFinite(w) && Part.isRegular(w.re) && w.re.sign > 0) return zero
  const sizes = [z.re, z.im, w.re, w.im].map((x) => (Part.isFinite(x) ? topOf(x) : 0))
  if (Part.isZero(w.im) && Part.isFinite(w.re) && isFinite(z)) {
    if (Part.isZero(z.im) && z.re.sign > 0)
      return fromReal(realPow(z.re, w.re, partsOf(context)[0]))
    if (w.re.exponent === -1 && w.re.precision === 1 && w.re.sign > 0) return sqrt(z, context)
    if (
      Part.isInteger(w.re) &&
      sizes[2] <= MAX_INTEGER_POWER_BITS &&
      sizes.every((size) => Math.abs(size) < 2 ** 32)
    )
      return integerPower(z, wholeToBigInt(w.re), context)
  }
  // The bits of w · log z before its point come out of the precision of the result.
  const extra = Math.max(0, sizes[2], sizes[3]) + 56
  if (extra > MAX_EXPONENT_BITS) return undefinedResult(context)
  const wide = widened(context, extra)
  return exp(mul(w, log(z, wide), wide), context)
})
