import { type Dual3, dual3 } from '@exact-ts/core'
import { compareIntegers } from '@exact-ts/integer/internal'
import { type Binary, type Decimal, type Operand, binary, lift } from './Decimal.js'
import { NEAR_EXPONENTS, compareAligned, compareScaled, endsInZeros } from './internal/digits.js'

export const order = (
  { coefficient: a, exponent: e }: Decimal,
  { coefficient: b, exponent: f }: Decimal,
): -1 | 0 | 1 => {
  if (e === f || a < 0n !== b < 0n) return compareIntegers(a, b)
  if (Math.abs(e - f) <= NEAR_EXPONENTS) return compareAligned(a, e, b, f)
  return a < 0n ? compareScaled(-b, f, -a, e) : compareScaled(a, e, b, f)
}

/** -1, 0 or 1 as the first is less than, equal to or greater than the second, by value. */
export const compare: Binary<-1 | 0 | 1> = binary(order)

/**
 * Equality by value.
 *
 * @example
 * D.equals(D.unsafeMake(100, -2), 1n) // => true
 */
export const equals: Binary<boolean> = binary((x, y) => order(x, y) === 0)

export const lt: Binary<boolean> = binary((x, y) => order(x, y) < 0)
export const lte: Binary<boolean> = binary((x, y) => order(x, y) <= 0)
export const gt: Binary<boolean> = binary((x, y) => order(x, y) > 0)
export const gte: Binary<boolean> = binary((x, y) => order(x, y) >= 0)

/** The lesser; of two that are equal, the first. */
export const min: Binary = binary((x, y) => (order(x, y) <= 0 ? x : y))

/** The greater; of two that are equal, the first. */
export const max: Binary = binary((x, y) => (order(x, y) >= 0 ? x : y))

const between = (x: Decimal, a: Decimal, b: Decimal): Decimal => {
  const bounds = order(a, b)
  const [low, high] = [bounds <= 0 ? a : b, bounds >= 0 ? a : b]
  return order(x, high) > 0 ? high : order(x, low) < 0 ? low : x
}

/** The value nearest to x between two bounds, which may come in either order. */
export const clamp: Dual3<Operand, Operand, Operand, Decimal> = dual3((x, a, b) =>
  between(lift(x), lift(a), lift(b)),
)

export const isZero = (x: Operand): boolean => lift(x).coefficient === 0n
export const isPositive = (x: Operand): boolean => lift(x).coefficient > 0n
export const isNegative = (x: Operand): boolean => lift(x).coefficient < 0n

export const isInteger = (x: Operand): boolean => {
  const { coefficient, exponent } = lift(x)
  return exponent >= 0 || endsInZeros(coefficient, -exponent)
}
