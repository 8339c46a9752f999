/**
 * Exact rationals, always in lowest terms, with mixed numbers, rounding, conversions and printing.
 * Wherever a fraction is an argument, a `bigint` serves too.
 *
 * @module
 */

// Fractions
export {
  type Binary,
  type Fraction,
  type Operand,
  fromInteger,
  isFraction,
  make,
  one,
  unsafeMake,
  zero,
} from './Fraction.js'

// Mixed numbers
export {
  type Mixed,
  type Printable,
  fromMixed,
  isMixed,
  isVulgar,
  makeMixed,
  simplify,
  simplifyToVulgar,
  toMixed,
  unsafeMakeMixed,
  withDenominator,
} from './Mixed.js'

// Arithmetic
export {
  add,
  decrement,
  div,
  increment,
  mul,
  negate,
  product,
  reciprocal,
  sub,
  sum,
} from './arithmetic/field.js'
export { abs, copySign, sign } from './arithmetic/sign.js'
export { type Division, divMod, gcd, lcm, mod, rem, remainder } from './arithmetic/division.js'
export { pow, root } from './arithmetic/powers.js'
export { allocate, commonDenominator, dot, mean } from './arithmetic/collections.js'
export { median, quantile } from './quantiles.js'

// Order and tests
export {
  clamp,
  compare,
  equals,
  gt,
  gte,
  key,
  lt,
  lte,
  max,
  maxMagnitude,
  min,
  minMagnitude,
} from './compare.js'
export {
  isEven,
  isInteger,
  isNegative,
  isOdd,
  isOne,
  isPositive,
  isProper,
  isZero,
} from './predicates.js'

// Rounding
export { ceil, floor, fractionalPart, round, roundTo, trunc, wholePart } from './rounding.js'

// Conversions
export { fromNumber, fromNumberExact, toFloat32, toNumber } from './convert/number.js'
export { type FloatType, fromBits, toBits } from './convert/ieee.js'
export { type IntegerPolicy, type IntegerType, fitsIn, toInteger } from './convert/integer.js'

// Text
export { type FormatOptions, type Specifier, format, formatWith, toString } from './text/format.js'
export { unsafeFromString } from './text/plain.js'
export { toExponential, toFixed, toFixedWith, toPrecision } from './text/positional.js'
export { toRepeating, toRepeatingWith } from './text/repeating.js'
export { toLatex, toMathML, toUnicode } from './text/typeset.js'
export { type CompactOptions, type LocaleOptions, toLocaleString } from './text/locale.js'
export type { FixedOptions, LocaleStyle } from '@exact-ts/numeral'

// Approximations and sequences
export { continuedFraction, convergents, fromContinuedFraction } from './sequences/continued.js'
export {
  limitDenominator,
  mediant,
  simplestBetween,
  simplestWithin,
} from './sequences/approximation.js'
export { farey, linspace, range } from './sequences/ranges.js'
export { bernoulli, harmonic } from './sequences/special.js'

// Instances
export {
  Eq,
  EqMixedByParts,
  EqMixedByValue,
  Field,
  MonoidProduct,
  MonoidSum,
  Ord,
  Ring,
  Show,
  ShowMixed,
} from './instances.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { IntegerLike } from '@exact-ts/integer'
