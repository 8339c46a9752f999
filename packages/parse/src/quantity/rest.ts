import { isUsualCurrency } from '../amount/currencies.js'
import { scanPart } from '../parser.js'
import { type Cursor, expected, peek, skipSpace, typed } from '../scan/Cursor.js'
import type { Literal } from '../scan/literal.js'
import { SIZE } from '../scan/spaces.js'
import { refuseUncertain } from '../scan/value.js'

// The ways in which what follows a number can be more of that number.

/** Signs and digits with no word before them, as in `1?4` or `2 + 3`. */
const MORE_NUMBER = /[^\p{L}\p{N}([\n]*\p{N}/uy

const CONTINUATIONS: ReadonlyArray<RegExp> = [
  // UTF-8 that was read as Latin-1, where a glyph, slash or dash may have been; a letter among digits.
  /(?: *\d*)(?:[ÂÃâ][^\p{L} ]|\ufffd)|(?!x\d|m[23]\b)\p{L}\d/uy,
  // Markup and dots: `1 &frac12;`, `0.333...`.
  / *&#?\w+;|\.\.|…/y,
  // An exponent that has come apart: `1.6 e-19`, `5 x 10-3`. More places: `3.14159 26535`.
  / +e[-+−]\d| ?[×x] ?10(?:−|-\d(?!\d))|(?<=[.,]\d{3,20}) \d{4}/iy,
  // Words: `1 and a half`, `1 cup and a half`, `1 e 1/2`, `1 taza y media`, `2 or three`, `3 out of 4`.
  / *(?:and|&) +(?:an?|one|two|three)[- ]| +(?:out +of|over|point) +\d/iy,
  /(?: *\p{L}+)? +(?:and|&|[eyiи]|et|und|och|og|en) +(?:\d+ ?\/ ?\d|[¼-¾⅐-⅞]|(?:a |one.)?half\b|m(?:e[dz]+|ei)i?[ao]\b|demie?\b)/iuy,
  / +(?:to|or) +(?:two|three|four|five|six|seven|eight|nine|ten|twelve)\b(?!-)/iy,
  // A sign after the digits, or a dash for no cents: `50.00-`, `1.899,-`, `500/-`, `5.00 DR`.
  / *[-−]+ *(?:$|\p{Sc})|−|[,.:/][-−=](?!\p{Ll})| *(?:CR|DR)\.? *$/muy,
  // Chinese, Japanese and Korean numerals, but for the kilo- and mega- of a unit.
  /[十百佰仟万萬億亿京半십백천만억]|千(?![克米瓦卡焦伏赫帕字])|兆(?![瓦赫帕字])|조(?!각)/y,
  / +[十百千万萬億亿兆십백천만억조]+(?![^\s\d円元원人個个개명])/y,
  // Their fractions and halves: `3分の1`, `3분의 1`, `1과 1/2`, `1個半`.
  / *(?:分[の之]|ぶんの|분의|[과와と又] *\p{N})| *\p{Script=Han}{1,2}半(?!\p{Script=Han})/uy,
]

/** A dash beside a currency, or after places and before a space, is a minus: `50- EUR`, `50.00- paid`. */
const isTrailingMinus = (cursor: Cursor): boolean => {
  const signed = peek(cursor, / ?[^ \n]{1,4}(?= ?[-−] *$)/my)
  if (signed !== undefined && isUsualCurrency(signed.trim(), 'after')) return true
  const dash = peek(cursor, / ?- ?[^ \n]*/y)
  if (dash === undefined) return false
  const hasPlaces = /[.,](?:\d\d)?$/.test(cursor.text.slice(Math.max(0, cursor.at - 3), cursor.at))
  return (
    (hasPlaces && dash.startsWith('- ')) || isUsualCurrency(dash.replace(/^[ -]+/, ''), 'after')
  )
}

/** Scans the number of a quantity, where a bracket is as likely an uncertainty as a period. */
export const scanMeasure = (cursor: Cursor): Literal => {
  const literal = scanPart(cursor)
  refuseUncertain(
    cursor,
    literal,
    'with no unit, parseUncertain reads the one, and parseFraction the other',
  )
  return literal
}

/** The rest of the text as typed. Fails where it would change what the number means. */
export const takeRest = (cursor: Cursor): string => {
  const isMore =
    CONTINUATIONS.some((pattern) => peek(cursor, pattern)) ||
    isTrailingMinus(cursor) ||
    (peek(cursor, MORE_NUMBER) && !peek(cursor, SIZE))
  skipSpace(cursor)
  if (isMore) expected(cursor, 'a unit or a word that is no part of the number')
  return typed(cursor, cursor.at, cursor.text.length).trimEnd()
}
