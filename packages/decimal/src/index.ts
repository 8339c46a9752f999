/**
 * Exact decimals that keep their places, for money and measurements. Sums and products are exact,
 * and anything that must round is told how. Wherever a decimal is an argument, a `bigint` serves
 * too.
 *
 * @module
 */

// Values
export {
  type Binary,
  type Decimal,
  type Operand,
  fromInteger,
  isDecimal,
  make,
  one,
  unsafeMake,
  zero,
} from './Decimal.js'

// Arithmetic
export { abs, add, mul, negate, normalize, pow, product, sign, sub, sum } from './arithmetic.js'

// Money
export { type AllocateOptions, allocate, allocateWith } from './allocate.js'
export { currencyPlaces, roundToCurrency } from './currency.js'

// Division and roots
export { type Precision, div, divExact, mod, rem, roundTo, sqrt } from './division.js'

// Quantiles
export { median, quantile } from './quantiles.js'

// Rounding
export { round, roundToDigits } from './rounding.js'

// Order and tests
export {
  clamp,
  compare,
  equals,
  gt,
  gte,
  isInteger,
  isNegative,
  isPositive,
  isZero,
  lt,
  lte,
  max,
  min,
} from './compare.js'

// Conversions
export {
  fromFraction,
  fromFractionWith,
  fromNumber,
  fromNumberExact,
  toBigInt,
  toFraction,
  toNumber,
} from './convert.js'

// Text
export {
  type LocaleOptions,
  toEngineering,
  toExponential,
  toFixed,
  toLocaleString,
  toPlainString,
  toPrecision,
  toString,
  unsafeFromString,
} from './text.js'

// Instances
export { Eq, MonoidProduct, MonoidSum, Ord, Ring, Show } from './instances.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Fraction, LocaleStyle, Operand as FractionOperand } from '@exact-ts/fraction'
export type { IntegerLike } from '@exact-ts/integer'
