import { lazy } from '@exact-ts/core/internal'
import { numberFormat } from '@exact-ts/numeral'
import type { LocaleSymbols } from '../scan/locale.js'
import { remembering } from '../scan/remembering.js'
import { PLURAL_SAMPLES, isNumberPart, textOf } from './localeMoney.js'

/** The words of compact notation, on either side of the digits, and the power of ten that they stand for. */
export interface Multiplier {
  readonly before: string
  readonly after: string
  /** More than one where the words have several meanings. */
  readonly powers: ReadonlyArray<number>
  /** Whether the word is a number by itself, as the French `mille` is. */
  readonly standsAlone: boolean
}

/** In any locale, or none. `B` is a thousand in Turkish, 10^9 in English and 10^12 in Spanish. */
const ANYWHERE: Readonly<Record<string, ReadonlyArray<number>>> = {
  'K k Tsd. Tsd thousand тыс. тыс 千 천': [3],
  '万 萬 만': [4],
  'lakh lakhs': [5],
  'M Mio. Mio mn million millions Million Millionen млн 百万': [6],
  'crore crores': [7],
  '億 亿 억': [8],
  'bn Mrd. Mrd Milliarde Milliarden milliard milliards млрд': [9],
  B: [3, 9, 12],
  'billion Billion': [9, 12],
  T: [3, 9, 12],
}

const anywhere = lazy(() =>
  Object.entries(ANYWHERE).flatMap(([words, powers]) =>
    words.split(' ').map((after) => ({ before: '', after, powers, standsAlone: false })),
  ),
)

/** Japanese has the largest step, 10^16, and its patterns run to 10^19. */
const MAX_POWER = 19

const STYLES: ReadonlyArray<Intl.NumberFormatOptions> = [
  { compactDisplay: 'short' },
  { compactDisplay: 'long' },
  { style: 'currency', currency: 'EUR' },
  { style: 'currency', currency: 'EUR', currencyDisplay: 'code' },
]

const wordsIn = (parts: ReadonlyArray<Intl.NumberFormatPart>, symbols: LocaleSymbols): string => {
  const isWord = ({ type }: Intl.NumberFormatPart): boolean => type === 'compact'
  return textOf(
    parts.slice(parts.findIndex(isWord), parts.map(isWord).lastIndexOf(true) + 1),
    symbols,
  )
}

const askIntl = (symbols: LocaleSymbols): ReadonlyArray<Multiplier> => {
  const found = new Map<string, Multiplier>()
  const learn = (parts: ReadonlyArray<Intl.NumberFormatPart>, value: number): void => {
    const at = parts.findIndex(isNumberPart)
    const [before, after] = [parts.slice(0, Math.max(0, at)), parts.slice(at + 1)].map((side) =>
      wordsIn(side, symbols),
    )
    if (before === '' && after === '') return
    const whole = textOf(
      parts.filter(({ type }) => type === 'integer'),
      symbols,
    )
    const power = BigInt(value).toString().length - Math.max(1, whole.length)
    const { powers = [], standsAlone = false } = found.get(`${before}|${after}`) ?? {}
    found.set(`${before}|${after}`, {
      before,
      after,
      powers: powers.includes(power) ? powers : [...powers, power],
      standsAlone: standsAlone || at < 0,
    })
  }
  for (const style of STYLES) {
    const formatter = numberFormat(symbols.locale, {
      ...style,
      notation: 'compact',
      maximumSignificantDigits: 3,
    })
    for (let power = 3; power <= MAX_POWER; power++) {
      for (const sample of PLURAL_SAMPLES.filter((n) => n >= 1 && n < 100)) {
        const value = Number(`${sample}e${power}`)
        learn(formatter.formatToParts(value), value)
      }
    }
  }
  return [...found.values()]
}

/** People also type `5k` and `5 Mio` where `Intl` would not print them. */
const ofLocale = remembering((symbols: LocaleSymbols) => {
  const own = askIntl(symbols)
  const isFree = ({ after, powers }: Multiplier): boolean =>
    powers.length === 1 && !own.some((other) => other.after === after)
  return [...own, ...anywhere().filter(isFree)]
})

export const multipliersOf = (symbols: LocaleSymbols | undefined): ReadonlyArray<Multiplier> =>
  symbols === undefined ? anywhere() : ofLocale(symbols)
