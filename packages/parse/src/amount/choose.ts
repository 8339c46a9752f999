import { brief } from '@exact-ts/core/internal'
import { type Cursor, expected, fail, typed } from '../scan/Cursor.js'
import { isUsualCurrency } from './currencies.js'
import { type Layout, type Span, hasOneCurrency, isKnown, layoutOf } from './layout.js'
import { type Vocabulary, vocabularyOf } from './localeMoney.js'
import { type Multiplier, multipliersOf } from './multipliers.js'

// Finds the one layout of an amount that makes sense, or says why there is none.

/** Digits, with single characters among them that the separators' rules will judge. */
const DIGITS = /\d+(?:[^\d()]\d+)*/g

/** The name of a currency may hold this many runs of digits, for its years. */
const MAX_RUNS_IN_NAME = 2

/** A mark after these is left to the currency: `Rs.75` and `₹.75` are 75, and `$.75` is 0.75. */
const TAKES_POINT = /[\p{L}\p{M}/₹₨৳]/u

const digitsFrom = (text: string, from: number): Span | undefined => {
  DIGITS.lastIndex = from
  const found = DIGITS.exec(text)
  if (found === null) return undefined
  const hasMark =
    found.index > from &&
    '.,٫'.includes(text[found.index - 1]) &&
    !TAKES_POINT.test(text.charAt(found.index - 2))
  return { start: found.index - (hasMark ? 1 : 0), end: DIGITS.lastIndex }
}

const spansIn = (text: string, first: Span): ReadonlyArray<Span> => {
  const spans = [first]
  for (let span; spans.length <= MAX_RUNS_IN_NAME; spans.push(span)) {
    span = digitsFrom(text, spans[spans.length - 1].end)
    if (span === undefined) break
  }
  return spans
}

const refuse = (cursor: Cursor, layout: Layout, vocabulary: Vocabulary | undefined): never => {
  const { before, after, digits } = layout
  const input = brief(cursor.input)
  const stray = [before, after].find((affix) => !isKnown(affix, vocabulary))
  if (stray === undefined)
    return fail(cursor, after.start, 'syntax', `${input} names a currency twice`)
  const endsInPoint =
    stray.end === digits.start && stray.word.endsWith('.') && cursor.text[digits.start] !== '.'
  if (endsInPoint && isUsualCurrency(stray.word.slice(0, -1), 'before')) {
    const message = `in ${input} the point could be decimal or could end the currency; write a zero before it, or leave it out`
    return fail(cursor, stray.end - 1, 'ambiguous', message)
  }
  const found = brief(typed(cursor, stray.start, stray.end))
  const message = /\p{N}/u.test(stray.word)
    ? `expected one amount in plain digits but found ${found} too in ${input}`
    : `expected a currency but found ${found} in ${input}`
  return fail(cursor, stray.start, 'syntax', message)
}

/** A word that is a number by itself has no digits, and stands where they would. */
const withoutDigits = (text: string, whole: Span, all: ReadonlyArray<Multiplier>): Layout[] =>
  all.flatMap((multiplier) => {
    const at = multiplier.standsAlone ? text.indexOf(multiplier.after) : -1
    return (at < 0 ? undefined : layoutOf(text, whole, { start: at, end: at }, multiplier)) ?? []
  })

/** `isCompact` allows a multiplier. */
export const chooseLayout = (cursor: Cursor, isCompact: boolean): Layout => {
  const { text, settings } = cursor
  const whole = { start: cursor.at, end: text.trimEnd().length }
  const first = digitsFrom(text, whole.start)
  const usual = first && layoutOf(text, whole, first, undefined)
  const isUsual = usual !== undefined && hasOneCurrency(usual, undefined)
  if (isUsual && !isCompact) return usual

  const multipliers = multipliersOf(settings.symbols)
  const spans = first === undefined ? [] : spansIn(text, first)
  const plain = spans.flatMap((span) => layoutOf(text, whole, span, undefined) ?? [])
  const compact =
    first === undefined
      ? withoutDigits(text, whole, multipliers)
      : spans.flatMap((span) => multipliers.flatMap((m) => layoutOf(text, whole, span, m) ?? []))
  const vocabulary = settings.symbols && vocabularyOf(settings.symbols)
  const isSound = (layout: Layout): boolean => hasOneCurrency(layout, vocabulary)
  const [withMultiplier, without] = [compact.find(isSound), plain.find(isSound)]

  if (withMultiplier === undefined) {
    if (without !== undefined) return without
    return usual === undefined ? expected(cursor, 'an amount') : refuse(cursor, usual, vocabulary)
  }
  // Where a word is both a multiplier and a currency, the option decides; but one word is not split.
  const { before, after } = withMultiplier
  const isSplit = before.word + after.word !== '' && !without?.after.word.includes(' ')
  if (isCompact && (without === undefined || !isSplit)) return withMultiplier
  // `250 K` is how some locales print kyats, but `250K` is a multiplier.
  if (without !== undefined && (isSplit || without.after.start > without.digits.end)) return without
  const message = `${brief(cursor.input)} is in compact notation; set the notation option to 'compact'`
  return fail(cursor, withMultiplier.digits.end, 'syntax', message)
}
