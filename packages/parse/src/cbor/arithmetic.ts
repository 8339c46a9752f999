import { type Dual, type Dual3, dual } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  fallible,
  fallible2,
  fallible3,
  mapResult,
  right,
  tooLarge,
} from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import { orNaN2 } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import type { Option } from 'fp-ts/lib/Option.js'
import { BUDGET, operationCost } from '../expression/cost.js'
import type { Operator } from '../expression/syntax.js'
import { type CborNumber, fromValue } from './CborNumber.js'

/** The value as a float if it is binary, and otherwise as a fraction. */
const comparable = ({ value }: CborNumber): B.Float | F.Fraction => {
  if (typeof value !== 'object')
    return typeof value === 'number' ? B.fromNumber(value) : B.fromInteger(value)
  return 'coefficient' in value ? D.toFraction(value) : value
}

/**
 * The exact order of two numbers of any kinds. None if either is NaN.
 *
 * @example
 * compareValues(fromValue(0.1), fromValue(D.unsafeMake(1, -1))) // => O.some(1)
 */
export const compareValues: Dual<CborNumber, CborNumber, Option<-1 | 0 | 1>> = dual((x, y) =>
  B.compareValues(comparable(x), comparable(y)),
)

/** Equality by exact value. */
export const equals: Dual<CborNumber, CborNumber, boolean> = dual((x, y) =>
  B.equals(comparable(x), comparable(y)),
)

/** The exact value. `OutOfDomain` for an infinity or NaN; `TooLarge` past `MAX_RESULT_BITS`. */
export const toFraction = fallible((x: CborNumber): Result<F.Fraction> => {
  const value = comparable(x)
  return '_tag' in value ? B.toFraction(value) : right(value)
})

/** The exact value, with the errors of `toFraction`, or `Inexact` if its digits never end. */
export const toDecimal = fallible((x: CborNumber): Result<D.Decimal> =>
  x._tag === 'Decimal' ? right(x.value) : chainResult(toFraction(x), D.fromFraction),
)

/** The value, rounded once. */
export const toFloat: Dual<CborNumber, B.Context, B.Float> = orNaN2((x, context) => {
  const value = comparable(x)
  return '_tag' in value ? B.round(value, context) : B.fromFraction(value, context)
})

/** The nearest `number`. */
export const toNumber = (x: CborNumber): number => B.toNumber(toFloat(x, B.binary64))

/** The value as a machine integer, as `toInteger` of a fraction gives it. */
export const toInteger: Dual3<
  CborNumber,
  F.IntegerType,
  F.IntegerPolicy,
  Result<bigint>
> = fallible3((x, type, policy) => {
  const value = comparable(x)
  return '_tag' in value ? B.toInteger(value, type, policy) : F.toInteger(value, type, policy)
})

/** Whether a machine type holds the value exactly. */
export const fitsIn: Dual<CborNumber, F.IntegerType | F.FloatType, boolean> = dual((x, type) => {
  const value = comparable(x)
  return '_tag' in value ? B.fitsIn(value, type) : F.fitsIn(value, type)
})

interface Operation {
  readonly operator: Operator
  readonly number: (a: number, b: number) => number
  readonly fraction: (a: F.Fraction, b: F.Fraction) => Result<F.Fraction>
  /** Missing where the kind is not closed under the operation. */
  readonly decimal?: (a: D.Operand, b: D.Operand) => D.Decimal
  readonly float?: (a: B.Float, b: B.Float) => Result<B.Float>
}

const isSpecial = ({ value }: CborNumber): boolean =>
  typeof value === 'number' && !Number.isFinite(value)

/** Beside an infinity or NaN, only the sign of a finite number counts. */
const signOrSpecial = (x: CborNumber): number =>
  typeof x.value === 'number'
    ? x.value
    : B.gt(comparable(x), 0n)
      ? 1
      : B.lt(comparable(x), 0n)
        ? -1
        : 0

const asDecimal = (x: CborNumber): D.Operand | undefined =>
  x._tag === 'Decimal' || typeof x.value === 'bigint' ? (x.value as D.Operand) : undefined

const widening = ({
  operator,
  number,
  fraction,
  decimal,
  float,
}: Operation): Dual<CborNumber, CborNumber, Result<CborNumber>> =>
  fallible2((x, y) => {
    if (isSpecial(x) || isSpecial(y))
      return right(fromValue(number(signOrSpecial(x), signOrSpecial(y))))
    const [a, b] = [asDecimal(x), asDecimal(y)]
    if (decimal && a !== undefined && b !== undefined) {
      const result = decimal(a, b)
      return typeof a === 'bigint' && typeof b === 'bigint'
        ? right(fromValue(result.coefficient))
        : mapResult(D.make(result.coefficient, result.exponent), fromValue)
    }
    const [c, d] = [comparable(x), comparable(y)]
    if (float && '_tag' in c && '_tag' in d) return mapResult(float(c, d), fromValue)
    return chainResult(toFraction(x), (p) =>
      chainResult(toFraction(y), (q) =>
        operationCost(operator, p, q) > BUDGET
          ? tooLarge('the operands are too large to work with quickly as fractions')
          : mapResult(fraction(p, q), fromValue),
      ),
    )
  })

/**
 * The exact sum, in the narrowest kind that holds every such sum: an integer, then a decimal or a
 * bigfloat, then a rational. An infinity or NaN gives a float, by IEEE 754's rules. `TooLarge`
 * where work on fractions would take more than about a second, as judged from their sizes.
 *
 * @example
 * add(fromValue(0.5), fromValue(F.unsafeMake(1, 3))) // => E.right(fromValue(F.unsafeMake(5, 6)))
 */
export const add = widening({
  operator: '+',
  number: (a, b) => a + b,
  fraction: (a, b) => right(F.add(a, b)),
  decimal: D.add,
  float: B.addExact,
})

/** The exact difference, widened as `add` is. */
export const sub = widening({
  operator: '-',
  number: (a, b) => a - b,
  fraction: (a, b) => right(F.sub(a, b)),
  decimal: D.sub,
  float: B.subExact,
})

/** The exact product, widened as `add` is. */
export const mul = widening({
  operator: '*',
  number: (a, b) => a * b,
  fraction: (a, b) => right(F.mul(a, b)),
  decimal: D.mul,
  float: B.mulExact,
})

/** The exact quotient, as a rational; or `DivisionByZero`, or `TooLarge` as for `add`. */
export const div = widening({ operator: '/', number: (a, b) => a / b, fraction: F.div })
