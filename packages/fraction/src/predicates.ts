import { type Operand, lift } from './Fraction.js'

/**
 * Whether x is 0.
 *
 * @example
 * F.isZero(F.unsafeMake(0, 5)) // => true
 */
export const isZero = (x: Operand): boolean => lift(x).numerator === 0n

/**
 * Whether x is 1.
 *
 * @example
 * F.isOne(F.unsafeMake(7, 7)) // => true
 */
export const isOne = (x: Operand): boolean => lift(x).numerator === lift(x).denominator

/**
 * Whether x is above 0.
 *
 * @example
 * [F.unsafeMake(-1, -2), F.zero].map(F.isPositive) // => [true, false]
 */
export const isPositive = (x: Operand): boolean => lift(x).numerator > 0n

/**
 * Whether x is below 0.
 *
 * @example
 * [F.unsafeMake(1, -2), F.zero].map(F.isNegative) // => [true, false]
 */
export const isNegative = (x: Operand): boolean => lift(x).numerator < 0n

/**
 * Whether x is whole, so that its denominator is 1.
 *
 * @example
 * F.isInteger(F.unsafeMake(6, 3)) // => true
 */
export const isInteger = (x: Operand): boolean => lift(x).denominator === 1n

/**
 * Whether x is an even integer. It is false for what is no integer.
 *
 * @example
 * [F.unsafeMake(8, 2), F.unsafeMake(2, 3)].map(F.isEven) // => [true, false]
 */
export const isEven = (x: Operand): boolean => isInteger(x) && lift(x).numerator % 2n === 0n

/**
 * Whether x is an odd integer. It is false for what is no integer.
 *
 * @example
 * [F.unsafeMake(-6, 2), F.unsafeMake(1, 3)].map(F.isOdd) // => [true, false]
 */
export const isOdd = (x: Operand): boolean => isInteger(x) && lift(x).numerator % 2n !== 0n

/**
 * Whether x lies strictly between -1 and 1.
 *
 * @example
 * F.isProper(F.unsafeMake(-3, 4)) // => true
 */
export const isProper = (x: Operand): boolean => {
  const { numerator, denominator } = lift(x)
  return -denominator < numerator && numerator < denominator
}
