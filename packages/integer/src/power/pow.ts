import { type Dual, MAX_RESULT_BITS } from '@exact-ts/core'
import {
  type Result,
  brief,
  divisionByZero,
  fallible2,
  inexact,
  maxResultBits,
  outOfDomain,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { type IntegerLike, asBigInt, checkIntegerLike, withInteger } from '../internal/argument.js'
import { approximateLog2, bitLength, twosIn } from '../internal/magnitude.js'
import { abs } from '../order.js'

/** The bits in base^exponent, less one, to the precision of a `number`. */
export const powerBits = (base: bigint, exponent: bigint): number =>
  abs(base) <= 1n ? 0 : approximateLog2(base) * Number(exponent)

/** Up to this exponent a power takes too few products for its size to be worth working out first. */
const SIZED_FROM = 4096n

/** base^exponent for an exponent that is not negative and a result that is known to fit. */
export const power = (base: bigint, exponent: bigint): bigint => {
  if (abs(base) <= 1n) return exponent === 0n ? 1n : exponent % 2n === 0n ? abs(base) : base
  if (exponent < 64n) return base ** exponent
  // An engine with a short `bigint` would say so only at the last square, and its products are slow.
  if (
    exponent > SIZED_FROM &&
    powerBits(base, exponent) > maxResultBits() + 1 &&
    maxResultBits() < MAX_RESULT_BITS
  )
    throw new RangeError('BigInt is too large for this engine')
  // From the top bit down, every product but the squares has a short factor; and twos are a shift.
  const twos = BigInt(twosIn(base))
  const odd = base >> twos
  let result = 1n
  for (const bit of exponent.toString(2))
    result = bit === '1' ? result * result * odd : result * result
  return result << (twos * exponent)
}

/**
 * `base ** exponent`, with 0^0 = 1. `TooLarge` past `MAX_RESULT_BITS`, at once. A negative exponent
 * is `Inexact` unless the base is 1 or -1, and `DivisionByZero` if it is 0. `OutOfDomain` for a
 * `number` that is no safe integer.
 *
 * @example
 * I.pow(2n, 10) // => E.right(1024n)
 */
export const pow: Dual<bigint, IntegerLike, Result<bigint>> = fallible2((base, exponent) => {
  base = asBigInt(base)
  return withInteger('the exponent', checkIntegerLike(exponent), (n) => {
    const what = (): string => `${brief(base)} to the power ${brief(n)}`
    if (n < 0n && base === 0n) return divisionByZero(`${what()} divides by zero`)
    if (n < 0n && abs(base) > 1n) return inexact(`${what()} is not an integer`)
    return powerBits(base, n) >= maxResultBits() ? tooManyBits(what()) : right(power(base, abs(n)))
  })
})

/** The number was `rest * factor ** count`, and `factor` does not divide `rest`. */
export interface Removal {
  readonly rest: bigint
  readonly count: number
}

/** For n ≠ 0 and |factor| > 1. Removing the square first takes a logarithmic number of divisions. */
export const divideOut = (n: bigint, factor: bigint): Removal => {
  if (n % factor !== 0n) return { rest: n, count: 0 }
  const quotient = n / factor
  const { rest, count } =
    2 * bitLength(factor) - 1 > bitLength(quotient)
      ? { rest: quotient, count: 0 }
      : divideOut(quotient, factor * factor)
  return rest % factor === 0n
    ? { rest: rest / factor, count: 2 * count + 2 }
    : { rest, count: 2 * count + 1 }
}

/**
 * Divides by `factor` as often as it goes. `OutOfDomain` where that would never end: for the
 * number 0, and for the factors 0, 1 and -1.
 *
 * @example
 * I.removeFactor(1200n, 10n) // => E.right({ rest: 12n, count: 2 })
 */
export const removeFactor: Dual<bigint, bigint, Result<Removal>> = fallible2((n, factor) => {
  n = asBigInt(n)
  factor = asBigInt(factor)
  return n === 0n || abs(factor) <= 1n
    ? outOfDomain(`cannot count the factors ${brief(factor)} in ${brief(n)}`)
    : right(divideOut(n, factor))
})
