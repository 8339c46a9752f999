import { MAX_DECIMAL_EXPONENT } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import { topOf } from '@exact-ts/float/internal'
import type * as F from '@exact-ts/fraction'
import { bitLength } from '@exact-ts/integer'
import { type CborNumber, valueOf } from './CborNumber.js'

// A few bytes can hold a vast exponent, so sizes are judged before one is multiplied out.

const BITS_IN_A_DIGIT = Math.LN10 / Math.LN2

/** The bits of the largest power of ten that a decimal's exponent can stand for. */
export const MAX_EXPANDED_BITS = Math.ceil(MAX_DECIMAL_EXPONENT * BITS_IN_A_DIGIT)

export type Compact = B.Float | D.Decimal | F.Fraction

/** The value with its exponent unexpanded; a float if it is binary. */
export const compact = (x: CborNumber): Compact => {
  const value = valueOf(x)
  if (typeof value === 'object') return value
  return typeof value === 'number' ? B.fromNumber(value) : B.fromInteger(value)
}

/** The value as a float if it is binary, and otherwise as a fraction. */
export const expanded = (x: Compact): B.Float | F.Fraction =>
  'coefficient' in x ? D.toFraction(x) : x

/** log2 |x|, to within 2, of a value that is not zero or NaN. */
export const sizeOf = (x: Compact): number => {
  if ('_tag' in x) return B.isFinite(x) ? topOf(x) : Infinity
  return 'coefficient' in x
    ? bitLength(x.coefficient) + x.exponent * BITS_IN_A_DIGIT
    : bitLength(x.numerator) - bitLength(x.denominator)
}
