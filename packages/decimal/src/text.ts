import { type Dual, type Dual3, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import { checkRoundingMode } from '@exact-ts/core/internal'
import type { LocaleStyle } from '@exact-ts/fraction'
import {
  checkDigits,
  checkPlaces,
  inGeneralForm,
  localize,
  numberFormat,
  withExponent as exponentForm,
  withPoint,
} from '@exact-ts/fraction/internal'
import { abs } from '@exact-ts/integer'
import { type Operand, lift } from './Decimal.js'
import { withDigits, withExponent } from './rounding.js'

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

export interface LocaleOptions extends LocaleStyle {
  /** By default all that the value has, and at least the currency's own. */
  readonly places?: number
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
}

/**
 * A locale's digits, separators and sign, and a currency if one is named. No digit is lost unless
 * `places` asks for it.
 *
 * @example
 * D.toLocaleString(D.unsafeMake(12345, -1), { locale: 'en-US', currency: 'USD' }) // => '$1,234.50'
 */
export const toLocaleString: Dual<Operand, LocaleOptions, string> = dual((x, options) => {
  const { locale, currency, rounding = 'halfEven' } = options
  const usual =
    currency === undefined
      ? 0
      : numberFormat(locale, { style: 'currency', currency }).resolvedOptions()
          .minimumFractionDigits
  return localize(
    toFixed(x, options.places ?? Math.max(usual ?? 0, -lift(x).exponent), rounding),
    options,
  )
})
