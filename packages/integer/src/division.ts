import type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
import {
  type Result,
  brief,
  checkRoundingMode,
  divisionByZero,
  fallible2,
  fallible3,
  right,
  roundsAway,
} from '@exact-ts/core/internal'
import { asBigInt } from './internal/argument.js'
import { abs, compareIntegers } from './order.js'

/** The dividend is `quotient * divisor + remainder`. */
export interface Division {
  readonly quotient: bigint
  readonly remainder: bigint
}

/** Twice such a number still fits a machine word. */
const isShort = (n: bigint): boolean => BigInt.asIntN(62, n) === n

/**
 * V8 turns an operation on `bigint`s into a machine instruction only where it has never met a long
 * one. So short operands have a routine of their own, which stays quick in a mixed program.
 */
const shortQuotient = (a: bigint, b: bigint, mode: RoundingMode): bigint => {
  const truncated = a / b
  const twice = 2n * (a - truncated * b)
  if (twice === 0n) return truncated
  const negative = twice < 0n
  const pastHalf = negative ? 0n - twice - b : twice - b
  if (!roundsAway(mode, negative, truncated, pastHalf < 0n ? -1 : pastHalf === 0n ? 0 : 1))
    return truncated
  return negative ? truncated - 1n : truncated + 1n
}

const longQuotient = (a: bigint, b: bigint, mode: RoundingMode): bigint => {
  const truncated = a / b
  const remainder = a - truncated * b
  if (remainder === 0n) return truncated
  const negative = a < 0n
  if (!roundsAway(mode, negative, truncated, compareIntegers(2n * abs(remainder), b)))
    return truncated
  return negative ? truncated - 1n : truncated + 1n
}

/** `a / b` rounded to an integer, for a divisor known to be positive and a mode known to be valid. */
export const roundedQuotient = (a: bigint, b: bigint, mode: RoundingMode): bigint =>
  isShort(a) && isShort(b) ? shortQuotient(a, b, mode) : longQuotient(a, b, mode)

/** The floored remainder, for a divisor known not to be zero. */
export const flooredRemainder = (a: bigint, b: bigint): bigint => {
  const remainder = a % b
  return remainder !== 0n && remainder < 0n !== b < 0n ? remainder + b : remainder
}

const dividing = <A>(a: bigint, b: bigint, body: (a: bigint, b: bigint) => A): Result<A> =>
  b === 0n ? divisionByZero(`cannot divide ${brief(a)} by zero`) : right(body(a, b))

/** `roundedQuotient`, for a divisor of either sign. */
export const signedQuotient = (a: bigint, b: bigint, mode: RoundingMode): bigint =>
  b < 0n ? roundedQuotient(-a, -b, mode) : roundedQuotient(a, b, mode)

const withRemainder = (
  modeFor: (divisor: bigint) => RoundingMode,
): Dual<bigint, bigint, Result<Division>> =>
  fallible2((a, b) => {
    a = asBigInt(a)
    b = asBigInt(b)
    return dividing(a, b, () => {
      const quotient = signedQuotient(a, b, modeFor(b))
      return { quotient, remainder: a - quotient * b }
    })
  })

/**
 * The quotient, rounded to an integer. `DivisionByZero` for a zero divisor.
 *
 * @example
 * I.div(-7n, 2n, 'halfEven') // => E.right(-4n)
 * I.div(-7n, 2n, 'halfCeil') // => E.right(-3n)
 */
export const div: Dual3<bigint, bigint, RoundingMode, Result<bigint>> = fallible3((a, b, mode) => {
  a = asBigInt(a)
  b = asBigInt(b)
  checkRoundingMode(mode)
  return dividing(a, b, () => signedQuotient(a, b, mode))
})

/**
 * The floored remainder, which has the sign of the divisor. `DivisionByZero` for a zero divisor.
 *
 * @example
 * I.mod(-5n, 3n) // => E.right(1n)
 */
export const mod: Dual<bigint, bigint, Result<bigint>> = fallible2((a, b) =>
  dividing(asBigInt(a), asBigInt(b), flooredRemainder),
)

/**
 * The truncated remainder, which has the sign of the dividend. `DivisionByZero` for a zero divisor.
 *
 * @example
 * I.rem(-5n, 3n) // => E.right(-2n)
 */
export const rem: Dual<bigint, bigint, Result<bigint>> = fallible2((a, b) => {
  a = asBigInt(a)
  b = asBigInt(b)
  return dividing(a, b, () => a % b)
})

/**
 * Floored division: the remainder is `mod`. `DivisionByZero` for a zero divisor.
 *
 * @param a
 * @param b
 * @example
 * I.divMod(7n, -2n) // => E.right({ quotient: -4n, remainder: -1n })
 */
export const divMod: Dual<bigint, bigint, Result<Division>> = withRemainder(() => 'floor')

/**
 * Truncated division: the remainder is `rem`. `DivisionByZero` for a zero divisor.
 *
 * @param a
 * @param b
 * @example
 * I.divRem(-7n, 2n) // => E.right({ quotient: -3n, remainder: -1n })
 */
export const divRem: Dual<bigint, bigint, Result<Division>> = withRemainder(() => 'trunc')

/**
 * Euclidean division: the remainder is never negative. `DivisionByZero` for a zero divisor.
 *
 * @param a
 * @param b
 * @example
 * I.divEuclid(-7n, -2n) // => E.right({ quotient: 4n, remainder: 1n })
 */
export const divEuclid: Dual<bigint, bigint, Result<Division>> = withRemainder((divisor) =>
  divisor < 0n ? 'ceil' : 'floor',
)
