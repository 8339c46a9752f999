import * as Ball from '@exact-ts/ball'
import { logGamma } from '@exact-ts/ball/special'
import type { Dual3 } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import { shifted } from '@exact-ts/float/internal'
import {
  type Scale,
  distribution,
  fromLog,
  invalid,
  isPositive,
  isProbability,
  never,
  surely,
} from './probability.js'

// Like the functions of `float` these are total: a parameter out of range gives NaN and `invalid`.
// So may a result at or a hair from a tie, if the arguments' exponents add up to over 4096 in size.

/** A function of a value, a distribution's parameters and a context, in both calling styles. */
export type Density<Parameters> = Dual3<B.Float, Parameters & Scale, B.Context, B.Float>

const isCount = (x: B.Float): x is B.Finite => B.isInteger(x) && !B.isNegative(x)

const total = (w: number, ...terms: ReadonlyArray<Ball.Ball>): Ball.Ball =>
  terms.reduce((sum, term) => Ball.add(sum, term, w))

const logFactorial = (x: Ball.Ball, w: number): Ball.Ball =>
  Ball.isExactZero(x) ? x : logGamma(Ball.add(x, Ball.ONE, w), w)

/** The logarithm of C(a + b, b) p^a (1 - p)^b. */
const logBinomial = (a: Ball.Ball, b: Ball.Ball, p: B.Finite, w: number): Ball.Ball => {
  const ways =
    Ball.isExactZero(a) || Ball.isExactZero(b)
      ? Ball.ZERO
      : Ball.sub(
          logFactorial(Ball.add(a, b, w), w),
          Ball.add(logFactorial(a, w), logFactorial(b, w), w),
          w,
        )
  return total(
    w,
    ways,
    Ball.mul(a, Ball.logRelative(Ball.of(p), w), w),
    Ball.mul(b, Ball.log1p(Ball.negate(Ball.of(p)), w + p.precision), w),
  )
}

/**
 * The probability of k successes in `size` trials.
 *
 * @example
 * binomialDensity(B.one, { size: B.fromNumber(4), probability: B.fromNumber(0.5) }, B.binary64) // => B.fromNumber(0.25)
 */
export const binomialDensity: Density<{ readonly size: B.Float; readonly probability: B.Float }> =
  distribution(['size', 'probability'], (k, parameters, context) => {
    const { size, probability } = parameters
    if (B.isNaN(k) || !isCount(size) || !isProbability(probability)) return invalid(context)
    if (!isCount(k) || B.gt(k, size)) return never(parameters)
    if (B.isZero(probability) || B.equals(probability, 1n))
      return B.equals(k, B.isZero(probability) ? B.zero : size)
        ? surely(parameters)
        : never(parameters)
    return fromLog(parameters, context, [k, size, probability], (w) =>
      logBinomial(
        Ball.of(k),
        Ball.sub(Ball.of(size), Ball.of(k), w + size.precision),
        probability,
        w,
      ),
    )
  })

/** The probability of k failures before success number `size`, which need not be whole. */
export const negativeBinomialDensity: Density<{
  readonly size: B.Float
  readonly probability: B.Float
}> = distribution(['size', 'probability'], (k, parameters, context) => {
  const { size, probability } = parameters
  if (B.isNaN(k) || !isPositive(size) || !isProbability(probability) || B.isZero(probability))
    return invalid(context)
  if (!isCount(k) || B.equals(probability, 1n))
    return B.isZero(k) ? surely(parameters) : never(parameters)
  const [r, failures] = [Ball.of(size), Ball.of(k)]
  return fromLog(parameters, context, [k, size, probability], (w) =>
    Ball.sub(logBinomial(r, failures, probability, w), Ball.log1p(Ball.div(failures, r, w), w), w),
  )
})

/** The probability of k events, where `rate` are expected. */
export const poissonDensity: Density<{ readonly rate: B.Float }> = distribution(
  ['rate'],
  (k, parameters, context) => {
    const { rate } = parameters
    if (B.isNaN(k) || !B.isFinite(rate) || B.isNegative(rate)) return invalid(context)
    if (!isCount(k) || B.isZero(rate)) return B.isZero(k) ? surely(parameters) : never(parameters)
    return fromLog(parameters, context, [k, rate], (w) =>
      Ball.sub(
        Ball.mul(Ball.of(k), Ball.logRelative(Ball.of(rate), w), w),
        Ball.add(Ball.of(rate), logFactorial(Ball.of(k), w), w),
        w,
      ),
    )
  },
)

/** The scale is 1 by default. */
export const gammaDensity: Density<{ readonly shape: B.Float; readonly scale?: B.Float }> =
  distribution(['shape', 'scale'], (x, parameters, context) => {
    const { shape, scale = B.one } = parameters
    if (B.isNaN(x) || !isPositive(shape) || !isPositive(scale)) return invalid(context)
    if (!B.isFinite(x) || B.isNegative(x)) return never(parameters)
    const isExponential = B.equals(shape, 1n)
    if (B.isZero(x) && !isExponential) return B.lt(shape, 1n) ? B.infinity : never(parameters)
    return fromLog(parameters, context, [x, shape, scale], (w) => {
      const [y, a] = [Ball.div(Ball.of(x), Ball.of(scale), w), Ball.of(shape)]
      const rise = isExponential
        ? Ball.ZERO
        : Ball.sub(Ball.mul(Ball.sub(a, Ball.ONE, w), Ball.log(y, w), w), logGamma(a, w), w)
      return Ball.sub(rise, Ball.add(y, Ball.logRelative(Ball.of(scale), w), w), w)
    })
  })

export const chiSquaredDensity: Density<{ readonly degrees: B.Float }> = distribution(
  ['degrees'],
  (x, { degrees, log }, context) =>
    gammaDensity(
      x,
      {
        shape: B.isFinite(degrees) ? shifted(degrees, -1) : degrees,
        scale: B.fromInteger(2n),
        log,
      },
      context,
    ),
)

/** Student's t, with finitely many degrees of freedom. */
export const studentTDensity: Density<{ readonly degrees: B.Float }> = distribution(
  ['degrees'],
  (x, parameters, context) => {
    const { degrees } = parameters
    if (B.isNaN(x) || !isPositive(degrees)) return invalid(context)
    if (!B.isFinite(x)) return never(parameters)
    return fromLog(parameters, context, [x, degrees], (w) => {
      const nu = Ball.of(degrees)
      const half = Ball.shift(Ball.add(nu, Ball.ONE, w), -1)
      const fall = Ball.mul(half, Ball.log1p(Ball.div(Ball.square(Ball.of(x), w), nu, w), w), w)
      return Ball.sub(
        logGamma(half, w),
        total(
          w,
          logGamma(Ball.shift(nu, -1), w),
          Ball.shift(Ball.log(Ball.mul(nu, Ball.pi(w), w), w), -1),
          fall,
        ),
        w,
      )
    })
  },
)
