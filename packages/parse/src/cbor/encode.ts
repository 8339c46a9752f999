import { orThrow } from '@exact-ts/core/internal'
import { isDecimal } from '@exact-ts/decimal'
import { isFloat } from '@exact-ts/float'
import { signedSignificand } from '@exact-ts/float/internal'
import { isFraction } from '@exact-ts/fraction'
import { toBytes } from '@exact-ts/integer'
import { asBigInt } from '@exact-ts/integer/internal'
import { Token, Type, encode as encodeTokens } from 'cborg'
import { type CborNumber, type Encodable, fitsHead, fromValue } from './CborNumber.js'
import type { TypeEncoders } from './TypeEncoders.js'

const bignumTokens = (n: bigint): Token[] => [
  new Token(Type.tag, n < 0n ? 3 : 2),
  new Token(Type.bytes, orThrow(toBytes(n < 0n ? -1n - n : n, { endian: 'big' }))),
]

const integerTokens = (n: bigint): Token[] =>
  fitsHead(n) ? [new Token(n < 0n ? Type.negint : Type.uint, n)] : bignumTokens(n)

const pairTokens = (tag: number, first: bigint, second: bigint): Token[] => [
  new Token(Type.tag, tag),
  new Token(Type.array, 2),
  ...integerTokens(first),
  ...integerTokens(second),
]

const tokensOf = (x: CborNumber): Token[] => {
  switch (x._tag) {
    case 'Integer':
      return integerTokens(x.value)
    case 'Bignum':
      return bignumTokens(x.value)
    case 'Decimal':
      return pairTokens(4, BigInt(x.value.exponent), x.value.coefficient)
    case 'Bigfloat':
      return pairTokens(5, BigInt(x.value.exponent), signedSignificand(x.value))
    case 'Rational':
      return pairTokens(30, x.value.numerator, x.value.denominator)
    default:
      return [new Token(Type.float, x.value)]
  }
}

const HALF_FLOAT = 0xf9

/** A half-precision value below 2^-14 is a count of 2^-24 that is under 1,024. cborg misses most of them. */
const subnormalHalf = (n: number): Uint8Array | undefined => {
  const units = Math.abs(n) * 2 ** 24
  return Number.isInteger(units) && units > 0 && units < 1024
    ? Uint8Array.of(HALF_FLOAT, (n < 0 ? 0x80 : 0) | (units >> 8), units & 0xff)
    : undefined
}

/**
 * The bytes of one number. An integer and a float take the shortest form that holds their value.
 * Throws `TypeError` as `fromValue` does.
 *
 * @example
 * [...encode(F.unsafeMake(1, 3))] // => [0xd8, 0x1e, 0x82, 0x01, 0x03]
 */
export const encode = (x: Encodable): Uint8Array => {
  const number = fromValue(x)
  return (
    (typeof number.value === 'number' ? subnormalHalf(number.value) : undefined) ??
    encodeTokens({}, { typeEncoders: { Object: () => tokensOf(number) } })
  )
}

/** A record with more fields than the value's own is the user's, and stays a map. */
const isOurs = (x: object): x is Encodable & object =>
  ((isFraction(x) || isDecimal(x)) && Object.keys(x).length === 2) || isFloat(x)

/** For cborg's `typeEncoders` option, to write each `bigint`, `Decimal`, `Float` and `Fraction` inside a document. */
export const typeEncoders: TypeEncoders = Object.freeze({
  bigint: (n: bigint) => integerTokens(asBigInt(n)),
  Object: (x) => (isOurs(x) ? tokensOf(fromValue(x)) : null),
})
