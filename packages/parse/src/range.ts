import { brief } from '@exact-ts/core/internal'
import { type Fraction, gt } from '@exact-ts/fraction'
import { DEFAULTS, type Settings } from './options.js'
import type { Parsed } from './ParseError.js'
import { type ParserWith, scanPart, withOptions } from './parser.js'
import { type Cursor, expectEnd, fail, scanning, take } from './scan/Cursor.js'
import type { Literal } from './scan/literal.js'
import { fractionOf } from './scan/value.js'

/** `low` is never above `high`. */
export interface Range {
  readonly low: Fraction
  readonly high: Fraction
}

/** The hyphen before a word is from `4- to 5-pound`. */
const CONNECTOR =
  / +(?:bis|oder|ou|[oó]|oppure|tot|till?|eller|tai|do|až|lub|albo|nebo|vagy|ila|до|или) +|-(?:to|or)-| *(?:(?:- *)?(?:to|or|through|thru)|[-~…]|到|至|から) */iy

/** In other languages `2 à 400 g` is two of 400 g each. */
const saysToWithA = (cursor: Cursor): boolean =>
  /^(?:ca|es|fr|it|nl|pt)\b/i.test(cursor.settings.symbols?.locale ?? '')

/** Takes what stands between the ends of a range. */
export const takeConnector = (cursor: Cursor): string | undefined =>
  take(cursor, CONNECTOR) ?? (saysToWithA(cursor) ? take(cursor, / +[aà] +/iy) : undefined)

export const rangeOf = (cursor: Cursor, first: Literal, second: Literal): Range => {
  // One percent sign serves both ends; but in `1/2 to 75%` the fraction may be a share already.
  const bare =
    first.shift === second.shift ? undefined : [first, second].find(({ shift }) => shift === 0)
  if (bare?.bottom !== undefined && bare.whole === undefined) {
    fail(
      cursor,
      bare.start,
      'ambiguous',
      `in ${brief(cursor.input)} the percent sign could be on one end or on both; write it on both`,
    )
  }
  const [low, high] = [first, second].map((end) =>
    fractionOf(cursor, { ...end, shift: end.shift || first.shift || second.shift }),
  )
  if (gt(low, high))
    fail(
      cursor,
      second.start,
      'ambiguous',
      `${brief(cursor.input)} runs backward, so it could be a range, a difference or a slip; put the lower end first`,
    )
  return { low, high }
}

const parse = (text: string, settings: Settings): Parsed<Range> =>
  scanning(text, settings, 'range', (cursor) => {
    const first = scanPart(cursor)
    const second = takeConnector(cursor) === undefined ? first : scanPart(cursor)
    expectEnd(cursor, first === second ? '"-", "to", "or" or the end' : 'the end of the range')
    return rangeOf(cursor, first, second)
  })

/**
 * Two numbers with a dash, `to` or `or` between them. One number is a range of itself, and `1-1/2`
 * is one number. A range that runs backward is `ambiguous`.
 *
 * @example
 * parseRange('1½ to 2') // => E.right({ low: F.unsafeMake(3, 2), high: F.unsafeMake(2, 1) })
 */
export const parseRange = (text: string): Parsed<Range> => parse(text, DEFAULTS)

/**
 * `parseRange` with the options of `parseFractionWith`, which hold for both ends.
 *
 * @param text
 * @param options
 * @example
 * parseRangeWith('1,5-2', { locale: 'de-DE' }) // => E.right({ low: F.unsafeMake(3, 2), high: F.unsafeMake(2, 1) })
 */
export const parseRangeWith: ParserWith<Range> = withOptions(parse)
