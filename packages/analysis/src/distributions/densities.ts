import * as Formulas from '@exact-ts/ball/distributions'
import type { Dual3 } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import { invalid, shifted } from '@exact-ts/float/internal'
import {
  type Scale,
  distribution,
  fromLog,
  isPositive,
  isProbability,
  never,
  surely,
} from './probability.js'

// Like the functions of `float` these are total: a parameter out of range gives NaN and `invalid`.
// So may a result at or a hair from a tie, if the arguments' exponents add up to over 4096 in size;
// trapped, that is `TooLarge`.

/** A function of a value, a distribution's parameters and a context, in both calling styles. */
export type Density<Parameters> = Dual3<B.Float, Parameters & Scale, B.Context, B.Float>

const isCount = (x: B.Float): x is B.Finite => B.isInteger(x) && !B.isNegative(x)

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
    return fromLog(parameters, context, [k, size, probability], Formulas.logBinomialDensity)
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
  return fromLog(parameters, context, [k, size, probability], Formulas.logNegativeBinomialDensity)
})

/** The probability of k events, where `rate` are expected. */
export const poissonDensity: Density<{ readonly rate: B.Float }> = distribution(
  ['rate'],
  (k, parameters, context) => {
    const { rate } = parameters
    if (B.isNaN(k) || !B.isFinite(rate) || B.isNegative(rate)) return invalid(context)
    if (!isCount(k) || B.isZero(rate)) return B.isZero(k) ? surely(parameters) : never(parameters)
    return fromLog(parameters, context, [k, rate], Formulas.logPoissonDensity)
  },
)

/**
 * The density of the gamma distribution, with a scale of 1 by default. It is 0 for a negative x.
 */
export const gammaDensity: Density<{ readonly shape: B.Float; readonly scale?: B.Float }> =
  distribution(['shape', 'scale'], (x, parameters, context) => {
    const { shape, scale = B.one } = parameters
    if (B.isNaN(x) || !isPositive(shape) || !isPositive(scale)) return invalid(context)
    if (!B.isFinite(x) || B.isNegative(x)) return never(parameters)
    if (B.isZero(x) && !B.equals(shape, 1n)) return B.lt(shape, 1n) ? B.infinity : never(parameters)
    return fromLog(parameters, context, [x, shape, scale], Formulas.logGammaDensity)
  })

/**
 * The density of the chi-squared distribution, whose degrees of freedom need not be whole. It is 0
 * for a negative x.
 *
 * @param x
 * @param parameters
 * @param context
 */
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
    return fromLog(parameters, context, [x, degrees], Formulas.logStudentTDensity)
  },
)
