import type { RoundingMode } from '@exact-ts/core'
import type { Result } from '@exact-ts/core/internal'
import { gcdOf, lcmOf } from '@exact-ts/integer/internal'
import { type Binary, type Fraction, binary, fromInteger, fromCoprime } from '../Fraction.js'
import { wholeQuotient } from '../rounding.js'
import { dividing, minus, times } from './field.js'

/** The dividend is `quotient * divisor + remainder`. */
export interface Division {
  readonly quotient: bigint
  readonly remainder: Fraction
}

const divide = (x: Fraction, y: Fraction, mode: RoundingMode): Division => {
  const quotient = wholeQuotient(x, y, mode)
  return { quotient, remainder: quotient === 0n ? x : minus(x, times(fromInteger(quotient), y)) }
}

/**
 * The floored quotient, with `mod`. `DivisionByZero` for a zero divisor.
 *
 * @example
 * F.divMod(F.unsafeMake(7, 2), 1n) // => E.right({ quotient: 3n, remainder: F.unsafeMake(1, 2) })
 */
export const divMod: Binary<Result<Division>> = dividing((x, y) => divide(x, y, 'floor'))

/**
 * The floored remainder, which has the sign of the divisor. `DivisionByZero` for a zero divisor.
 *
 * @example
 * F.mod(-5n, 3n) // => F.make(1, 1)
 */
export const mod: Binary<Result<Fraction>> = dividing((x, y) => divide(x, y, 'floor').remainder)

/**
 * The truncated remainder, which has the sign of the dividend. `DivisionByZero` for a zero divisor.
 *
 * @example
 * F.rem(-5n, 3n) // => F.make(-2, 1)
 */
export const rem: Binary<Result<Fraction>> = dividing((x, y) => divide(x, y, 'trunc').remainder)

/**
 * IEEE 754's remainder: what is left by the nearest quotient, the even one in a tie.
 * `DivisionByZero` for a zero divisor.
 *
 * @example
 * F.remainder(5n, 3n) // => F.make(-1, 1)
 */
export const remainder: Binary<Result<Fraction>> = dividing(
  (x, y) => divide(x, y, 'halfEven').remainder,
)

/**
 * The largest fraction of which both are whole multiples; never negative.
 *
 * @example
 * F.gcd(F.unsafeMake(1, 2), F.unsafeMake(1, 3)) // => F.unsafeMake(1, 6)
 */
export const gcd: Binary = binary((x, y) =>
  fromCoprime(gcdOf(x.numerator, y.numerator), lcmOf(x.denominator, y.denominator)),
)

/**
 * The smallest positive fraction that is a whole multiple of both; 0 if either is.
 *
 * @example
 * F.lcm(F.unsafeMake(3, 4), F.unsafeMake(1, 6)) // => F.unsafeMake(3, 2)
 */
export const lcm: Binary = binary((x, y) =>
  fromCoprime(lcmOf(x.numerator, y.numerator), gcdOf(x.denominator, y.denominator)),
)
