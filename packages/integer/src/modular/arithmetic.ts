import type { Dual, Dual3 } from '@exact-ts/core'
import {
  type Result,
  brief,
  divisionByZero,
  fallible2,
  fallible3,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import { flooredRemainder } from '../division.js'
import { bezout } from '../gcd/gcd.js'
import { type IntegerLike, asBigInt, checkIntegerLike, withInteger } from '../internal/argument.js'
import { powerModulo } from './power.js'

/** Runs `body` if the modulus is positive. */
export const withModulus = <A>(modulus: bigint, body: () => Result<A>): Result<A> => {
  if (modulus === 0n) return divisionByZero('the modulus is zero')
  return modulus < 0n ? outOfDomain(`the modulus ${brief(modulus)} is negative`) : body()
}

/**
 * The x from 0 to `modulus - 1` with `a * x ≡ 1`. `OutOfDomain` if `a` and the modulus share a
 * factor.
 *
 * @errors `DivisionByZero` for a zero modulus, and `OutOfDomain` for a negative one.
 * @example
 * I.modInverse(3n, 11n) // => E.right(4n)
 */
export const modInverse: Dual<bigint, bigint, Result<bigint>> = fallible2((a, modulus) => {
  a = asBigInt(a)
  modulus = asBigInt(modulus)
  return withModulus(modulus, () => {
    const { gcd, x } = bezout(a % modulus, modulus)
    return gcd === 1n
      ? right(flooredRemainder(x, modulus))
      : outOfDomain(
          `${brief(a)} has no inverse modulo ${brief(modulus)}: they share the factor ${brief(gcd)}`,
        )
  })
})

/**
 * `base ** exponent`, reduced to the range from 0 to `modulus - 1`. A negative exponent raises
 * the inverse, and is `OutOfDomain` if there is none.
 *
 * @errors `DivisionByZero` for a zero modulus, and `OutOfDomain` for a negative one.
 * @example
 * I.modPow(2n, 100n, 1001n) // => E.right(562n)
 * I.modPow(3n, -1n, 11n) // => E.right(4n)
 */
export const modPow: Dual3<bigint, IntegerLike, bigint, Result<bigint>> = fallible3(
  (base, exponent, modulus) => {
    base = asBigInt(base)
    checkIntegerLike(exponent)
    modulus = asBigInt(modulus)
    return withModulus(modulus, () =>
      withInteger('the exponent', exponent, (power) => {
        if (power >= 0n) return right(powerModulo(flooredRemainder(base, modulus), power, modulus))
        const inverse = modInverse(base, modulus)
        return inverse._tag === 'Left'
          ? inverse
          : right(powerModulo(inverse.right, -power, modulus))
      }),
    )
  },
)
