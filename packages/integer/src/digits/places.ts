import { type Dual, type Dual3, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import {
  type Result,
  brief,
  checkNumber,
  checkRoundingMode,
  checkSetting,
  fallible3,
  maxResultBits,
  right,
  tooManyBits,
} from '@exact-ts/core/internal'
import { roundedQuotient } from '../division.js'
import { asBigInt } from '../internal/argument.js'
import { approximateLog2, bitLength } from '../internal/magnitude.js'
import { abs } from '../order.js'
import { floorLogarithm } from '../power/logarithms.js'
import { power } from '../power/pow.js'
import { checkBase, splitDigits } from './digitArrays.js'

/** The radix in which digits are counted. */
export interface DigitOptions {
  /** From 2 up. 10 by default. */
  readonly radix?: number
}

const checkPlaces = (name: string, places: number, min: number): void =>
  checkSetting(name, places, min, Number.MAX_SAFE_INTEGER)

/** n / radix^places, rounded. A power far past n is never formed: any such divisor rounds alike. */
const shiftedDown = (n: bigint, places: number, radix: number, mode: RoundingMode): bigint => {
  const farPast = places * Math.log2(radix) > bitLength(n) + 2
  return roundedQuotient(n, farPast ? 4n * abs(n) + 1n : power(BigInt(radix), BigInt(places)), mode)
}

const shiftedUp = (n: bigint, places: number, radix: number): Result<bigint> => {
  if (n === 0n) return right(0n)
  return approximateLog2(n) + places * Math.log2(radix) < maxResultBits()
    ? right(n * power(BigInt(radix), BigInt(places)))
    : tooManyBits(`${brief(n)} times ${radix}^${places}`)
}

/**
 * `digitCount` in another radix.
 *
 * @param n
 * @param options
 * @example
 * I.digitCountWith(255n, { radix: 16 }) // => 2
 */
export const digitCountWith: Dual<bigint, DigitOptions, number> = dual((n, { radix = 10 }) => {
  n = asBigInt(n)
  checkBase(radix)
  return n === 0n ? 1 : floorLogarithm(abs(n), BigInt(radix)) + 1
})

/**
 * The number of decimal digits in the magnitude; 1 for zero.
 *
 * @example
 * I.digitCount(-1000n) // => 4
 */
export const digitCount = (n: bigint): number => digitCountWith(asBigInt(n), {})

/**
 * `digitSum` in another radix.
 *
 * @param n
 * @param options
 * @example
 * I.digitSumWith(255n, { radix: 16 }) // => 30n
 */
export const digitSumWith: Dual<bigint, DigitOptions, bigint> = dual((n, { radix = 10 }) => {
  n = asBigInt(n)
  checkBase(radix)
  return splitDigits(abs(n), radix).reduce((total, digit) => total + BigInt(digit), 0n)
})

/**
 * The sum of the decimal digits of the magnitude.
 *
 * @example
 * I.digitSum(1234n) // => 10n
 */
export const digitSum = (n: bigint): bigint => digitSumWith(asBigInt(n), {})

/**
 * `digitAt` in another radix.
 *
 * @param n
 * @param place
 * @param options
 * @example
 * I.digitAtWith(0xabcn, 2, { radix: 16 }) // => 10
 */
export const digitAtWith: Dual3<bigint, number, DigitOptions, number> = dual3(
  (n, place, { radix = 10 }) => {
    n = asBigInt(n)
    checkBase(radix)
    checkPlaces('the place', place, 0)
    return Number(shiftedDown(abs(n), place, radix, 'trunc') % BigInt(radix))
  },
)

/**
 * The decimal digit of the magnitude at a place, where the units are place 0.
 *
 * @example
 * I.digitAt(1234n, 1) // => 3
 */
export const digitAt: Dual<bigint, number, number> = dual((n, place) =>
  digitAtWith(asBigInt(n), place, {}),
)

/**
 * `n * radix ** places`. A negative count shifts the other way. `TooLarge` past `MAX_RESULT_BITS`.
 *
 * @example
 * I.shiftLeft(12n, 3, 10) // => E.right(12000n)
 */
export const shiftLeft: Dual3<bigint, number, number, Result<bigint>> = fallible3(
  (n, places, radix) => {
    n = asBigInt(n)
    checkBase(radix)
    checkPlaces('places', places, -Number.MAX_SAFE_INTEGER)
    return places < 0 ? right(shiftedDown(n, -places, radix, 'floor')) : shiftedUp(n, places, radix)
  },
)

/**
 * `n / radix ** places`, floored, as `>>` is. A negative count shifts the other way. `TooLarge`
 * past `MAX_RESULT_BITS`.
 *
 * @example
 * I.shiftRight(-1234n, 2, 10) // => E.right(-13n)
 */
export const shiftRight: Dual3<bigint, number, number, Result<bigint>> = fallible3(
  (n, places, radix) => shiftLeft(n, -checkNumber(places), radix),
)

/**
 * Rounds to a multiple of `10 ** exponent`. `TooLarge` if that is past `MAX_RESULT_BITS`.
 *
 * @example
 * I.roundToPowerOfTen(1250n, 2, 'halfEven') // => E.right(1200n)
 */
export const roundToPowerOfTen: Dual3<bigint, number, RoundingMode, Result<bigint>> = fallible3(
  (n, exponent, mode) => {
    n = asBigInt(n)
    checkRoundingMode(mode)
    checkPlaces('the exponent', exponent, 0)
    return shiftedUp(shiftedDown(n, exponent, 10, mode), exponent, 10)
  },
)

/**
 * Rounds to a number of significant decimal digits.
 *
 * @example
 * I.roundToDigits(123456n, 2, 'ceil') // => 130000n
 */
export const roundToDigits: Dual3<bigint, number, RoundingMode, bigint> = dual3(
  (n, digits, mode) => {
    n = asBigInt(n)
    checkRoundingMode(mode)
    checkPlaces('digits', digits, 1)
    const unit = power(10n, BigInt(Math.max(0, digitCount(n) - digits)))
    return roundedQuotient(n, unit, mode) * unit
  },
)
