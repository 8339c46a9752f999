import { brief, right } from '@exact-ts/core/internal'
import {
  type Parsed,
  parseAmount,
  parseAmountWith,
  parseDecimalWith,
  parseFractionWith,
} from '@exact-ts/parse'
import type { Flags } from '../arguments.js'
import { describe } from '../Failure.js'
import type { Term } from '../Tally.js'

export interface Cell {
  readonly value: Term
  /** Its currency as typed, or `%`. */
  readonly unit: string | undefined
}

/** What `parseFraction` reads, as a decimal with its scale where it is written as one. */
export const readTerm = (text: string, locale: string | undefined): Parsed<Term> => {
  const fraction = parseFractionWith(text, { locale })
  if (fraction._tag === 'Left' || /[/⁄∕／(\p{No}]/u.test(text)) return fraction
  const decimal = parseDecimalWith(text, { locale })
  return decimal._tag === 'Right' ? right(decimal.right) : fraction
}

/** Whether some locale might read the text as one number. */
export const isNumber = (text: string): boolean =>
  [parseAmount(text), readTerm(text, undefined)].some(
    (read) => read._tag === 'Right' || read.left.reason === 'ambiguous',
  )

/** Whether a cell is more like a number, be it mistyped or a date, than like a name. */
export const looksNumeric = (text: string): boolean => {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  return (
    /\p{N}/u.test(text) &&
    (/^\P{L}*\p{N}/u.test(text) || count(/\p{N}/gu) > count(/\p{L}/gu) || isNumber(text))
  )
}

/** The denominators of recipes and rulers. */
const USUAL_DENOMINATOR = /^([2-9]|1[026]|32|64)$/

/** Whether `12/25`, `03/04` or `5-12/2024` is likelier a date than a fraction. */
const mayBeDate = (text: string): boolean => {
  const [, first, top, bottom] = /^(?:(\d{1,4})[-.])?(\d{1,4})\/(\d{1,4})$/.exec(text) ?? []
  if (top === undefined) return false
  const [low, high] = [Number(top), Number(bottom)].sort((a, b) => a - b)
  const isDayOrYear = high <= 99 || (high >= 1900 && high < 2100)
  const isUsual =
    USUAL_DENOMINATOR.test(bottom) &&
    !top.startsWith('0') &&
    (first === undefined || Number(top) < Number(bottom))
  return low >= 1 && low <= 12 && isDayOrYear && !isUsual
}

/** The other thing that a table may mean by text that `parseFraction` reads. */
const otherReading = (text: string, isDateColumn: boolean): string | undefined => {
  if (mayBeDate(text) || (isDateColumn && text.includes('/'))) return 'a date'
  return /[.,]\d+\(\d+\)/.test(text) ? 'a measurement with its uncertainty' : undefined
}

/** Gives a function from the text of a cell to its value, or to what is wrong with it. */
export const cellReader = (
  { locale, fractions, notation }: Flags,
  columnName: string,
): ((text: string) => Cell | string) => {
  const readAmount =
    (locale ?? notation) === undefined ? parseAmount : parseAmountWith({ locale, notation })
  const isDateColumn = /\b(date|datum|fecha|day|month|expiry|expires)\b/i.test(columnName)
  return (text) => {
    const amount = readAmount(text)
    if (amount._tag === 'Right') {
      const { value, currency } = amount.right
      return { value, unit: currency._tag === 'Some' ? currency.value : undefined }
    }
    if (amount.left.reason === 'ambiguous') return describe(amount.left)
    const term = readTerm(text, locale)
    if (term._tag === 'Left')
      return describe(term.left.reason === 'syntax' ? amount.left : term.left)
    const other = fractions ? undefined : otherReading(text, isDateColumn)
    return other === undefined
      ? { value: term.right, unit: /[%‰]/.test(text) ? '%' : undefined }
      : `${brief(text)} could be ${other}; --fractions reads it as a fraction`
  }
}

/** The decimal mark that a number shows: by having it, or by grouping with the other. */
export const decimalMarkOf = (text: string, value: Term): '.' | ',' | undefined => {
  for (let at = text.length - 2; at >= 0; at--) {
    const mark = text[at]
    if ((mark !== '.' && mark !== ',') || text[at + 1] < '0' || text[at + 1] > '9') continue
    if (!('exponent' in value) || value.exponent < 0 || /\de/i.test(text)) return mark
    // The point of `Rs.500` is neither.
    if (/\d/.test(text.charAt(at - 1))) return mark === '.' ? ',' : '.'
  }
  return undefined
}
