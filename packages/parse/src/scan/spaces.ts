import { brief } from '@exact-ts/core/internal'
import { type Cursor, codeAt, fail, hasRest, originOf, pastSpaces, peek, typed } from './Cursor.js'
import { SLASH, TAB, UNDERSCORE, codeOf, isDigit } from './codes.js'
import { type Draft, type Numeral, spelled } from './digits.js'
import { endsGroups } from './marks.js'

// A space among digits may part the groups of one number, or may part two numbers.

/** The code of the space here, as it was typed. */
const spaceHere = (cursor: Cursor): number => codeOf(cursor.input, originOf(cursor, cursor.at))

/** The spaces that hold a number together: no-break, thin, and narrow no-break. */
const TYPESET_SPACES: ReadonlyArray<number> = [0xa0, 0x2009, 0x202f]

const isTypesetSpace = (cursor: Cursor): boolean => TYPESET_SPACES.includes(spaceHere(cursor))

/** A number that has a unit of its own, as in `2 14-ounce cans`. */
export const SIZE = / +\d+(?:[.,]\d+)?[- ]?(?:\p{L}|["″%])/uy

const SPACE_OR_TIMES = 'leave out the space, or put an x between the two'

/** The length of the group after the space here: three digits, or a locale's pair; or 0. */
const groupAfterSpace = (cursor: Cursor): number => {
  let length = 0
  let code
  while (isDigit((code = codeAt(cursor, cursor.at + 1 + length))) && length < 4) length++
  return endsGroups(cursor, length) && code !== UNDERSCORE ? length : 0
}

/** Whether the space here, after digits that may lead groups, parts two groups and not two numbers. */
export const spaceGroups = (cursor: Cursor, start: number, isFirstMark: boolean): boolean => {
  const { at } = cursor
  const end = at + 1 + groupAfterSpace(cursor)
  // A tab parts columns.
  if (end === at + 1 || spaceHere(cursor) === TAB) return false
  return codeAt(cursor, pastSpaces(cursor, end)) === SLASH || hasRest(cursor)
    ? doubtfulSpaceGroups(cursor, start, end, isFirstMark)
    : true
}

/** `spaceGroups`, where the group up to `end` could also be a numerator or a size. */
const doubtfulSpaceGroups = (
  cursor: Cursor,
  start: number,
  end: number,
  isFirstMark: boolean,
): boolean => {
  const next = cursor.text.slice(cursor.at, end)
  const isTypeset = isTypesetSpace(cursor)
  const ambiguous = (other: string, advice: string): never =>
    fail(
      cursor,
      cursor.at,
      'ambiguous',
      `${brief(typed(cursor, start, end))} could be one number or ${other}; ${advice}`,
    )

  const fraction = peek(
    cursor,
    cursor.mode === 'expression' ? / \d+\/\d+(?: \d)?/y : / \d+ *\/ *\d+(?: \d{3}(?!\d))?/y,
  )
  if (fraction !== undefined) {
    // A mixed number as it was written may be improper, and printed text must open in any locale.
    const isPrinted = cursor.mode === 'mixed' || cursor.settings.strict
    const mayGroup = isTypeset || (cursor.settings.symbols?.group === ' ' && !isPrinted)
    const isImproper = mayGroup && Number(next) >= Number(fraction.split('/')[1])
    if (!isFirstMark || fraction.includes(' ', 1) || next[1] === '0' || isImproper)
      ambiguous('a whole part and a numerator', 'leave out the spaces that group')
    return false
  }
  // In "2 400 g cans" the space parts a count from a size, unless the locale groups with spaces.
  const mayBeCount = hasRest(cursor) && isFirstMark && next[1] !== '0' && !isTypeset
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
export const takeGroupedPlaces = (cursor: Cursor, numeral: Draft<Numeral>): void => {
  const { start, end } = numeral
  if (cursor.mode === 'amount' || !isDigit(codeAt(cursor, end + 1))) return
  const mayBeSize =
    hasRest(cursor) && !isTypesetSpace(cursor) && peek(cursor, / [1-9]/y) && peek(cursor, SIZE)
  const groups = peek(cursor, /(?:(?: \d{3}(?= \d))+ \d{1,4}| \d{1,3}| \d{4}(?=\())(?![\d/]| +\/)/y)
  if (groups === undefined || typed(cursor, end, end + groups.length).includes('\t')) return
  cursor.at += groups.length
  if (mayBeSize) {
    const message = `${brief(typed(cursor, start, cursor.at))} could be one number or a count and a size; ${SPACE_OR_TIMES}`
    fail(cursor, end, 'ambiguous', message)
  }
  numeral.digits = cursor.text.slice(start, cursor.at)
  numeral.places = 3 + spelled(groups).length
  numeral.isPlain = false
  numeral.end = cursor.at
}
