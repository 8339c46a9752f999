import { type Dual, type Dual3, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import { checkRoundingMode } from '@exact-ts/core/internal'
import { abs } from '@exact-ts/integer'
import {
  type LocaleStyle,
  checkDigits,
  checkPlaces,
  inGeneralForm,
  localize,
  readPlainDecimal,
  withExponent as exponentForm,
  withPoint,
} from '@exact-ts/numeral'
import { type Decimal, type Operand, lift, unsafeMake } from './Decimal.js'
import { digitsIn } from './internal/digits.js'
import { withDigits, withExponent } from './rounding.js'

/**
 * A constant, from plain ASCII such as `-19.90` or `1.5e3`, with its places. Throws `RangeError` for
 * any other text, so read outside text with `parseDecimal`.
 *
 * @example
 * D.unsafeFromString('19.90') // => D.unsafeMake(1990, -2)
 */
export const unsafeFromString = (text: string): Decimal =>
  unsafeMake(...readPlainDecimal(text, 'a plain decimal such as "19.90"; parseDecimal reads more'))

/** `toString` writes out no more zeros than this. */
const MAX_ZEROS = 20

const digitsOf = (coefficient: bigint): string => {
  // Short integers print faster as `number`s.
  const near = Math.abs(Number(coefficient))
  return near < 2 ** 31 ? `${near}` : abs(coefficient).toString()
}

const minus = (coefficient: bigint): string => (coefficient < 0n ? '-' : '')

/**
 * Text that `parseDecimal` reads back, with all the places. It has an exponent only where more than
 * twenty zeros would stand next to the point.
 *
 * @example
 * D.toString(D.unsafeMake(-50, -4)) // => '-0.0050'
 * D.toString(D.unsafeMake(15, 99)) // => '1.5e+100'
 */
export const toString = (x: Operand): string => {
  const { coefficient, exponent } = lift(x)
  const digits = digitsOf(coefficient)
  const isPlain = exponent <= MAX_ZEROS && -exponent - digits.length <= MAX_ZEROS
  return (
    minus(coefficient) +
    (isPlain ? withPoint(digits, -exponent) : exponentForm(digits, exponent + digits.length - 1, 1))
  )
}

/**
 * Text with all the places and never an exponent, however many zeros that takes.
 *
 * @example
 * D.toPlainString(D.unsafeMake(15, 24)) // => '15000000000000000000000000'
 * D.toPlainString(D.unsafeMake(-150, -25)) // => '-0.0000000000000000000000150'
 */
export const toPlainString = (x: Operand): string => {
  const { coefficient, exponent } = lift(x)
  return minus(coefficient) + withPoint(digitsOf(coefficient), -exponent)
}

/** Text with a number of places. What rounds to zero has no sign. */
export const toFixed: Dual3<Operand, number, RoundingMode, string> = dual3((x, places, mode) => {
  checkPlaces(places)
  checkRoundingMode(mode)
  const { coefficient } = withExponent(lift(x), -places, mode)
  return minus(coefficient) + withPoint(digitsOf(coefficient), places)
})

const significant = (
  x: Operand,
  count: number,
  mode: RoundingMode,
  lay: (digits: string, exponent: number) => string,
): string => {
  checkRoundingMode(mode)
  const { coefficient, exponent } = withDigits(lift(x), count, mode)
  const digits = digitsOf(coefficient)
  return (
    minus(coefficient) +
    lay(digits.padEnd(count, '0'), coefficient === 0n ? 0 : exponent + digits.length - 1)
  )
}

/** A number of significant digits, laid out as a `number`'s `toPrecision` does. */
export const toPrecision: Dual3<Operand, number, RoundingMode, string> = dual3(
  (x, digits, mode) => {
    checkDigits(digits)
    return significant(x, digits, mode, inGeneralForm)
  },
)

/** Scientific notation, with a number of places after the first digit. */
export const toExponential: Dual3<Operand, number, RoundingMode, string> = dual3(
  (x, places, mode) => {
    checkPlaces(places)
    return significant(x, places + 1, mode, (digits, exponent) => exponentForm(digits, exponent, 1))
  },
)

/**
 * A number of significant digits, with an exponent that is a multiple of 3.
 *
 * @example
 * D.toEngineering(47000n, 2, 'halfEven') // => '47e+3'
 */
export const toEngineering: Dual3<Operand, number, RoundingMode, string> = dual3(
  (x, digits, mode) => {
    checkDigits(digits)
    return significant(x, digits, mode, (text, exponent) => exponentForm(text, exponent, 3))
  },
)

/** How `toLocaleString` prints. `Places` is what `places` may be. */
export interface LocaleOptions<Places extends number | 'currency' = number> extends LocaleStyle {
  /**
   * Digits shown after the point, or `currency` for those of its minor unit in ISO 4217. By default
   * all that the value has, and at least as many as `Intl` gives the currency; in compact notation,
   * the whole part or two significant digits, whichever is more.
   */
  readonly places?: Places
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
}

/**
 * A locale's digits, separators and sign, as a number, an amount of a currency or a percentage. No
 * digit is lost unless `places` or compact notation asks for it.
 *
 * @example
 * D.toLocaleString(D.unsafeMake(12345, -1), { locale: 'en-US', currency: 'USD' }) // => '$1,234.50'
 * D.toLocaleString(D.unsafeMake(300000, -4), { locale: 'en-US', currency: 'USD', places: 'currency' }) // => '$30.00'
 * D.toLocaleString(D.unsafeMake(825, -4), { locale: 'en-US', style: 'percent' }) // => '8.25%'
 * D.toLocaleString(1234567n, { locale: 'en-US', notation: 'compact' }) // => '1.2M'
 */
export const toLocaleString: Dual<Operand, LocaleOptions<number | 'currency'>, string> = dual(
  (operand, options) => {
    const x = lift(operand)
    return localize(
      {
        places: -x.exponent,
        magnitude: () =>
          x.coefficient === 0n ? undefined : digitsIn(abs(x.coefficient)) + x.exponent - 1,
        scaled: (places, mode) => withExponent(x, -places, mode).coefficient,
      },
      options,
    )
  },
)
