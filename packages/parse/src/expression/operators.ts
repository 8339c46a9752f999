import { type Cursor, codeAt, pastBlanks, take } from '../scan/Cursor.js'
import { ASTERISK, CARET, DIVISION_SIGN, LETTER_M, SLASH, TIMES, signOf } from '../scan/codes.js'

// Each of these takes an operator and the blanks before it, and gives its name. Otherwise it stays.

export const takeAddition = (cursor: Cursor): '+' | '-' | undefined => {
  const at = pastBlanks(cursor, cursor.at)
  const sign = signOf(codeAt(cursor, at))
  if (sign === 0) return undefined
  cursor.at = at + 1
  return sign < 0 ? '-' : '+'
}

export const takeMultiplication = (cursor: Cursor): '*' | '/' | 'mod' | undefined => {
  const at = pastBlanks(cursor, cursor.at)
  const code = codeAt(cursor, at)
  if (code === LETTER_M) return take(cursor, /[ \n]*mod\b/y) === undefined ? undefined : 'mod'
  const multiplies = code === ASTERISK || code === TIMES
  if (!multiplies && code !== SLASH && code !== DIVISION_SIGN) return undefined
  cursor.at = at + 1
  return multiplies ? '*' : '/'
}

/** A slash with no blank on either side. */
export const takeTightSlash = (cursor: Cursor): '/' | undefined => {
  const next = cursor.at + 1
  if (codeAt(cursor, cursor.at) !== SLASH || pastBlanks(cursor, next) > next) return undefined
  cursor.at = next
  return '/'
}

export const takePower = (cursor: Cursor): '^' | undefined => {
  const at = pastBlanks(cursor, cursor.at)
  const code = codeAt(cursor, at)
  if (code === CARET) cursor.at = at + 1
  else if (code === ASTERISK && codeAt(cursor, at + 1) === ASTERISK) cursor.at = at + 2
  else return undefined
  return '^'
}
