/**
 * The numbers of CBOR: integers, bignums, floats, decimal fractions, bigfloats and rationals, with
 * exact arithmetic across them. It needs `cborg`.
 *
 * @module
 */

// Reading and writing
export { type CborNumber, type Encodable, fromValue } from './CborNumber.js'
export { decode, tags } from './decode.js'
export { encode, typeEncoders } from './encode.js'
export type { Token, TokenType, TypeEncoders } from './TypeEncoders.js'

// Arithmetic
export { abs, add, div, mul, negate, rem, sub } from './arithmetic.js'

// Order and tests
export { compareValues, equals, isFinite, isInteger, isNaN, isZero, sign } from './compare.js'

// Conversions
export { fitsIn, toDecimal, toFloat, toFraction, toInteger, toNumber, toString } from './convert.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Decimal } from '@exact-ts/decimal'
export type { Context, Finite, Float } from '@exact-ts/float'
export type { FloatType, Fraction, IntegerPolicy, IntegerType } from '@exact-ts/fraction'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
