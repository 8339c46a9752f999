import { type Dual3, MAX_DECIMAL_EXPONENT, type RoundingMode, dual3 } from '@exact-ts/core'
import { checkRoundingMode, checkSetting } from '@exact-ts/core/internal'
import { abs } from '@exact-ts/integer'
import { checkDigits } from '@exact-ts/numeral'
import { type Decimal, type Operand, decimal, lift } from './Decimal.js'
import { digitsIn, dropDigits, tenTo } from './internal/digits.js'

export const checkDecimalPlaces = (places: number): void =>
  checkSetting('places', places, -MAX_DECIMAL_EXPONENT, MAX_DECIMAL_EXPONENT)

export const withExponent = (x: Decimal, exponent: number, mode: RoundingMode): Decimal => {
  const drop = exponent - x.exponent
  if (drop === 0) return decimal(x.coefficient, exponent)
  return decimal(
    drop > 0 ? dropDigits(x.coefficient, drop, mode) : x.coefficient * tenTo(-drop),
    exponent,
  )
}

/**
 * x with exactly so many places: rounded if it has more, and padded if fewer. Negative places round
 * to tens, hundreds and so on.
 *
 * @example
 * D.toString(D.round(D.unsafeMake(2675, -3), 2, 'halfExpand')) // => '2.68'
 */
export const round: Dual3<Operand, number, RoundingMode, Decimal> = dual3((x, places, mode) => {
  checkDecimalPlaces(places)
  checkRoundingMode(mode)
  return withExponent(lift(x), 0 - places, mode)
})

export const withDigits = (x: Decimal, digits: number, mode: RoundingMode): Decimal => {
  const excess = digitsIn(abs(x.coefficient)) - digits
  // Rounding up may carry into one more digit, which the second pass takes off exactly.
  return excess <= 0 ? x : withDigits(withExponent(x, x.exponent + excess, mode), digits, mode)
}

/**
 * x with at most so many significant digits.
 *
 * @example
 * D.toString(D.roundToDigits(D.unsafeMake(9996, -3), 3, 'halfEven')) // => '10.0'
 */
export const roundToDigits: Dual3<Operand, number, RoundingMode, Decimal> = dual3(
  (x, digits, mode) => {
    checkDigits(digits)
    checkRoundingMode(mode)
    return withDigits(lift(x), digits, mode)
  },
)
