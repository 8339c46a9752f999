import { type Dual, dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  checkIterable,
  checkSetting,
  fallible2,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import { asBigInt } from '../internal/argument.js'
import { abs } from '../order.js'
import { floorLogarithm } from '../power/logarithms.js'

export const checkBase = (base: number): void =>
  checkSetting('radix', base, 2, Number.MAX_SAFE_INTEGER)

/** How many digits a `number` holds exactly. */
const digitsPerWord = (base: number): number => Math.max(1, Math.floor(52 / Math.log2(base)))

/** base^(width · 2^i) for each i with width · 2^i < count: where `count` digits are halved. */
const splitPowers = (base: number, width: number, count: number): ReadonlyArray<bigint> => {
  const powers = [BigInt(base) ** BigInt(width)]
  for (let size = 2 * width; size < count; size *= 2) powers.push(powers[powers.length - 1] ** 2n)
  return powers
}

/** The digits of a non-negative integer, most significant first, by divide and conquer. */
export const splitDigits = (n: bigint, base: number): number[] => {
  const count = n === 0n ? 1 : floorLogarithm(n, BigInt(base)) + 1
  const width = digitsPerWord(base)
  const powers = splitPowers(base, width, count)
  const digits = new Array<number>(count).fill(0)
  const write = (value: bigint, level: number, end: number): void => {
    if (value === 0n) return
    if (level < 0) {
      for (let rest = Number(value); rest > 0; rest = (rest - digits[end]) / base)
        digits[--end] = rest % base
      return
    }
    const high = value / powers[level]
    write(high, level - 1, end - (width << level))
    write(value - high * powers[level], level - 1, end)
  }
  write(n, powers.length - 1, count)
  return digits
}

/** The reverse of `splitDigits`, for digits known to be valid. */
export const joinDigits = (digits: ArrayLike<number>, base: number): bigint => {
  const width = digitsPerWord(base)
  const powers = splitPowers(base, width, digits.length)
  const read = (level: number, end: number): bigint => {
    if (end <= 0) return 0n
    if (level >= 0)
      return read(level - 1, end - (width << level)) * powers[level] + read(level - 1, end)
    let word = 0
    for (let at = Math.max(0, end - width); at < end; at++) word = word * base + digits[at]
    return BigInt(word)
  }
  return read(powers.length - 1, digits.length)
}

/**
 * The digits of the magnitude, most significant first, in any radix from 2 up.
 *
 * @example
 * I.toDigits(3725n, 60) // => [1, 2, 5]
 */
export const toDigits: Dual<bigint, number, ReadonlyArray<number>> = dual((n, radix) => {
  n = asBigInt(n)
  checkBase(radix)
  return splitDigits(abs(n), radix)
})

/**
 * The number with these digits, most significant first. `OutOfDomain` for a digit out of range.
 *
 * @example
 * I.fromDigits([1, 2, 5], 60) // => E.right(3725n)
 */
export const fromDigits: Dual<ReadonlyArray<number>, number, Result<bigint>> = fallible2(
  (digits, radix) => {
    checkBase(radix)
    checkIterable(digits)
    const bad = digits.findIndex((digit) => !Number.isInteger(digit) || digit < 0 || digit >= radix)
    return bad < 0
      ? right(joinDigits(digits, radix))
      : outOfDomain(`${brief(digits[bad])}, at index ${bad}, is not a digit in radix ${radix}`)
  },
)
