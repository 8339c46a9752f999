import { type Result, brief, checkNumber, lazy, outOfDomain, right } from '@exact-ts/core/internal'
import { abs, bitLength } from '@exact-ts/integer'
import { type Fraction, type Operand, fromInteger, lift } from '../Fraction.js'
import { fromBits, toBits } from './ieee.js'
import { timesPowerOfTen } from './scale.js'

const scratch = lazy(() => new DataView(new ArrayBuffer(8)))

export const notFinite = (n: number): Result<never> =>
  outOfDomain(`${brief(n)} is not a finite number`)

/** No two decimals with a coefficient below this read as the same `number`. */
const UNIQUE_BELOW = 1e15
/** The last power of ten that a `number` holds exactly. */
const MAX_EXACT_SCALE = 1e22

const printedDecimal = (n: number): readonly [coefficient: bigint, exponent: number] => {
  const text = String(n)
  const mark = text.indexOf('e')
  const end = mark < 0 ? text.length : mark
  const exponent = mark < 0 ? 0 : Number(text.slice(mark + 1))
  const point = text.indexOf('.')
  return point < 0
    ? [BigInt(text.slice(0, end)), exponent]
    : [BigInt(text.slice(0, point) + text.slice(point + 1, end)), exponent - (end - point - 1)]
}

/** The digits and exponent of the shortest decimal that reads back as a finite `number`. */
export const shortestDecimal = (n: number): readonly [coefficient: bigint, exponent: number] => {
  // Dividing exact numbers rounds as reading does, so up to 15 digits are found without printing.
  for (let exponent = 0, scale = 1; scale <= MAX_EXACT_SCALE; exponent--, scale *= 10) {
    const coefficient = Math.round(n * scale)
    if (Math.abs(coefficient) >= UNIQUE_BELOW) break
    if (coefficient / scale === n) return [BigInt(coefficient), exponent]
  }
  return printedDecimal(n)
}

/**
 * The decimal that a `number` prints as. `OutOfDomain` for NaN and the infinities.
 *
 * @example
 * F.fromNumber(0.1) // => F.make(1, 10)
 */
export const fromNumber = (n: number): Result<Fraction> => {
  if (Number.isSafeInteger(checkNumber(n))) return right(fromInteger(BigInt(n)))
  return Number.isFinite(n) ? right(timesPowerOfTen(...shortestDecimal(n))) : notFinite(n)
}

/**
 * The binary value that a `number` holds. `OutOfDomain` for NaN and the infinities.
 *
 * @example
 * F.fromNumberExact(0.1) // => F.make(3602879701896397n, 2n ** 55n)
 */
export const fromNumberExact = (n: number): Result<Fraction> => {
  if (!Number.isFinite(checkNumber(n))) return notFinite(n)
  scratch().setFloat64(0, n)
  return fromBits(scratch().getBigUint64(0), 'float64')
}

/** Quotients within 2^±900, scaled to 64 bits, stay clear of overflow and of the subnormals. */
const SAFE_EXPONENT = 900

/**
 * The nearest `number`, the even one in a tie, for parts of any size. Past the largest it is
 * infinite, as in IEEE 754.
 *
 * @example
 * F.toNumber(F.unsafeMake(10n ** 309n - 1n, 10n ** 309n)) // => 1
 */
export const toNumber = (x: Operand): number => {
  const { numerator, denominator } = lift(x)
  const top = Number(numerator)
  const bottom = Number(denominator)
  if (Math.abs(top) < 2 ** 53 && bottom < 2 ** 53) return top / bottom

  const exponent = bitLength(numerator) - bitLength(denominator)
  if (Math.abs(exponent) < SAFE_EXPONENT) {
    // A quotient of 64 bits or more, made odd if it is inexact, rounds as the true value does.
    const shifted = abs(numerator) << BigInt(Math.max(0, 65 - exponent))
    const quotient = shifted / denominator
    const odd =
      (quotient & 1n) === 1n || quotient * denominator === shifted ? quotient : quotient + 1n
    return (Math.sign(top) * Number(odd)) / Number(1n << BigInt(Math.max(0, 65 - exponent)))
  }
  scratch().setBigUint64(0, toBits(x, 'float64'))
  return scratch().getFloat64(0)
}

/**
 * The nearest single-precision float, rounded once: `Math.fround(toNumber(x))` rounds twice.
 *
 * @example
 * F.toFloat32(F.unsafeMake(1, 3)) // => 0.3333333432674408
 */
export const toFloat32 = (x: Operand): number => {
  scratch().setUint32(0, Number(toBits(x, 'float32')))
  return scratch().getFloat32(0)
}
