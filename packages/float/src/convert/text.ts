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
import { abs, toRadix } from '@exact-ts/integer'
import {
  type FixedOptions,
  type Positional,
  checkFixed,
  engineeringText,
  exponentialText,
  fixedText,
  inGeneralForm,
  precisionText,
  withPoint,
} from '@exact-ts/numeral'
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
import { magnitudeOf, scaledInteger, significantDigits, timesPower } from './scale.js'

// An infinity prints as `Infinity`, and a NaN as `NaN` or `sNaN` with its payload, unless a
// function says otherwise.

const minus = (negative: boolean): string => (negative ? '-' : '')

const FLOATS: Positional<Float, Finite> = {
  finite: (x) => (isFinite(x) ? x : specialToString(x)),
  sign: (x) => (x.precision === 0 ? 0 : x.sign),
  magnitude: magnitudeOf,
  digits: (x, places, mode, radix) => toRadix(abs(scaledInteger(x, radix, places, mode)), radix),
}

/**
 * `toFixed` in another radix, from 2 to 62. `TooLarge` for a whole part of more than `MAX_DIGITS`
 * digits.
 *
 * @param x
 * @param options
 */
export const toFixedWith: Dual<Float, FixedOptions, Result<string>> = fallible2(
  (x, { places, rounding = 'halfEven', radix = 10 }) => {
    checkFixed(places, rounding, radix)
    return isFinite(x) && topOf(x) / Math.log2(radix) > MAX_DIGITS
      ? tooLarge(`the whole part would have more than ${MAX_DIGITS} digits`)
      : right(fixedText(FLOATS, x, places, rounding, radix))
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

/**
 * The general form: a number of significant digits, laid out as a `number`'s `toPrecision` does.
 *
 * @example
 * B.toPrecision(B.exp(B.fromNumber(-1e15), B.context({ precision: 53 })), 5, 'halfEven') // => '1.4871e-434294481903252'
 */
export const toPrecision: Dual3<Float, number, RoundingMode, string> = dual3((x, digits, mode) =>
  precisionText(FLOATS, x, digits, mode),
)

/** Scientific notation, with a number of places after the first digit. */
export const toExponential: Dual3<Float, number, RoundingMode, string> = dual3((x, places, mode) =>
  exponentialText(FLOATS, x, places, mode),
)

/** In another radix the words may be digits, so they are marked as MPFR marks them. */
const markingSpecial = (x: Float, radix: number, text: string): string =>
  radix === 10 || isFinite(x) ? text : text.replace('Infinity', 'Inf').replace(/\w+/, '@$&@')

/**
 * `toExponential` in a radix from 2 to 62. Outside radix 10 it is text for MPFR and
 * `parseBigFloatWith`: the exponent follows `@`, is written in decimal and counts powers of the
 * radix, and the special values are `@Inf@` and `@NaN@`.
 *
 * @param x
 * @param options
 * @example
 * B.toExponentialWith(B.fromNumber(384), { places: 1, radix: 16 }) // => '1.8@2'
 * B.toExponentialWith(B.fromNumber(0.1), { places: 3, radix: 2, rounding: 'trunc' }) // => '1.100@-4'
 */
export const toExponentialWith: Dual<Float, FixedOptions, string> = dual(
  (x, { places, rounding = 'halfEven', radix = 10 }) =>
    markingSpecial(x, radix, exponentialText(FLOATS, x, places, rounding, radix)),
)

/** How a number is written to a count of significant digits. */
export interface PrecisionOptions {
  /** From 1 to `MAX_DIGITS`. */
  readonly digits: number
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
  /** From 2 to 62. 10 by default. */
  readonly radix?: number
}

/**
 * `toPrecision` in a radix from 2 to 62, with the exponents and special values of `toExponentialWith`.
 *
 * @param x
 * @param options
 * @example
 * B.toPrecisionWith(B.fromNumber(384), { digits: 4, radix: 16 }) // => '180.0'
 * B.toPrecisionWith(B.fromNumber(384), { digits: 2, radix: 16 }) // => '1.8@2'
 */
export const toPrecisionWith: Dual<Float, PrecisionOptions, string> = dual(
  (x, { digits, rounding = 'halfEven', radix = 10 }) =>
    markingSpecial(x, radix, precisionText(FLOATS, x, digits, rounding, radix)),
)

/**
 * A number of significant digits, with an exponent that is a multiple of 3.
 *
 * @example
 * B.toEngineering(B.fromNumber(0.047), 3, 'halfEven') // => '47.0e-3'
 */
export const toEngineering: Dual3<Float, number, RoundingMode, string> = dual3((x, digits, mode) =>
  engineeringText(FLOATS, x, digits, mode),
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
