import { type Dual, type Dual3, type RoundingMode, dual3 } from '@exact-ts/core'
import {
  type Result,
  checkRoundingMode,
  divisionByZero,
  fallible2,
  inexact,
  outOfDomain,
  refused,
  right,
} from '@exact-ts/core/internal'
import { inLowestTerms } from '@exact-ts/fraction/internal'
import { abs, bitLength } from '@exact-ts/integer'
import { flooredRemainder, roundedQuotient, squareRoot } from '@exact-ts/integer/internal'
import { checkDigits } from '@exact-ts/numeral'
import {
  type Binary,
  type Decimal,
  type Operand,
  binary,
  decimal,
  fromQuotient,
  lift,
  mention,
} from './Decimal.js'
import { digitsIn, tenTo } from './internal/digits.js'
import { checkDecimalPlaces, withDigits, withExponent } from './rounding.js'

/** How to round a result that may not end: to exactly so many places, or significant digits. `halfEven` by default. */
export type Precision = { readonly rounding?: RoundingMode } & (
  | { readonly places: number; readonly digits?: undefined }
  | { readonly digits: number; readonly places?: undefined }
)

export const checkPrecision = ({ places, digits, rounding = 'halfEven' }: Precision): void => {
  checkRoundingMode(rounding)
  if ((places === undefined) === (digits === undefined))
    throw new RangeError('give either places or digits')
  if (places === undefined) checkDigits(digits)
  else checkDecimalPlaces(places)
}

/** x / y / 10^exponent, rounded to an integer. */
const quotientAt = (x: Decimal, y: Decimal, exponent: number, mode: RoundingMode): bigint => {
  const shift = x.exponent - y.exponent - exponent
  const top = y.coefficient < 0n ? -x.coefficient : x.coefficient
  return shift < 0
    ? roundedQuotient(top, abs(y.coefficient) * tenTo(-shift), mode)
    : roundedQuotient(top * tenTo(shift), abs(y.coefficient), mode)
}

/** The least k with |x| < 10^k. */
const topOf = (x: Decimal): number => digitsIn(abs(x.coefficient)) + x.exponent

/** For a y that is not zero. Rounding by `zeroFiveUp`, with a digit to spare, keeps all that a second rounding needs. */
export const divide = (
  x: Decimal,
  y: Decimal,
  { places, digits, rounding = 'halfEven' }: Precision,
): Decimal => {
  if (places !== undefined) return decimal(quotientAt(x, y, -places, rounding), 0 - places)
  const exponent = x.coefficient === 0n ? 0 : topOf(x) - topOf(y) - digits - 1
  return withDigits(decimal(quotientAt(x, y, exponent, 'zeroFiveUp'), exponent), digits, rounding)
}

const dividing = <A>(x: Decimal, y: Decimal, body: () => Result<A>): Result<A> => {
  if (y.coefficient === 0n) return divisionByZero(`cannot divide ${mention(x)} by zero`)
  try {
    return body()
  } catch (thrown) {
    return refused(thrown)
  }
}

/**
 * x / y, rounded once. `DivisionByZero` for a zero divisor.
 *
 * @param x
 * @param y
 * @param precision
 * @example
 * pipe(D.div(2n, 3n, { places: 2, rounding: 'floor' }), E.map(D.toString)) // => E.right('0.66')
 */
export const div: Dual3<Operand, Operand, Precision, Result<Decimal>> = dual3((a, b, precision) => {
  checkPrecision(precision)
  return dividing(lift(a), lift(b), () => right(divide(lift(a), lift(b), precision)))
})

/**
 * The exact quotient. `Inexact` if its digits never end; `DivisionByZero` for a zero divisor.
 *
 * @example
 * pipe(D.divExact(1n, 8n), E.map(D.toString)) // => E.right('0.125')
 */
export const divExact: Binary<Result<Decimal>> = binary((x, y) =>
  dividing(x, y, () => {
    const quotient = fromQuotient(
      inLowestTerms(x.coefficient, y.coefficient),
      x.exponent - y.exponent,
    )
    return quotient === undefined
      ? inexact(`${mention(x)} / ${mention(y)} has no end in decimal`)
      : right(quotient)
  }),
)

const leftOver = (remainder: (a: bigint, b: bigint) => bigint): Binary<Result<Decimal>> =>
  binary((x, y) =>
    dividing(x, y, () => {
      const gap = x.exponent - y.exponent
      const a = gap > 0 ? x.coefficient * tenTo(gap) : x.coefficient
      const b = gap < 0 ? y.coefficient * tenTo(-gap) : y.coefficient
      return right(decimal(remainder(a, b), gap > 0 ? y.exponent : x.exponent))
    }),
  )

/**
 * The floored remainder, which has the sign of the divisor. `DivisionByZero` for a zero divisor.
 *
 * @example
 * D.mod(D.unsafeFromString('-7.25'), 2n) // => D.make(75, -2)
 */
export const mod: Binary<Result<Decimal>> = leftOver(flooredRemainder)

/**
 * The truncated remainder, which has the sign of the dividend. `DivisionByZero` for a zero divisor.
 *
 * @param x
 * @param y
 * @example
 * D.rem(D.unsafeFromString('-7.25'), 2n) // => D.make(-125, -2)
 */
export const rem: Binary<Result<Decimal>> = leftOver((a, b) => a % b)

/**
 * The multiple of `step` that x rounds to, with the places of the step, whose sign does not count.
 * `DivisionByZero` for a zero step.
 *
 * @example
 * pipe(D.roundTo(D.unsafeMake(1234, -3), D.unsafeMake(5, -2), 'halfExpand'), E.map(D.toString)) // => E.right('1.25')
 */
export const roundTo: Dual3<Operand, Operand, RoundingMode, Result<Decimal>> = dual3(
  (x, step, mode) => {
    checkRoundingMode(mode)
    const unit = decimal(abs(lift(step).coefficient), lift(step).exponent)
    return dividing(lift(x), unit, () =>
      right(decimal(quotientAt(lift(x), unit, 0, mode) * unit.coefficient, unit.exponent)),
    )
  },
)

/**
 * The square root, rounded once. `OutOfDomain` for a negative number.
 *
 * @param x
 * @param precision
 * @example
 * pipe(D.sqrt(2n, { digits: 5 }), E.map(D.toString)) // => E.right('1.4142')
 */
export const sqrt: Dual<Operand, Precision, Result<Decimal>> = fallible2((operand, precision) => {
  checkPrecision(precision)
  const { places, digits, rounding = 'halfEven' } = precision
  const x = lift(operand)
  if (x.coefficient < 0n)
    return outOfDomain(`${mention(x)} is negative, so it has no real square root`)
  const exponent = Math.min(
    Math.floor(x.exponent / 2),
    places === undefined ? Math.floor(topOf(x) / 2) - digits - 1 : -places - 1,
  )
  const scaled = x.coefficient * tenTo(x.exponent - 2 * exponent)
  const { root, remainder } = squareRoot(scaled, bitLength(scaled))
  // A last digit of 1 stands for whatever follows.
  const value =
    root === 0n ? decimal(0n, 0) : decimal(10n * root + (remainder === 0n ? 0n : 1n), exponent - 1)
  return right(
    places === undefined
      ? withDigits(value, digits, rounding)
      : withExponent(value, 0 - places, rounding),
  )
})
