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

/** Digit by digit, on operands whose digits are all 0 or 1; any other is invalid. */
export const and: Binary = logical((a, b) => a & b)
export const or: Binary = logical((a, b) => a | b)
export const xor: Binary = logical((a, b) => a ^ b)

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

/** Moves the digits of the coefficient left, or right for a negative count, within the precision. */
export const shift: Binary = moving((digits, count) =>
  count < 0 ? digits.slice(0, count) : digits.slice(count) + '0'.repeat(count),
)

/** `shift`, where the digits that leave at one end come in at the other. */
export const rotate: Binary = moving(
  (digits, count) => digits.slice(count) + digits.slice(0, count),
)
