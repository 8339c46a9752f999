import { brief } from '@exact-ts/core/internal'
import { digitValue } from '@exact-ts/integer/internal'
import { SUPERSCRIPT_DIGITS } from '@exact-ts/numeral'
import { type Cursor, expected, fail, isMinus, peek, take, typed } from './Cursor.js'
import { type Digits, scanDigits } from './separators.js'

/** An unsigned number in positional notation, as written: nothing is multiplied out. */
export interface Numeral extends Digits {
  readonly radix: number
  /** The digits that repeat for ever after `places`. */
  readonly period: string
  /** A power of the radix, unless it is binary. It may be infinite. */
  readonly exponent: number | undefined
  /** Whether the exponent is a power of 2, as in `0x1.8p1`. */
  readonly hasBinaryExponent: boolean
  readonly start: number
  readonly end: number
}

export const numeralOf = (digits: Digits, start: number, end: number): Numeral => ({
  whole: digits.whole,
  places: digits.places,
  mayBeGrouped: digits.mayBeGrouped,
  radix: 10,
  period: '',
  exponent: undefined,
  hasBinaryExponent: false,
  start,
  end,
})

export const plainNumeral = (whole: string, start: number, end: number): Numeral =>
  numeralOf({ whole, places: undefined, mayBeGrouped: false }, start, end)

export const isWholeNumeral = ({ places, exponent, mayBeGrouped, period }: Numeral): boolean =>
  (places === undefined || (mayBeGrouped && period === '')) && exponent === undefined

/** For a numeral that must be whole, `1,000` has one reading. */
export const asWhole = (numeral: Numeral): Numeral =>
  numeral.places === undefined
    ? numeral
    : { ...numeral, whole: numeral.whole + numeral.places, places: undefined, mayBeGrouped: false }

/** For a numeral that need not be whole, `1,000` has two. */
export const unambiguous = (cursor: Cursor, numeral: Numeral): Numeral => {
  const { whole, places = '', mayBeGrouped, start, end } = numeral
  if (!mayBeGrouped) return numeral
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

/** Whether a bracket after the places could as well be an uncertainty, as in `0.0067(9)`. */
export const mayBeUncertain = (
  cursor: Cursor,
  { radix, places, period, start, end }: Numeral,
): boolean =>
  radix === 10 && period !== '' && places !== '' && cursor.text.slice(start, end).includes('(')

export const fromScript = (text: string, digits: string): string =>
  Array.from(text, (digit) => digits.indexOf(digit)).join('')

const takeRadixRun = (cursor: Cursor, radix: number): string => {
  const { text, at: start } = cursor
  const isDigit = (at: number): boolean => digitValue(text.charCodeAt(at), radix) >= 0
  while (
    isDigit(cursor.at) ||
    (cursor.at > start && text[cursor.at] === '_' && isDigit(cursor.at + 1))
  )
    cursor.at++
  return text.slice(start, cursor.at).replaceAll('_', '')
}

const scanRadixDigits = (cursor: Cursor, radix: number): Digits | undefined => {
  const start = cursor.at
  const whole = takeRadixRun(cursor, radix)
  const hasPoint = cursor.text[cursor.at] === (cursor.settings.symbols?.decimal ?? '.')
  if (hasPoint) cursor.at++
  const places = hasPoint ? takeRadixRun(cursor, radix) : undefined
  if (whole !== '' || places) return { whole, places, mayBeGrouped: false }
  cursor.at = start
  return undefined
}

/** A period is in brackets, or overlined, or has a dot over its first and last digits. */
const scanPeriod = (
  cursor: Cursor,
  places: string,
  radix: number,
): readonly [places: string, period: string] => {
  const start = cursor.at
  if (take(cursor, /\(/y)) {
    const period = takeRadixRun(cursor, radix)
    if (period !== '' && take(cursor, /\)/y)) return [places, period]
    cursor.at = start
  }

  const marked =
    places !== '' && radix === 10
      ? take(cursor, /[\u0304\u0305](?:\d[\u0304\u0305])*|\u0307(?:(?:\d\u0307){2,}|\d+\u0307)?/y)
      : undefined
  if (marked === undefined) return [places, '']
  if (peek(cursor, /\d/y)) expected(cursor, 'no digit after a period')
  return [places.slice(0, -1), places.slice(-1) + marked.replace(/\D/g, '')]
}

const takeSignedInteger = (cursor: Cursor): number | undefined => {
  const text = take(cursor, /[-+−]?\d+(?:_\d+)*/y)
  return text === undefined ? undefined : Number(text.replace(/\D/g, '')) * (isMinus(text) ? -1 : 1)
}

/** `e5`, or the locale's spelling of it; outside an expression, also `×10^5` and `×10⁵`. */
export const scanDecimalExponent = (cursor: Cursor): number | undefined => {
  const start = cursor.at
  const own = cursor.settings.symbols?.exponent
  if (cursor.mode !== 'expression' && take(cursor, / ?[×x*·] ?10(?= ?\^|[⁺⁻⁰¹²³⁴-⁹])/y)) {
    const raised = take(cursor, /[⁺⁻]?[⁰¹²³⁴-⁹]+/y)
    if (raised)
      return (
        Number(fromScript(raised.replace(/[⁺⁻]/, ''), SUPERSCRIPT_DIGITS)) *
        (raised[0] === '⁻' ? -1 : 1)
      )
    take(cursor, / ?\^ ?/y)
  } else if (own && !own.endsWith('^') && cursor.text.startsWith(own, start))
    cursor.at += own.length
  else if (!take(cursor, /e/iy)) return undefined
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
  const isRead = mode === 'float' || mode === 'complex' || (mode === 'number' && radix !== 10)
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

/** Scans a numeral. Gives nothing, and stays, if none starts here. */
export const scanNumeral = (cursor: Cursor): Numeral | undefined => {
  const start = cursor.at
  const prefixed = takePrefix(cursor)
  const radix = prefixed ?? cursor.settings.radix
  const digits = radix === 10 ? scanDigits(cursor) : scanRadixDigits(cursor, radix)
  if (digits === undefined)
    return prefixed === undefined ? undefined : expected(cursor, `a digit in radix ${radix}`)
  const [places, period] =
    digits.places === undefined ? [undefined, ''] : scanPeriod(cursor, digits.places, radix)
  const hasBinaryExponent = prefixed !== undefined && take(cursor, /p(?=[-+−]?\d)/iy) !== undefined
  const exponent = hasBinaryExponent
    ? takeSignedInteger(cursor)
    : ((radix === 10 ? scanDecimalExponent(cursor) : undefined) ?? scanRadixExponent(cursor, radix))
  return {
    whole: digits.whole,
    places,
    mayBeGrouped: digits.mayBeGrouped && period === '',
    radix,
    period,
    exponent,
    hasBinaryExponent,
    start,
    end: cursor.at,
  }
}
