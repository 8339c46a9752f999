import type { Dual } from '@exact-ts/core'
import { type Result, brief, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import { flooredRemainder } from '../division.js'
import { asBigInt } from '../internal/argument.js'
import { isSquare } from '../power/roots.js'
import { withModulus } from './arithmetic.js'
import { powerModulo } from './power.js'
import { jacobiSymbol } from './symbols.js'

/** Cipolla: (t + √w)^((p+1)/2), where w = t² - a is no square. A root of a if p is an odd prime. */
const cipolla = (a: bigint, p: bigint): bigint => {
  let t = 1n
  for (; jacobiSymbol(t * t - a, p) !== -1; t++) {
    if ((t * t - a) % p === 0n) return t
    // Modulo a prime, every second t serves. Modulo a composite, it may be that none does.
    if (t > 64 * p.toString(2).length) return 0n
  }
  const w = flooredRemainder(t * t - a, p)
  let [x, y] = [1n, 0n]
  for (const bit of ((p + 1n) / 2n).toString(2)) {
    ;[x, y] = [(x * x + ((y * y) % p) * w) % p, (2n * x * y) % p]
    if (bit === '1') [x, y] = [(x * t + y * w) % p, (x + y * t) % p]
  }
  return x
}

/**
 * The smaller square root of `a` modulo a prime. `OutOfDomain` if there is none. The root is
 * checked, so a composite modulus gives a true root or `OutOfDomain`, never a wrong answer.
 *
 * @example
 * I.modSqrt(10n, 13n) // => E.right(6n)
 */
export const modSqrt: Dual<bigint, bigint, Result<bigint>> = fallible2((a, prime) => {
  a = asBigInt(a)
  prime = asBigInt(prime)
  return withModulus(prime, () => {
    const square = flooredRemainder(a, prime)
    if (square < 2n) return right(square)
    if (prime % 2n === 1n && !isSquare(prime)) {
      if (jacobiSymbol(square, prime) === -1) {
        return outOfDomain(`${brief(a)} is not a square modulo ${brief(prime)}`)
      }
      const root =
        prime % 4n === 3n ? powerModulo(square, (prime + 1n) / 4n, prime) : cipolla(square, prime)
      if ((root * root) % prime === square) return right(2n * root > prime ? prime - root : root)
    }
    return outOfDomain(`the modulus ${brief(prime)} is not prime`)
  })
})
