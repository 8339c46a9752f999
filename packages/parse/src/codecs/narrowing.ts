import { MAX_DECIMAL_EXPONENT } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  inexact,
  outOfDomain,
  overflow,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import { mention } from './mention.js'

// Values into narrower types, exactly or not at all. None expands a vast exponent.

/** Any decimal of so many digits comes back from a `number` of normal size. */
const SAFE_DIGITS = 15

/** Every `number` but zero lies between 10^-324 and 10^309. */
const [MIN_POWER, MAX_POWER] = [-324, 309]

const outOfRange = (x: D.Decimal | F.Fraction, nearest: number): Result<never> =>
  nearest === 0
    ? inexact(`${mention(x)} is too near zero for a number`)
    : overflow(`${mention(x)} is too large for a number`)

/** The nearest `number`, unless that is infinite, or zero for a value that is not. */
export const nearestNumber = (x: F.Fraction): Result<number> => {
  const n = F.toNumber(x)
  return Number.isFinite(n) && (n !== 0 || F.isZero(x)) ? right(n) : outOfRange(x, n)
}

/** The `number` that prints as the value of x. */
export const exactNumber = (x: D.Decimal): Result<number> => {
  if (D.isZero(x)) return right(0)
  if (D.gt(D.abs(x), D.unsafeMake(1, MAX_POWER))) return outOfRange(x, Infinity)
  if (D.lt(D.abs(x), D.unsafeMake(1, MIN_POWER))) return outOfRange(x, 0)
  const n = D.toNumber(x)
  if (n === 0 || !Number.isFinite(n)) return outOfRange(x, n)
  return chainResult(D.fromNumber(n), (printed) =>
    D.equals(printed, x) ? right(n) : inexact(`${mention(x)} has more digits than a number holds`),
  )
}

/** The decimal that n prints as, unless it has so many digits that others may be lost already. */
export const trustedDecimal = (n: number): Result<D.Decimal> =>
  chainResult(D.fromNumber(n), (x) =>
    `${D.abs(D.normalize(x)).coefficient}`.replace(/0+$/, '').length <= SAFE_DIGITS
      ? right(x)
      : inexact(
          `${n} has more than ${SAFE_DIGITS} significant digits, so a number may not keep them`,
        ),
  )

/** x as a `bigint`, with no more zeros added than the largest `number` would have. */
export const exactInteger = (x: D.Decimal): Result<bigint> => {
  if (D.isZero(x)) return right(0n)
  if (x.exponent >= MAX_POWER)
    return tooLarge(`the exponent of ${mention(x)} is past the limit of ${MAX_POWER - 1}`)
  return D.isInteger(x)
    ? right(D.toBigInt(x, 'trunc'))
    : outOfDomain(`expected an integer but found ${mention(x)}`)
}

/** x, if text can hold its exponent. */
export const readableDecimal = (x: D.Decimal): Result<D.Decimal> =>
  Math.abs(x.exponent) <= MAX_DECIMAL_EXPONENT
    ? right(x)
    : tooLarge(`the exponent of ${mention(x)} is past the limit of ${MAX_DECIMAL_EXPONENT}`)
