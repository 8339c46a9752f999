import { brief } from '@exact-ts/core/internal'
import { digitValue } from '@exact-ts/integer/internal'
import { SUPERSCRIPT_DIGITS } from '@exact-ts/numeral'
import { type Cursor, codeAt, expected, fail, peek, take, typed } from './Cursor.js'
import {
  ASTERISK,
  CLOSE_BRACKET,
  LAST_ASCII,
  LETTER_A,
  LETTER_E,
  LETTER_X,
  MIDDLE_DOT,
  OPEN_BRACKET,
  SLASH,
  SPACE,
  TIMES,
  UNDERSCORE,
  ZERO,
  isDigit,
  lowerCase,
  signOf,
} from './codes.js'
import { type Draft, type Numeral, numeralOf, spelled } from './digits.js'
import { pointOf } from './marks.js'
import { scanDigits } from './separators.js'

export const isWholeNumeral = ({ places, exponent, mayBeGrouped }: Numeral): boolean =>
  (places === undefined || mayBeGrouped) && exponent === undefined

/** For a numeral that must be whole, `1,000` has one reading. */
export const asWhole = (numeral: Numeral): Numeral =>
  numeral.places === undefined
    ? numeral
    : numeralOf(numeral.digits, undefined, numeral.start, numeral.end)

/** The digits on each side of the mark, of a decimal numeral that starts with no zero and has places. */
export const sidesOf = ({ digits, places = 0 }: Numeral): readonly [string, string] => {
  const all = spelled(digits)
  return [all.slice(0, -places), all.slice(-places)]
}

const refuseGrouped = (cursor: Cursor, numeral: Numeral): never => {
  const { start, end } = numeral
  const [whole, places] = sidesOf(numeral)
  const [groups, parts] =
    cursor.text[start + whole.length] === ',' ? ['en-US', 'de-DE'] : ['de-DE', 'en-US']
  const readings = `${whole}${places} (as in ${groups}) or ${whole}.${places} (as in ${parts})`
  return fail(
    cursor,
    start + whole.length,
    'ambiguous',
    `${brief(typed(cursor, start, end))} could be ${readings}; set the locale option`,
  )
}

/** For a numeral that need not be whole, `1,000` has two. */
export const unambiguous = (cursor: Cursor, numeral: Numeral): Numeral =>
  numeral.mayBeGrouped ? refuseGrouped(cursor, numeral) : numeral

/** Whether a bracket after the places could as well be an uncertainty, as in `0.0067(9)`. */
export const mayBeUncertain = (
  cursor: Cursor,
  { radix, places, period, start, end }: Numeral,
): boolean =>
  period !== '' && radix === 10 && places !== 0 && cursor.text.slice(start, end).includes('(')

export const fromScript = (text: string, digits: string): string =>
  Array.from(text, (digit) => digits.indexOf(digit)).join('')

const takeRadixRun = (cursor: Cursor, radix: number): string => {
  let run = ''
  for (;;) {
    const start = cursor.at
    while (digitValue(codeAt(cursor, cursor.at), radix) >= 0) cursor.at++
    run += cursor.text.slice(start, cursor.at)
    const isUnderscore = cursor.at > start && codeAt(cursor, cursor.at) === UNDERSCORE
    if (!isUnderscore || digitValue(codeAt(cursor, cursor.at + 1), radix) < 0) return run
    cursor.at++
  }
}

/** `start` is that of the prefix, if there is one. */
const scanRadixDigits = (
  cursor: Cursor,
  radix: number,
  start: number,
): Draft<Numeral> | undefined => {
  const { at } = cursor
  const whole = takeRadixRun(cursor, radix)
  const hasPoint = codeAt(cursor, cursor.at) === pointOf(cursor)
  if (hasPoint) cursor.at++
  const places = hasPoint ? takeRadixRun(cursor, radix) : undefined
  if (whole === '' && !places) {
    cursor.at = at
    return undefined
  }
  const numeral = numeralOf(whole + (places ?? ''), places?.length, start, cursor.at)
  numeral.radix = radix
  return numeral
}

const takeBracketedPeriod = (cursor: Cursor, numeral: Draft<Numeral>): void => {
  const start = cursor.at++
  const period = takeRadixRun(cursor, numeral.radix)
  if (period !== '' && codeAt(cursor, cursor.at++) === CLOSE_BRACKET) numeral.period = period
  else cursor.at = start
}

/** It is overlined, or has a dot over its first and last digits. So it starts at the last of the places. */
const takeMarkedPeriod = (cursor: Cursor, numeral: Draft<Numeral>, places: number): void => {
  const { text, at } = cursor
  const marked = take(
    cursor,
    /[\u0304\u0305](?:\d[\u0304\u0305])*|\u0307(?:(?:\d\u0307){2,}|\d+\u0307)?/y,
  )
  if (marked === undefined) return
  if (peek(cursor, /\d/y)) expected(cursor, 'no digit after a period')
  numeral.digits = text.slice(numeral.start, at - 1)
  numeral.places = places - 1
  numeral.period = spelled(text[at - 1] + marked)
}

