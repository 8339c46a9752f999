import { numberFormat } from '@exact-ts/numeral'
import { canonical } from './characters.js'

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

const MAX_KEPT = 64

/** Keeps the answers for the latest few keys, as `Intl` is slow to ask. */
export const remembering = <Key, A>(
  ask: (key: Key) => A,
  limit: number = MAX_KEPT,
): ((key: Key) => A) => {
  const kept = new Map<Key, A>()
  return (key) => {
    const known = kept.get(key)
    if (known !== undefined) return known
    const answer = ask(key)
    if (kept.size >= limit) kept.clear()
    kept.set(key, answer)
    return answer
  }
}

export const symbolsOf: (locale: string) => LocaleSymbols = remembering(askIntl)
