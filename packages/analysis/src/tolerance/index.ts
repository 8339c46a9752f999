/**
 * Comparisons that allow a stated difference, decided exactly. A tolerance is a value that says how
 * the difference is measured.
 *
 * @module
 */

// Tolerances
export {
  type Amount,
  type Tolerance,
  absolute,
  bits,
  describe,
  digits,
  epsilons,
  perMille,
  percent,
  places,
  relative,
  ulps,
} from './Tolerance.js'

// Comparisons
export type { Quantity, Value } from './width.js'
export {
  type Comparison,
  type InKind,
  type Test,
  chop,
  equals,
  equalsStrictly,
  gt,
  gte,
  isNearInteger,
  isNearZero,
  lt,
  lte,
  matches,
  simplestWithin,
  widthAt,
} from './compare.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Decimal } from '@exact-ts/decimal'
export type { Context, Finite, Float } from '@exact-ts/float'
export type { Fraction, Operand } from '@exact-ts/fraction'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
