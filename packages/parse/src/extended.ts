import * as X from '@exact-ts/fraction/extended'
import { type Special, readSpecial, specialToString } from '@exact-ts/core/internal'
import { DEFAULTS, type Settings } from './options.js'
import type { Parsed } from './ParseError.js'
import { type ParserWith, scanWhole, withOptions } from './parser.js'
import { type Cursor, codeAt, expectEnd, isMinus, scanning, take } from './scan/Cursor.js'
import { isDigit, signOf } from './scan/codes.js'
import { expectSpelling } from './scan/strict.js'
import { fractionOf } from './scan/value.js'

/** An infinity or a NaN that is all of the text. In a radix past 10 the words may be digits, and need MPFR's marks: `@Inf@`. */
export const scanSpecial = (cursor: Cursor): Special | undefined => {
  const start = cursor.at
  if (isDigit(codeAt(cursor, start + Math.abs(signOf(codeAt(cursor, start)))))) return undefined
  const sign = take(cursor, /[-+−] */y)
  const word =
    take(cursor, /@[a-z]+\d*@/iy)?.slice(1, -1) ??
    take(cursor, cursor.settings.radix > 10 ? /∞/y : /∞|[a-z]+\d*/iy)
  const special = readSpecial(word ?? '')
  if (special === undefined) {
    cursor.at = start
    return undefined
  }
  expectEnd(cursor, 'the end of the number')
  const value: Special = isMinus(sign) ? { ...special, sign: -1 } : special
  if (cursor.settings.strict) expectSpelling(cursor, cursor.input, 0, [specialToString(value)])
  return value
}

const parse = (text: string, settings: Settings): Parsed<X.Extended> =>
  scanning(text, settings, 'number', (cursor) => {
    const special = text === '-0' ? X.negativeZero : scanSpecial(cursor)
    if (special !== undefined) return special
    const literal = scanWhole(cursor)
    const value = fractionOf(cursor, literal)
    return value.numerator === 0n && literal.negative ? X.negativeZero : X.fromFraction(value)
  })

/**
 * `parseFraction`, and also negative zero, the infinities and the NaNs.
 *
 * @example
 * parseExtended('−∞') // => E.right(X.negativeInfinity)
 */
export const parseExtended = (text: string): Parsed<X.Extended> => parse(text, DEFAULTS)

/**
 * `parseExtended` with the options of `parseFractionWith`.
 *
 * @param text
 * @param options
 * @example
 * parseExtendedWith('-0,0', { locale: 'de-DE' }) // => E.right(X.negativeZero)
 */
export const parseExtendedWith: ParserWith<X.Extended> = withOptions(parse)
