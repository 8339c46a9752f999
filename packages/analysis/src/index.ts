/**
 * Roots, integrals, minima and distributions at any precision. A solver gives an estimate of its
 * error, which is no proof: for that, see `exact-ts/analysis/proven`.
 *
 * @module
 */

// Results and settings
export type { Estimate, Interval, Outcome, RealFunction, Settings, Unsettled } from './Estimate.js'

// Roots and integrals
export { type RootOptions, findRoot } from './roots.js'
export { type IntegralOptions, integrate, romberg } from './integrals/integrate.js'

// Minima
export type { Minimum } from './minima/Minimum.js'
export { goldenSection, minimize } from './minima/line.js'
export type { Vector } from './minima/hull.js'
export { type PatternOptions, hookeJeeves } from './minima/hookeJeeves.js'

// Precision and sums
export { type PrecisionOptions, autoPrecision } from './precision.js'
export { type BinomialSumOptions, alternatingBinomialSum } from './binomialSum.js'

// Distributions
export type { Scale, Tail } from './distributions/probability.js'
export {
  type Normal,
  type OfNormal,
  normalDensity,
  normalDistribution,
  normalQuantile,
} from './distributions/normal.js'
export {
  type Density,
  binomialDensity,
  chiSquaredDensity,
  gammaDensity,
  negativeBinomialDensity,
  poissonDensity,
  studentTDensity,
} from './distributions/densities.js'
export {
  type RealShapes,
  type Shapes,
  incompleteBeta,
  incompleteBetaExact,
} from './distributions/incompleteBeta.js'

// The other types that these signatures name.
export type { Tolerance } from './tolerance/Tolerance.js'
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Context, Finite, Float } from '@exact-ts/float'
export type { Fraction, Operand } from '@exact-ts/fraction'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
