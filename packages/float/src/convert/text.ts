import { type Dual, type Dual3, MAX_DIGITS, type RoundingMode, dual, dual3 } from '@exact-ts/core'
import {
  type Result,
  allOrNothing,
  brief,
  checkRoundingMode,
  fallible,
  fallible2,
  fallible3,
  outOfDomain,
  readSpecial,
  right,
  specialToString,
  tooLarge,
} from '@exact-ts/core/internal'
import type { FixedOptions } from '@exact-ts/fraction'
import { abs, toRadix } from '@exact-ts/integer'
import { checkRadix } from '@exact-ts/integer/internal'
import { checkDigits, checkPlaces, inGeneralForm, withExponent, withPoint } from '@exact-ts/numeral'
import type { Show as ShowOf } from 'fp-ts/lib/Show.js'
import { isFinite, isZero } from '../classify.js'
import { type Context, checkContext, roundTripDigits, working } from '../Context.js'
import {
  type Finite,
  type Float,
  checkFloat,
  dyadic,
  fromInteger,
  isInRange,
  one,
  topOf,
  withSign,
} from '../Float.js'
import { Eq } from '../order.js'
import { round } from '../round.js'
import { scaledInteger, significantDigits, timesPower } from './scale.js'

// An infinity prints as `Infinity`, and a NaN as `NaN` or `sNaN` with its payload, in every form.

const minus = (negative: boolean): string => (negative ? '-' : '')

/** `toFixed` in another radix, from 2 to 62. */
export const toFixedWith: Dual<Float, FixedOptions, Result<string>> = fallible2(
  (x, { places, rounding = 'halfEven', radix = 10 }) => {
    checkPlaces(places)
    checkRoundingMode(rounding)
    checkRadix(radix)
    if (!isFinite(x)) return right(specialToString(x))
    if (topOf(x) / Math.log2(radix) > MAX_DIGITS)
      return tooLarge(`the whole part would have more than ${MAX_DIGITS} digits`)
    const units = scaledInteger(x, radix, places, rounding)
    return right(minus(units < 0n) + withPoint(toRadix(abs(units), radix), places))
  },
)

/**
 * Decimal text with a number of places. What rounds to zero has no sign. `TooLarge` for a whole part
 * of more than `MAX_DIGITS` digits.
 *
 * @example
 * B.toFixed(B.fromNumber(2.675), 2, 'halfExpand') // => E.right('2.67')
 */
export const toFixed: Dual3<Float, number, RoundingMode, Result<string>> = fallible3(
  (x, places, rounding) => {
    checkRoundingMode(rounding)
    return toFixedWith(x, { places, rounding })
  },
)

/**
 * The exact decimal, which always ends. `TooLarge` past `MAX_DIGITS`.
 *
 * @example
 * B.toExactString(B.round(B.fromNumber(1 / 3), B.binary32)) // => E.right('0.3333333432674407958984375')
 */
export const toExactString = fallible((x: Float): Result<string> => {
  if (isZero(x)) return right(`${minus(x.sign < 0)}0`)
  const places = isFinite(x) ? Math.max(0, -x.exponent) : 0
  return places > MAX_DIGITS
    ? tooLarge(`the exact decimal would have more than ${MAX_DIGITS} places`)
    : toFixedWith(x, { places })
})

const significant = (
  x: Float,
  count: number,
  mode: RoundingMode,
  lay: (digits: string, exponent: number) => string,
): string => {
  checkRoundingMode(mode)
  if (!isFinite(x)) return specialToString(x)
  if (isZero(x)) return lay('0'.repeat(count), 0)
  const [digits, exponent] = significantDigits(x, count, mode)
  return minus(x.sign < 0) + lay(abs(digits).toString(), exponent)
}

/**
 * The general form: a number of significant digits, laid out as a `number`'s `toPrecision` does.
 *
 * @example
 * B.toPrecision(B.exp(B.fromNumber(-1e15), B.context({ precision: 53 })), 5, 'halfEven') // => '1.4871e-434294481903252'
 */
export const toPrecision: Dual3<Float, number, RoundingMode, string> = dual3((x, digits, mode) => {
  checkDigits(digits)
  return significant(x, digits, mode, inGeneralForm)
})

/** Scientific notation, with a number of places after the first digit. */
export const toExponential: Dual3<Float, number, RoundingMode, string> = dual3(
  (x, places, mode) => {
    checkPlaces(places)
    return significant(x, places + 1, mode, (digits, exponent) => withExponent(digits, exponent, 1))
  },
)

