import { type Operand, lift } from './Fraction.js'

/** Whether x is 0. */
export const isZero = (x: Operand): boolean => lift(x).numerator === 0n

/** Whether x is 1. */
export const isOne = (x: Operand): boolean => lift(x).numerator === lift(x).denominator

/** Whether x is above 0. */
export const isPositive = (x: Operand): boolean => lift(x).numerator > 0n

/** Whether x is below 0. */
export const isNegative = (x: Operand): boolean => lift(x).numerator < 0n

/**
 * @example
 * F.isInteger(F.unsafeMake(6, 3)) // => true
 */
export const isInteger = (x: Operand): boolean => lift(x).denominator === 1n

/** Whether x is an even integer. */
export const isEven = (x: Operand): boolean => isInteger(x) && lift(x).numerator % 2n === 0n

/** Whether x is an odd integer. */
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
