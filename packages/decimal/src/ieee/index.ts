/**
 * Decimal floating point, as IEEE 754 and the General Decimal Arithmetic specification define it.
 * An operation is rounded once to a context, and gives no `Either`: where there is no answer it
 * gives NaN and raises `invalid`, which `track` reports and `trap` refuses. For money and other
 * exact sums, `exact-ts/decimal` is simpler.
 *
 * @module
 */

// Values
export type { Infinite, NotANumber } from '@exact-ts/float'
export {
  type Decimal,
  type Finite,
  copy,
  copyAbs,
  copyNegate,
  copySign,
  fromInteger,
  infinity,
  isDecimal,
  isFinite,
  isInfinite,
  isNaN,
  isSignNegative,
  isSignalling,
  isZero,
  nan,
  negativeInfinity,
  negativeZero,
  one,
  sameQuantum,
  zero,
} from './Decimal.js'

// Contexts
export {
  type Context,
  type ContextOptions,
  type DecimalClass,
  classify,
  context,
  decimal128,
  decimal32,
  decimal64,
  epsilon,
  halfEpsilon,
  maxValue,
  minNormal,
  minValue,
  withExtraPrecision,
} from './Context.js'

// Conditions
export {
  type Binary,
  type Condition,
  type Flags,
  type Tracked,
  type Unary,
  track,
  trap,
} from './flags.js'

// Arithmetic
export { round } from './round.js'

// Order
export {
  type Ordering,
  type Test,
  Eq,
  Ord,
  compare,
  compareMagnitude,
  compareQuiet,
  compareSignal,
  compareValues,
  equals,
  gt,
  gte,
  lt,
  lte,
  max,
  maxMagnitude,
  min,
  minMagnitude,
} from './order.js'

// Arithmetic
export { abs, add, fma, minus, mul, plus, reduce, sqrt, sub, trim } from './arithmetic/basic.js'
export { div, divInteger, rem, remainder } from './arithmetic/division.js'

// Exponents and neighbours
export {
  logb,
  quantize,
  rescale,
  roundToIntegral,
  roundToIntegralExact,
  scaleb,
} from './arithmetic/quantum.js'
export { nextDown, nextToward, nextUp, ulp } from './arithmetic/neighbours.js'

// Digit by digit
export { and, invert, or, rotate, shift, xor } from './arithmetic/digitwise.js'

// Elementary functions
export { exp, ln, log10, log2 } from './functions/exponential.js'
export { pow } from './functions/power.js'
export {
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cos,
  cosh,
  pi,
  sin,
  sinh,
  tan,
  tanh,
} from './functions/circular.js'

// Conversions
export { Show, fromString, toEngString, toSciString } from './convert/text.js'
export { fromBits, toBits } from './convert/packed.js'
export {
  fromDecimal,
  fromFloat,
  fromFloatExact,
  fromFloatShortest,
  toDecimal,
  toFloat,
  toFloatExact,
  toFloatShortest,
} from './convert/values.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, Dual4, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Context as FloatContext, Finite as FiniteFloat, Float } from '@exact-ts/float'
export type { IntegerLike } from '@exact-ts/integer'
export type { Decimal as ExactDecimal, Operand } from '../Decimal.js'
