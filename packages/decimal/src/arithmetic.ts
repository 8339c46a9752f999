import { type Dual, MAX_DECIMAL_EXPONENT } from '@exact-ts/core'
import {
  type Result,
  brief,
  chainResult,
  fallible2,
  foldBalanced,
  maxResultBits,
  tooLarge,
  tooManyBits,
} from '@exact-ts/core/internal'
import * as I from '@exact-ts/integer'
import { power, powerBits, withInteger } from '@exact-ts/integer/internal'
import {
  type Binary,
  type Decimal,
  type Operand,
  binary,
  decimal,
  lift,
  make,
  mention,
  one,
  zero,
} from './Decimal.js'
import { divExact } from './division.js'
import { stripZeros, tenTo } from './internal/digits.js'

export const plus = (x: Decimal, y: Decimal): Decimal => {
  const gap = x.exponent - y.exponent
  if (gap === 0) return decimal(x.coefficient + y.coefficient, x.exponent)
  return gap > 0 ? decimal(x.coefficient * tenTo(gap) + y.coefficient, y.exponent) : plus(y, x)
}

const minus = (x: Decimal, y: Decimal): Decimal => {
  const gap = x.exponent - y.exponent
  if (gap === 0) return decimal(x.coefficient - y.coefficient, x.exponent)
  return gap > 0
    ? decimal(x.coefficient * tenTo(gap) - y.coefficient, y.exponent)
    : decimal(x.coefficient - y.coefficient * tenTo(-gap), x.exponent)
}

/**
 * Once V8 has met a long `bigint` in a product, it multiplies all there the long way, unless the
 * result is cut to a word. A product of 32-bit factors loses nothing by that.
 */
const multiply = (a: bigint, b: bigint): bigint =>
  BigInt.asIntN(32, a) === a && BigInt.asIntN(32, b) === b ? BigInt.asIntN(64, a * b) : a * b

export const times = (x: Decimal, y: Decimal): Decimal =>
  decimal(multiply(x.coefficient, y.coefficient), x.exponent + y.exponent)

/**
 * -x, with the same places. There is no negative zero.
 *
 * @example
 * D.toString(D.negate(D.unsafeFromString('1.50'))) // => '-1.50'
 */
export const negate = (x: Operand): Decimal => {
  const { coefficient, exponent } = lift(x)
  return decimal(-coefficient, exponent)
}

/**
 * |x|, with the same places.
 *
 * @example
 * D.toString(D.abs(D.unsafeFromString('-1.50'))) // => '1.50'
 */
export const abs = (x: Operand): Decimal => {
  const { coefficient, exponent } = lift(x)
  return decimal(coefficient < 0n ? -coefficient : coefficient, exponent)
}

/**
 * -1, 0 or 1 as x is below, at or above zero.
 *
 * @example
 * D.sign(D.unsafeFromString('-0.01')) // => -1
 */
export const sign = (x: Operand): -1 | 0 | 1 => I.sign(lift(x).coefficient)

/**
 * The exact sum, with the places of the operand that has more.
 *
 * @example
 * D.toString(D.add(D.unsafeMake(100, -2), D.unsafeMake(11, -1))) // => '2.10'
 */
export const add: Binary = binary(plus)

/**
 * x - y, exactly, with the places of the operand that has more.
 *
 * @example
 * D.toString(pipe(20n, D.sub(D.unsafeFromString('0.10')))) // => '19.90'
 */
export const sub: Binary = binary(minus)

/**
 * The exact product, with the places of both operands.
 *
 * @example
 * const d = D.unsafeFromString
 * D.toString(D.mul(d('19.90'), d('0.5'))) // => '9.950'
 */
export const mul: Binary = binary(times)

/**
 * The exact sum, with the places of the value that has most; 0 if there are no values.
 *
 * @example
 * D.toString(D.sum(['0.1', '0.2', '1.50'].map(D.unsafeFromString))) // => '1.80'
 */
export const sum = (values: Iterable<Operand>): Decimal => lift(foldBalanced(values, zero, add))

/**
 * The exact product; 1 if there are no values.
 *
 * @example
 * D.toString(D.product(['1.1', '1.2', '10'].map(D.unsafeFromString))) // => '13.20'
 */
export const product = (values: Iterable<Operand>): Decimal => lift(foldBalanced(values, one, mul))

/**
 * The exact power. `OutOfDomain` unless the exponent is an integer. A negative power is `Inexact`
 * if its digits never end, and `DivisionByZero` for 0. `TooLarge`, at once, past `MAX_RESULT_BITS`
 * or `MAX_DECIMAL_EXPONENT`.
 *
 * @example
 * pipe(D.pow(D.unsafeMake(105, -2), 2), E.map(D.toString)) // => E.right('1.1025')
 */
export const pow: Dual<Operand, I.IntegerLike, Result<Decimal>> = fallible2((base, exponent) =>
  withInteger('the exponent', exponent, (n): Result<Decimal> => {
    const x = lift(base)
    if (n < 0n) return chainResult(divExact(one, x), pow(-n))
    const what = (): string => `${mention(x)} to the power ${brief(n)}`
    const scale = Number(BigInt(x.exponent) * n)
    if (Math.abs(scale) > MAX_DECIMAL_EXPONENT)
      return tooLarge(`${what()} would have an exponent past ${MAX_DECIMAL_EXPONENT}`)
    return powerBits(x.coefficient, n) >= maxResultBits()
      ? tooManyBits(what())
      : make(power(x.coefficient, n), scale)
  }),
)

/**
 * The same value with no zeros at the end of its coefficient. Equal values then have equal parts.
 *
 * @example
 * D.toString(D.normalize(D.unsafeMake(2500, -3))) // => '2.5'
 */
export const normalize = (x: Operand): Decimal => {
  const { coefficient, exponent } = lift(x)
  if (coefficient === 0n) return zero
  const [rest, zeros] = stripZeros(coefficient, Infinity)
  return decimal(rest, exponent + zeros)
}
