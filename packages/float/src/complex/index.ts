/**
 * Complex numbers over binary floats, with each part of a result correctly rounded. Branch cuts,
 * signed zeros and special values are those of C99: on a cut, the sign of the zero says which side.
 *
 * @module
 */

// Values
export {
  type Binary,
  type Complex,
  type Context,
  type Operand,
  type Operator,
  type Unary,
  Eq,
  Show,
  chop,
  conjugate,
  equals,
  fromReal,
  i,
  isComplex,
  isFinite,
  isInfinite,
  isNaN,
  isZero,
  make,
  negate,
  one,
  proj,
  round,
  roundToInteger,
  toPrecision,
  toString,
  zero,
} from './Complex.js'

// Arithmetic
export { abs, add, arg, div, dot, mul, reciprocal, sub, sum, toPolar } from './arithmetic.js'

// Exponentials and logarithms
export { exp, fromPolar, log, log10 } from './exponential.js'

// Trigonometric and hyperbolic functions
export { acos, acosh, asin, asinh, atan, atanh } from './inverse.js'

// Powers and roots
export { pow } from './power.js'
export { sign, sqrt } from './roots.js'

// Trigonometric and hyperbolic functions
export { cos, cosh, sin, sinh, tan, tanh } from './trigonometric.js'

// The other types that these signatures name.
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
export type { Context as FloatContext } from '../Context.js'
export type { Finite, Float } from '../Float.js'
