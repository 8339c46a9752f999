import * as Ball from '@exact-ts/ball'
import {
  type Dual,
  type Dual3,
  MAX_DECIMAL_EXPONENT,
  type RoundingMode,
  dual,
  dual3,
} from '@exact-ts/core'
import { checkRoundingMode } from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import { checkPrecision, decimal, withDigits, withExponent } from '@exact-ts/decimal/internal'
import * as F from '@exact-ts/fraction'
import { checkDigits, checkPlaces } from '@exact-ts/numeral'
import { type Answer, type Effort, refuse } from '../Answer.js'
import { type Inquiry, ask, exactly, sizeOf } from '../evaluation/decide.js'
import { locate, scaledBy } from '../evaluation/locate.js'
import { type Step, rationalOf } from '../exact/Form.js'
import type { Operand } from '../Real.js'

/** A number of significant digits. */
export interface DigitsOptions extends Effort {
  readonly digits: number
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
}

/** A number of digits after the point. */
export interface PlacesOptions extends Effort {
  readonly places: number
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
}

const BITS_PER_DIGIT = Math.log2(10)

/** Rounds x by `round`, which must keep fewer than so many places. `digits` is a guess at the length. */
const roundedAt = (
  inquiry: Inquiry,
  x: Step,
  places: number,
  digits: number,
  round: (x: D.Decimal) => D.Decimal,
): D.Decimal => {
  const rounded = (halves: bigint): D.Decimal => round(decimal(5n * halves, -places - 1))
  const y = scaledBy(inquiry, x, 10n, places)
  return rounded(
    locate(inquiry, y, digits * BITS_PER_DIGIT, (a, b) => D.equals(rounded(a), rounded(b))),
  )
}

const toPlaces = (inquiry: Inquiry, x: Step, places: number, mode: RoundingMode): D.Decimal =>
  roundedAt(inquiry, x, places + 1, places, (near) => withExponent(near, 0 - places, mode))

/** The estimate of the first digit's place may be off by this many, at the largest exponents. */
const SPARE_DIGITS = 4

const toDigits = (inquiry: Inquiry, x: Step, digits: number, mode: RoundingMode): D.Decimal => {
  const length = digits + 2 * SPARE_DIGITS
  const size = sizeOf(inquiry, x, length * BITS_PER_DIGIT)
  if (Ball.isExactZero(size)) return D.zero
  const places = digits + SPARE_DIGITS - Math.floor(Ball.log2Size(size) / BITS_PER_DIGIT)
  return roundedAt(inquiry, x, places, length, (near) => withDigits(near, digits, mode))
}

/**
 * `toPrecision`, with more or less work before it is `Undecided`.
 *
 * @example
 * toPrecisionWith(pi, { digits: 3, effort: 10 }) // => E.right('3.14')
 */
export const toPrecisionWith: Dual<Operand, DigitsOptions, Answer<string>> = dual((x, options) => {
  const { digits, rounding = 'halfEven' } = options
  checkDigits(digits)
  checkRoundingMode(rounding)
  return ask(x, options, (inquiry, root) => {
    const value = rationalOf(root.form)
    return value === undefined
      ? D.toPrecision(toDigits(inquiry, root, digits, rounding), digits, rounding)
      : F.toPrecision(exactly(inquiry, value), digits, rounding)
  })
})

/**
 * So many significant digits, correctly rounded, laid out as a `number`'s `toPrecision` does.
 *
 * @example
 * toPrecision(sin(10n ** 30n), 10, 'halfEven') // => E.right('-0.09011690191')
 */
export const toPrecision: Dual3<Operand, number, RoundingMode, Answer<string>> = dual3(
  (x, digits, rounding) => {
    checkRoundingMode(rounding)
    return toPrecisionWith(x, { digits, rounding })
  },
)

/**
 * `toFixed`, with more or less work before it is `Undecided`.
 *
 * @example
 * toFixedWith(pi, { places: 3, rounding: 'floor', effort: 10 }) // => E.right('3.141')
 */
export const toFixedWith: Dual<Operand, PlacesOptions, Answer<string>> = dual((x, options) => {
  const { places, rounding = 'halfEven' } = options
  checkPlaces(places)
  checkRoundingMode(rounding)
  return ask(x, options, (inquiry, root) => {
    const value = rationalOf(root.form)
    return value === undefined
      ? D.toFixed(toPlaces(inquiry, root, places, rounding), places, rounding)
      : F.toFixed(exactly(inquiry, value), places, rounding)
  })
})

/**
 * So many places, correctly rounded. What rounds to zero has no sign.
 *
 * @example
 * toFixed(e, 10, 'halfEven') // => E.right('2.7182818285')
 */
export const toFixed: Dual3<Operand, number, RoundingMode, Answer<string>> = dual3(
  (x, places, rounding) => {
    checkRoundingMode(rounding)
    return toFixedWith(x, { places, rounding })
  },
)

/**
 * `toDecimal`, with more or less work before it is `Undecided`.
 *
 * @example
 * toDecimalWith(pi, { digits: 3, effort: 10 }) // => D.make(314, -2)
 */
export const toDecimalWith: Dual<Operand, D.Precision & Effort, Answer<D.Decimal>> = dual(
  (x, options) => {
    checkPrecision(options)
    const { places, digits, rounding = 'halfEven' } = options
    return ask(x, options, (inquiry, root) => {
      const value = rationalOf(root.form)
      if (value !== undefined) return D.fromFractionWith(exactly(inquiry, value), options)
      if (places !== undefined) return toPlaces(inquiry, root, places, rounding)
      const rounded = toDigits(inquiry, root, digits, rounding)
      return Math.abs(rounded.exponent) <= MAX_DECIMAL_EXPONENT
        ? rounded
        : refuse(
            'TooLarge',
            `the exponent ${rounded.exponent} is past the limit of ${MAX_DECIMAL_EXPONENT}`,
          )
    })
  },
)

/**
 * A decimal, correctly rounded to so many places or significant digits.
 *
 * @example
 * toDecimal(mul(pi, 100n), { places: 2, rounding: 'ceil' }) // => D.make(31416, -2)
 */
export const toDecimal: Dual<Operand, D.Precision, Answer<D.Decimal>> = dual((x, precision) =>
  toDecimalWith(x, precision),
)
