import { type Dual, MAX_EXPONENT, dual } from '@exact-ts/core'
import { type Context, type Float, fromInteger } from '@exact-ts/float'
import { checkContext, shifted, timesPower, withSign } from '@exact-ts/float/internal'
import { scanSpecial } from './extended.js'
import { DEFAULTS, type ParseOptions, type Settings, settingsOf } from './options.js'
import type { Parsed } from './ParseError.js'
import { scanWhole } from './parser.js'
import { type Cursor, scanning } from './scan/Cursor.js'
import type { Literal } from './scan/literal.js'
import { checkExponents, scaledOf } from './scan/value.js'

export const floatOf = (cursor: Cursor, literal: Literal, context: Context): Float => {
  // One vast exponent only overflows or underflows. Two might cancel, so they must be exact.
  if (literal.bottom?.exponent !== undefined) checkExponents(cursor, literal, MAX_EXPONENT)
  const { top, bottom, tens, twos } = scaledOf(cursor, literal)
  return timesPower(
    withSign(shifted(fromInteger(top), twos), literal.negative ? -1 : 1),
    fromInteger(bottom),
    10,
    tens,
    context,
  )
}

const parse = (text: string, context: Context, settings: Settings): Parsed<Float> =>
  scanning(
    text,
    settings,
    'number',
    (cursor) => scanSpecial(cursor) ?? floatOf(cursor, scanWhole(cursor), context),
  )

/**
 * Any number that `parseFraction` reads, at any exponent, rounded once; and `Infinity` and `NaN`.
 *
 * @example
 * parseBigFloat('1/3', B.binary64) // => E.right(B.fromNumber(1 / 3))
 * parseBigFloat('-1e-999999999', B.binary64) // => E.right(B.negativeZero)
 */
export const parseBigFloat: Dual<string, Context, Parsed<Float>> = dual((text, context) =>
  parse(text, checkContext(context), DEFAULTS),
)

/** How a float is read, and the context that it is rounded to. */
export interface FloatParseOptions extends ParseOptions {
  readonly context: Context
}

export const parseBigFloatWith: Dual<string, FloatParseOptions, Parsed<Float>> = dual(
  (text, options) => parse(text, checkContext(options.context), settingsOf(options)),
)
