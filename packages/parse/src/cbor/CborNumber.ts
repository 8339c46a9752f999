import { wrongKind } from '@exact-ts/core/internal'
import { type Decimal, isDecimal } from '@exact-ts/decimal'
import { type Finite, type Float, isFloat, toNumber } from '@exact-ts/float'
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

/** `isFraction` without its gcd, which would cost more than most operations. */
const isQuotient = (x: unknown): x is Fraction => {
  const { numerator, denominator, whole } = Object(x) as Record<string, unknown>
  return (
    typeof numerator === 'bigint' &&
    typeof denominator === 'bigint' &&
    denominator > 0n &&
    whole === undefined
  )
}

const isCborNumber = (x: unknown): x is CborNumber => {
  const { _tag, value } = Object(x) as Record<string, unknown>
  switch (_tag) {
    case 'Integer':
    case 'Bignum':
      return typeof value === 'bigint'
    case 'Float16':
    case 'Float32':
    case 'Float64':
      return typeof value === 'number'
    case 'Decimal':
      return isDecimal(value)
    case 'Bigfloat':
      return isFloat(value) && value._tag === 'Finite'
    default:
      return _tag === 'Rational' && isQuotient(value)
  }
}

/** What a number holds. Throws `TypeError` for a value of another kind. */
export const valueOf = (x: CborNumber): CborNumber['value'] =>
  isCborNumber(x) ? x.value : wrongKind('a CBOR number', x, 'fromValue, or decode for bytes')

/**
 * The kind that holds a value. A `number` is always a float, and so are the floats that a bigfloat
 * cannot hold: -0, the infinities and NaN. Throws `TypeError` for a value of any other type.
 *
 * @example
 * fromValue(2n ** 64n)._tag // => 'Bignum'
 */
export const fromValue = (x: Encodable): CborNumber => {
  if (typeof x === 'bigint') return { _tag: fitsHead(x) ? 'Integer' : 'Bignum', value: x }
  if (typeof x === 'number') return { _tag: 'Float64', value: x }
  if (isCborNumber(x)) return x
  if (isQuotient(x)) return { _tag: 'Rational', value: x }
  if (isDecimal(x)) return { _tag: 'Decimal', value: x }
  if (!isFloat(x))
    return wrongKind(
      'a bigint, a number, a Decimal, a Float, a Fraction or a CBOR number',
      x,
      'fromMixed for a mixed number, and FractionFromString or DecimalFromString for text',
    )
  return x._tag === 'Finite' && (x.precision > 0 || x.sign > 0)
    ? { _tag: 'Bigfloat', value: x }
    : { _tag: 'Float64', value: toNumber(x) }
}
