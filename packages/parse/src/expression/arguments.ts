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

/**
 * The places of the commas that part the arguments at the cursor, of which there are two, or any
 * number from two if `isList`. The commas that no digit follows are the separators, and leave the
 * others to their numbers. Failing that, they all are, if nothing else makes sense.
 */
export const separatorsOf = (cursor: Cursor, isList: boolean): ReadonlyArray<number> => {
  const commas = commasOf(cursor)
  const plain = commas.filter((at) => !/\d/.test(cursor.text.charAt(at + 1)))
  if (plain.length > 0) return plain
  if (commas.length <= 1 || (isList && !commas.some((at) => mayBeInNumber(cursor, at))))
    return commas
  return fail(
    cursor,
    commas[1],
    'ambiguous',
    `in ${brief(cursor.input)} more than one comma could separate the arguments; put a space after each that does`,
  )
}
