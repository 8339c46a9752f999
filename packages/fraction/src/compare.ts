import { type Dual3, dual3 } from '@exact-ts/core'
import { bitLength, abs as magnitude } from '@exact-ts/integer'
import { compareIntegers } from '@exact-ts/integer/internal'
import { abs } from './arithmetic/sign.js'
import { type Binary, type Fraction, type Operand, binary, lift } from './Fraction.js'

/** Past this many bits, leading bits are compared before any full product is formed. */
const LONG_BITS = 1024

/** The test of one word comes first, as the engine does it without a call. */
const isLong = (n: bigint): boolean =>
  BigInt.asIntN(64, n) !== n && BigInt.asUintN(LONG_BITS, n) !== n

/** Both parts, scaled alike so that the denominator has 64 bits, and floored. */
const shorten = ({ numerator, denominator }: Fraction): readonly [bigint, bigint] => {
  const cut = BigInt(bitLength(denominator) - 64)
  return [numerator >> cut, denominator >> cut]
}

const compareLong = (x: Fraction, y: Fraction): -1 | 0 | 1 => {
  const [[a, b], [c, d]] = [shorten(x), shorten(y)]
  const gap = a * d - c * b
  // Each cut part is short by less than 1, which bounds the error in the two products.
  return magnitude(gap) > magnitude(a) + magnitude(c) + b + d + 2n ? compareIntegers(gap, 0n) : 0
}

export const order = (x: Fraction, y: Fraction): -1 | 0 | 1 =>
  (isLong(x.denominator) && compareLong(x, y)) ||
  compareIntegers(x.numerator * y.denominator, y.numerator * x.denominator)

export const same = (x: Fraction, y: Fraction): boolean =>
  x.numerator === y.numerator && x.denominator === y.denominator

/**
 * -1, 0 or 1 as the first is less than, equal to or greater than the second.
 *
 * @example
 * F.compare(F.unsafeMake(1, 3), F.unsafeMake(1, 2)) // => -1
 */
export const compare: Binary<-1 | 0 | 1> = binary(order)

/**
 * Whether a and b have the same value. `===` cannot tell, as fractions are records.
 *
 * @example
 * F.equals(F.unsafeMake(4, 2), 2n) // => true
 */
export const equals: Binary<boolean> = binary(same)

/**
 * Whether a < b. So `lt(b)` tests for the values below b.
 *
 * @example
 * pipe(F.unsafeMake(1, 2), F.lt(1n)) // => true
 */
export const lt: Binary<boolean> = binary((x, y) => order(x, y) < 0)

/**
 * Whether a ≤ b. So `lte(b)` tests for the values up to b.
 *
 * @example
 * F.lte(F.unsafeMake(6, 2), 3n) // => true
 */
export const lte: Binary<boolean> = binary((x, y) => order(x, y) <= 0)

/**
 * Whether a > b. So `gt(b)` tests for the values above b.
 *
 * @example
 * pipe(F.unsafeMake(22, 7), F.gt(3n)) // => true
 */
export const gt: Binary<boolean> = binary((x, y) => order(x, y) > 0)

/**
 * Whether a ≥ b. So `gte(b)` tests for the values from b up.
 *
 * @example
 * F.gte(F.unsafeMake(1, 3), F.unsafeMake(1, 2)) // => false
 */
export const gte: Binary<boolean> = binary((x, y) => order(x, y) >= 0)

/**
 * The lesser of two, as a fraction even if it came as a `bigint`.
 *
 * @example
 * F.min(F.unsafeMake(3, 2), 1n) // => F.one
 */
export const min: Binary = binary((x, y) => (order(x, y) <= 0 ? x : y))

/**
 * The greater of two, as a fraction even if it came as a `bigint`.
 *
 * @example
 * F.max(F.unsafeMake(2, 3), F.unsafeMake(3, 5)) // => F.unsafeMake(2, 3)
 */
export const max: Binary = binary((x, y) => (order(x, y) >= 0 ? x : y))

const byMagnitude = (x: Fraction, y: Fraction): number => order(abs(x), abs(y)) || order(x, y)

/**
 * The one nearer to zero; of two as near, the lesser.
 *
 * @example
 * F.minMagnitude(-3n, 2n) // => F.fromInteger(2n)
 */
export const minMagnitude: Binary = binary((x, y) => (byMagnitude(x, y) <= 0 ? x : y))

/**
 * The one farther from zero; of two as far, the greater.
 *
 * @example
 * F.maxMagnitude(F.unsafeMake(-3, 4), F.unsafeMake(1, 2)) // => F.unsafeMake(-3, 4)
 */
export const maxMagnitude: Binary = binary((x, y) => (byMagnitude(x, y) >= 0 ? x : y))

/**
 * The value nearest to x between two bounds, which may come in either order.
 *
 * @example
 * F.clamp(F.unsafeMake(7, 2), 0n, 1n) // => F.one
 */
export const clamp: Dual3<Operand, Operand, Operand, Fraction> = dual3((x, a, b) =>
  max(min(a, b), min(x, max(a, b))),
)

/**
 * A string that is the same just for equal values, for use in a `Map` or a `Set`.
 *
 * @example
 * new Set([F.unsafeMake(1, 2), F.unsafeMake(2, 4)].map(F.key)).size // => 1
 */
export const key = (x: Operand): string => `${lift(x).numerator}/${lift(x).denominator}`
