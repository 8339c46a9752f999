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
 * @example
 * F.equals(F.unsafeMake(4, 2), 2n) // => true
 */
export const equals: Binary<boolean> = binary(same)

/**
 * `lt(a, b)` and `pipe(a, lt(b))` are both a < b.
 *
 * @example
 * pipe(F.unsafeMake(1, 2), F.lt(1n)) // => true
 */
export const lt: Binary<boolean> = binary((x, y) => order(x, y) < 0)

/** a ≤ b. */
export const lte: Binary<boolean> = binary((x, y) => order(x, y) <= 0)

/** a > b. */
export const gt: Binary<boolean> = binary((x, y) => order(x, y) > 0)

/** a ≥ b. */
export const gte: Binary<boolean> = binary((x, y) => order(x, y) >= 0)

/** The lesser. */
export const min: Binary = binary((x, y) => (order(x, y) <= 0 ? x : y))

/** The greater. */
export const max: Binary = binary((x, y) => (order(x, y) >= 0 ? x : y))

const byMagnitude = (x: Fraction, y: Fraction): number => order(abs(x), abs(y)) || order(x, y)

/**
 * The one nearer to zero; of two as near, the lesser.
 *
 * @example
 * F.minMagnitude(-3n, 2n) // => F.fromInteger(2n)
 */
export const minMagnitude: Binary = binary((x, y) => (byMagnitude(x, y) <= 0 ? x : y))

/** The one farther from zero; of two as far, the greater. */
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
