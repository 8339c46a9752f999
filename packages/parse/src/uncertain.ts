import { type Dual, dual } from '@exact-ts/core'
import { brief } from '@exact-ts/core/internal'
import type { Decimal } from '@exact-ts/decimal'
import { decimal } from '@exact-ts/decimal/internal'
import { checkDecimalExponent } from './decimal.js'
import { DEFAULTS, type ParseOptions, type Settings, settingsOf } from './options.js'
import type { Parsed } from './ParseError.js'
import { type Cursor, expectEnd, expected, fail, isMinus, scanning, take } from './scan/Cursor.js'
import { type Numeral, integerOf } from './scan/digits.js'
import { takeShift, takeSign } from './scan/literal.js'
import { scanDecimalExponent, unambiguous } from './scan/numeral.js'
import { scanDigits } from './scan/separators.js'

/** A measurement. Both parts keep their places, and the uncertainty is never negative. */
export interface Uncertain {
  readonly value: Decimal
  readonly uncertainty: Decimal
}

/** How `parseUncertainWith` reads. */
export type UncertainOptions = Pick<ParseOptions, 'locale' | 'maxLength'>

/** What follows digits and scales them: an exponent, a percent sign, or both. */
interface Scale {
  readonly exponent: number | undefined
  readonly shift: number
}

const scanMantissa = (cursor: Cursor, what: string): Numeral =>
  unambiguous(cursor, scanDigits(cursor) ?? expected(cursor, what))

const scanScale = (cursor: Cursor): Scale => {
  // Tables of constants leave a space before the `e`.
  take(cursor, / +(?=e[-+−]?\d)/iy)
  return { exponent: scanDecimalExponent(cursor), shift: takeShift(cursor) }
}

const powerOf = ({ exponent = 0, shift }: Scale): number => exponent - shift

const scaled = ({ coefficient, exponent }: Decimal, power: number): Decimal =>
  decimal(coefficient, exponent + power + 0)

const decimalOf = (numeral: Numeral): Decimal =>
  decimal(integerOf(numeral), 0 - (numeral.places ?? 0))

const both = ({ value, uncertainty }: Uncertain, power: number): Uncertain => ({
  value: scaled(value, power),
  uncertainty: scaled(uncertainty, power),
})

const ambiguous = (cursor: Cursor, at: number, readings: string, advice: string): never =>
  fail(cursor, at, 'ambiguous', `in ${brief(cursor.input)} ${readings}; ${advice}`)

/** `8.8136(5)` counts in the last place; `12.3(1.2)` has places of its own. */
const scanConcise = (cursor: Cursor, mantissa: Numeral): Uncertain => {
  if (mantissa.places === 0)
    ambiguous(
      cursor,
      mantissa.end,
      'the bracket could hold an uncertainty or digits that repeat',
      'leave out the point',
    )
  const inside = scanMantissa(cursor, 'the digits of an uncertainty')
  if (!take(cursor, / *\)/y)) expected(cursor, '")"')
  const value = decimalOf(mantissa)
  const uncertainty = scaled(decimalOf(inside), inside.places === undefined ? value.exponent : 0)
  return both({ value, uncertainty }, powerOf(scanScale(cursor)))
}

/** Whether an exponent on the uncertainty alone follows one digit, as in `8.81 ± 2e-2`, and so is its own. */
const isOwnExponent = (cursor: Cursor, { start }: Numeral): boolean =>
  /^[1-9]e[-−]/i.test(cursor.text.slice(start, start + 3))

const scanPlusMinus = (cursor: Cursor, mantissa: Numeral): Uncertain => {
  const first = scanScale(cursor)
  if (!take(cursor, / *(?:±|\+ ?\/? ?[-−]|\\pm) */y))
    expected(cursor, '"±" or an uncertainty in brackets')
  const inside = scanMantissa(cursor, 'an uncertainty')
  const second = scanScale(cursor)
  if (first.shift !== second.shift)
    ambiguous(
      cursor,
      inside.end,
      'the percent sign could be on one number or on both',
      'write it on both, or on neither',
    )
  if (first.exponent === undefined && second.exponent && !isOwnExponent(cursor, inside))
    ambiguous(
      cursor,
      inside.end,
      'the exponent could be on the uncertainty or on both numbers',
      'give each its own, or put the two in brackets',
    )
  return {
    value: scaled(decimalOf(mantissa), powerOf(first)),
    uncertainty: scaled(decimalOf(inside), powerOf(second)),
  }
}

const scan = (cursor: Cursor): Uncertain => {
  const start = cursor.at
  const outer = take(cursor, /[-+−]? *\( */y)
  const negative = isMinus(outer) !== takeSign(cursor) < 0
  const mantissa = scanMantissa(cursor, 'a number')
  const pair = take(cursor, / *\( */y)
    ? scanConcise(cursor, mantissa)
    : scanPlusMinus(cursor, mantissa)
  if (outer !== undefined && !take(cursor, / *\)/y)) expected(cursor, '")"')
  const { value, uncertainty } = both(pair, outer === undefined ? 0 : powerOf(scanScale(cursor)))
  expectEnd(cursor, 'the end of the measurement')
  const signed = negative ? decimal(-value.coefficient, value.exponent) : value
  return {
    value: checkDecimalExponent(cursor, start, signed),
    uncertainty: checkDecimalExponent(cursor, start, uncertainty),
  }
}

const parse = (text: string, settings: Settings): Parsed<Uncertain> =>
  scanning(text, settings, 'number', scan)

/**
 * A measurement and its uncertainty: `8.8136(5)`, `1.20(15)e-3`, `8.81 ± 0.02`, `8.81 +/- 0.02` or
 * `(8.81 ± 0.02)e-3`. A number with no uncertainty is refused. It never throws.
 *
 * @example
 * parseUncertain('1.20(15)e-3') // => E.right({ value: D.unsafeMake(120, -5), uncertainty: D.unsafeMake(15, -5) })
 */
export const parseUncertain = (text: string): Parsed<Uncertain> => parse(text, DEFAULTS)

/**
 * `parseUncertain` with options.
 *
 * @param text
 * @param options
 * @example
 * parseUncertainWith('1,234(5)', { locale: 'de-DE' }) // => parseUncertain('1.234(5)')
 */
export const parseUncertainWith: Dual<string, UncertainOptions, Parsed<Uncertain>> = dual(
  (text, { locale, maxLength }) => parse(text, settingsOf({ locale, maxLength })),
)
