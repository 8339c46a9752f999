/**
 * Exact reals: a computation is a value, and its digits come on demand. Building a formula never
 * fails. Only a question about it, such as `toFixed` or `compare`, can give an error.
 *
 * @module
 */

// Values
export {
  type Operand,
  type Real,
  fromDecimal,
  fromFloat,
  fromFraction,
  fromInteger,
} from './Real.js'
export { isReal } from './isReal.js'

// Arithmetic
export {
  type Binary,
  type Unary,
  type WithInteger,
  abs,
  add,
  div,
  max,
  min,
  mul,
  negate,
  pow,
  root,
  sqrt,
  sub,
  sum,
} from './arithmetic.js'

// Constants
export * from './functions/constants.js'

// Exponentials and roots
export * from './functions/exponential.js'

// Trigonometric and hyperbolic functions
export * from './functions/trigonometric.js'

// Special functions
export * from './functions/special.js'

// The formula as text
export { Show, toString } from './text.js'

// Questions
export type { Answer, Effort, Undecided } from './Answer.js'
export {
  type DigitsOptions,
  type PlacesOptions,
  toDecimal,
  toDecimalWith,
  toFixed,
  toFixedWith,
  toPrecision,
  toPrecisionWith,
} from './questions/digits.js'
export {
  type Enclosure,
  type EnclosureOptions,
  type FloatOptions,
  enclose,
  encloseWith,
  toFloat,
  toFloatWith,
  toNumber,
  toNumberWith,
} from './questions/binary.js'
export { compare, compareWith, floor, floorWith, sign, signWith } from './questions/order.js'
export {
  type TermsOptions,
  continuedFraction,
  continuedFractionWith,
  toFraction,
  toFractionWith,
} from './questions/fractions.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Decimal, Precision } from '@exact-ts/decimal'
export type { Context, Finite, Float, Infinite, NotANumber } from '@exact-ts/float'
export type { Fraction, Operand as FractionOperand } from '@exact-ts/fraction'
