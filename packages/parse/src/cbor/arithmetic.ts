import { type Dual, dual } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  divisionByZero,
  fallible2,
  mapResult,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import { working } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import { type Operator, operationCost } from '@exact-ts/fraction/internal'
import { BUDGET } from '../expression/cost.js'
import { type CborNumber, fromValue, valueOf } from './CborNumber.js'
import { isFinite, sign } from './compare.js'
import { toFraction } from './convert.js'
import { MAX_EXPANDED_BITS, compact } from './sizes.js'

interface Operation {
  /** What its work on fractions costs as much as. */
  readonly operators: ReadonlyArray<Operator>
  readonly number: (a: number, b: number) => number
  readonly fraction: (a: F.Fraction, b: F.Fraction) => Result<F.Fraction>
  /** Missing where the kind is not closed under the operation. */
  readonly decimal?: (a: D.Operand, b: D.Operand) => Result<D.Decimal>
  readonly float?: (a: B.Float, b: B.Float) => Result<B.Float>
}

/** Beside an infinity or NaN, only the sign of a finite number counts. */
const signOrSpecial = (x: CborNumber): number => {
  const value = valueOf(x)
  return typeof value === 'number' ? value : sign(x)
}

const tooSlow = (): Result<never> => tooLarge('the operands are too large to work with quickly')

/** Whether the significands of two floats take too long to multiply or divide. */
const areTooLong = (a: B.Float, b: B.Float): boolean =>
  B.isFinite(a) &&
  B.isFinite(b) &&
  operationCost('*', F.fromInteger(a.significand), F.fromInteger(b.significand)) > BUDGET

const asDecimal = (x: CborNumber): D.Operand | undefined =>
  x._tag === 'Decimal' || typeof x.value === 'bigint' ? (x.value as D.Operand) : undefined

const widening = ({
  operators,
  number,
  fraction,
  decimal,
  float,
}: Operation): Dual<CborNumber, CborNumber, Result<CborNumber>> =>
  fallible2((x, y) => {
    if (!isFinite(x) || !isFinite(y))
      return right(fromValue(number(signOrSpecial(x), signOrSpecial(y))))
    const [a, b] = [asDecimal(x), asDecimal(y)]
    if (decimal && a !== undefined && b !== undefined)
      return chainResult(decimal(a, b), ({ coefficient, exponent }) =>
        typeof a === 'bigint' && typeof b === 'bigint'
          ? right(fromValue(coefficient))
          : mapResult(D.make(coefficient, exponent), fromValue),
      )
    const [c, d] = [compact(x), compact(y)]
    if (float && '_tag' in c && '_tag' in d) return mapResult(float(c, d), fromValue)
    return chainResult(toFraction(x), (p) =>
      chainResult(toFraction(y), (q) =>
        operators.reduce((cost, operator) => cost + operationCost(operator, p, q), 0) > BUDGET
          ? tooSlow()
          : mapResult(fraction(p, q), fromValue),
      ),
    )
  })

/**
 * The exact sum, in the narrowest kind that holds every such sum: an integer, then a decimal or a
 * bigfloat, then a rational. An infinity or NaN gives a float, by IEEE 754's rules. `TooLarge`
 * where the work would take more than about a second, as judged from their sizes. A bigfloat
 * outside the widest range is `Overflow` or `Underflow`.
 *
 * @param x
 * @param y
 * @example
 * add(fromValue(0.5), fromValue(F.unsafeMake(1, 3))) // => E.right(fromValue(F.unsafeMake(5, 6)))
 */
export const add = widening({
  operators: ['+'],
  number: (a, b) => a + b,
  fraction: (a, b) => right(F.add(a, b)),
  decimal: (a, b) => right(D.add(a, b)),
  float: B.addExact,
})

/**
 * The exact difference, widened as `add` is; or `TooLarge` as for `add`. A bigfloat outside the
 * widest range is `Overflow` or `Underflow`.
 *
 * @param x
 * @param y
 * @example
 * sub(fromValue(1n), fromValue(D.unsafeMake(25, -2))) // => E.right(fromValue(D.unsafeMake(75, -2)))
 */
