import { brief } from '@exact-ts/core/internal'
import { readDigits } from '@exact-ts/integer/internal'
import { GLYPHS, SUBSCRIPT_DIGITS, SUPERSCRIPT_DIGITS } from '@exact-ts/numeral'
import { type Cursor, expected, fail, hasRest, isMinus, peek, take, typed } from './Cursor.js'
import {
  type Numeral,
  asWhole,
  fromScript,
  isWholeNumeral,
  plainNumeral,
  scanNumeral,
  unambiguous,
} from './numeral.js'

interface Body {
  readonly whole?: Numeral
  readonly top: Numeral
  readonly bottom?: Numeral
}

/** One number as written: `±(whole + top / bottom) / 10^shift`. */
export interface Literal extends Body {
  readonly negative: boolean
  /** 2 for a percentage, 3 for per mille, 4 for basis points; otherwise 0. */
  readonly shift: number
  readonly start: number
}

const SHIFTS: Readonly<Record<string, number>> = { '%': 2, '‰': 3, '‱': 4 }

export const takeShift = (cursor: Cursor, pattern: RegExp): number | undefined => {
  const sign = take(cursor, pattern)
  return sign === undefined ? undefined : SHIFTS[sign.trim()]
}

export const takeSign = (cursor: Cursor): string | undefined => take(cursor, /[-+−] */y)

const scanScript = (cursor: Cursor, pattern: RegExp, digits: string): Numeral | undefined => {
  const start = cursor.at
  const text = cursor.settings.radix === 10 ? take(cursor, pattern) : undefined
  return text === undefined ? undefined : plainNumeral(fromScript(text, digits), start, cursor.at)
}

const scanSubscript = (cursor: Cursor): Numeral | undefined =>
  scanScript(cursor, /[₀-₉]+/y, SUBSCRIPT_DIGITS)

const scanDenominator = (cursor: Cursor): Numeral =>
  scanSubscript(cursor) ?? scanNumeral(cursor) ?? expected(cursor, 'a denominator')

/** A fraction that needs no space before it: `½`, `⅟8` or `³⁄₄`. */
const scanTypeset = (cursor: Cursor): Body | undefined => {
  const start = cursor.at
  if (cursor.settings.radix !== 10) return undefined
  const glyph = GLYPHS[cursor.text.charAt(start)]
  if (glyph !== undefined) {
    const [top, bottom] = glyph.map((part) => plainNumeral(String(part), start, start + 1))
    cursor.at++
    return { top, bottom }
  }
  // In an expression, `2³/4` could as well be a power.
  const raised = cursor.mode === 'expression' ? /[⁰¹²³⁴-⁹]+(?=\/[₀-₉])/y : /[⁰¹²³⁴-⁹]+(?=\/)/y
  const top = peek(cursor, /⅟/y)
    ? plainNumeral('1', start, start + 1)
    : scanScript(cursor, raised, SUPERSCRIPT_DIGITS)
  if (top === undefined) return undefined
  cursor.at++
  return { top, bottom: unambiguous(cursor, scanDenominator(cursor)) }
}

/** The fraction of a mixed number, whose parts are whole and unsigned. */
const scanFractionPart = (cursor: Cursor): Body | undefined => {
  const typeset = scanTypeset(cursor)
  if (typeset !== undefined) return typeset
  const top = scanNumeral(cursor)
  if (top === undefined || !isWholeNumeral(top) || !take(cursor, / *\/ */y)) return undefined
  const bottom = scanDenominator(cursor)
  if (!isWholeNumeral(bottom))
    fail(
      cursor,
      bottom.start,
      'syntax',
      `the denominator of a mixed number must be whole, not ${brief(typed(cursor, bottom.start, bottom.end))}`,
    )
  return { top: asWhole(top), bottom: asWhole(bottom) }
}

const integerOf = ({ whole, radix }: Numeral): bigint => readDigits(whole, radix)

/** The fraction that makes a mixed number of the whole part before it. Otherwise stays. */
const scanMixedTail = (cursor: Cursor, whole: Numeral, negative: boolean): Body | undefined => {
  const start = cursor.at
  const joiner =
    take(
      cursor,
      cursor.mode === 'expression' || cursor.mode === 'complex' || cursor.settings.radix > 10
        ? / */y
        : / *[+&] *| +and +|-| */iy,
    ) ?? ''
  const tail = scanFractionPart(cursor)
  const ambiguous = (other: string): never =>
    fail(
      cursor,
      start,
      'ambiguous',
      `${brief(typed(cursor, whole.start, cursor.at))} could be a mixed number or ${other}; part a mixed number with a space`,
    )

  if (tail?.bottom !== undefined) {
    if (negative && joiner.includes('+')) ambiguous('a sum')
    if (joiner !== '-') return tail
    // As a range, `1-1/2` would run backward; but `0-1/2`, `1-3/2` and `-1-1/2` would not.
    const mayBeRange =
      integerOf(whole) === 0n ||
      (integerOf(tail.top) >= integerOf(tail.bottom) && integerOf(tail.bottom) > 0n)
    const takesRange = cursor.mode === 'range' || cursor.mode === 'quantityRange'
    if (takesRange ? negative && !mayBeRange : mayBeRange) ambiguous('a range')
    if (!mayBeRange) return tail
  }
  cursor.at = start
  return undefined
}

/** In an expression a slash is an operator, unless it is typeset. In a quantity it may start a unit. */
const takeFractionBar = (cursor: Cursor): boolean => {
  if (hasRest(cursor)) return take(cursor, / *\/ *(?![ \p{L}])/uy) !== undefined
  const isBar = cursor.mode !== 'expression' || typed(cursor, cursor.at, cursor.at + 1) === '⁄'
  return take(cursor, isBar ? / *\/ */y : /\/(?=[₀-₉])/y) !== undefined
}

/** An unsigned number, and whether a sign on its denominator turns it over. */
const scanBody = (cursor: Cursor, negative: boolean): readonly [Body, flips: boolean] => {
  const typeset = scanTypeset(cursor)
  if (typeset !== undefined) return [typeset, false]
  const first = scanNumeral(cursor) ?? expected(cursor, 'a number')
  const tail = isWholeNumeral(first) ? scanMixedTail(cursor, asWhole(first), negative) : undefined
  if (tail !== undefined) return [{ whole: asWhole(first), ...tail }, false]
  const top = unambiguous(cursor, first)
  if (!takeFractionBar(cursor)) return [{ top }, false]
  const flips = isMinus(takeSign(cursor))
  return [{ top, bottom: unambiguous(cursor, scanDenominator(cursor)) }, flips]
}

/** Scans one number, with its sign, and a percent sign before or after it. */
export const scanLiteral = (cursor: Cursor): Literal => {
  const start = cursor.at
  let sign = takeSign(cursor)
  const shiftBefore = cursor.mode === 'expression' ? undefined : takeShift(cursor, /[%‰] */y)
  if (shiftBefore !== undefined) sign ??= takeSign(cursor)
  const [{ whole, top, bottom }, flips] = scanBody(cursor, isMinus(sign))
  const shift = shiftBefore ?? takeShift(cursor, / *[%‰‱]/y) ?? 0
  return { negative: isMinus(sign) !== flips, whole, top, bottom, shift, start }
}
