import { brief } from '@exact-ts/core/internal'
import { formatWith } from '@exact-ts/fraction'
import { type Cursor, codeAt, fail } from './Cursor.js'
import { HYPHEN, SLASH, SPACE, ZERO } from './codes.js'
import { type Numeral, isZero } from './digits.js'
import type { Literal } from './literal.js'
import { pointOf } from './marks.js'
import { mixedOf } from './value.js'

/** Fails unless `written`, which starts at `offset` in the input, is one of the spellings. */
export const expectSpelling = (
  cursor: Cursor,
  written: string,
  offset: number,
  spellings: ReadonlyArray<string>,
): void => {
  if (spellings.includes(written)) return
  let same = 0
  while (spellings.some((spelling) => same < written.length && spelling[same] === written[same]))
    same++
  fail(
    { ...cursor, origins: undefined },
    offset + same,
    'syntax',
    `${brief(written)} is not strict; that would be ${brief(spellings[0])}`,
  )
}

/** Whether a numeral is as a printer sets it: with digits on both sides of a mark, and led by a zero only if that is alone. */
const isPrinted = (cursor: Cursor, { isPlain, places, start, end }: Numeral): boolean => {
  const wholeDigits = end - start - (places === undefined ? 0 : places + 1)
  return (
    isPlain &&
    places !== 0 &&
    (wholeDigits === 1 || (wholeDigits > 1 && codeAt(cursor, start) !== ZERO))
  )
}

/** Whether the text is as it was typed, and nothing stands before a numeral but the minus of a negative literal. */
const startsPrinted = (cursor: Cursor, { negative, start }: Literal, first: Numeral): boolean =>
  cursor.text === cursor.input &&
  isPrinted(cursor, first) &&
  (negative
    ? first.start === start + 1 && codeAt(cursor, start) === HYPHEN && !isZero(first)
    : first.start === start)

/** With no more places than this, a decimal is never printed with an exponent. */
const MAX_PLAIN_PLACES = 20

/** Whether the whole text is surely what a decimal's `toString` prints. That spares printing it. */
export const isPrintedDecimal = (cursor: Cursor, literal: Literal): boolean => {
  const { top } = literal
  const { places = 0, end } = top
  if (literal.start !== 0 || end !== cursor.end || !startsPrinted(cursor, literal, top))
    return false
  if (places === 0) return true
  return (
    (places <= MAX_PLAIN_PLACES || codeAt(cursor, top.start) !== ZERO) &&
    codeAt(cursor, end - places - 1) === pointOf(cursor)
  )
}

/** Whether a numeral is a plain whole number other than 0 and stands straight after a mark. */
const follows = (cursor: Cursor, before: Numeral, mark: number, numeral: Numeral): boolean =>
  isPrinted(cursor, numeral) &&
  numeral.places === undefined &&
  !isZero(numeral) &&
  numeral.start === before.end + 1 &&
  codeAt(cursor, before.end) === mark

/** Whether a literal that ends at `end` is surely what `format` prints. That spares printing it. */
export const isPrintedFraction = (cursor: Cursor, literal: Literal, end: number): boolean => {
  const { whole, top, bottom } = literal
  const first = whole ?? top
  return (
    startsPrinted(cursor, literal, first) &&
    first.places === undefined &&
    (bottom ?? top).end === end &&
    (whole === undefined || follows(cursor, whole, SPACE, top)) &&
    (bottom === undefined || (!isZero(top) && follows(cursor, top, SLASH, bottom)))
  )
}

/** What `format` prints for a literal. */
export const strictSpellings = (cursor: Cursor, literal: Literal): ReadonlyArray<string> => {
  const parts = mixedOf(cursor, literal)
  return (['S', 'Z'] as const).map((specifier) =>
    formatWith(parts, { specifier, radix: cursor.settings.radix }),
  )
}
