export { type CborNumber, type Encodable, fromValue } from './CborNumber.js'
export { decode, tags } from './decode.js'
export { encode, typeEncoders } from './encode.js'
export {
  add,
  compareValues,
  div,
  equals,
  fitsIn,
  mul,
  sub,
  toDecimal,
  toFloat,
  toFraction,
  toInteger,
  toNumber,
} from './arithmetic.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Decimal } from '@exact-ts/decimal'
export type { Context, Finite, Float } from '@exact-ts/float'
export type { FloatType, Fraction, IntegerPolicy, IntegerType } from '@exact-ts/fraction'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
