import type { Dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  divisionByZero,
  fallible,
  fallible2,
  inexact,
  orThrow,
  outOfDomain,
  recordConstructor,
  right,
} from '@exact-ts/core/internal'
import { type IntegerLike, abs } from '@exact-ts/integer'
import { withAtLeast, withInteger } from '@exact-ts/integer/internal'
import { type Fraction, type Operand, checkMixed, lift, mention } from './Fraction.js'

/**
 * A fraction as written, unreduced: `sign * (whole + numerator / denominator)`. No part is
 * negative, the denominator is positive, and zero has the sign 1. An integer has the parts 0/1.
 */
export interface Mixed {
  readonly sign: 1 | -1
  readonly whole: bigint
  readonly numerator: bigint
  readonly denominator: bigint
  /** In the type only: it keeps a record that was not made by a constructor from passing for one. */
  readonly __brand: 'Mixed'
}

const NewMixed = recordConstructor<Mixed, [1 | -1, bigint, bigint, bigint]>(
  function (sign, whole, numerator, denominator) {
    this.sign = sign
    this.whole = whole
    this.numerator = numerator
    this.denominator = denominator
  },
)

/** For parts known to be in range. */
export const mixed = (
  negative: boolean,
  whole: bigint,
  numerator: bigint,
  denominator: bigint,
): Mixed => {
  const sign = negative && (whole !== 0n || numerator !== 0n) ? -1 : 1
  return new NewMixed(sign, whole, numerator, denominator)
}

/**
 * A mixed number. The sign goes on the whole part, or on the fraction if the whole part is 0; a
 * sign elsewhere is `OutOfDomain`. `DivisionByZero` if the denominator is zero.
 *
 * @example
 * F.makeMixed(-2, 3, 4) // => E.right({ sign: -1, whole: 2n, numerator: 3n, denominator: 4n })
 */
export const makeMixed = fallible(
  (whole: IntegerLike, numerator: IntegerLike, denominator: IntegerLike): Result<Mixed> =>
    withInteger('the whole part', whole, (w) =>
      withInteger('the numerator', numerator, (n) =>
        withInteger('the denominator', denominator, (d) => {
          const text = (): string => `${brief(w)} ${brief(n)}/${brief(d)}`
          if (d === 0n) return divisionByZero(`${text()} has a zero denominator`)
          if (w !== 0n && (n < 0n || d < 0n))
            return outOfDomain(`the sign of ${text()} belongs on its whole part`)
          return right(mixed(w < 0n || n < 0n !== d < 0n, abs(w), abs(n), abs(d)))
        }),
      ),
    ),
)

/**
 * `makeMixed` for parts that cannot be wrong, such as literals. Throws `RangeError` if they are.
 *
 * @example
 * F.toString(F.unsafeMakeMixed(-2, 6, 8)) // => '-2 6/8'
 */
export const unsafeMakeMixed = (
  whole: IntegerLike,
  numerator: IntegerLike,
  denominator: IntegerLike,
): Mixed => orThrow(makeMixed(whole, numerator, denominator))

/**
 * Whether a value has the shape of a mixed number and keeps its invariants.
 *
 * @example
 * F.isMixed(F.unsafeMakeMixed(2, 6, 8)) // => true
 * F.isMixed(F.one) // => false
 */
export const isMixed = (value: unknown): value is Mixed => {
  if (typeof value !== 'object' || value === null) return false
  const { sign, whole, numerator, denominator } = value as Partial<Mixed>
  return (
    [whole, numerator, denominator].every((part) => typeof part === 'bigint' && part >= 0n) &&
    denominator !== 0n &&
    (sign === 1 || (sign === -1 && (whole !== 0n || numerator !== 0n)))
  )
}

/**
 * The value of a mixed number, in lowest terms.
 *
 * @example
 * F.fromMixed(F.unsafeMakeMixed(-2, 6, 8)) // => F.unsafeMake(-11, 4)
 */
export const fromMixed = (x: Mixed): Fraction => lift(x)

/** Anything that can be printed. */
export type Printable = Operand | Mixed

export const isWritten = (x: Printable): x is Mixed => {
  if (typeof x !== 'object' || x === null || !('whole' in x)) return false
  checkMixed(x)
  return true
}

/**
 * The whole part and the proper fraction that is left.
 *
 * @example
 * F.toMixed(F.unsafeMake(7, 4)) // => F.unsafeMakeMixed(1, 3, 4)
 */
export const toMixed = (x: Operand): Mixed => {
  const { numerator, denominator } = lift(x)
  const magnitude = abs(numerator)
  if (magnitude < denominator) return mixed(numerator < 0n, 0n, magnitude, denominator)
  const whole = magnitude / denominator
  return mixed(numerator < 0n, whole, magnitude - whole * denominator, denominator)
}

/**
 * The same value with a proper fraction in lowest terms.
 *
 * @example
 * F.simplify(F.unsafeMakeMixed(0, 125, 50)) // => F.unsafeMakeMixed(2, 1, 2)
 */
export const simplify = (x: Printable): Mixed => toMixed(lift(x))

/**
 * The same value as one fraction in lowest terms, with no whole part: 4 becomes 4/1.
 *
 * @example
 * F.simplifyToVulgar(F.unsafeMakeMixed(0, 125, 50)) // => F.unsafeMakeMixed(0, 5, 2)
 */
export const simplifyToVulgar = (x: Printable): Mixed => {
  const { numerator, denominator } = lift(x)
  return mixed(numerator < 0n, 0n, abs(numerator), denominator)
}

/**
 * Whether it is written with no whole part.
 *
 * @example
 * F.isVulgar(F.unsafeMakeMixed(0, 5, 2)) // => true
 */
export const isVulgar = (x: Mixed): boolean => checkMixed(x).whole === 0n

/**
 * x written over a denominator. `OutOfDomain` unless that is a positive integer; `Inexact` if the
 * numerator would not be whole.
 *
 * @param x
 * @param denominator
 * @example
 * F.withDenominator(F.unsafeMake(3, 4), 16) // => F.makeMixed(0, 12, 16)
 */
export const withDenominator: Dual<Operand, IntegerLike, Result<Mixed>> = fallible2((x, wanted) =>
  withAtLeast('the denominator', wanted, 1n, (d) => {
    const { numerator, denominator } = lift(x)
    return d % denominator === 0n
      ? right(mixed(numerator < 0n, 0n, abs(numerator) * (d / denominator), d))
      : inexact(`${mention(lift(x))} cannot be written over ${brief(d)}`)
  }),
)
