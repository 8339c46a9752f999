import { type Context, checkContext } from '../Context.js'
import { type Decimal, checkDecimal, finite, isFinite, isInfinite } from '../Decimal.js'
import {
  type Binary,
  type Unary,
  binary,
  exactly,
  guarded,
  invalid,
  orInvalid2,
  orInvalid3,
} from '../flags.js'
import { needFullPrecision } from '../round.js'
import { countOf } from './quantum.js'

/** A logical operand is an integer with no sign or exponent, whose digits are all 0 or 1. Here they are bits. */
const bitsOf = (x: Decimal): bigint | undefined => {
  const digits = isFinite(x) && x.sign > 0 && x.exponent === 0 ? x.coefficient.toString() : '?'
  return /^[01]+$/.test(digits) ? BigInt(`0b${digits}`) : undefined
}

const fromBits = (bits: bigint, context: Context): Decimal =>
  guarded(context, () => {
    if (bits < 0n) needFullPrecision(context)
    return exactly(
      finite(1, BigInt(BigInt.asUintN(context.precision, bits).toString(2)), 0),
      context,
    )
  })

const logical = (combine: (a: bigint, b: bigint) => bigint): Binary =>
  orInvalid3((x, y, context) => {
    checkDecimal(x)
    checkDecimal(y)
    checkContext(context)
    const [a, b] = [bitsOf(x), bitsOf(y)]
    return a === undefined || b === undefined ? invalid(context) : fromBits(combine(a, b), context)
  })

/**
 * 1 at each digit where both have 1. An operand is invalid unless it has no sign, the exponent 0,
 * and only the digits 0 and 1.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.and(n('1100'), n('1010'), G.decimal32)) // => '1000'
 */
export const and: Binary = logical((a, b) => a & b)

/**
 * 1 at each digit where either has 1, for operands that `and` takes.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.or(n('1100'), n('1010'), G.decimal32)) // => '1110'
 */
export const or: Binary = logical((a, b) => a | b)

/**
 * 1 at each digit where they differ, for operands that `and` takes.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.xor(n('1100'), n('1010'), G.decimal32)) // => '110'
 */
export const xor: Binary = logical((a, b) => a ^ b)

/**
 * Swaps 0 and 1 in every digit of the precision, for an operand that `and` takes.
 *
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.invert(n('101'), G.decimal32)) // => '1111010'
 */
export const invert: Unary = orInvalid2((x, context) => {
  checkDecimal(x)
  checkContext(context)
  const bits = bitsOf(x)
  return bits === undefined ? invalid(context) : fromBits(~bits, context)
})

const moving = (move: (digits: string, count: number) => string): Binary =>
  binary((x, y, context) => {
    const { precision } = context
    const count = countOf(y, precision)
    if (count === undefined) return invalid(context)
    if (isInfinite(x)) return exactly(x, context)
    needFullPrecision(context)
    return exactly(
      finite(
        x.sign,
        BigInt(move(x.coefficient.toString().padStart(precision, '0').slice(-precision), count)),
        x.exponent,
      ),
      context,
    )
  })

/**
 * Moves the digits of the coefficient left, or right for a negative count, within the precision.
 *
 * @param x
 * @param count
 * @param context
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.shift(n('1234567'), n('2'), G.decimal32)) // => '3456700'
 */
export const shift: Binary = moving((digits, count) =>
  count < 0 ? digits.slice(0, count) : digits.slice(count) + '0'.repeat(count),
)

/**
 * `shift`, where the digits that leave at one end come in at the other.
 *
 * @param x
 * @param count
 * @param context
 * @example
 * const n = G.fromString(G.decimal32)
 * G.toSciString(G.rotate(n('1234567'), n('2'), G.decimal32)) // => '3456712'
 */
export const rotate: Binary = moving(
  (digits, count) => digits.slice(count) + digits.slice(0, count),
)