export const sub = widening({
  operators: ['-'],
  number: (a, b) => a - b,
  fraction: (a, b) => right(F.sub(a, b)),
  decimal: (a, b) => right(D.sub(a, b)),
  float: B.subExact,
})

/**
 * The exact product, widened as `add` is; or `TooLarge` as for `add`. A bigfloat outside the widest
 * range is `Overflow` or `Underflow`.
 *
 * @param x
 * @param y
 * @example
 * mul(fromValue(2n ** 40n), fromValue(2n ** 40n)) // => E.right({ _tag: 'Bignum', value: 2n ** 80n })
 */
export const mul = widening({
  operators: ['*'],
  number: (a, b) => a * b,
  fraction: (a, b) => right(F.mul(a, b)),
  decimal: (a, b) => right(D.mul(a, b)),
  float: (a, b) => (areTooLong(a, b) ? tooSlow() : B.mulExact(a, b)),
})

/**
 * The exact quotient, as a rational; or `DivisionByZero`, or `TooLarge` as for `add`. An infinity
 * or NaN gives a float, by IEEE 754's rules.
 *
 * @param x
 * @param y
 * @example
 * div(fromValue(1n), fromValue(3n)) // => E.right(fromValue(F.unsafeMake(1, 3)))
 */
export const div = widening({ operators: ['/'], number: (a, b) => a / b, fraction: F.div })

/** A modular power takes a squaring and a division for each bit of the gap between the exponents. */
const MAX_DIVISOR_BITS = 262_144

const floatRemainder = (a: B.Finite, b: B.Finite): Result<B.Float> => {
  if (B.isZero(b)) return divisionByZero('the divisor is zero')
  if (B.lt(B.abs(a), B.abs(b))) return right(a)
  // Scaled to the lower exponent, the divisor is this long, and the remainder no longer.
  const length = b.precision + Math.max(0, b.exponent - a.exponent)
  const limit = a.exponent > b.exponent + length ? MAX_DIVISOR_BITS : MAX_EXPANDED_BITS
  return length > limit || areTooLong(a, b)
    ? tooSlow()
    : right(B.rem(a, b, working(length + 2, 'trunc')))
}

const remainder = widening({
  operators: ['/', '*', '-'],
  number: (a, b) => a % b,
  fraction: F.rem,
  decimal: D.rem,
  float: (a, b) => floatRemainder(a as B.Finite, b as B.Finite),
})

/**
 * The exact truncated remainder, which has the sign of the dividend, widened as `add` is; or
 * `DivisionByZero`. An infinite divisor leaves a finite number as it is. `TooLarge` as for `add`.
 *
 * @example
 * rem(fromValue(-7n), fromValue(D.unsafeMake(25, -1))) // => E.right(fromValue(D.unsafeMake(-20, -1)))
 */
export const rem: Dual<CborNumber, CborNumber, Result<CborNumber>> = dual((x, y) =>
  isFinite(x) && Math.abs(signOrSpecial(y)) === Infinity ? right(x) : remainder(x, y),
)

/**
 * The opposite, of the same kind; but an integer that outgrows its head becomes a bignum.
 *
 * @example
 * negate(fromValue(-(2n ** 64n))) // => { _tag: 'Bignum', value: 2n ** 64n }
 */
export const negate = (x: CborNumber): CborNumber => {
  const value = valueOf(x)
  if (typeof value === 'bigint')
    return x._tag === 'Bignum' ? { _tag: 'Bignum', value: -value } : fromValue(-value)
  if (typeof value === 'number') return { ...x, value: -value } as CborNumber
  // A bigfloat has no -0.
  if ('_tag' in value) return B.isZero(value) ? x : fromValue(B.negate(value))
  return fromValue('coefficient' in value ? D.negate(value) : F.negate(value))
}

/**
 * The magnitude, of the kind that `negate` gives.
 *
 * @example
 * abs(fromValue(-1.5)) // => fromValue(1.5)
 */
export const abs = (x: CborNumber): CborNumber =>
  sign(x) < 0 || Object.is(x.value, -0) ? negate(x) : x
