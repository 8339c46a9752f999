export {
  type Binary,
  type Complex,
  type Context,
  type Unary,
  Eq,
  Show,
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
  round,
  roundToInteger,
  toString,
  zero,
} from './Complex.js'
export {
  abs,
  add,
  arg,
  div,
  dot,
  mul,
  reciprocal,
  sign,
  sqrt,
  sub,
  sum,
  toPolar,
} from './arithmetic.js'
export { exp, fromPolar, log, pow } from './exponential.js'
export {
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atanh,
  cos,
  cosh,
  sin,
  sinh,
  tan,
  tanh,
} from './trigonometric.js'

// The other types that these signatures name.
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
export type { Context as FloatContext } from '../Context.js'
export type { Finite, Float } from '../Float.js'
