/**
 * What `bigint` lacks: rounded division, gcds, modular arithmetic, roots, combinatorics, bits and
 * radixes. A power, a factorial, a shift or their like that would pass `MAX_RESULT_BITS` is refused
 * before any work is done.
 *
 * @module
 */

// Order
export type { IntegerLike } from './internal/argument.js'
export { abs, compare, max, min, sign } from './order.js'

// Division
export { type Division, div, divEuclid, divMod, divRem, mod, rem } from './division.js'
export { type Bezout, extendedGcd, gcd, lcm } from './gcd/gcd.js'

// Modular arithmetic
export { modInverse, modPow } from './modular/arithmetic.js'
export { modSqrt } from './modular/modSqrt.js'
export { type Congruence, crt } from './modular/crt.js'
export { jacobi, kronecker } from './modular/symbols.js'

// Powers, roots and logarithms
export { type Removal, pow, removeFactor } from './power/pow.js'
export { type RootAndRemainder, isSquare, root, rootRem, sqrt, sqrtRem } from './power/roots.js'
export { type Power, perfectPower } from './power/perfectPower.js'
export { ceilLog, floorLog } from './power/logarithms.js'

// Combinatorics
export { product, sum } from './combinatorics/products.js'
export {
  type Binary,
  doubleFactorial,
  factorial,
  fallingFactorial,
  multiFactorial,
  permutations,
  risingFactorial,
} from './combinatorics/factorials.js'
export { binomial } from './combinatorics/binomial.js'
export { fibonacci, lucas } from './combinatorics/fibonacci.js'
export { ackermann, hyperoperation, upArrow } from './combinatorics/hyperoperations.js'

// Bits and digits
export { bitLength } from './internal/magnitude.js'
export { clearBit, flipBit, popCount, setBit, testBit, trailingZeros } from './digits/bits.js'
export {
  type DigitOptions,
  digitAt,
  digitAtWith,
  digitCount,
  digitCountWith,
  digitSum,
  digitSumWith,
  roundToDigits,
  roundToPowerOfTen,
  shiftLeft,
  shiftRight,
} from './digits/places.js'
export { type Parts, toEngineeringParts, toNormalParts, toParts } from './digits/mantissa.js'
export { fromDigits, toDigits } from './digits/digitArrays.js'
export { fromAlphabet, fromRadix, toAlphabet, toRadix } from './digits/radix.js'
export { type ByteLayout, type SizedByteLayout, fromBytes, toBytes } from './digits/bytes.js'

// Instances
export { Eq, MonoidGcd, MonoidLcm, MonoidProduct, MonoidSum, Ord, Ring, Show } from './instances.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
