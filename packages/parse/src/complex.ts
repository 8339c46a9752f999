import { type Dual, dual } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import { readSpecial } from '@exact-ts/core/internal'
import type { Complex, Context } from '@exact-ts/float/complex'
import { partsOf, withSign } from '@exact-ts/float/internal'
import { floatOf } from './float.js'
import { DEFAULTS, type ParseOptions, type Settings, settingsOf } from './options.js'
import type { Parsed } from './ParseError.js'
import { type Cursor, expectEnd, expected, isMinus, peek, scanning, take } from './scan/Cursor.js'
import { scanLiteral } from './scan/literal.js'

interface Term {
  readonly isImaginary: boolean
  readonly valueIn: (context: B.Context) => B.Float
}

const UNIT = / *(?:\* *)?[ij]/iy

const scanTerm = (cursor: Cursor): Term => {
  const negative = isMinus(take(cursor, / *[-+−] */y))
  const word = take(cursor, /∞|inf(?:inity)?|s?nan\d*/iy)
  if (word === undefined && peek(cursor, /[-+−]/y)) expected(cursor, 'a number')
  const literal = word !== undefined || peek(cursor, UNIT) ? undefined : scanLiteral(cursor)
  const named = word === undefined ? B.one : (readSpecial(word) as B.Float)
  return {
    isImaginary: take(cursor, UNIT) !== undefined,
    valueIn: (context) =>
      literal
        ? floatOf(cursor, { ...literal, negative: literal.negative !== negative }, context)
        : withSign(named, negative ? -1 : 1),
  }
}

const parse = (text: string, context: Context, settings: Settings): Parsed<Complex> => {
  const [re, im] = partsOf(context)
  return scanning(text, settings, 'complex', (cursor) => {
    const isBracketed = take(cursor, /\( */y) !== undefined
    const first = scanTerm(cursor)
    const second = peek(cursor, / *[-+−]/y) ? scanTerm(cursor) : undefined
    if (second?.isImaginary === first.isImaginary)
      expected(cursor, 'one real part and one imaginary part')
    if (isBracketed && !take(cursor, / *\)/y)) expected(cursor, '")"')
    expectEnd(cursor, 'the end of the number')
    const part = (isImaginary: boolean): B.Float =>
      [first, second]
        .find((term) => term?.isImaginary === isImaginary)
        ?.valueIn(isImaginary ? im : re) ?? B.zero
    return { re: part(false), im: part(true) }
  })
}

/**
 * Reads `2+3i`, `2+3j`, `-i` or `(1.5 - 1/2i)`. Each part is read as `parseBigFloat` reads it, and the
 * unit multiplies the whole of its part.
 *
 * @example
 * parseComplex('2 - 3j', B.binary64) // => E.right({ re: B.fromNumber(2), im: B.fromNumber(-3) })
 */
export const parseComplex: Dual<string, Context, Parsed<Complex>> = dual((text, context) =>
  parse(text, context, DEFAULTS),
)

/** How a complex number is read, and the context that it is rounded to. */
export interface ComplexParseOptions extends Pick<ParseOptions, 'locale' | 'maxLength'> {
  readonly context: Context
}

/**
 * `parseComplex` in a locale, or with another limit on the length.
 *
 * @param text
 * @param options
 * @example
 * parseComplexWith('1,5 + 2i', { context: B.binary64, locale: 'de-DE' }) // => E.right({ re: B.fromNumber(1.5), im: B.fromNumber(2) })
 */
export const parseComplexWith: Dual<string, ComplexParseOptions, Parsed<Complex>> = dual(
  (text, { context, locale, maxLength }) => parse(text, context, settingsOf({ locale, maxLength })),
)
