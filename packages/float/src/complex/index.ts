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
export { abs, add, arg, div, dot, mul, reciprocal, sub, sum, toPolar } from './arithmetic.js'
export { exp, fromPolar, log, log10 } from './exponential.js'
export { acos, acosh, asin, asinh, atan, atanh } from './inverse.js'
export { pow } from './power.js'
export { sign, sqrt } from './roots.js'
export { cos, cosh, sin, sinh, tan, tanh } from './trigonometric.js'

// The other types that these signatures name.
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
export type { Context as FloatContext } from '../Context.js'
export type { Finite, Float } from '../Float.js'
