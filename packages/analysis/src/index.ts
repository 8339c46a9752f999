export type { Estimate, Interval, RealFunction, Settings } from './Estimate.js'
export { type RootOptions, findRoot } from './roots.js'
export { integrate, romberg } from './integrals.js'
export {
  type Minimum,
  type PatternOptions,
  goldenSection,
  hookeJeeves,
  minimize,
} from './minima.js'
export {
  type BinomialSumOptions,
  type PrecisionOptions,
  alternatingBinomialSum,
  autoPrecision,
} from './precision.js'

export type { Scale, Tail } from './distributions/probability.js'
export {
  type Normal,
  normalDensity,
  normalDistribution,
  normalQuantile,
} from './distributions/normal.js'
export {
  binomialDensity,
  chiSquaredDensity,
  gammaDensity,
  negativeBinomialDensity,
  poissonDensity,
  studentTDensity,
} from './distributions/densities.js'
export { type Shapes, incompleteBeta, incompleteBetaExact } from './distributions/incompleteBeta.js'
