import { brief } from '@exact-ts/core/internal'
import { type Cursor, fail, hasRest, peek, take, typed } from './Cursor.js'
import { isDigitAt } from './characters.js'

// Decimal digits with separators among them: which is the decimal mark, and which only group.

export interface Digits {
  readonly whole: string
  /** The digits after the decimal mark; none if there is no mark. */
  readonly places: string | undefined
  /** True where the mark could as well be a group separator, as in `1,000`. */
  readonly mayBeGrouped: boolean
}

const ARABIC_DECIMAL = '٫'
const ARABIC_GROUP = '٬'

/** Digits, with single underscores among them. */
const takeRun = (cursor: Cursor): string => {
  const { text, at: start } = cursor
  let at = start
  while (isDigitAt(text, at) || (at > start && text[at] === '_' && isDigitAt(text, at + 1))) at++
  cursor.at = at
  return text.slice(start, at)
}

const withoutUnderscores = (digits: string): string =>
  digits.includes('_') ? digits.replaceAll('_', '') : digits

/** The digits of the first `count` runs. */
const joined = (runs: ReadonlyArray<string>, count: number): string => {
  let digits = ''
  for (let i = 0; i < count; i++) digits += withoutUnderscores(runs[i])
  return digits
}

const isDecimalMark = ({ settings: { symbols } }: Cursor, mark: string): boolean => {
  if (mark === ARABIC_DECIMAL) return true
  if (symbols === undefined) return mark === '.' || mark === ','
  // Where the Arabic mark is the rule, people still type a point among Latin digits.
  return mark === symbols.decimal || (mark === '.' && symbols.decimal === ARABIC_DECIMAL)
}

const isGroupMark = ({ settings: { symbols } }: Cursor, mark: string): boolean =>
  mark === ' ' ||
  mark === "'" ||
  mark === ARABIC_GROUP ||
  (symbols === undefined ? mark === '.' || mark === ',' : mark === symbols.group)

/**
 * Whether the first `count` marks part groups: of three; or India's, of two before a last one of
 * three; or a locale's pairs.
 */
const areGroups = (
  cursor: Cursor,
  runs: ReadonlyArray<string>,
  marks: ReadonlyArray<string>,
  count: number,
): boolean => {
  if (count === 0) return true
  const lastWidth = cursor.settings.symbols?.groupsPairs && runs[count].length === 2 ? 2 : 3
  const width = runs[1].length === 2 ? 2 : 3
  const first = runs[0]
  if (first === '' || first[0] === '0' || first.length > width || first.includes('_')) return false
  for (let i = 1; i <= count; i++) {
    const isWide = runs[i].length === (i === count ? lastWidth : width)
    if (!isWide || marks[i - 1] !== marks[0] || runs[i].includes('_')) return false
  }
  return isGroupMark(cursor, marks[0])
}

const spaceHere = (cursor: Cursor): string => typed(cursor, cursor.at, cursor.at + 1)

/** A space that holds a number together. */
const isTypesetSpace = (cursor: Cursor): boolean => /[\u00a0\u2009\u202f]/.test(spaceHere(cursor))