/**
 * A number of significant digits, with an exponent that is a multiple of 3.
 *
 * @example
 * B.toEngineering(B.fromNumber(0.047), 3, 'halfEven') // => '47.0e-3'
 */
export const toEngineering: Dual3<Float, number, RoundingMode, string> = dual3(
  (x, digits, mode) => {
    checkDigits(digits)
    return significant(x, digits, mode, (text, exponent) => withExponent(text, exponent, 3))
  },
)

/** The fewest digits that read back as a regular x, and of those the nearest, with the exponent of the first. */
export const shortestDigits = (
  x: Finite,
  context: Context,
): readonly [digits: bigint, exponent: number] => {
  const nearest: Context = { ...context, rounding: 'halfEven', recorder: undefined }
  const reader = Eq.equals(round(x, nearest), x)
    ? nearest
    : working(Math.max(context.precision, x.precision), 'halfEven')
  // Below a power of two the gap is narrower, so the farther neighbour may be the one that reads back.
  const modes: ReadonlyArray<RoundingMode> =
    x.precision === 1 ? ['halfEven', 'expand'] : ['halfEven']
  const readingBack = (count: number): readonly [bigint, number] | undefined =>
    modes
      .map((mode) => significantDigits(x, count, mode))
      .find(([digits, exponent]) =>
        Eq.equals(timesPower(fromInteger(digits), one, 10, exponent - count + 1, reader), x),
      )

  let [tooFew, enough] = [0, roundTripDigits(reader)]
  let best: readonly [bigint, number] | undefined
  // Most values need nearly all the digits, so the search starts there.
  for (let count = Math.max(1, enough - 3); enough - tooFew > 1; count = (tooFew + enough) >> 1) {
    const found = readingBack(count)
    if (found) [best, enough] = [found, count]
    else tooFew = count
  }
  return best ?? significantDigits(x, enough, 'halfEven')
}

/**
 * The shortest decimal that reads back as x under a context, to nearest, laid out as a `number` is.
 * If the context does not hold x, as many bits are taken as do.
 *
 * @example
 * B.toString(B.round(B.fromNumber(0.1), B.binary32), B.binary32) // => '0.1'
 */
export const toString: Dual<Float, Context, string> = dual(
  allOrNothing((x, context) => {
    checkFloat(x)
    checkContext(context)
    if (!isFinite(x)) return specialToString(x)
    if (isZero(x)) return `${minus(x.sign < 0)}0`
    const [value, exponent] = shortestDigits(x, context)
    const digits = abs(value).toString()
    return (
      minus(x.sign < 0) +
      inGeneralForm(exponent < 21 ? digits.padEnd(exponent + 1, '0') : digits, exponent)
    )
  }),
)

/**
 * The exact value as a C99 hex float. It needs no context, and `fromHex` reads it back.
 *
 * @example
 * B.toHex(B.fromNumber(-3)) // => '-0x1.8p+1'
 */
export const toHex = (x: Float): string => {
  if (!isFinite(x)) return specialToString(x)
  const places = Math.ceil(Math.max(0, x.precision - 1) / 4)
  const exponent = isZero(x) ? 0 : topOf(x) - 1
  const digits = (x.significand << BigInt(4 * places + 1 - x.precision)).toString(16)
  return `${minus(x.sign < 0)}0x${withPoint(digits, places)}p${exponent < 0 ? '' : '+'}${exponent}`
}

/** Reads a hex float, an infinity or a NaN, exactly. `OutOfDomain` for other text, or outside the widest range. */
export const fromHex = fallible((text: string): Result<Float> => {
  const [sign, body] = [text.startsWith('-') ? -1 : 1, text.replace(/^[+-]/, '')]
  const special = readSpecial(body)
  if (special) return right(withSign(special, sign))
  const [, whole, places = '', exponent = '0'] =
    /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([+-]?\d+))?$/i.exec(body) ?? []
  const value =
    whole === undefined
      ? undefined
      : dyadic(BigInt(`0x${whole}${places}`), Number(exponent) - 4 * places.length)
  return value && isInRange(value)
    ? right(withSign(value, sign))
    : outOfDomain(`${brief(text)} is not a hex float within the widest range`)
})

/** `toHex`, which is exact. */
export const Show: ShowOf<Float> = Object.freeze({ show: toHex })
