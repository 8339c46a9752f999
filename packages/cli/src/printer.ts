import { type Result, mapResult, right } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import type { Flags } from './arguments.js'
import { usageError } from './Failure.js'

export const PRINT_FLAGS = ['format', 'locale', 'places', 'rounding'] as const

/** The text of a value. As an exact decimal it has at least `scale` places. */
export type Printer = (x: F.Printable, scale?: number) => Result<string>

/** Gives a function that puts a plain decimal into a locale's digits and decimal mark. */
const localizer = (locale: string | undefined): ((text: string) => string) => {
  if (locale === undefined) return (text) => text
  const format = new Intl.NumberFormat(locale)
  const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit))
  const mark = format.formatToParts(0.5).find(({ type }) => type === 'decimal')?.value ?? '.'
  return (text) => text.replace(/[\d.]/g, (sign) => (sign === '.' ? mark : digits[Number(sign)]))
}

const padded = (text: string, scale: number): string => {
  if (scale === 0 || text.endsWith(')')) return text
  const [whole, places = ''] = text.split('.')
  return `${whole}.${places.padEnd(scale, '0')}`
}

export const printerFor = ({ format, locale, places, rounding }: Flags): Printer => {
  if (places === undefined) {
    if (rounding !== undefined) throw usageError('--rounding needs --places or --digits')
    if (format !== 'd') return (x) => right(F.format(x, format ?? 's'))
    const localize = localizer(locale)
    return (x, scale = 0) => mapResult(F.toRepeating(x), (text) => localize(padded(text, scale)))
  }
  if (format !== undefined) throw usageError('--format and --places cannot go together')
  const show =
    locale === undefined
      ? F.toFixedWith({ places, rounding })
      : F.toLocaleString({ locale, places, rounding, useGrouping: false })
  return (x) => right(show(x))
}
