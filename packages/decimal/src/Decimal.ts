import { type Dual, MAX_DECIMAL_EXPONENT } from '@exact-ts/core'
import {
  type Result,
  type Untrusted,
  brief,
  checkNumber,
  orThrow,
  outOfDomain,
  recordConstructor,
  right,
  tooLarge,
  wrongKind,
} from '@exact-ts/core/internal'
import type { Fraction } from '@exact-ts/fraction'
import { splitDenominator } from '@exact-ts/fraction/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { asBigInt, withInteger } from '@exact-ts/integer/internal'
import { tenTo } from './internal/digits.js'

/** `coefficient * 10 ** exponent`, exactly. It keeps its scale: 1.50 is 150 and -2. */
export interface Decimal {
  readonly coefficient: bigint
  readonly exponent: number
  /** In the type only: it keeps a record that was not made by a constructor from passing for one. */
  readonly __brand: 'Decimal'
}

/** Wherever a decimal is an argument, a `bigint` serves too. */
export type Operand = Decimal | bigint

const NewDecimal = recordConstructor<Decimal, [bigint, number]>(function (coefficient, exponent) {
  this.coefficient = coefficient
  this.exponent = exponent
})

/** For an exponent known to be an integer, and not -0. */
export const decimal = (coefficient: bigint, exponent: number): Decimal =>
  new NewDecimal(coefficient, exponent)

/**
 * The decimal `coefficient * 10 ** exponent`, with that scale. `OutOfDomain` unless both are
 * integers; `TooLarge` for an exponent past `MAX_DECIMAL_EXPONENT`.
 *
 * @example
 * D.make(1999, -2) // => E.right({ coefficient: 1999n, exponent: -2 })
 */
export const make = (coefficient: IntegerLike, exponent: number): Result<Decimal> =>
  withInteger('the coefficient', coefficient, (c) => {
    if (Math.abs(checkNumber(exponent)) > MAX_DECIMAL_EXPONENT)
      return tooLarge(
        `the exponent ${brief(exponent)} is past the limit of ${MAX_DECIMAL_EXPONENT}`,
      )
    return Number.isInteger(exponent)
      ? right(decimal(c, exponent + 0))
      : outOfDomain(`the exponent ${brief(exponent)} is not an integer`)
  })

/**
 * `make` for parts that cannot be wrong, such as literals. Throws `RangeError` if they are.
 *
 * @example
 * D.toString(D.unsafeMake(1990, -2)) // => '19.90'
 */
export const unsafeMake = (coefficient: IntegerLike, exponent: number): Decimal =>
  orThrow(make(coefficient, exponent))

/**
 * An integer, with no places. The other functions take a `bigint` as it is.
 *
 * @example
 * D.fromInteger(120n) // => D.unsafeMake(120, 0)
 */
export const fromInteger = (n: bigint): Decimal => decimal(asBigInt(n), 0)

/** A decimal of `decimal/ieee` has its sign outside its coefficient. Any other tag is the user's. */
const hasKind = (x: Untrusted): boolean =>
  typeof x?.coefficient === 'bigint' &&
  typeof x.exponent === 'number' &&
  (x._tag !== 'Finite' || x.sign === undefined)

const liftInteger = (x: unknown): Decimal =>
  typeof x === 'bigint' || Number.isInteger(x)
    ? fromInteger(x as bigint)
    : wrongKind(
        'a Decimal or a bigint',
        x,
        'the codec DecimalFromString, or fromNumber, fromFraction, toDecimal or parseDecimal',
      )

/** An operand as a decimal. Throws `TypeError` for a value of another kind. */
export const lift = (x: Operand): Decimal =>
  hasKind(x as unknown as Untrusted) ? (x as Decimal) : liftInteger(x)

/** 0, with no places, so that adding it keeps the places of the other operand. */
export const zero: Decimal = Object.freeze(decimal(0n, 0))

/** 1, with no places. */
export const one: Decimal = Object.freeze(decimal(1n, 0))

/**
 * Whether a value has the shape of a decimal. A value of `decimal/ieee` does not.
 *
 * @example
 * D.isDecimal(D.one) // => true
 * D.isDecimal(1.5) // => false
 */
export const isDecimal = (value: unknown): value is Decimal => {
  if (typeof value !== 'object' || value === null || '_tag' in value) return false
  const { coefficient, exponent } = value as Partial<Decimal>
  return typeof coefficient === 'bigint' && Number.isSafeInteger(exponent)
}

/** A fraction times 10^exponent, with the fewest places more that hold it; nothing if none do. */
export const fromQuotient = (
  { numerator, denominator }: Fraction,
  exponent: number,
): Decimal | undefined => {
  const { places, rest } = splitDenominator(denominator, 10)
  return rest === 1n
    ? decimal(numerator * (tenTo(places) / denominator), exponent - places + 0)
    : undefined
}

/** A value as an error message shows it. */
export const mention = ({ coefficient, exponent }: Decimal): string =>
  exponent === 0 ? brief(coefficient) : `${brief(coefficient)}e${exponent}`

/**
 * A function of two operands, called as `f(a, b)` or as `pipe(a, f(b))`.
 *
 * @param x
 * @param y
 */
export type Binary<R = Decimal> = Dual<Operand, Operand, R>

export const binary = <R>(body: (a: Decimal, b: Decimal) => R): Binary<R> =>
  // `dual` is written out, as its one more call is a tenth of a short operation.
  function (first: Operand, second: Operand) {
    return arguments.length > 1
      ? body(lift(first), lift(second))
      : (subject: Operand) => body(lift(subject), lift(first))
  } as Binary<R>
