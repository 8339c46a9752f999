/**
 * Fractions with IEEE 754's special values: negative zero, the infinities and the NaNs. Arithmetic
 * is exact, and always has an answer.
 *
 * @module
 */

// Values
export {
  type Extended,
  type Finite,
  type Infinite,
  type NegativeZero,
  type NotANumber,
  fromFraction,
  infinity,
  isExtended,
  isFinite,
  isInfinite,
  isNaN,
  isSignNegative,
  isZero,
  nan,
  negativeInfinity,
  negativeZero,
  one,
  quietNaN,
  signallingNaN,
  toFraction,
  zero,
} from './Extended.js'

// Arithmetic
export {
  type Binary,
  abs,
  add,
  copySign,
  div,
  mod,
  mul,
  negate,
  reciprocal,
  rem,
  remainder,
  sub,
} from './arithmetic.js'

// Order
export {
  type Ordering,
  type Test,
  Eq,
  Ord,
  compare,
  compareValues,
  equals,
  gt,
  gte,
  lt,
  lte,
  max,
  min,
} from './order.js'

// Conversions
export { Show, fromNumber, fromNumberExact, fromString, toNumber, toString } from './convert.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual } from '@exact-ts/core'
export type { IntegerLike } from '@exact-ts/integer'
export type { Fraction, Operand } from '../Fraction.js'
