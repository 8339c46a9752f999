import { twoTo } from '@exact-ts/core/internal'
import { gcd, perfectPower } from '@exact-ts/integer'
import { divideOut, floorRoot, power, powerBits } from '@exact-ts/integer/internal'
import { type Known, integer, quotient } from './Known.js'
import type { Point } from './Point.js'

// The powers, roots and logarithms that are rational, at any exponent.

/** n as 2^twos · 5^fives, if it has no other factor. */
const twosAndFives = (n: bigint): readonly [twos: number, fives: number] | undefined => {
  if (n !== 1n && n % 5n !== 0n && (n & 1n) === 1n) return undefined
  const twos = divideOut(n, 2n)
  const fives = divideOut(twos.rest, 5n)
  return fives.rest === 1n ? [twos.count, fives.count] : undefined
}

/** The significand of a root of |x|, if that is a number of the format. */
const rootOf = ({ significand, exponent, bits }: Point, degree: number): bigint | undefined => {
  if (degree === 1) return significand
  if (significand === 1n) return exponent % degree === 0 ? 1n : undefined
  if (degree > bits || exponent % degree !== 0) return undefined
  const root = floorRoot(significand, BigInt(degree))
  return power(root, BigInt(degree)) === significand ? root : undefined
}

export const rationalRoot = (x: Point, degree: number): Known | undefined => {
  const root = rootOf(x, degree)
  return root === undefined
    ? undefined
    : quotient(x.sign < 0 ? -root : root, 1n, x.exponent / degree + 0, 0)
}

/** Past this many bits either side of the point, an exponent gives no exact power in range of anything but 1. */
const MAX_EXPONENT_BITS = 60

/** `sign · |x|^y` in radix 2. Up to a few times the precision, the exact power is quicker than a ball. */
const binaryPower = (sign: number, x: Point, y: Point, precision: number): Known | undefined => {
  const degree = y.exponent < 0 ? twoTo(-y.exponent) : 1
  const root = rootOf(x, degree)
  if (root === undefined) return undefined
  const n = y.exponent > 0 ? y.significand << BigInt(y.exponent) : y.significand
  const count = Number(n)
  if ((x.bits - 1) * count > degree * (3 * precision + 64)) return undefined
  const raised = power(root, n)
  const exponent = y.sign * (x.exponent / degree) * count + 0
  return y.sign < 0
    ? quotient(sign < 0 ? -1n : 1n, raised, exponent, 0)
    : quotient(sign < 0 ? -raised : raised, 1n, exponent, 0)
}

/** Likewise in radix 10, where it is a decimal. */
const decimalPower = (sign: number, x: Point, y: Point, precision: number): Known | undefined => {
  const scale = 10n ** BigInt(Math.abs(y.exponent))
  const common = y.exponent < 0 ? gcd(y.significand, scale) : 1n
  const n = y.exponent < 0 ? y.significand / common : y.significand * scale
  const degree = y.exponent < 0 ? Number(scale / common) : 1
  let root = rootOf(x, degree)
  if (root === undefined) return undefined
  let exponent = (y.sign * x.exponent) / degree
  if (y.sign < 0) {
    // 1 / (2^a 5^b) is 2^b 5^a / 10^(a + b).
    const counts = twosAndFives(root)
    if (counts === undefined) return undefined
    root = power(5n, BigInt(counts[0])) << BigInt(counts[1])
    exponent -= counts[0] + counts[1]
  }
  return powerBits(root, n) > precision + 8
    ? undefined
    : quotient(BigInt(sign) * power(root, n), 1n, exponent * Number(n) + 0, 0)
}

/** `sign · |x|^y`, if it is rational and so short that it may be within a digit of the precision. */
export const rationalPower = (
  sign: number,
  x: Point,
  y: Point,
  precision: number,
): Known | undefined =>
  y.exponent < -MAX_EXPONENT_BITS || y.top > MAX_EXPONENT_BITS
    ? undefined
    : (x.radix === 2 ? binaryPower : decimalPower)(sign, x, y, precision)

/** The logarithm to base 2 or 10, where it is rational and so whole. */
export const wholeLog = (x: Point, base: number): Known | undefined => {
  const counts = twosAndFives(x.significand)
  if (counts === undefined) return undefined
  const twos = counts[0] + x.exponent
  const fives = counts[1] + (x.radix === 10 ? x.exponent : 0)
  return fives === (base === 10 ? twos : 0) ? integer(twos, 0) : undefined
}

/** For operands in radix 2. The logarithm is rational where x and the base are powers of one number. */
export const rationalLog = (x: Point, base: Point): Known | undefined => {
  if (base.bits === 1)
    return x.bits === 1 ? quotient(BigInt(x.exponent), BigInt(base.exponent), 0, 0) : undefined
  const asPower = perfectPower(base.significand)
  const { base: root, exponent } =
    asPower._tag === 'Some' ? asPower.value : { base: base.significand, exponent: 1 }
  const { rest, count } = divideOut(x.significand, root)
  const [n, d] = [BigInt(count), BigInt(exponent)]
  return rest === 1n && BigInt(x.exponent) * d === BigInt(base.exponent) * n
    ? quotient(n, d, 0, 0)
    : undefined
}
