import { type Dual, dual } from '@exact-ts/core'
import { brief, checkChoice, right } from '@exact-ts/core/internal'
import { decimal, tenTo } from '@exact-ts/decimal/internal'
import { checkDecimalExponent } from '../decimal.js'
import { DEFAULTS, type ParseOptions, type Settings, settingsOf } from '../options.js'
import type { Parsed } from '../ParseError.js'
import { type Cursor, fail, scanning, typed } from '../scan/Cursor.js'
import { withoutDirectionMarks } from '../scan/characters.js'
import { type Numeral, integerOf, numeralOf } from '../scan/digits.js'
import type { LocaleSymbols } from '../scan/locale.js'
import { remembering } from '../scan/remembering.js'
import type { Amount } from './Amount.js'
import { chooseLayout } from './choose.js'
import { scanAmountDigits } from './digits.js'
import { frameReader } from './frames.js'
import { type Layout, currencyIn } from './layout.js'

/** How `parseAmountWith` reads. An option out of range throws `RangeError`. */
export interface AmountOptions extends Pick<ParseOptions, 'locale' | 'maxLength'> {
  /** `compact` also reads `1.2K`, `2,5 Mio.` and `8.5万`. `standard` by default. */
  readonly notation?: 'standard' | 'compact'
}

/**
 * Whether the dash after a whole number may be no minus. Japanese and Indian receipts close a sum
 * with one, and `$10 –` is a range that was cut off.
 */
const mayCloseSum = ({ text, settings }: Cursor, layout: Layout): boolean => {
  const { word } = currencyIn(layout)
  if (layout.before.word !== '' && text[layout.digits.end] === ' ') return true
  return /[¥￥円₹]$|^Rs/.test(word) && /^(?:ja|hi|en)\b/i.test(settings.symbols?.locale ?? 'ja')
}

const isNegative = (cursor: Cursor, layout: Layout, { places }: Numeral): boolean => {
  const { before, after, digits } = layout
  const input = (): string => brief(cursor.input)
  const marks = `${before.marks}|${after.marks}`.replaceAll('−', '-')
  if (marks === '|' || marks === '+|') return false
  // Banks put a plus after a credit; a shop's `$5+` means five or more.
  if (marks === '|+' && places !== undefined && before.word === '') return false
  if (
    marks === '|-' &&
    after.marks === '-' &&
    places === undefined &&
    mayCloseSum(cursor, layout)
  ) {
    const message = `in ${input()} the dash could be a minus or could close the sum; put a minus first, or leave the dash out`
    return fail(cursor, digits.end, 'ambiguous', message)
  }
  if (marks === '-|' || marks === '|-' || marks === '(|)') return true
  const message = `expected one sign or one pair of brackets but found ${brief(before.marks + after.marks)} in ${input()}`
  return fail(cursor, before.marks === '' ? digits.end : cursor.at, 'syntax', message)
}

const powerOf = (cursor: Cursor, layout: Layout): number => {
  const { multiplier, digits } = layout
  if (multiplier === undefined) return 0
  const hasLocale = cursor.settings.symbols !== undefined
  // The Indonesian M is a milliard.
  const isMilliard = multiplier.after === 'M' && /^(Rp|IDR)/.test(currencyIn(layout).word)
  const powers = isMilliard && !hasLocale ? [6, 9] : multiplier.powers
  if (powers.length === 1) return powers[0]
  const meanings = powers.map((power) => `10^${power}`).join(' or ')
  const advice = hasLocale ? 'write the number in full' : 'set the locale option'
  const message = `in ${brief(cursor.input)} the multiplier could be ${meanings}; ${advice}`
  return fail(cursor, digits.end, 'ambiguous', message)
}

const scanAmount = (cursor: Cursor, isCompact: boolean): Amount => {
  const layout = chooseLayout(cursor, isCompact)
  const { start, end } = layout.digits
  const numeral =
    start === end ? numeralOf(1, undefined, start, end) : scanAmountDigits(cursor, layout)
  const exponent = powerOf(cursor, layout) - (numeral.places ?? 0)
  const digits = integerOf(numeral)
  const magnitude = exponent > 0 ? digits * tenTo(exponent) : digits
  const value = decimal(
    isNegative(cursor, layout, numeral) ? -magnitude : magnitude,
    Math.min(0, exponent),
  )
  const currency = currencyIn(layout)
  return {
    value: checkDecimalExponent(cursor, start, value),
    currency:
      currency.word === ''
        ? { _tag: 'None' }
        : {
            _tag: 'Some',
            value: withoutDirectionMarks(typed(cursor, currency.start, currency.end)),
          },
  }
}

const scan = (text: string, settings: Settings, isCompact: boolean): Parsed<Amount> =>
  scanning(text, settings, 'amount', (cursor) => scanAmount(cursor, isCompact))

const shortCutFor = remembering((symbols: LocaleSymbols | undefined) =>
  frameReader(symbols, (frame) => scan(frame, { ...DEFAULTS, symbols }, false)),
)

const parse = (text: string, settings: Settings, isCompact: boolean): Parsed<Amount> => {
  const amount = isCompact ? undefined : shortCutFor(settings.symbols)(text)
  return amount !== undefined && text.length <= settings.maxLength
    ? right(amount)
    : scan(text, settings, isCompact)
}

/**
 * One sum of money, as a shop, a bank or a spreadsheet writes it: a currency on either side,
 * accounting brackets, a minus before, inside or after. It picks no number out of prose. With no
 * locale, `1,000` and `1.000` are both `ambiguous`. It never throws.
 *
 * @example
 * parseAmount('($1,234.50)') // => E.right({ value: D.unsafeMake(-123450, -2), currency: O.some('$') })
 * parseAmount('1.899,-') // => E.right({ value: D.unsafeMake(1899, 0), currency: O.none })
 */
export const parseAmount = (text: string): Parsed<Amount> => parse(text, DEFAULTS, false)

/**
 * `parseAmount` with options. In a locale it also reads all the money that `Intl.NumberFormat`
 * prints there.
 *
 * @param text
 * @param options
 * @example
 * parseAmountWith('2,5 Mio. €', { locale: 'de-DE', notation: 'compact' }) // => E.right({ value: D.unsafeMake(2500000, 0), currency: O.some('€') })
 */
export const parseAmountWith: Dual<string, AmountOptions, Parsed<Amount>> = dual(
  (text, { locale, maxLength, notation = 'standard' }) => {
    checkChoice('the notation', notation, ['standard', 'compact'])
    return parse(text, settingsOf({ locale, maxLength }), notation === 'compact')
  },
)
