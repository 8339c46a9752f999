import {
  type Result,
  brief,
  mapResult,
  maxResultBits,
  outOfDomain,
  right,
  tooLarge,
  tooManyBits,
} from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import { dyadic } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import { fromBytes } from '@exact-ts/integer'
import type { CborNumber } from './CborNumber.js'

type Reader = (content: unknown) => Result<CborNumber>

const bignum =
  (negative: boolean): Reader =>
  (content) => {
    if (!ArrayBuffer.isView(content))
      return outOfDomain(`a bignum holds bytes, not ${brief(content)}`)
    if (8 * content.byteLength > maxResultBits()) return tooManyBits('the bignum')
    const magnitude = fromBytes(content as Uint8Array, { endian: 'big' })
    return right({ _tag: 'Bignum', value: negative ? -1n - magnitude : magnitude })
  }

const pair =
  (name: string, build: (first: bigint, second: bigint) => Result<CborNumber>): Reader =>
  (content) =>
    Array.isArray(content) &&
    content.length === 2 &&
    content.every((n) => typeof n === 'bigint' || Number.isSafeInteger(n))
      ? build(BigInt(content[0] as bigint), BigInt(content[1] as bigint))
      : outOfDomain(`${name} holds an array of two integers`)

/** What each tag makes of its content, once that is decoded. */
export const READERS: Readonly<Record<number, Reader | undefined>> = {
  2: bignum(false),
  3: bignum(true),
  4: pair('a decimal fraction', (exponent, mantissa) =>
    mapResult(D.make(mantissa, Number(exponent)), (value) => ({ _tag: 'Decimal', value })),
  ),
  5: pair('a bigfloat', (exponent, mantissa) => {
    const value = dyadic(mantissa, Number(exponent))
    return B.isFloat(value)
      ? right({ _tag: 'Bigfloat', value })
      : tooLarge(`the exponent ${brief(exponent)} is past the widest range of a float`)
  }),
  30: pair('a rational', (numerator, denominator) =>
    denominator < 0n
      ? outOfDomain(`the denominator ${brief(denominator)} is negative`)
      : mapResult(F.make(numerator, denominator), (value) => ({ _tag: 'Rational', value })),
  ),
}
