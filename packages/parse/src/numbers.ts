import { brief, right } from '@exact-ts/core/internal'
import type { Fraction, Mixed } from '@exact-ts/fraction'
import { DEFAULTS } from './options.js'
import type { Parsed } from './ParseError.js'
import { type ParserWith, scanOnly, scanWhole, withOptions } from './parser.js'
import { type Cursor, fail, scanning } from './scan/Cursor.js'
import { readPlainFraction } from './scan/plain.js'
import { fractionOf, mixedOf } from './scan/value.js'

/** Apart from `scanFractionWith`, so that a bundle of `parseFraction` leaves out the printer that `strict` needs. */
const scanFraction = (cursor: Cursor): Fraction => fractionOf(cursor, scanOnly(cursor))

const scanFractionWith = (cursor: Cursor): Fraction => fractionOf(cursor, scanWhole(cursor))

const scanMixed = (cursor: Cursor): Mixed => mixedOf(cursor, scanWhole(cursor))

/**
 * The exact value of a number as people write it: an integer, a fraction, a mixed number, a decimal
 * or a percentage, in any script. Text with two readings is `ambiguous`. It never throws.
 *
 * @example
 * parseFraction('1½') // => F.make(3, 2)
 * parseFraction('0.1(6)') // => F.make(1, 6)
 * pipe(parseFraction('1,000'), E.mapLeft((error) => error.reason)) // => E.left('ambiguous')
 */
export const parseFraction = (text: string): Parsed<Fraction> => {
  const plain = readPlainFraction(text)
  return plain === undefined ? scanning(text, DEFAULTS, 'number', scanFraction) : right(plain)
}

/**
 * `parseFraction` with options: a locale, which settles the decimal mark and the grouping; a radix;
 * `strict`; or another limit on the length.
 *
 * @param text
 * @param options
 * @example
 * parseFractionWith('1.000', { locale: 'de-DE' }) // => F.make(1000, 1)
 * parseFractionWith('0.1', { radix: 3 }) // => F.make(1, 3)
 */
export const parseFractionWith: ParserWith<Fraction> = withOptions((text, settings) =>
  scanning(text, settings, 'number', scanFractionWith),
)

/**
 * `parseFraction`, keeping the parts as written: `2.50` is 2 50/100. A form that has no such parts,
 * such as `1e-3` or `25%`, gives those of its value.
 *
 * @example
 * parseMixed('-2 6/8') // => F.makeMixed(-2, 6, 8)
 */
export const parseMixed = (text: string): Parsed<Mixed> =>
  scanning(text, DEFAULTS, 'mixed', scanMixed)

/**
 * `parseMixed` with the options of `parseFractionWith`.
 *
 * @param text
 * @param options
 * @example
 * parseMixedWith('2,50', { locale: 'de-DE' }) // => F.makeMixed(2, 50, 100)
 */
export const parseMixedWith: ParserWith<Mixed> = withOptions((text, settings) =>
  scanning(text, settings, 'mixed', scanMixed),
)

const scanInteger = (cursor: Cursor): bigint => {
  const literal = scanWhole(cursor)
  const { numerator, denominator } = fractionOf(cursor, literal)
  return denominator === 1n
    ? numerator
    : fail(cursor, literal.start, 'syntax', `${brief(cursor.input)} is not an integer`)
}

/**
 * Any number that `parseFraction` reads, if its value is whole. It never rounds.
 *
 * @example
 * parseInteger('1.5e3') // => E.right(1500n)
 * E.isLeft(parseInteger('1.5')) // => true
 */
export const parseInteger = (text: string): Parsed<bigint> =>
  scanning(text, DEFAULTS, 'number', scanInteger)

/**
 * `parseInteger` with the options of `parseFractionWith`.
 *
 * @param text
 * @param options
 * @example
 * parseIntegerWith('1,000', { locale: 'en-US' }) // => E.right(1000n)
 * parseIntegerWith('ff', { radix: 16 }) // => E.right(255n)
 */
export const parseIntegerWith: ParserWith<bigint> = withOptions((text, settings) =>
  scanning(text, settings, 'number', scanInteger),
)
