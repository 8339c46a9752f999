import { brief } from '@exact-ts/core/internal'
import { type Cursor, fail } from '../scan/Cursor.js'

/** The commas outside inner brackets, up to the bracket that closes the call. */
const commasOf = ({ text, at: start }: Cursor): ReadonlyArray<number> => {
  const commas: number[] = []
  for (let [at, depth] = [start, 0]; at < text.length && depth >= 0; at++) {
    if ('([{'.includes(text[at])) depth++
    else if (')]}'.includes(text[at])) depth--
    else if (depth === 0 && text[at] === ',') commas.push(at)
  }
  return commas
}

/** Whether the comma could be inside a number, though every other comma parts two arguments. */
const mayBeInNumber = ({ text, settings }: Cursor, at: number): boolean =>
  /\d/.test(text[at - 1]) &&
  (settings.symbols?.decimal === ',' || /^\d{3}(?!\d)/.test(text.slice(at + 1, at + 5)))

const doubtful = (cursor: Cursor, at: number, doubt: string, advice: string): never =>
  fail(cursor, at, 'ambiguous', `in ${brief(cursor.input)} ${doubt}; ${advice}`)

/**
 * The places of the commas that part the arguments at the cursor, of which there are two, or any
 * number from two if `isList`. The commas that no digit follows are the separators, and leave the
 * others to their numbers; in a list that takes a locale. Failing that, they all are, if nothing else
 * makes sense.
 */
export const separatorsOf = (cursor: Cursor, isList: boolean): ReadonlyArray<number> => {
  const commas = commasOf(cursor)
  const plain = commas.filter((at) => !/\d/.test(cursor.text.charAt(at + 1)))
  const doubt = 'more than one comma could separate the arguments'
  if (plain.length === 0) {
    const isClear =
      commas.length <= 1 || (isList && !commas.some((at) => mayBeInNumber(cursor, at)))
    return isClear ? commas : doubtful(cursor, commas[1], doubt, 'put a space after each that does')
  }
  const tight = commas.find((at) => /\d/.test(cursor.text.charAt(at + 1)))
  return isList && tight !== undefined && cursor.settings.symbols === undefined
    ? doubtful(cursor, tight, doubt, 'put a space after each that does, or set the locale option')
    : plain
}

/** Other languages give these a second argument, for the places or the base. */
const SECOND_ELSEWHERE = ['round', 'floor', 'ceil', 'log', 'ln']

/** Fails where the one argument at the cursor may be meant as two, as in `log(8,2)`. */
export const checkOneArgument = (cursor: Cursor, name: string): void => {
  const isDoubtful = SECOND_ELSEWHERE.includes(name) && cursor.settings.symbols === undefined
  const comma = isDoubtful ? commasOf(cursor).at(0) : undefined
  if (comma !== undefined && /\d/.test(cursor.text.charAt(comma + 1)))
    doubtful(
      cursor,
      comma,
      `the comma could be decimal or could start a second argument, which ${name} does not take`,
      'write a point, or set the locale option',
    )
}
