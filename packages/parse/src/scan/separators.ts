import { brief } from '@exact-ts/core/internal'
import { type Cursor, fail, hasRest, peek, take, typed } from './Cursor.js'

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

const takeRun = (cursor: Cursor): string => take(cursor, /\d+(?:_\d+)*/y) ?? ''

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

/** Groups of three; or India's groups of two before a last one of three; or a locale's pairs. */
const areGroups = ({ settings }: Cursor, runs: ReadonlyArray<string>): boolean => {
  const lastWidth = settings.symbols?.groupsPairs && runs[runs.length - 1].length === 2 ? 2 : 3
  const width = runs[1].length === 2 ? 2 : 3
  const [first] = runs
  return (
    /^[1-9]/.test(first) &&
    first.length <= width &&
    runs.every(
      (run, i) =>
        !run.includes('_') &&
        (i === 0 || run.length === (i === runs.length - 1 ? lastWidth : width)),
    )
  )
}

const spaceHere = (cursor: Cursor): string => typed(cursor, cursor.at, cursor.at + 1)

/** A space that holds a number together. */
const isTypesetSpace = (cursor: Cursor): boolean => /[\u00a0\u2009\u202f]/.test(spaceHere(cursor))

/** A number that has a unit of its own, as in `2 14-ounce cans`. */
export const SIZE = / +\d+(?:[.,]\d+)?[- ]?(?:\p{L}|["″%])/uy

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
  return symbols === undefined
    ? ambiguous('a count and a size', 'set the locale option, or leave out the space')
    : peek(cursor, SIZE) === undefined
}

/** SI groups the places too: `3.141 592 65`. */
const takeGroupedPlaces = (cursor: Cursor, start: number, first: string): string => {
  if (first.length !== 3 || cursor.mode === 'amount') return ''
  const { at } = cursor
  const mayBeSize =
    hasRest(cursor) && !isTypesetSpace(cursor) && peek(cursor, / [1-9]/y) && peek(cursor, SIZE)
  const groups = take(cursor, /(?: \d{3}(?= \d))* \d{1,3}(?![\d/]| +\/)/y)
  if (groups === undefined || typed(cursor, at, cursor.at).includes('\t')) {
    cursor.at = at
    return ''
  }
  if (!mayBeSize) return groups.replaceAll(' ', '')
  const message = `${brief(typed(cursor, start, cursor.at))} could be one number or a count and a size; leave out the space, or put an x between the two`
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
  const join = (parts: ReadonlyArray<string>): string => parts.join('').replaceAll('_', '')
  const groupsUpTo = (count: number): boolean =>
    count === 0 ||
    (isGroupMark(cursor, marks[0]) &&
      marks.slice(0, count).every((mark) => mark === marks[0]) &&
      areGroups(cursor, runs.slice(0, count + 1)))
  const last = marks.length - 1
  const asWhole = groupsUpTo(marks.length)
  const asDecimal =
    last >= 0 &&
    isDecimalMark(cursor, marks[last]) &&
    (last === 0 || marks[last] !== marks[0]) &&
    groupsUpTo(last)
  const isCommaStyle = asDecimal ? marks[last] === ',' && !asWhole : asWhole && marks[0] === '.'
  checkOneStyle(cursor, start, asDecimal && asWhole && marks[0] === '.', isCommaStyle)
  if (asDecimal) {
    const places = join(runs.slice(-1))
    return {
      whole: join(runs.slice(0, -1)),
      places: places + takeGroupedPlaces(cursor, start, places),
      // In a price a lone point groups thousands as often as a comma does.
      mayBeGrouped: asWhole && (marks[0] === ',' || cursor.mode === 'amount'),
    }
  }
  if (asWhole) return { whole: join(runs), places: undefined, mayBeGrouped: false }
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
    if (mark === ' ') {
      if (!spaceGroups(cursor, start, runs, marks)) break
    } else if (peek(cursor, /.\d/y) !== undefined) {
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
