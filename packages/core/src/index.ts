export type {
  Aborted,
  DivisionByZero,
  Inexact,
  NoConvergence,
  NotPositiveDefinite,
  NumericError,
  OutOfDomain,
  Overflow,
  PartialFactorization,
  ShapeMismatch,
  Singular,
  TooHard,
  TooLarge,
  Underflow,
} from './NumericError.js'
export { type RoundingMode, isRoundingMode, roundingModes } from './rounding.js'
export * from './limits.js'
export { type Dual, type Dual3, type Dual4, dual, dual3, dual4 } from './dual.js'
export * as Stream from './Stream.js'
