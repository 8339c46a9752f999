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

export type { RunOptions } from './RunOptions.js'
export {
  type BrokenLaw,
  type Codec,
  type Law,
  checkLaws,
  checkLawsWith,
  codecLaws,
  eqLaws,
  fieldLaws,
  monoidLaws,
  ordLaws,
  ringLaws,
} from './laws.js'
export { type Score, type Scoreboard, type ScoreboardFailure, scoreboard } from './scoreboard.js'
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
