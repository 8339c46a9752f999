import { lazy } from '@exact-ts/core/internal'
import { numberFormat } from '@exact-ts/numeral'
import { canonical } from '../scan/characters.js'
import type { LocaleSymbols } from '../scan/locale.js'
import { remembering } from '../scan/remembering.js'
import type { Side } from './currencies.js'

// How a locale writes money, learnt from what `Intl` prints.

type Parts = ReadonlyArray<Intl.NumberFormatPart>

export const textOf = (parts: Parts, { digits }: LocaleSymbols): string =>
  canonical(parts.map(({ value }) => value).join(''), digits).text

export const isNumberPart = ({ type }: Intl.NumberFormatPart): boolean =>
  type === 'integer' || type === 'group' || type === 'decimal' || type === 'fraction'

/** A locale's separators beside a currency. Austria groups money with points, and other numbers with spaces. */
const separatorsFor = (symbols: LocaleSymbols, currency: string): LocaleSymbols => {
  const options = { style: 'currency', currency, minimumFractionDigits: 1 } as const
  const parts = numberFormat(symbols.locale, options).formatToParts(123456789.5)
  const [decimal, group] = ['decimal', 'group'].map((wanted) =>
    textOf(parts.filter(({ type }) => type === wanted).slice(0, 1), symbols),
  )
  const groupsPairs =
    Array.from(parts.filter(({ type }) => type === 'integer').at(-1)?.value ?? '').length === 2
  return decimal === symbols.decimal && group === symbols.group && !groupsPairs
    ? symbols
    : { ...symbols, decimal, group, groupsPairs }
}

/** More than `Intl` knows: before a text is refused, every currency's separators may be tried. */
const MAX_CURRENCIES = 512

/** By the currency's ISO code. */
export const moneySeparators: (symbols: LocaleSymbols) => (code: string) => LocaleSymbols =
  remembering((symbols) => remembering((code) => separatorsFor(symbols, code), MAX_CURRENCIES))

/** Every code that `Intl` has a name for. `supportedValuesOf` leaves out the withdrawn ones. */
const allCodes = lazy((): ReadonlyArray<string> => {
  const names = new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' })
  const letters = Array.from('ABCDEFGHIJKLMNOPQRSTUVWXYZ')
  return letters
    .flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)))
    .filter((code) => names.of(code) !== undefined)
})

/** Between them these meet every plural form of every language. */
export const PLURAL_SAMPLES: ReadonlyArray<number> = [
  1, 2, 3, 4, 5, 6, 7, 10, 11, 20, 21, 22, 23, 100, 0, 1.1, 1.2, 1.3, 1.5, 0.5, 1e6,
]

const onePerPluralForm = (locale: string): ReadonlyArray<number> => {
  const rules = new Intl.PluralRules(locale)
  return [...new Map(PLURAL_SAMPLES.map((n) => [rules.select(n), n])).values()]
}

/** The ISO codes that a word may stand for, on one side of the number. */
export type Vocabulary = (word: string, side: Side) => ReadonlyArray<string> | undefined

const vocabulary = (
  symbols: LocaleSymbols,
  displays: ReadonlyArray<Intl.NumberFormatOptions['currencyDisplay']>,
  samples: ReadonlyArray<number>,
): Vocabulary => {
  const known = { before: new Map<string, string[]>(), after: new Map<string, string[]>() }
  const learn = (parts: Parts, code: string): void => {
    const at = parts.findIndex(isNumberPart)
    const end = parts.map(isNumberPart).lastIndexOf(true) + 1
    for (const side of ['before', 'after'] as const) {
      const affix = side === 'before' ? parts.slice(0, at) : parts.slice(end)
      const word = textOf(affix, symbols).trim()
      const codes = known[side].get(word) ?? []
      if (!codes.includes(code)) known[side].set(word, [...codes, code])
    }
  }
  for (const currency of allCodes()) {
    for (const currencyDisplay of displays) {
      const formatter = new Intl.NumberFormat(symbols.locale, {
        style: 'currency',
        currency,
        currencyDisplay,
        minimumFractionDigits: 0,
        maximumFractionDigits: 1,
      })
      for (const n of samples) learn(formatter.formatToParts(n), currency)
    }
  }
  // Some locales move a sign to the other side in their accounts.
  const sideOf = (currencySign: 'standard' | 'accounting'): boolean => {
    const options = { style: 'currency', currency: 'USD', currencySign } as const
    const parts = numberFormat(symbols.locale, options).formatToParts(-1)
    return parts.findIndex(({ type }) => type === 'currency') < parts.findIndex(isNumberPart)
  }
  return sideOf('standard') === sideOf('accounting')
    ? (word, side) => known[side].get(word)
    : (word) => known.before.get(word) ?? known.after.get(word)
}

/** The signs, codes and names of a locale. Each list takes some milliseconds, so it waits until a word needs it. */
export const vocabularyOf: (symbols: LocaleSymbols) => Vocabulary = remembering((symbols) => {
  const signs = lazy(() => vocabulary(symbols, ['symbol', 'narrowSymbol', 'code'], [1]))
  const names = lazy(() => vocabulary(symbols, ['name'], onePerPluralForm(symbols.locale)))
  return (word, side) => signs()(word, side) ?? names()(word, side)
})

/** Whether a sign is the short form of a code, as in `$5 USD`. */
export const isSignOf = (sign: string, code: string): boolean => sign.endsWith(narrowSign(code))

const narrowSign = remembering((currency: string) =>
  new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
    .format(0)
    .replace(/\s*[\d.]+$/, ''),
)
