import type { Decimal } from '@exact-ts/decimal'
import { type Finite, type Float, toNumber } from '@exact-ts/float'
import type { Fraction } from '@exact-ts/fraction'

/** A number of RFC 8949, with the kind that it had on the wire. */
export type CborNumber =
  /** Major types 0 and 1, from -2^64 up to 2^64; or a bignum, tags 2 and 3. */
  | { readonly _tag: 'Integer' | 'Bignum'; readonly value: bigint }
  | { readonly _tag: 'Float16' | 'Float32' | 'Float64'; readonly value: number }
  /** A decimal fraction, tag 4. */
  | { readonly _tag: 'Decimal'; readonly value: Decimal }
  /** Tag 5. */
  | { readonly _tag: 'Bigfloat'; readonly value: Finite }
  /** Tag 30. */
  | { readonly _tag: 'Rational'; readonly value: Fraction }

/** What can be encoded: a number of a known kind, or a plain value. */
export type Encodable = CborNumber | bigint | number | Decimal | Float | Fraction

export const fitsHead = (n: bigint): boolean => BigInt.asIntN(65, n) === n

/**
 * The kind that holds a value. A `number` is always a float, and so are the floats that a bigfloat
 * cannot hold: -0, the infinities and NaN.
 *
 * @example
 * fromValue(2n ** 64n)._tag // => 'Bignum'
 */
export const fromValue = (x: Encodable): CborNumber => {
  if (typeof x === 'bigint') return { _tag: fitsHead(x) ? 'Integer' : 'Bignum', value: x }
  if (typeof x === 'number') return { _tag: 'Float64', value: x }
  if ('value' in x) return x
  if ('numerator' in x) return { _tag: 'Rational', value: x }
  if ('coefficient' in x) return { _tag: 'Decimal', value: x }
  return x._tag === 'Finite' && (x.precision > 0 || x.sign > 0)
    ? { _tag: 'Bigfloat', value: x }
    : { _tag: 'Float64', value: toNumber(x) }
}
