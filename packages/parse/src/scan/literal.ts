import { brief } from '@exact-ts/core/internal'
import { GLYPHS, SUBSCRIPT_DIGITS, SUPERSCRIPT_DIGITS } from '@exact-ts/numeral'
import {
  type Cursor,
  codeAt,
  expected,
  fail,
  hasRest,
  pastSpaces,
  peek,
  take,
  typed,
} from './Cursor.js'
import {
  AMPERSAND,
  HYPHEN,
  LAST_ASCII,
  LETTER_A,
  PERCENT,
  PER_MILLE,
  PER_MYRIAD,
  PLUS,
  SLASH,
  SPACE,
  isDigit,
  lowerCase,
  signOf,
} from './codes.js'
import { type Draft, type Numeral, integerOf, numeralOf, wholePartOf } from './digits.js'
import { asWhole, fromScript, isWholeNumeral, scanNumeral, unambiguous } from './numeral.js'

/** One number as written: `±(whole + top / bottom) / 10^shift`. */
export interface Literal {
  readonly negative: boolean
  readonly whole: Numeral | undefined
  readonly top: Numeral
  readonly bottom: Numeral | undefined
  /** 2 for a percentage, 3 for per mille, 4 for basis points; otherwise 0. */
  readonly shift: number
  readonly start: number
}

const literalOf = (top: Numeral, bottom: Numeral | undefined): Draft<Literal> => ({
  negative: false,
  whole: undefined,
  top,
  bottom,
  shift: 0,
  start: 0,
})

const shiftOf = (code: number): number =>
  code === PERCENT ? 2 : code === PER_MILLE ? 3 : code === PER_MYRIAD ? 4 : 0

/** Takes a percent sign or its like, and the spaces before it. Gives 0 if there is none. */
export const takeShift = (cursor: Cursor): number => {
  const at = pastSpaces(cursor, cursor.at)
  const shift = shiftOf(codeAt(cursor, at))
  if (shift !== 0) cursor.at = at + 1
  return shift
}

/** Takes a sign and the spaces after it. Gives -1 or 1, or 0 if there is none. */
export const takeSign = (cursor: Cursor): number => {
  const sign = signOf(codeAt(cursor, cursor.at))
  if (sign !== 0) cursor.at = pastSpaces(cursor, cursor.at + 1)
  return sign
}

/** Takes a slash and the spaces around it. */
const takeSlash = (cursor: Cursor): boolean => {
  const at = pastSpaces(cursor, cursor.at)
  if (codeAt(cursor, at) !== SLASH) return false
  cursor.at = pastSpaces(cursor, at + 1)
  return true
}

const mayBeTypeset = (cursor: Cursor): boolean =>
  codeAt(cursor, cursor.at) > LAST_ASCII && cursor.settings.radix === 10

const scanScript = (cursor: Cursor, pattern: RegExp, digits: string): Numeral | undefined => {
  const start = cursor.at
  const text = take(cursor, pattern)
  return text === undefined
    ? undefined
    : numeralOf(fromScript(text, digits), undefined, start, cursor.at)
}

const scanDenominator = (cursor: Cursor): Numeral =>
  (mayBeTypeset(cursor) ? scanScript(cursor, /[₀-₉]+/y, SUBSCRIPT_DIGITS) : undefined) ??
  scanNumeral(cursor) ??
  expected(cursor, 'a denominator')

/** A fraction that needs no space before it: `½`, `⅟8` or `³⁄₄`. */
const scanTypeset = (cursor: Cursor): Draft<Literal> | undefined => {
  const start = cursor.at
  const part = (digits: number): Numeral => numeralOf(digits, undefined, start, start + 1)
  const glyph = GLYPHS[cursor.text[start]]
  if (glyph !== undefined) {
    cursor.at++
    return literalOf(part(glyph[0]), part(glyph[1]))
  }
  // In an expression, `2³/4` could as well be a power.
  const raised = cursor.mode === 'expression' ? /[⁰¹²³⁴-⁹]+(?=\/[₀-₉])/y : /[⁰¹²³⁴-⁹]+(?=\/)/y
  const top = peek(cursor, /⅟/y) ? part(1) : scanScript(cursor, raised, SUPERSCRIPT_DIGITS)
  if (top === undefined) return undefined
  cursor.at++
  return literalOf(top, unambiguous(cursor, scanDenominator(cursor)))
}

/** The fraction of a mixed number, whose parts are whole and unsigned. */
const scanFractionPart = (cursor: Cursor): Draft<Literal> | undefined => {
  const typeset = mayBeTypeset(cursor) ? scanTypeset(cursor) : undefined
  if (typeset !== undefined) return typeset
  const top = scanNumeral(cursor)
  if (top === undefined || !isWholeNumeral(top) || !takeSlash(cursor)) return undefined
  const bottom = scanDenominator(cursor)
  if (!isWholeNumeral(bottom))
    fail(
      cursor,
      bottom.start,
      'syntax',
      `the denominator of a mixed number must be whole, not ${brief(typed(cursor, bottom.start, bottom.end))}`,
    )
  return literalOf(asWhole(top), asWhole(bottom))
}

