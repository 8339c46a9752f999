export type {
  Aborted,
  DivisionByZero,
  Inexact,
  NoConvergence,
  NumericError,
  OutOfDomain,
  Overflow,
  PartialFactorization,
  Singular,
  TooHard,
  TooLarge,
} from './NumericError.js'
export { type RoundingMode, isRoundingMode, roundingModes } from './rounding.js'
export * from './limits.js'
export { type Dual, type Dual3, dual, dual3 } from './dual.js'
export * as Stream from './Stream.js'
