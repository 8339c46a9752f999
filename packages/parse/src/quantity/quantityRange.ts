import { brief } from '@exact-ts/core/internal'
import { gt, gte, mul } from '@exact-ts/fraction'
import { DEFAULTS, type Settings } from '../options.js'
import type { Parsed } from '../ParseError.js'
import { type ParserWith, withOptions } from '../parser.js'
import { type Range, rangeOf } from '../range.js'
import { type Cursor, fail, peek, scanning, typed } from '../scan/Cursor.js'
import { joinAt } from './join.js'
import { scanMeasure, takeRest } from './rest.js'
import { isContainer, startsWithUnit } from './units.js'

/** A range, and the words after it. */
export interface QuantityRange extends Range {
  /** What follows the second number, as typed, without the space around it. */
  readonly rest: string
}

const ambiguous = (cursor: Cursor, at: number, fault: string): never =>
  fail(cursor, at, 'ambiguous', `${brief(cursor.input)} ${fault}`)

const SIZE_UNIT =
  /[- ]?(?:fl\.? ?)?(?:oz|ounces?|lbs?|pounds?|g|grams?|ml|inch)\b\.?(?: +\p{L}+)?/iuy

/** A cook counts up to this many packs. */
const MAX_COUNT = 12n

/** Whether the text is like `1-14 oz can`: one can of 14 ounces. A true range is seldom so wide. */
const mayBeCountAndSize = (cursor: Cursor, joiner: string, { low, high }: Range): boolean => {
  const size = joiner.trim() === '-' ? peek(cursor, SIZE_UNIT) : undefined
  if (size === undefined || low.denominator !== 1n || low.numerator < 1n || gt(low, MAX_COUNT))
    return false
  return gte(high, mul(low, isContainer(size.slice(size.lastIndexOf(' '))) ? 2n : 4n))
}

const scan = (cursor: Cursor): QuantityRange => {
  const first = scanMeasure(cursor)
  const { at } = cursor
  const join = joinAt(cursor)
  if (join === undefined) return { ...rangeOf(cursor, first, first), rest: takeRest(cursor) }
  if (join.connector === undefined)
    ambiguous(cursor, at, 'could be a range or a count and a size; write "to" or an x')
  // A first unit that is more of the number, as in `1万-2万`, is refused there.
  if (join.unit !== '') takeRest({ ...cursor, text: cursor.text.slice(0, at + join.unit.length) })
  cursor.at = join.end
  const second = scanMeasure(cursor)
  if (
    join.unit !== '' &&
    (/\p{Nd}|\/.*\p{N}/u.test(join.unit) ||
      !startsWithUnit(cursor.text.slice(cursor.at), join.unit))
  )
    ambiguous(cursor, at, 'is a range whose ends differ in their units; write both in one unit')
  if (joinAt(cursor) !== undefined)
    ambiguous(cursor, cursor.at, 'has more than two numbers in its range')
  const range = rangeOf(cursor, first, second)
  if (mayBeCountAndSize(cursor, typed(cursor, at, join.end), range))
    ambiguous(cursor, at, 'could be a range or a count and a size; write "to" or an x for the dash')
  return { ...range, rest: takeRest(cursor) }
}

export const readQuantityRange = (text: string, settings: Settings): Parsed<QuantityRange> =>
  scanning(text, settings, 'quantityRange', scan)

/**
 * The range that starts some text, and the rest. One number is a range of itself. A unit may stand
 * on both ends if it is the same on both.
 *
 * @example
 * parseQuantityRange('110g-175g rice') // => E.right({ low: F.fromInteger(110n), high: F.fromInteger(175n), rest: 'g rice' })
 */
export const parseQuantityRange = (text: string): Parsed<QuantityRange> =>
  readQuantityRange(text, DEFAULTS)

/**
 * `parseQuantityRange` with options.
 *
 * @param text
 * @param options
 * @example
 * parseQuantityRangeWith('1 à 1,5 l', { locale: 'fr' }) // => E.right({ low: F.one, high: F.unsafeMake(3, 2), rest: 'l' })
 */
export const parseQuantityRangeWith: ParserWith<QuantityRange> = withOptions(readQuantityRange)
