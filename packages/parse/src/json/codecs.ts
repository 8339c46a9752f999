import { brief, outOfDomain, right } from '@exact-ts/core/internal'
import { type Decimal, isDecimal } from '@exact-ts/decimal'
import { lift } from '@exact-ts/decimal/internal'
import { asBigInt } from '@exact-ts/integer/internal'
import * as t from 'io-ts'
import { advising, fromReader, partial } from '../codecs/building.js'
import { numberOrDecimal } from '../codecs/decimals.js'
import { exactInteger, exactNumber, readableDecimal } from '../codecs/narrowing.js'
import { isBigInt } from '../codecs/numbers.js'

// Each takes a number as `parseJson` gives it, and encodes what `stringifyJson` writes as one.

/**
 * A JSON number with its digits and scale, both ways. It also takes a `number` of up to 15
 * significant digits.
 *
 * @example
 * stringifyJson(DecimalFromJson.encode(D.unsafeMake(250, -2))) // => E.right('2.50')
 */
export const DecimalFromJson: t.Type<Decimal, Decimal> = partial(
  'DecimalFromJson',
  isDecimal,
  numberOrDecimal(readableDecimal),
  (x) => readableDecimal(lift(x)),
)

/**
 * A JSON number that is whole, such as a 64-bit id. It also takes a `bigint` or a safe integer.
 * An exponent may be at most 308, so that short text cannot buy a vast integer.
 *
 * @example
 * E.map(BigIntFromJson.decode)(parseJson('9007199254740993')) // => E.right(E.right(9007199254740993n))
 */
export const BigIntFromJson: t.Type<bigint, bigint> = fromReader(
  'BigIntFromJson',
  isBigInt,
  (value) => {
    if (isDecimal(value)) return exactInteger(value)
    if (isBigInt(value)) return right(value)
    if (typeof value !== 'number') return 'an integer'
    return Number.isSafeInteger(value) ? right(BigInt(value)) : 'a safe integer'
  },
  asBigInt,
)

/**
 * Stands for `t.number`: a JSON number that some `number` prints as, or a finite `number`. It
 * never rounds. `encode` throws `RangeError` for NaN and the infinities, and `is` says no to them.
 *
 * @example
 * NumberFromJson.decode(D.unsafeMake(-250, -2)) // => E.right(-2.5)
 */
export const NumberFromJson: t.Type<number, number> = partial(
  'NumberFromJson',
  t.number.is,
  (value) => {
    if (isDecimal(value)) return advising(exactNumber(value), 'DecimalFromJson keeps it')
    return Number.isFinite(value) ? right(value as number) : 'a finite number'
  },
  (n) => (Number.isFinite(n) ? right(n) : outOfDomain(`JSON has no number ${brief(n)}`)),
)