/** Digits with single underscores among them, and maybe a sign. Past 2^53, where every exponent is vast, it is only near. */
const takeSignedInteger = (cursor: Cursor): number | undefined => {
  const sign = signOf(codeAt(cursor, cursor.at))
  let at = cursor.at + Math.abs(sign)
  let code = codeAt(cursor, at)
  if (!isDigit(code)) return undefined
  let value = 0
  do {
    value = 10 * value + (code - ZERO)
    cursor.at = ++at
    code = codeAt(cursor, at)
    if (code === UNDERSCORE) code = codeAt(cursor, ++at)
  } while (isDigit(code))
  return sign < 0 ? 0 - value : value
}

const isTimesSign = (code: number): boolean =>
  code === TIMES || code === LETTER_X || code === ASTERISK || code === MIDDLE_DOT

/** `e5`, or the locale's spelling of it; outside an expression, also `×10^5` and `×10⁵`. */
export const scanDecimalExponent = (cursor: Cursor): number | undefined => {
  const start = cursor.at
  const code = codeAt(cursor, start)
  const own = cursor.settings.symbols?.exponent
  if (
    cursor.mode !== 'expression' &&
    isTimesSign(code === SPACE ? codeAt(cursor, start + 1) : code) &&
    take(cursor, / ?[×x*·] ?10(?= ?\^|[⁺⁻⁰¹²³⁴-⁹])/y)
  ) {
    const raised = take(cursor, /[⁺⁻]?[⁰¹²³⁴-⁹]+/y)
    if (raised)
      return (
        Number(fromScript(raised.replace(/[⁺⁻]/, ''), SUPERSCRIPT_DIGITS)) *
        (raised[0] === '⁻' ? -1 : 1)
      )
    take(cursor, / ?\^ ?/y)
  } else if (own && cursor.text.startsWith(own, start) && !own.endsWith('^'))
    cursor.at += own.length
  else if (lowerCase(code) === LETTER_E) cursor.at++
  else return undefined
  const exponent = takeSignedInteger(cursor)
  if (exponent === undefined) cursor.at = start
  return exponent
}

/**
 * MPFR's exponent, a power of the radix that is written in decimal: `@5`, and below radix 10 also `e5`.
 * It is read only where the text is one number. In radix 10 that must be a float, as `2@5` may be a price.
 */
const scanRadixExponent = (cursor: Cursor, radix: number): number | undefined => {
  const { mode, settings } = cursor
  const isOneNumber = mode === 'number' || mode === 'mixed'
  const isRead = mode === 'float' || mode === 'complex' || (isOneNumber && radix !== 10)
  if (!isRead || radix !== settings.radix) return undefined
  return take(cursor, radix < 10 ? /[@e](?=[-+−]?\d)/iy : /@(?=[-+−]?\d)/y)
    ? takeSignedInteger(cursor)
    : undefined
}

const PREFIXES: Readonly<Record<string, number>> = { '0x': 16, '0o': 8, '0b': 2 }

/** The radix that a prefix here names, unless the options name another. */
const takePrefix = (cursor: Cursor): number | undefined => {
  const prefix = peek(cursor, /0x(?=\.?[\da-f])|0[ob](?=\.?\d)/iy)
  const radix = prefix === undefined ? undefined : PREFIXES[prefix.toLowerCase()]
  if (radix === undefined || (cursor.settings.radix !== 10 && cursor.settings.radix !== radix))
    return undefined
  cursor.at += 2
  return radix
}

/** Takes what may follow the digits: a period, and an exponent. */
const takeSuffixes = (cursor: Cursor, numeral: Draft<Numeral>, isPrefixed: boolean): void => {
  const { places, radix } = numeral
  if (places !== undefined) {
    const code = codeAt(cursor, cursor.at)
    if (code === OPEN_BRACKET) takeBracketedPeriod(cursor, numeral)
    else if (code > LAST_ASCII && places > 0 && radix === 10)
      takeMarkedPeriod(cursor, numeral, places)
    numeral.mayBeGrouped &&= numeral.period === ''
  }
  numeral.hasBinaryExponent = isPrefixed && take(cursor, /p(?=[-+−]?\d)/iy) !== undefined
  numeral.exponent = numeral.hasBinaryExponent
    ? takeSignedInteger(cursor)
    : ((radix === 10 ? scanDecimalExponent(cursor) : undefined) ?? scanRadixExponent(cursor, radix))
  numeral.isPlain &&= numeral.end === cursor.at
  numeral.end = cursor.at
}

/** Scans a numeral. Gives nothing, and stays, if none starts here. */
export const scanNumeral = (cursor: Cursor): Numeral | undefined => {
  const start = cursor.at
  const mayHavePrefix =
    codeAt(cursor, start) === ZERO && lowerCase(codeAt(cursor, start + 1)) > LETTER_A
  const prefixed = mayHavePrefix ? takePrefix(cursor) : undefined
  const radix = prefixed ?? cursor.settings.radix
  const numeral = radix === 10 ? scanDigits(cursor) : scanRadixDigits(cursor, radix, start)
  if (numeral === undefined)
    return prefixed === undefined ? undefined : expected(cursor, `a digit in radix ${radix}`)
  if (cursor.at < cursor.end && codeAt(cursor, cursor.at) !== SLASH)
    takeSuffixes(cursor, numeral, prefixed !== undefined)
  return numeral
}