/** A number that has a unit of its own, as in `2 14-ounce cans`. */
export const SIZE = / +\d+(?:[.,]\d+)?[- ]?(?:\p{L}|["″%])/uy

const SPACE_OR_TIMES = 'leave out the space, or put an x between the two'

/** Whether the space here parts two groups of one number, and not two numbers. */
const spaceGroups = (
  cursor: Cursor,
  start: number,
  runs: ReadonlyArray<string>,
  marks: ReadonlyArray<string>,
): boolean => {
  const next = peek(
    cursor,
    cursor.settings.symbols?.groupsPairs ? / \d{2,3}(?![\d_])/y : / \d{3}(?![\d_])/y,
  )
  if (next === undefined || (marks.at(-1) ?? ' ') !== ' ' || !/^[1-9]\d{0,2}$/.test(runs[0]))
    return false
  // A tab parts columns.
  if (spaceHere(cursor) === '\t') return false
  const isTypeset = isTypesetSpace(cursor)
  const ambiguous = (other: string, advice: string): never =>
    fail(
      cursor,
      cursor.at,
      'ambiguous',
      `${brief(typed(cursor, start, cursor.at + next.length))} could be one number or ${other}; ${advice}`,
    )

  const fraction = peek(
    cursor,
    cursor.mode === 'expression' ? / \d+\/\d+(?: \d)?/y : / \d+ *\/ *\d+(?: \d{3}(?!\d))?/y,
  )
  if (fraction !== undefined) {
    const isImproper = Number(next) >= Number(fraction.split('/')[1])
    const hasMoreSpaces = marks.length > 0 || fraction.trim().includes(' ')
    if (hasMoreSpaces || next[1] === '0' || (isTypeset && isImproper))
      ambiguous('a whole part and a numerator', 'leave out the spaces that group')
    return false
  }
  // In "2 400 g cans" the space parts a count from a size, unless the locale groups with spaces.
  const mayBeCount = hasRest(cursor) && marks.length === 0 && next[1] !== '0' && !isTypeset
  const { symbols } = cursor.settings
  if (!mayBeCount || symbols?.group === ' ') return true
  if (symbols === undefined)
    ambiguous('a count and a size', 'set the locale option, or leave out the space')
  if (peek(cursor, SIZE) === undefined) return true
  // Where the comma is decimal, `12 500 km` is good style too.
  return symbols?.decimal === ',' && peek(cursor, / [\d,]+ /y)
    ? ambiguous('a count and a size', SPACE_OR_TIMES)
    : false
}

/** SI groups the places too, and joins a last lone digit to the group before: `9.109 383 7015`. */
const takeGroupedPlaces = (cursor: Cursor, start: number, first: string): string => {
  if (first.length !== 3 || cursor.mode === 'amount') return ''
  const { at } = cursor
  const mayBeSize =
    hasRest(cursor) && !isTypesetSpace(cursor) && peek(cursor, / [1-9]/y) && peek(cursor, SIZE)
  const groups = take(cursor, /(?:(?: \d{3}(?= \d))+ \d{1,4}| \d{1,3}| \d{4}(?=\())(?![\d/]| +\/)/y)
  if (groups === undefined || typed(cursor, at, cursor.at).includes('\t')) {
    cursor.at = at
    return ''
  }
  if (!mayBeSize) return groups.replaceAll(' ', '')
  const message = `${brief(typed(cursor, start, cursor.at))} could be one number or a count and a size; ${SPACE_OR_TIMES}`
  return fail(cursor, at, 'ambiguous', message)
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

const interpret = (
  cursor: Cursor,
  start: number,
  runs: ReadonlyArray<string>,
  marks: ReadonlyArray<string>,
): Digits => {
  const last = marks.length - 1
  const asWhole = areGroups(cursor, runs, marks, marks.length)
  const asDecimal =
    last >= 0 &&
    isDecimalMark(cursor, marks[last]) &&
    (last === 0 || marks[last] !== marks[0]) &&
    areGroups(cursor, runs, marks, last)
  const isCommaStyle = asDecimal ? marks[last] === ',' && !asWhole : asWhole && marks[0] === '.'
  checkOneStyle(cursor, start, asDecimal && asWhole && marks[0] === '.', isCommaStyle)
  if (asDecimal) {
    const places = withoutUnderscores(runs[marks.length])
    return {
      whole: joined(runs, marks.length),
      places: places + takeGroupedPlaces(cursor, start, places),
      // In a price a lone point groups thousands as often as a comma does.
      mayBeGrouped: asWhole && (marks[0] === ',' || cursor.mode === 'amount'),
    }
  }
  if (asWhole) return { whole: joined(runs, runs.length), places: undefined, mayBeGrouped: false }
  const { symbols } = cursor.settings
  const rule =
    symbols === undefined
      ? 'neither one decimal mark nor groups of three digits'
      : `not those of ${symbols.locale}, whose decimal mark is "${symbols.decimal}"`
  return fail(
    cursor,
    start + runs[0].length,
    'syntax',
    `the separators in ${brief(typed(cursor, start, cursor.at))} are ${rule}`,
  )
}

/** Scans digits and the separators among them. Gives nothing, and stays, if there are no digits. */
export const scanDigits = (cursor: Cursor): Digits | undefined => {
  const { text, at: start } = cursor
  const runs = [takeRun(cursor)]
  const marks: string[] = []
  for (;;) {
    const mark = text.charAt(cursor.at)
    const hasDigits = runs[runs.length - 1] !== ''
    if (mark === '') break
    if (mark === ' ') {
      if (!spaceGroups(cursor, start, runs, marks)) break
    } else if (isDigitAt(text, cursor.at + 1)) {
      if (!(
        mark === '.' ||
        mark === ',' ||
        isDecimalMark(cursor, mark) ||
        (hasDigits && isGroupMark(cursor, mark))
      ))
        break
    } else {
      // A mark may end the digits: `5.` and `0,(3)`. A comma there is more often punctuation.
      const closes =
        (mark === '.' && !marks.includes('.')) || peek(cursor, /.\(\d+\)/y) !== undefined
      if (!(hasDigits && closes && isDecimalMark(cursor, mark))) break
    }
    cursor.at++
    marks.push(mark)
    runs.push(takeRun(cursor))
  }
  return cursor.at === start ? undefined : interpret(cursor, start, runs, marks)
}
