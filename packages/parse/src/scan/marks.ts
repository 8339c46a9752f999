import { type Cursor, codeAt, peek } from './Cursor.js'
import {
  APOSTROPHE,
  ARABIC_DECIMAL,
  ARABIC_GROUP,
  COMMA,
  OPEN_BRACKET,
  POINT,
  SPACE,
  ZERO,
  codeOf,
  isDigit,
} from './codes.js'

// What each mark among decimal digits may mean, and how groups are laid out.

const isSymbol = (symbol: string, mark: number): boolean =>
  symbol.length === 1 && codeOf(symbol, 0) === mark

/** The decimal mark that is printed. */
export const pointOf = ({ settings: { symbols } }: Cursor): number =>
  symbols === undefined ? POINT : codeOf(symbols.decimal, 0)

export const isDecimalMark = ({ settings: { symbols } }: Cursor, mark: number): boolean =>
  (symbols === undefined
    ? mark === POINT || mark === COMMA
    : isSymbol(symbols.decimal, mark) ||
      // Where the Arabic mark is the rule, people still type a point among Latin digits.
      (mark === POINT && isSymbol(symbols.decimal, ARABIC_DECIMAL))) || mark === ARABIC_DECIMAL

const isGroupMark = ({ settings: { symbols } }: Cursor, mark: number): boolean =>
  (symbols === undefined ? mark === POINT || mark === COMMA : isSymbol(symbols.group, mark)) ||
  mark === SPACE ||
  mark === APOSTROPHE ||
  mark === ARABIC_GROUP

/** Whether a last group may be so long: three digits, or a locale's pair. */
export const endsGroups = ({ settings }: Cursor, length: number): boolean =>
  length === 3 || (length === 2 && settings.symbols?.groupsPairs === true)

/** Whether the run from `start` to `end` could be a first group. */
export const leadsGroups = (cursor: Cursor, start: number, end: number, width: number): boolean =>
  end > start && end - start <= width && codeAt(cursor, start) !== ZERO

/**
 * Whether the digits from `start` to `end`, which have so many marks among them, are in groups: of
 * three; or India's, of two before a last one of three; or a locale's pairs.
 */
export const areGroups = (
  cursor: Cursor,
  start: number,
  firstMarkAt: number,
  end: number,
  marks: number,
): boolean => {
  const mark = codeAt(cursor, firstMarkAt)
  const width = isDigit(codeAt(cursor, firstMarkAt + 3)) ? 3 : 2
  let at = firstMarkAt
  for (let i = 1; i < marks; i++) if (codeAt(cursor, (at += width + 1)) !== mark) return false
  return (
    endsGroups(cursor, end - at - 1) &&
    leadsGroups(cursor, start, firstMarkAt, width) &&
    isGroupMark(cursor, mark)
  )
}

/** Whether the mark here, which is no space, belongs to the number. */
export const isSeparator = (
  cursor: Cursor,
  mark: number,
  followsDigits: boolean,
  sawPoint: boolean,
): boolean => {
  const next = codeAt(cursor, cursor.at + 1)
  if (isDigit(next)) {
    return (
      mark === POINT ||
      mark === COMMA ||
      isDecimalMark(cursor, mark) ||
      (followsDigits && isGroupMark(cursor, mark))
    )
  }
  // A mark may end the digits: `5.` and `0,(3)`. A comma there is more often punctuation.
  return (
    followsDigits &&
    isDecimalMark(cursor, mark) &&
    ((mark === POINT && !sawPoint) ||
      (next === OPEN_BRACKET && peek(cursor, /.\(\d+\)/y) !== undefined))
  )
}
