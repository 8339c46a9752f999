import { type Dual, MAX_EXPONENT, dual } from '@exact-ts/core'
import { type Context, type Float, fromInteger } from '@exact-ts/float'
import { checkContext, shifted, timesPower, withSign } from '@exact-ts/float/internal'
import { scanSpecial } from './extended.js'
import { DEFAULTS, type ParseOptions, type Settings, settingsOf } from './options.js'
import type { Parsed } from './ParseError.js'
import { scanWhole } from './parser.js'
import { type Cursor, scanning } from './scan/Cursor.js'
import type { Literal } from './scan/literal.js'
import { type Scaled, checkExponents, scaledOf } from './scan/value.js'
import type { Numeral } from './scan/digits.js'

/** A numeral without its power of the radix, and that power. */
const splitExponent = (numeral: Numeral): readonly [Numeral, number] =>
  numeral.hasBinaryExponent
    ? [numeral, 0]
    : [{ ...numeral, exponent: undefined }, numeral.exponent ?? 0]

/** The literal is `top / bottom · 2^twos · radix^power`, and the power may be vast. */
const partsOf = (
  cursor: Cursor,
  literal: Literal,
): Omit<Scaled, 'tens'> & { readonly power: number } => {
  if (cursor.settings.radix === 10) {
    const { top, bottom, tens, twos } = scaledOf(cursor, literal)
    return { top, bottom, twos, power: tens }
  }
  const [above, up] = splitExponent(literal.top)
  const [below, down = 0] = literal.bottom === undefined ? [] : splitExponent(literal.bottom)
  // Here the only tens are those of a percent sign.
  const { top, bottom, tens, twos } = scaledOf(cursor, { ...literal, top: above, bottom: below })
  return { top, bottom: bottom * 10n ** BigInt(-tens), twos, power: up - down }
}

export const floatOf = (cursor: Cursor, literal: Literal, context: Context): Float => {
  // One vast exponent only overflows or underflows. Two might cancel, so they must be exact.
  if (literal.bottom?.exponent !== undefined) checkExponents(cursor, literal, MAX_EXPONENT)
  const { top, bottom, twos, power } = partsOf(cursor, literal)
  return timesPower(
    withSign(shifted(fromInteger(top), twos), literal.negative ? -1 : 1),
    fromInteger(bottom),
    cursor.settings.radix,
    power,
    context,
  )
}

const parse = (text: string, context: Context, settings: Settings): Parsed<Float> =>
  scanning(
    text,
    settings,
    'float',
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

/**
 * `parseBigFloat` with options. With a `radix` it reads what MPFR and `toExponentialWith` write: an
 * exponent in decimal after `@`, which counts powers of the radix.
 *
 * @example
 * parseBigFloatWith('1.8@2', { radix: 16, context: B.binary64 }) // => E.right(B.fromNumber(384))
 */
export const parseBigFloatWith: Dual<string, FloatParseOptions, Parsed<Float>> = dual(
  (text, options) => parse(text, checkContext(options.context), settingsOf(options)),
)
