/**
 * Binary floating point at any precision, correctly rounded. An operation that takes a context is
 * rounded once to it and follows IEEE 754: where there is no answer it gives NaN and raises
 * `invalid`, which `track` reports and `trap` refuses.
 *
 * @module
 */

// Values
export {
  type Finite,
  type Float,
  type Infinite,
  type NotANumber,
  fromInteger,
  infinity,
  isFloat,
  nan,
  negativeInfinity,
  negativeZero,
  one,
  quietNaN,
  signallingNaN,
  zero,
} from './Float.js'

// Contexts
export {
  type Context,
  type ContextOptions,
  bfloat16,
  binary128,
  binary16,
  binary32,
  binary64,
  bitsToDigits,
  context,
  digitsToBits,
  epsilon,
  halfEpsilon,
  ieee,
  maxValue,
  minNormal,
  minValue,
  roundTripDigits,
  withExtraPrecision,
  x87,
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

// Classes and order
export {
  type FloatClass,
  classify,
  isFinite,
  isInfinite,
  isInteger,
  isNaN,
  isNegative,
  isSignNegative,
  isSignalling,
  isZero,
  sign,
} from './classify.js'
export {
  type Comparable,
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
  maximumMagnitudeNumber,
  maximumNumber,
  min,
  minimumMagnitudeNumber,
  minimumNumber,
} from './order.js'

// Arithmetic
export { round } from './round.js'
export {
  abs,
  add,
  copySign,
  div,
  fma,
  fms,
  ldexp,
  mul,
  negate,
  reciprocal,
  square,
  sub,
} from './arithmetic/basic.js'
export { type Exact, addExact, mulExact, subExact } from './arithmetic/exact.js'
export { dot, product, relativeDifference, sum } from './arithmetic/collections.js'
export { cbrt, hypot, reciprocalSqrt, sqrt } from './arithmetic/roots.js'
export { mod, rem, remainder, remquo } from './arithmetic/remainders.js'

// Parts and neighbours
export {
  ceil,
  floor,
  frexp,
  logb,
  modf,
  roundToBits,
  roundToInteger,
  trunc,
} from './arithmetic/parts.js'
export { nextDown, nextToward, nextUp, ulp } from './arithmetic/neighbours.js'

// Exponentials and logarithms
export { exp, expm1, log, log10, log1p, log2, logBase } from './elementary/exponential.js'
export { agm, exp10, exp2, pow, root } from './elementary/power.js'

// Trigonometric and hyperbolic functions
export {
  acos,
  asin,
  atan,
  atan2,
  cos,
  cot,
  csc,
  sec,
  sin,
  sinCos,
  tan,
} from './elementary/trigonometric.js'
export { acosh, asinh, atanh, cosh, coth, csch, sech, sinh, tanh } from './elementary/hyperbolic.js'
export {
  type AngleUnit,
  type InUnit,
  acosIn,
  asinIn,
  atanIn,
  cosIn,
  cosPi,
  fromRadians,
  sinIn,
  sinPi,
  tanIn,
  tanPi,
  toRadians,
} from './elementary/angles.js'

// Constants
export { catalan, e, euler, ln2, pi } from './elementary/constants.js'

// Conversions
export {
  fitsIn,
  fromFraction,
  roundToPlaces,
  simplestWithin,
  toBigInt,
  toFraction,
  toInteger,
} from './convert/exact.js'
export {
  type Endian,
  fromBits,
  fromBytes,
  fromNumber,
  fromSmtLib,
  toBits,
  toBytes,
  toNumber,
  toSmtLib,
} from './convert/bits.js'

// Text
export {
  type PrecisionOptions,
  Show,
  fromHex,
  toEngineering,
  toExactString,
  toExponential,
  toExponentialWith,
  toFixed,
  toFixedWith,
  toHex,
  toPrecision,
  toPrecisionWith,
  toString,
} from './convert/text.js'

// Sequences
export { type Draw, linspace, randomNormal, randomUniform, range } from './sequences.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, Dual4, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type {
  FixedOptions,
  FloatType,
  Fraction,
  IntegerPolicy,
  IntegerType,
  Operand,
} from '@exact-ts/fraction'
export type { ByteLayout, IntegerLike } from '@exact-ts/integer'
