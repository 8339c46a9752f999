import { brief } from '@exact-ts/core/internal'
import { isCurrencyCode } from '@exact-ts/numeral'
import { type Cursor, attempt, expected, fail, fork } from '../scan/Cursor.js'
import { type Numeral, spelled } from '../scan/digits.js'
import type { LocaleSymbols } from '../scan/locale.js'
import { asWhole, sidesOf, unambiguous } from '../scan/numeral.js'
import { scanDigits } from '../scan/separators.js'
import { isUsualCurrency } from './currencies.js'
import { type Layout, currencyIn } from './layout.js'
import { moneySeparators, vocabularyOf } from './localeMoney.js'

const scanWith = (cursor: Cursor, layout: Layout, symbols: LocaleSymbols | undefined): Numeral => {
  const { start, end } = layout.digits
  const settings =
    symbols === cursor.settings.symbols ? cursor.settings : { ...cursor.settings, symbols }
  const bounded = fork(cursor, settings, cursor.text.slice(0, end))
  bounded.at = start
  const numeral = scanDigits(bounded)
  if (numeral === undefined || bounded.at < end) return expected(bounded, 'the end of the amount')
  if (!/^[.,:]./.test(layout.closer)) return unambiguous(cursor, numeral)
  if (numeral.places === undefined || numeral.mayBeGrouped) return asWhole(numeral)
  const message = `${brief(cursor.input)} has places, and a dash that says it has none`
  return fail(cursor, end, 'syntax', message)
}

/** The codes that the currency may have. Only a rare word is worth the locale's whole vocabulary. */
const codesOf = (
  layout: Layout,
  symbols: LocaleSymbols,
  isThorough: boolean,
): ReadonlyArray<string> => {
  const { word, side } = currencyIn(layout)
  if (isCurrencyCode(word)) return [word]
  const isCommon = word === '' || isUsualCurrency(word, side)
  return (isThorough || !isCommon ? vocabularyOf(symbols)(word, side) : undefined) ?? ['EUR']
}

const hasThreePlaces = (currency: string): boolean =>
  new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
    .maximumFractionDigits === 3

/**
 * The digits of an amount. A locale may part money otherwise than other numbers, and one currency
 * otherwise than the rest: each way is tried, the likeliest first.
 */
export const scanAmountDigits = (cursor: Cursor, layout: Layout): Numeral => {
  const { symbols } = cursor.settings
  if (symbols === undefined) return scanWith(cursor, layout, undefined)
  const asNumber = (): Numeral | undefined => attempt(() => scanWith(cursor, layout, symbols))
  const asMoney = (isThorough: boolean): Numeral | undefined => {
    const all = new Set(codesOf(layout, symbols, isThorough).map(moneySeparators(symbols)))
    for (const separators of all) {
      const numeral = attempt(() => scanWith(cursor, layout, separators))
      if (numeral !== undefined) return numeral
    }
    return undefined
  }
  const hasCurrency = currencyIn(layout).word !== ''
  const numeral =
    (hasCurrency ? (asMoney(false) ?? asNumber()) : (asNumber() ?? asMoney(false))) ??
    asMoney(true) ??
    scanWith(cursor, layout, symbols)

  // In en-DE, `€1.234` has three places as money, and none as a number.
  const other = hasCurrency && numeral.places === 3 ? asNumber() : undefined
  if (other === undefined || other.places !== undefined) return numeral
  if (codesOf(layout, symbols, true).some(hasThreePlaces)) return numeral
  const message = `${brief(cursor.input)} could be ${spelled(other.digits)} or ${sidesOf(numeral).join('.')}, as ${symbols.locale} parts money otherwise than other numbers; leave out the currency`
  return fail(cursor, layout.digits.start, 'ambiguous', message)
}
