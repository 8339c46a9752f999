import { brief } from '@exact-ts/core/internal'
import { type Cursor, codeAt, fail, typed } from './Cursor.js'
import { COMMA, POINT, SPACE, UNDERSCORE, ZERO, codeOf, isDigit } from './codes.js'
import { CHUNK_DIGITS, type Draft, type Numeral, numeralOf, withChunk } from './digits.js'
import { areGroups, endsGroups, isDecimalMark, isSeparator, leadsGroups } from './marks.js'
import { spaceGroups, takeGroupedPlaces } from './spaces.js'

// Decimal digits with separators among them: which is the decimal mark, and which only group.

/** The marks among the digits that have been scanned so far. */
interface Marks {
  count: number
  /** The codes of the first and the last, and their places. */
  first: number
  firstAt: number
  last: number
  lastAt: number
  hasPoint: boolean
  /** The runs before the first with an underscore, which is no group; more than all if there is none. */
  cleanRuns: number
}

/** Fails where one number of the text shows that the point of another may not be decimal. */
const checkOneStyle = (
  cursor: Cursor,
  start: number,
  isDoubtful: boolean,
  isCommaStyle: boolean,
): void => {
  cursor.sawDoubtfulPoint ||= isDoubtful
  cursor.sawCommaStyle ||= isCommaStyle
  if (cursor.sawDoubtfulPoint && cursor.sawCommaStyle) {
    fail(
      cursor,
      start,
      'ambiguous',
      `the numbers in ${brief(cursor.input)} disagree on whether a point is decimal or groups thousands; set the locale option`,
    )
  }
}

const refuseSeparators = (cursor: Cursor, start: number, firstMarkAt: number): never => {
  const { symbols } = cursor.settings
  const rule =
    symbols === undefined
      ? 'neither one decimal mark nor groups of three digits'
      : `not those of ${symbols.locale}, whose decimal mark is "${symbols.decimal}"`
  return fail(
    cursor,
    firstMarkAt,
    'syntax',
    `the separators in ${brief(typed(cursor, start, cursor.at))} are ${rule}`,
  )
}

/** Settles whether the last mark is decimal, with `run` digits after it. All the others must group. */
const interpret = (cursor: Cursor, numeral: Draft<Numeral>, marks: Marks, run: number): void => {
  const { start, end } = numeral
  const { count, first, firstAt, last, lastAt, cleanRuns } = marks
  const isWhole =
    cleanRuns > count && endsGroups(cursor, run) && areGroups(cursor, start, firstAt, end, count)
  const isDecimal =
    isDecimalMark(cursor, last) &&
    (count === 1 ||
      (last !== first &&
        cleanRuns >= count &&
        areGroups(cursor, start, firstAt, lastAt, count - 1)))
  const pointGroups = isWhole && first === POINT
  const isCommaStyle = isDecimal ? last === COMMA && !isWhole : pointGroups
  if (pointGroups || isCommaStyle)
    checkOneStyle(cursor, start, isDecimal && pointGroups, isCommaStyle)
  if (isDecimal) {
    numeral.places = run
    // In a price a lone point groups thousands as often as a comma does.
    numeral.mayBeGrouped = isWhole && (first === COMMA || cursor.mode === 'amount')
    if (run === 3 && codeAt(cursor, end) === SPACE) takeGroupedPlaces(cursor, numeral)
  } else if (!isWhole) refuseSeparators(cursor, start, firstAt)
  numeral.isPlain &&= isDecimal && count === 1
}

/** Whether the character here, after a run of so many digits, belongs to the number. If so it is noted. */
const takesMark = (
  cursor: Cursor,
  start: number,
  marks: Marks,
  code: number,
  run: number,
): boolean => {
  const { at } = cursor
  if (code === UNDERSCORE) {
    if (run === 0 || !isDigit(codeAt(cursor, at + 1))) return false
    marks.cleanRuns = Math.min(marks.cleanRuns, marks.count)
    return true
  }
  if (marks.count === 0) {
    marks.first = code
    marks.firstAt = at
  }
  const belongs =
    code === SPACE
      ? marks.last === SPACE &&
        marks.cleanRuns > 0 &&
        leadsGroups(cursor, start, marks.firstAt, 3) &&
        spaceGroups(cursor, start, marks.count === 0)
      : isSeparator(cursor, code, run > 0, marks.hasPoint)
  if (!belongs) return false
  marks.count++
  marks.last = code
  marks.lastAt = at
  marks.hasPoint ||= code === POINT
  return true
}

/** Past so many characters, the engine reads the text of digits quicker than chunks are joined. */
const MAX_GATHERED = 120

/**
 * Scans runs of digits and the marks between them, and gathers their value in the same pass. A run
 * may have single underscores in it. Gives nothing, and stays, if there are no digits.
 */
export const scanDigits = (cursor: Cursor): Draft<Numeral> | undefined => {
  const { text, end, at: start } = cursor
  const marks: Marks = {
    count: 0,
    first: SPACE,
    firstAt: start,
    last: SPACE,
    lastAt: start,
    hasPoint: false,
    cleanRuns: end,
  }
  let head: bigint | undefined
  let chunk = 0
  let chunkDigits = 0
  let run = 0
  let at = start
  for (; at < end; at++) {
    const code = codeOf(text, at)
    if (isDigit(code)) {
      if (chunkDigits === CHUNK_DIGITS) {
        if (at - start < MAX_GATHERED) head = withChunk(head, chunk, chunkDigits)
        chunk = chunkDigits = 0
      }
      chunk = 10 * chunk + (code - ZERO)
      chunkDigits++
      run++
    } else {
      cursor.at = at
      if (!takesMark(cursor, start, marks, code, run)) break
      if (code !== UNDERSCORE) run = 0
    }
  }
  cursor.at = at
  if (at === start) return undefined
  const digits =
    head === undefined
      ? chunk
      : at - start > MAX_GATHERED
        ? text.slice(start, at)
        : withChunk(head, chunk, chunkDigits)
  const numeral = numeralOf(digits, undefined, start, at)
  numeral.isPlain = marks.cleanRuns > marks.count
  if (marks.count > 0) interpret(cursor, numeral, marks, run)
  return numeral
}
