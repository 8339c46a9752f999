import { numberFormat } from '@exact-ts/numeral'
import { canonical } from './characters.js'
import { remembering } from './remembering.js'

/** What `Intl` prints for a locale, in canonical characters. */
export interface LocaleSymbols {
  readonly locale: string
  readonly decimal: string
  readonly group: string
  /** Whether it ever groups all the digits in twos. */
  readonly groupsPairs: boolean
  readonly exponent: string
  /** Zero to nine, as printed. */
  readonly digits: ReadonlyArray<string>
}

const askIntl = (locale: string): LocaleSymbols => {
  const digits = Array.from(
    numberFormat(locale, { useGrouping: false }).format(9876543210),
  ).reverse()
  const symbol = (type: string, options: Intl.NumberFormatOptions): string => {
    const parts = numberFormat(locale, options).formatToParts(123456789.5)
    return canonical(parts.find((part) => part.type === type)?.value ?? '', digits).text
  }
  return {
    locale,
    decimal: symbol('decimal', {}),
    group: symbol('group', { useGrouping: true }),
    groupsPairs: (['decimal', 'percent'] as const).some((style) => {
      const last = numberFormat(locale, { style })
        .formatToParts(123456789)
        .filter(({ type }) => type === 'integer')
        .at(-1)
      return Array.from(last?.value ?? '').length === 2
    }),
    exponent: symbol('exponentSeparator', { notation: 'scientific' }),
    digits,
  }
}

export const symbolsOf: (locale: string) => LocaleSymbols = remembering(askIntl)
