import {
  type Result,
  type Untrusted,
  brief,
  divisionByZero,
  orThrow,
  recordConstructor,
  refused,
  right,
  wrongKind,
} from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { asBigInt, gcdOf, withInteger } from '@exact-ts/integer/internal'
import { smallKernel } from './internal/kernel.js'

/** An exact rational number: in lowest terms, with a positive denominator. */
export interface Fraction {
  readonly numerator: bigint
  readonly denominator: bigint
  /** In the type only: it keeps a record that was not made by a constructor from passing for one. */
  readonly __brand: 'Fraction'
}

/** Wherever a fraction is an argument, a `bigint` serves too. */
export type Operand = Fraction | bigint

const NewFraction = recordConstructor<Fraction, [bigint, bigint]>(
  function (numerator, denominator) {
    this.numerator = numerator
    this.denominator = denominator
  },
)

/** For parts known to be coprime, with the denominator positive. */
export const fromCoprime = (numerator: bigint, denominator: bigint): Fraction =>
  new NewFraction(numerator, denominator)

/** For any parts, with the denominator not zero. */
export const inLowestTerms = (numerator: bigint, denominator: bigint): Fraction => {
  const common = gcdOf(numerator, denominator)
  const divisor = denominator < 0n ? -common : common
  return divisor === 1n
    ? fromCoprime(numerator, denominator)
    : fromCoprime(numerator / divisor, denominator / divisor)
}

/** For safe integers, with the denominator positive. */
export const numbersInLowestTerms = (numerator: number, denominator: number): Fraction => {
  const kernel = smallKernel()
  if (kernel === undefined) return inLowestTerms(BigInt(numerator), BigInt(denominator))
  kernel.reduce(numerator, denominator)
  return fromCoprime(kernel.parts[0], kernel.parts[1])
}

/**
 * The fraction n/1. The other functions take a `bigint` as it is.
 *
 * @example
 * F.fromInteger(5n) // => F.unsafeMake(5, 1)
 */
export const fromInteger = (n: bigint): Fraction => fromCoprime(asBigInt(n), 1n)

/** The parts of a `Mixed`, which the types keep from being an operand but JavaScript does not. */
interface Written {
  readonly sign: number
  readonly whole: bigint
  readonly numerator: bigint
  readonly denominator: bigint
}

const valueOfWritten = ({ sign, whole, numerator, denominator }: Written): Fraction =>
  inLowestTerms(BigInt(sign) * (whole * denominator + numerator), denominator)

const hasParts = (x: unknown): x is Fraction | Written =>
  typeof (x as Untrusted)?.numerator === 'bigint' &&
  typeof (x as Untrusted)?.denominator === 'bigint'

/** Gives back a mixed number, and throws `TypeError` for anything else. */
export const checkMixed = <M extends Written>(x: M): M =>
  hasParts(x) && typeof x.whole === 'bigint' && typeof x.sign === 'number'
    ? x
    : wrongKind('a Mixed', x, 'the codec MixedFromString, or toMixed or parseMixed')

const liftOther = (x: unknown): Fraction => {
  if (typeof x === 'bigint' || Number.isInteger(x)) return fromInteger(x as bigint)
  // Without a sign it is no mixed number, and `whole` is the user's own field.
  if (hasParts(x) && !('sign' in x)) return x
  return hasParts(x)
    ? valueOfWritten(checkMixed(x as Written))
    : wrongKind(
        'a Fraction or a bigint',
        x,
        'the codec FractionFromString or FractionFromStruct, or fromNumber, toFraction or parseFraction',
      )
}

/** An operand as a fraction. Throws `TypeError` for a value of another kind. */
export const lift = (x: Operand | Written): Fraction =>
  hasParts(x) && (x as Partial<Written>).whole === undefined ? (x as Fraction) : liftOther(x)

/**
 * The fraction n/d in lowest terms. `DivisionByZero` if d is zero; `OutOfDomain` for a `number`
 * that is not a safe integer.
 *
 * @example
 * F.make(6, -8) // => E.right({ numerator: -3n, denominator: 4n })
 */
export const make = (numerator: IntegerLike, denominator: IntegerLike): Result<Fraction> =>
  withInteger('the numerator', numerator, (n) =>
    withInteger('the denominator', denominator, (d) => {
      if (d === 0n) return divisionByZero(`${brief(n)}/0 has a zero denominator`)
      try {
        return right(inLowestTerms(n, d))
      } catch (thrown) {
        return refused(thrown)
      }
    }),
  )

/**
 * `make` for parts that cannot be wrong, such as literals. Throws `RangeError` if they are.
 *
 * @example
 * F.unsafeMake(2, 4) // => { numerator: 1n, denominator: 2n }
 */
export const unsafeMake = (numerator: IntegerLike, denominator: IntegerLike): Fraction =>
  orThrow(make(numerator, denominator))

/** 0/1, which is the only zero: a fraction has no -0. */
export const zero: Fraction = Object.freeze(fromCoprime(0n, 1n))

/** 1/1. */
export const one: Fraction = Object.freeze(fromCoprime(1n, 1n))

/**
 * Whether a value has the shape of a fraction and keeps its invariants.
 *
 * @example
 * F.isFraction({ numerator: 2n, denominator: 4n }) // => false
 */
export const isFraction = (value: unknown): value is Fraction => {
  if (typeof value !== 'object' || value === null || 'whole' in value) return false
  const { numerator, denominator } = value as Partial<Fraction>
  return (
    typeof numerator === 'bigint' &&
    typeof denominator === 'bigint' &&
    denominator > 0n &&
    gcdOf(numerator, denominator) === 1n
  )
}

/** A value as an error message shows it. */
export const mention = ({ numerator, denominator }: Fraction): string =>
  denominator === 1n ? brief(numerator) : `${brief(numerator)}/${brief(denominator)}`

/** A function of two operands, called as `f(a, b)` or as `pipe(a, f(b))`. */
export interface Binary<R = Fraction> {
  (b: Operand): (a: Operand) => R
  (a: Operand, b: Operand): R
}

export const binary = <R>(body: (a: Fraction, b: Fraction) => R): Binary<R> =>
  // `dual` is written out, as its one more call is a tenth of a short operation.
  function (first: Operand, second: Operand) {
    return arguments.length > 1
      ? body(lift(first), lift(second))
      : (subject: Operand) => body(lift(subject), lift(first))
  } as Binary<R>