/** Takes what may join the parts of a mixed number. Gives `PLUS` or `HYPHEN`, and `SPACE` for any other. */
const takeJoiner = (cursor: Cursor): number => {
  const { at: start, mode } = cursor
  cursor.at = pastSpaces(cursor, start)
  if (mode === 'expression' || mode === 'complex' || cursor.settings.radix > 10) return SPACE
  const code = codeAt(cursor, cursor.at)
  if (code === PLUS || code === AMPERSAND) {
    cursor.at = pastSpaces(cursor, cursor.at + 1)
    return code === PLUS ? PLUS : SPACE
  }
  if (cursor.at === start && code === HYPHEN) {
    cursor.at++
    return HYPHEN
  }
  if (cursor.at > start && lowerCase(code) === LETTER_A) take(cursor, /and +/iy)
  return SPACE
}

const refuseMixed = (cursor: Cursor, whole: Numeral, other: string): never =>
  fail(
    cursor,
    whole.end,
    'ambiguous',
    `${brief(typed(cursor, whole.start, cursor.at))} could be a mixed number or ${other}; part a mixed number with a space`,
  )

/** Whether a hyphen joins a mixed number and not a range. Fails if it could be either. */
const hyphenJoins = (
  cursor: Cursor,
  whole: Numeral,
  top: Numeral,
  bottom: Numeral,
  negative: boolean,
): boolean => {
  // As a range, `1-1/2` would run backward; but `0-1/2`, `1-3/2` and `-1-1/2` would not.
  const denominator = wholePartOf(bottom)
  const mayBeRange = integerOf(whole) === 0n || (denominator > 0n && integerOf(top) >= denominator)
  const takesRange = cursor.mode === 'range' || cursor.mode === 'quantityRange'
  if (takesRange ? negative && !mayBeRange : mayBeRange) refuseMixed(cursor, whole, 'a range')
  return !mayBeRange
}

/** The mixed number that a whole part starts. Otherwise stays. */
const scanMixed = (
  cursor: Cursor,
  whole: Numeral,
  negative: boolean,
): Draft<Literal> | undefined => {
  const joiner = takeJoiner(cursor)
  const literal = scanFractionPart(cursor)
  if (literal?.bottom !== undefined) {
    if (negative && joiner === PLUS) refuseMixed(cursor, whole, 'a sum')
    literal.whole = whole
    if (joiner !== HYPHEN || hyphenJoins(cursor, whole, literal.top, literal.bottom, negative))
      return literal
  }
  cursor.at = whole.end
  return undefined
}

/** In an expression a slash is an operator, unless it is typeset. In a quantity it may start a unit. */
const takeFractionBar = (cursor: Cursor): boolean => {
  const { at } = cursor
  if (hasRest(cursor)) return take(cursor, / *\/ *(?![ \p{L}])/uy) !== undefined
  if (cursor.mode !== 'expression') return takeSlash(cursor)
  if (codeAt(cursor, at) !== SLASH) return false
  if (typed(cursor, at, at + 1) === '⁄') return takeSlash(cursor)
  return codeAt(cursor, at + 1) > LAST_ASCII && take(cursor, /\/(?=[₀-₉])/y) !== undefined
}

/** The number whose first numeral has been scanned. It is negative if its denominator is. */
const scanAfter = (cursor: Cursor, first: Numeral, negative: boolean): Draft<Literal> => {
  const mayBeMixed = isWholeNumeral(first) && codeAt(cursor, cursor.at) !== SLASH
  const mixed = mayBeMixed ? scanMixed(cursor, asWhole(first), negative) : undefined
  if (mixed !== undefined) return mixed
  const literal = literalOf(unambiguous(cursor, first), undefined)
  if (takeFractionBar(cursor)) {
    literal.negative = takeSign(cursor) < 0
    literal.bottom = unambiguous(cursor, scanDenominator(cursor))
  }
  return literal
}

/** Scans one number, with its sign, and a percent sign before or after it. */
export const scanLiteral = (cursor: Cursor): Literal => {
  const start = cursor.at
  let sign = 0
  let shift = 0
  let literal: Draft<Literal> | undefined
  if (!isDigit(codeAt(cursor, start))) {
    sign = takeSign(cursor)
    const code = codeAt(cursor, cursor.at)
    if ((code === PERCENT || code === PER_MILLE) && cursor.mode !== 'expression') {
      shift = shiftOf(code)
      cursor.at = pastSpaces(cursor, cursor.at + 1)
      sign ||= takeSign(cursor)
    }
    if (mayBeTypeset(cursor)) literal = scanTypeset(cursor)
  }
  if (literal === undefined) {
    const first = scanNumeral(cursor) ?? expected(cursor, 'a number')
    literal =
      cursor.at < cursor.end
        ? scanAfter(cursor, first, sign < 0)
        : literalOf(unambiguous(cursor, first), undefined)
  }
  literal.negative = literal.negative !== sign < 0
  literal.shift = shift === 0 && cursor.at < cursor.end ? takeShift(cursor) : shift
  literal.start = start
  return literal
}
