import { brief } from '@exact-ts/core/internal'
import type { Fraction } from '@exact-ts/fraction'
import { DEFAULTS, type Settings } from '../options.js'
import type { Parsed } from '../ParseError.js'
import { type ParserWith, withOptions } from '../parser.js'
import { fail, scanning } from '../scan/Cursor.js'
import { fractionOf } from '../scan/value.js'
import { joinAt } from './join.js'
import { readQuantityRange } from './quantityRange.js'
import { scanMeasure, takeRest } from './rest.js'

/** A number, and the words after it. */
export interface Quantity {
  readonly value: Fraction
  /** What follows the number, as typed, without the space around it. */
  readonly rest: string
}

const parse = (text: string, settings: Settings): Parsed<Quantity> =>
  scanning(text, settings, 'quantity', (cursor) => {
    const literal = scanMeasure(cursor)
    if (joinAt(cursor) !== undefined) {
      const range = readQuantityRange(text, settings)
      const message =
        range._tag === 'Right'
          ? `${brief(text)} starts with a range, not one number; parseQuantityRange reads it`
          : range.left.message
      fail(cursor, cursor.at, 'ambiguous', message)
    }
    const rest = takeRest(cursor)
    return { value: fractionOf(cursor, literal), rest }
  })

/**
 * The number that starts some text, and the rest. It fails where the rest may belong to the number,
 * as in `2-3 cups` or `1?4 cup`.
 *
 * @example
 * parseQuantity('1 1/2 cups') // => E.right({ value: F.unsafeMake(3, 2), rest: 'cups' })
 */
export const parseQuantity = (text: string): Parsed<Quantity> => parse(text, DEFAULTS)

/**
 * `parseQuantity` with options. A locale also settles whether `2 400 g` is one number.
 *
 * @param text
 * @param options
 * @example
 * parseQuantityWith('1,5 kg', { locale: 'de-DE' }) // => E.right({ value: F.unsafeMake(3, 2), rest: 'kg' })
 */
export const parseQuantityWith: ParserWith<Quantity> = withOptions(parse)
