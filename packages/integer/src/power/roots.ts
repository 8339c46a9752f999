import type { Dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  fallible,
  fallible2,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import { type IntegerLike, asBigInt, checkIntegerLike, withAtLeast } from '../internal/argument.js'
import { approximateLog2, bitLength } from '../internal/magnitude.js'
import { power } from './pow.js'

/** The number is `root ** degree + remainder`. */
export interface RootAndRemainder {
  readonly root: bigint
  readonly remainder: bigint
}

/** Up to this many bits, `Math.sqrt` is never below the floor of the root and at most 1 above. */
const HARDWARE_SQRT_BITS = 104

/** Up to this many bits, a root found through logarithms is within 1/100 of the true one. */
export const ESTIMATED_ROOT_BITS = 38

/** Zimmermann's Karatsuba square root, of a non-negative n of `bits` bits. */
export const squareRoot = (n: bigint, bits: number): RootAndRemainder => {
  let root: bigint
  let remainder: bigint
  if (bits <= HARDWARE_SQRT_BITS) {
    root = BigInt(Math.floor(Math.sqrt(Number(n))))
    remainder = n - root * root
  } else {
    const quarter = bits >> 2
    const shift = BigInt(quarter)
    const upper = n >> shift
    const high = squareRoot(upper >> shift, bits - 2 * quarter)
    const dividend = (high.remainder << shift) + BigInt.asUintN(quarter, upper)
    const divisor = high.root << 1n
    const low = dividend / divisor
    root = (high.root << shift) + low
    remainder = ((dividend - low * divisor) << shift) + BigInt.asUintN(quarter, n) - low * low
  }
  while (remainder < 0n) remainder += 2n * --root + 1n
  return { root, remainder }
}

export const floorSqrt = (n: bigint): bigint => squareRoot(n, bitLength(n)).root

/** The floor of a root of a non-negative n: Newton's method, from the root of the leading half. */
export const floorRoot = (n: bigint, degree: bigint): bigint => {
  if (degree === 1n || n < 2n) return n
  if (degree === 2n) return floorSqrt(n)
  const rootBits = bitLength(n) / Number(degree)
  if (rootBits <= 1) return 1n
  if (rootBits <= ESTIMATED_ROOT_BITS) {
    const nearest = BigInt(Math.round(2 ** (approximateLog2(n) / Number(degree))))
    return power(nearest, degree) > n ? nearest - 1n : nearest
  }
  const shift = BigInt(Math.floor(rootBits / 2) - 16)
  let root = (floorRoot(n >> (shift * degree), degree) + 1n) << shift
  for (;;) {
    const almostPower = power(root, degree - 1n)
    if (almostPower * root <= n) return root
    root = ((degree - 1n) * root + n / almostPower) / degree
  }
}

const noRealRoot = (n: bigint): Result<never> =>
  outOfDomain(`${brief(n)} is negative, so it has no real root of even degree`)

/**
 * The floor of the square root, and what is left. `OutOfDomain` for a negative number.
 *
 * @example
 * I.sqrtRem(17n) // => E.right({ root: 4n, remainder: 1n })
 */
export const sqrtRem = fallible((n: bigint): Result<RootAndRemainder> => {
  n = asBigInt(n)
  return n < 0n ? noRealRoot(n) : right(squareRoot(n, bitLength(n)))
})

/**
 * The floor of the square root. `OutOfDomain` for a negative number.
 *
 * @example
 * I.sqrt(17n) // => E.right(4n)
 */
export const sqrt = fallible((n: bigint): Result<bigint> => {
  n = asBigInt(n)
  return n < 0n ? noRealRoot(n) : right(floorSqrt(n))
})

/**
 * The root of a positive degree, cut toward zero. `OutOfDomain` for an even root of a negative number.
 *
 * @example
 * I.root(-30n, 3) // => E.right(-3n)
 */
export const root: Dual<bigint, IntegerLike, Result<bigint>> = fallible2((n, degree) => {
  n = asBigInt(n)
  return withAtLeast('the degree', checkIntegerLike(degree), 1n, (k) => {
    if (n >= 0n) return right(floorRoot(n, k))
    return k % 2n === 0n ? noRealRoot(n) : right(-floorRoot(-n, k))
  })
})

/**
 * `root`, and what is left. `OutOfDomain` for a degree below 1, or an even root of a negative
 * number.
 *
 * @example
 * I.rootRem(-30n, 3) // => E.right({ root: -3n, remainder: -3n })
 */
export const rootRem: Dual<bigint, IntegerLike, Result<RootAndRemainder>> = fallible2(
  (n, degree) => {
    n = asBigInt(n)
    checkIntegerLike(degree)
    const found = root(n, degree)
    if (found._tag === 'Left') return found
    return right({ root: found.right, remainder: n - power(found.right, BigInt(degree)) })
  },
)

/**
 * Whether n is the square of an integer, as 0 is and no negative number is.
 *
 * @example
 * I.isSquare(144n) // => true
 * I.isSquare(-4n) // => false
 */
export const isSquare = (n: bigint): boolean => {
  n = asBigInt(n)
  // A square is 0, 1, 4, 9, 16, 17 or 25 modulo 32.
  const passesFilter = n >= 0n && ((0x2030213 >> Number(n & 31n)) & 1) === 1
  return passesFilter && squareRoot(n, bitLength(n)).remainder === 0n
}
