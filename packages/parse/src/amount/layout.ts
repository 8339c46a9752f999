import { isCurrencyCode } from '@exact-ts/numeral'
import { type Side, isUsualCurrency } from './currencies.js'
import { type Vocabulary, isSignOf } from './localeMoney.js'
import type { Multiplier } from './multipliers.js'

// What stands around the digits of an amount: signs, brackets, a currency and a multiplier.

export interface Span {
  readonly start: number
  readonly end: number
}

/** One side of the digits: a word, which may be empty, and the signs and brackets around it. */
export interface Affix extends Span {
  readonly side: Side
  readonly word: string
  readonly marks: string
}

export interface Layout {
  readonly digits: Span
  /** What says that there are no cents, such as `,-`. */
  readonly closer: string
  readonly before: Affix
  readonly after: Affix
  readonly multiplier: Multiplier | undefined
}

const MARKS = { before: ' (+-−', after: ' )+-−' }

const affixOf = (text: string, from: number, to: number, side: Side, inner: string): Affix => {
  let [start, end] = [from, to]
  while (start < end && MARKS[side].includes(text[start])) start++
  while (start < end && MARKS[side].includes(text[end - 1])) end--
  // The name of a currency may have brackets of its own.
  const inside = text.slice(start, end)
  if (inside.lastIndexOf('(') > inside.lastIndexOf(')')) end += text.slice(end, to).indexOf(')') + 1
  if (start > from && text[start - 1] === '(' && /^[^(]*\)/.test(inside)) start--
  const marks = (text.slice(from, start) + text.slice(end, to) + inner).replaceAll(' ', '')
  return { side, start, end, word: text.slice(start, end), marks }
}

const CLOSER = /[.,:](?:[-−]{1,2}|=)|\/[-=]/y

const closerOf = (text: string, { start, end }: Span): string => {
  CLOSER.lastIndex = end
  if (CLOSER.test(text)) return text.slice(end, CLOSER.lastIndex)
  return text[end] === '.' && !/\.\d*$/.test(text.slice(start, end)) ? '.' : ''
}

/** Takes apart the text within `whole`. Gives nothing if the multiplier is not beside the digits. */
export const layoutOf = (
  text: string,
  whole: Span,
  digits: Span,
  multiplier: Multiplier | undefined,
): Layout | undefined => {
  const closer = multiplier === undefined ? closerOf(text, digits) : ''
  let [left, right, inner] = [digits.start, digits.end + closer.length, '']
  if (multiplier?.before) {
    while (left > whole.start && ' +-−'.includes(text[left - 1])) left--
    if (!text.endsWith(multiplier.before, left)) return undefined
    inner = text.slice(left, digits.start)
    left -= multiplier.before.length
  }
  if (multiplier?.after) {
    while (text[right] === ' ') right++
    if (!text.startsWith(multiplier.after, right)) return undefined
    right += multiplier.after.length
  }
  return {
    digits,
    closer,
    before: affixOf(text, whole.start, left, 'before', inner),
    after: affixOf(text, right, whole.end, 'after', ''),
    multiplier,
  }
}

export const isKnown = ({ word, side }: Affix, vocabulary: Vocabulary | undefined): boolean =>
  word === '' || isUsualCurrency(word, side) || vocabulary?.(word, side) !== undefined

/** Whether the two sides name one currency, as in `$5 USD`. */
const agree = (before: Affix, after: Affix, vocabulary: Vocabulary | undefined): boolean => {
  if (before.word === after.word) return false
  const isPair = (sign: Affix, code: Affix): boolean =>
    isCurrencyCode(code.word) && isSignOf(sign.word, code.word)
  if (isPair(before, after) || isPair(after, before)) return true
  const codes = vocabulary?.(after.word, 'after') ?? []
  return codes.some((code) => vocabulary?.(before.word, 'before')?.includes(code))
}

/** Whether the words of a layout are one currency, or none. */
export const hasOneCurrency = (
  { before, after }: Layout,
  vocabulary: Vocabulary | undefined,
): boolean =>
  isKnown(before, vocabulary) &&
  isKnown(after, vocabulary) &&
  (before.word === '' || after.word === '' || agree(before, after, vocabulary))

/** Of two that agree, the one that says more. */
export const currencyIn = ({ before, after }: Layout): Affix =>
  before.word.length > after.word.length ? before : after
