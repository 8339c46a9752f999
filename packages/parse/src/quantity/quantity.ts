import { brief } from '@exact-ts/core/internal'
import type { Fraction } from '@exact-ts/fraction'
import { DEFAULTS, type Settings } from '../options.js'
import type { Parsed } from '../ParseError.js'
import { type ParserWith, scanPart, withOptions } from '../parser.js'
import { takeConnector } from '../range.js'
import { type Cursor, expected, fail, peek, scanning, skipSpace, typed } from '../scan/Cursor.js'
import { fractionOf } from '../scan/value.js'

export interface Quantity {
  readonly value: Fraction
  /** What follows the number, as typed, without the space around it. */
  readonly rest: string
}

/** Signs and digits with no word before them: more of the number, as in `1?4` or `2 + 3`. */
const MORE_NUMBER = /[^\p{L}\p{N}([\n]*\p{N}/uy
/** A number that has a unit of its own, as in `2 14-ounce cans`. */
const SIZE = / +\d+(?:[.,]\d+)?[- ]?(?:\p{L}|["″%])/uy
/** UTF-8 that was read as Latin-1, where a glyph, slash or dash may have been; or a letter among digits. */
const DAMAGE = /(?: *\d*)(?:[ÂÃâ][^\p{L} ]|\ufffd)|(?!x\d|m[23]\b)\p{L}\d/uy
/** More of the number in words, in markup or as dots: `1 and a half`, `1 &frac12;`, `0.333...`. */
const CONTINUATION = / *(?:and +(?:an?|one|two|three) |&#?\w+;)|\.\.|…/iy

/** Fails where the rest of the text would change what the number means. */
const checkRest = (cursor: Cursor): void => {
  const end = cursor.at
  if (takeConnector(cursor) !== undefined && peek(cursor, /[.,]?\p{N}/uy)) {
    fail(
      cursor,
      end,
      'ambiguous',
      `${brief(cursor.input)} starts with a range, not one number; parseRange reads a range`,
    )
  }
  cursor.at = end
  if (
    peek(cursor, DAMAGE) ||
    peek(cursor, CONTINUATION) ||
    (peek(cursor, MORE_NUMBER) && !peek(cursor, SIZE))
  ) {
    skipSpace(cursor)
    expected(cursor, 'a unit or a word')
  }
}

const parse = (text: string, settings: Settings): Parsed<Quantity> =>
  scanning(text, settings, 'quantity', (cursor) => {
    const literal = scanPart(cursor)
    checkRest(cursor)
    skipSpace(cursor)
    return {
      value: fractionOf(cursor, literal),
      rest: typed(cursor, cursor.at, cursor.text.length).trimEnd(),
    }
  })

/**
 * The number that starts some text, and the rest. It fails where the rest may belong to the number,
 * as in `2-3 cups` or `1?4 cup`.
 *
 * @example
 * parseQuantity('1 1/2 cups') // => E.right({ value: F.unsafeMake(3, 2), rest: 'cups' })
 */
export const parseQuantity = (text: string): Parsed<Quantity> => parse(text, DEFAULTS)

export const parseQuantityWith: ParserWith<Quantity> = withOptions(parse)
