import { MAX_DECIMAL_EXPONENT } from '@exact-ts/core'
import { allOrNothing } from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import {
  checkFloat,
  shifted,
  significantDigits,
  times,
  topOf,
  withSign,
} from '@exact-ts/float/internal'
import type * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'
import { power } from '@exact-ts/integer/internal'
import { type Tolerance, isDecimal } from './Tolerance.js'

/** A `number` counts as the binary value that it holds. */
export type Value = number | F.Operand | B.Float

/** What a tolerance can measure: a `Value` or a decimal. */
export type Quantity = Value | D.Decimal

/** `top / bottom`, exactly. With floats for parts, a vast exponent costs nothing. */
export interface Quotient {
  readonly top: B.Finite
  readonly bottom: B.Finite
}

const whole = (top: B.Finite): Quotient => ({ top, bottom: B.one })

const ofFraction = ({ numerator, denominator }: F.Fraction): Quotient => ({
  top: B.fromInteger(numerator),
  bottom: B.fromInteger(denominator),
})

export const comparable = (x: Quantity): B.Comparable => {
  if (isDecimal(x)) return D.toFraction(x)
  if (typeof x === 'number') return B.fromNumber(x)
  if (typeof x === 'bigint') return x
  return typeof x === 'object' && x !== null && 'numerator' in x ? lift(x) : checkFloat(x)
}

/** Nothing for an infinity or a NaN. */
export const quotientOf = (value: Quantity): Quotient | undefined => {
  const x = comparable(value)
  if (typeof x === 'bigint') return whole(B.fromInteger(x))
  return 'numerator' in x ? ofFraction(x) : B.isFinite(x) ? whole(x) : undefined
}

export const signed = (x: Quotient, sign: number): Quotient => ({
  ...x,
  top: withSign(x.top, sign),
})

const product = (x: Quotient, y: Quotient): Quotient => ({
  top: times(x.top, y.top),
  bottom: times(x.bottom, y.bottom),
})

/** The sign of an exact sum. */
export const signOfSum = allOrNothing((terms: ReadonlyArray<Quotient>): number => {
  const cleared = terms.map(({ top }, i) =>
    terms.reduce((total, { bottom }, j) => (i === j ? total : times(total, bottom)), top),
  )
  const total = B.sum(cleared, B.context({ precision: 2, rounding: 'expand' }))
  return B.isZero(total) ? 0 : total.sign
})

/** Half of 10^k. Past twice `MAX_DECIMAL_EXPONENT`, which only a vast float leads to, it is good to 256 bits. */
const halfOfTenTo = (k: number): Quotient => {
  const size =
    Math.abs(k) > 2 * MAX_DECIMAL_EXPONENT
      ? (B.exp10(
          B.fromNumber(Math.abs(k)),
          B.context({ precision: 256, rounding: 'trunc' }),
        ) as B.Finite)
      : B.fromInteger(power(10n, BigInt(Math.abs(k))))
  return k < 0 ? { top: shifted(B.one, -1), bottom: size } : whole(shifted(size, -1))
}

/** The power of ten that the first digit of a positive value is worth. */
const decimalExponent = (x: Quotient, near: B.Finite): number => {
  const [, below] = significantDigits(near, 1, 'trunc')
  const next = halfOfTenTo(below + 1)
  return signOfSum([x, signed({ ...next, top: shifted(next.top, 1) }, -1)]) < 0 ? below : below + 1
}

/** The distance that a tolerance allows beside a value. */
export const widthBeside = allOrNothing((tolerance: Tolerance, value: Quotient): Quotient => {
  const size = signed(value, 1)
  const near = (): B.Finite =>
    B.div(size.top, size.bottom, B.context({ precision: 64, rounding: 'trunc' })) as B.Finite
  switch (tolerance._tag) {
    case 'Absolute':
      return ofFraction(tolerance.amount)
    case 'Relative':
    case 'Percent':
    case 'PerMille':
      return product(product(ofFraction(tolerance.amount), size), {
        top: B.one,
        bottom: B.fromInteger({ Relative: 1n, Percent: 100n, PerMille: 1000n }[tolerance._tag]),
      })
    case 'Places':
      return halfOfTenTo(-tolerance.count)
    case 'Digits':
      return B.isZero(size.top)
        ? size
        : halfOfTenTo(decimalExponent(size, near()) + 1 - tolerance.count)
    case 'Bits':
      return B.isZero(size.top) ? size : whole(shifted(B.one, topOf(near()) - tolerance.count - 1))
    case 'Ulps':
      return product(
        ofFraction(tolerance.amount),
        whole(B.ulp(near(), tolerance.context) as B.Finite),
      )
    case 'Epsilons':
      return product(
        product(ofFraction(tolerance.amount), size),
        whole(B.epsilon(tolerance.context)),
      )
  }
})
