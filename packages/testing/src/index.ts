/**
 * fast-check arbitraries for every number type, the laws of fp-ts's instances and of codecs, a
 * scoreboard, and matchers for jest and vitest.
 *
 * @module
 */

// Arbitraries
export {
  type Semiprime,
  type SizeConstraints,
  integer,
  integerWith,
  prime,
  primeWith,
  pseudoprime,
  semiprime,
  semiprimeWith,
} from './arbitraries/integers.js'
export {
  type FractionConstraints,
  extended,
  fraction,
  fractionWith,
  mixed,
  mixedWith,
  nonZeroFraction,
  roundingMode,
} from './arbitraries/fractions.js'
export { type NumberText, numberText } from './arbitraries/text.js'

// Laws
export type { RunOptions } from './RunOptions.js'
export {
  type BrokenLaw,
  type Codec,
  type Law,
  assertLaws,
  assertLawsWith,
  checkLaws,
  checkLawsWith,
  codecLaws,
  eqLaws,
  fieldLaws,
  monoidLaws,
  ordLaws,
  ringLaws,
} from './laws.js'

// Test runners
export {
  type MatcherResult,
  type Matchers,
  type Serializer,
  equalityTester,
  matchers,
  reporter,
  serializer,
} from './runners.js'
export { show } from './show.js'

// Scoreboards
export { type Score, type Scoreboard, type ScoreboardFailure, scoreboard } from './scoreboard.js'

// Arbitraries
export {
  type FloatConstraints,
  complex,
  complexWith,
  finiteFloat,
  float,
  floatContext,
  floatWith,
} from './arbitraries/floats.js'
export {
  type DecimalConstraints,
  decimal,
  decimalWith,
  ieeeDecimal,
  ieeeDecimalWith,
} from './arbitraries/decimals.js'
export { type RealConstraints, real, realWith } from './arbitraries/reals.js'

// The other types that these signatures name.
export type { Dual, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Decimal, Operand as DecimalOperand } from '@exact-ts/decimal'
export type {
  Context as IeeeDecimalContext,
  Decimal as IeeeDecimal,
  Finite as FiniteIeeeDecimal,
} from '@exact-ts/decimal/ieee'
export type { Context as FloatContext, Finite as FiniteFloat, Float } from '@exact-ts/float'
export type { Complex } from '@exact-ts/float/complex'
export type { Fraction, Mixed, Operand as FractionOperand } from '@exact-ts/fraction'
export type {
  Extended,
  Finite as FiniteExtended,
  Infinite,
  NegativeZero,
  NotANumber,
} from '@exact-ts/fraction/extended'
export type { Real } from '@exact-ts/real'
