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

/**
 * -1, 0 or 1 as the first is less than, equal to or greater than the second, by value.
 *
 * @example
 * const d = D.unsafeFromString
 * D.compare(d('1.10'), d('1.1')) // => 0
 * D.compare(d('1.10'), d('1.9')) // => -1
 */
export const compare: Binary<-1 | 0 | 1> = binary(order)

/**
 * Equality by value, whatever the places.
 *
 * @example
 * D.equals(D.unsafeMake(100, -2), 1n) // => true
 */
export const equals: Binary<boolean> = binary((x, y) => order(x, y) === 0)

/**
 * Whether x < y by value. So `lt(y)` tests for the values below y.
 *
 * @example
 * pipe(D.unsafeFromString('9.99'), D.lt(10n)) // => true
 */
export const lt: Binary<boolean> = binary((x, y) => order(x, y) < 0)

/**
 * Whether x ≤ y by value, whatever the places.
 *
 * @example
 * D.lte(D.unsafeFromString('10.00'), 10n) // => true
 */
export const lte: Binary<boolean> = binary((x, y) => order(x, y) <= 0)

/**
 * Whether x > y by value. So `gt(y)` tests for the values above y.
 *
 * @example
 * pipe(D.unsafeFromString('10.00'), D.gt(10n)) // => false
 */
export const gt: Binary<boolean> = binary((x, y) => order(x, y) > 0)

/**
 * Whether x ≥ y by value, whatever the places.
 *
 * @example
 * D.gte(D.unsafeFromString('0.00'), 0n) // => true
 */
export const gte: Binary<boolean> = binary((x, y) => order(x, y) >= 0)

/**
 * The lesser; of two that are equal, the first.
 *
 * @example
 * D.toString(D.min(D.unsafeFromString('2.50'), 2n)) // => '2'
 */
export const min: Binary = binary((x, y) => (order(x, y) <= 0 ? x : y))

/**
 * The greater; of two that are equal, the first.
 *
 * @example
 * D.toString(D.max(D.unsafeFromString('2.00'), 2n)) // => '2.00'
 */
export const max: Binary = binary((x, y) => (order(x, y) >= 0 ? x : y))

const between = (x: Decimal, a: Decimal, b: Decimal): Decimal => {
  const bounds = order(a, b)
  const [low, high] = [bounds <= 0 ? a : b, bounds >= 0 ? a : b]
  return order(x, high) > 0 ? high : order(x, low) < 0 ? low : x
}

/**
 * The value nearest to x between two bounds, which may come in either order.
 *
 * @example
 * D.toString(D.clamp(D.unsafeFromString('104.5'), 0n, 100n)) // => '100'
 */
export const clamp: Dual3<Operand, Operand, Operand, Decimal> = dual3((x, a, b) =>
  between(lift(x), lift(a), lift(b)),
)

/**
 * Whether x is 0, with any number of places.
 *
 * @example
 * D.isZero(D.unsafeFromString('0.00')) // => true
 */
export const isZero = (x: Operand): boolean => lift(x).coefficient === 0n

/**
 * Whether x is above 0.
 *
 * @example
 * ['0.01', '0.00'].map(D.unsafeFromString).map(D.isPositive) // => [true, false]
 */
export const isPositive = (x: Operand): boolean => lift(x).coefficient > 0n

/**
 * Whether x is below 0.
 *
 * @example
 * ['-0.01', '-0.00'].map(D.unsafeFromString).map(D.isNegative) // => [true, false]
 */
export const isNegative = (x: Operand): boolean => lift(x).coefficient < 0n

/**
 * Whether the value is whole, even if it has places.
 *
 * @example
 * ['2.00', '2.01'].map(D.unsafeFromString).map(D.isInteger) // => [true, false]
 */
export const isInteger = (x: Operand): boolean => {
  const { coefficient, exponent } = lift(x)
  return exponent >= 0 || endsInZeros(coefficient, -exponent)
}
