import { type Dual, dual } from '@exact-ts/core'
import { type ParseOptions, type Settings, settingsOf } from './options.js'
import type { Parsed } from './ParseError.js'
import { type Cursor, expectEnd, originOf, typed } from './scan/Cursor.js'
import { type Literal, scanLiteral } from './scan/literal.js'
import { expectSpelling, isPrintedFraction, strictSpellings } from './scan/strict.js'

/** A parser's twin, which takes options. */
export type ParserWith<A> = Dual<string, ParseOptions, Parsed<A>>

export const withOptions = <A>(
  parse: (text: string, settings: Settings) => Parsed<A>,
): ParserWith<A> => dual((text, options) => parse(text, settingsOf(options)))

/** Scans text that is to be one number and nothing else, however it is spelled. */
export const scanOnly = (cursor: Cursor): Literal => {
  const literal = scanLiteral(cursor)
  expectEnd(cursor, 'the end of the number')
  return literal
}

/** `scanOnly`, which also heeds `strict`. */
export const scanWhole = (cursor: Cursor): Literal => {
  const literal = scanOnly(cursor)
  if (
    cursor.settings.strict &&
    !(literal.start === 0 && isPrintedFraction(cursor, literal, cursor.end))
  )
    expectSpelling(cursor, cursor.input, 0, strictSpellings(cursor, literal))
  return literal
}

/** Scans a number that is a part of the text. */
export const scanPart = (cursor: Cursor): Literal => {
  const literal = scanLiteral(cursor)
  if (cursor.settings.strict && !isPrintedFraction(cursor, literal, cursor.at)) {
    expectSpelling(
      cursor,
      typed(cursor, literal.start, cursor.at),
      originOf(cursor, literal.start),
      strictSpellings(cursor, literal),
    )
  }
  return literal
}
