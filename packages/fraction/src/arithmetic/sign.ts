import { sign as integerSign } from '@exact-ts/integer'
import { type Binary, type Fraction, type Operand, binary, lift } from '../Fraction.js'
import { negate } from './field.js'

/**
 * -1, 0 or 1 as x is below, at or above zero.
 *
 * @example
 * F.sign(F.unsafeMake(-1, 2)) // => -1
 */
export const sign = (x: Operand): -1 | 0 | 1 => integerSign(lift(x).numerator)

/**
 * |x|: x without its sign.
 *
 * @example
 * F.abs(F.unsafeMake(-1, 2)) // => F.unsafeMake(1, 2)
 */
export const abs = (x: Operand): Fraction => (sign(x) < 0 ? negate(x) : lift(x))

/**
 * The magnitude of the first with the sign of the second, where zero counts as positive.
 *
 * @example
 * F.copySign(F.unsafeMake(1, 2), -7n) // => F.unsafeMake(-1, 2)
 */
export const copySign: Binary = binary((x, y) => (sign(x) < 0 === sign(y) < 0 ? x : negate(x)))
