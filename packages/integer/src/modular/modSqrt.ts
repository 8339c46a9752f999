import type { Dual } from '@exact-ts/core'
import { type Result, brief, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import { flooredRemainder } from '../division.js'
import { asBigInt } from '../internal/argument.js'
import { bitLength } from '../internal/magnitude.js'
import { isSquare } from '../power/roots.js'
import { ringModulo } from '../ring/kernel.js'
import { MAX_SCALE } from '../ring/Ring.js'
import { withModulus } from './arithmetic.js'
import { powerModulo } from './power.js'
import { jacobiSymbol } from './symbols.js'

const [V, NEXT, NORM, BASE_NORM, TERM] = [0, 1, 2, 3, 4]

/**
 * The rational part of α^exponent modulo an odd p, where α has the rational part t and this norm.
 * It is half of V(k) = α^k + ᾱ^k, which a ladder finds in fewer products than the power would take.
 */
const rationalPartOfPower = (t: number, norm: bigint, exponent: bigint, p: bigint): bigint => {
  const ring = ringModulo(p, TERM + 1)
  // The registers hold V(k), V(k + 1) and norm^k, for ever longer leading parts k of the exponent.
  const steps = [V, NEXT].map((doubled) =>
    ring.compile(({ mul, sub, scale }) => {
      const between = V + NEXT - doubled
      mul(between, V, NEXT)
      scale(TERM, NORM, 2 * t)
      sub(between, between, TERM)
      const ownNorm = doubled === V ? NORM : TERM
      if (doubled === NEXT) mul(TERM, NORM, BASE_NORM)
      mul(doubled, doubled, doubled)
      sub(doubled, doubled, ownNorm)
      sub(doubled, doubled, ownNorm)
      mul(NORM, NORM, ownNorm)
    }),
  )
  ;[2n, BigInt(2 * t), 1n, norm].forEach((value, register) => ring.set(register, value))
  const bits = exponent.toString(2)
  for (let i = 0; i < bits.length; i++) steps[bits.charCodeAt(i) & 1]()
  const twice = ring.get(V)
  return (twice & 1n ? twice + p : twice) >> 1n
}

/** Cipolla: (t + √w)^((p+1)/2), where w = t² - a is no square. A root of a if p is an odd prime. */
const cipolla = (a: bigint, p: bigint): bigint => {
  // Modulo a prime, every second t serves. Modulo a composite, it may be that none does.
  const limit = Math.min(64 * bitLength(p), MAX_SCALE / 2 - 2)
  let t = 1n
  for (; jacobiSymbol(t * t - a, p) !== -1; t++) {
    if ((t * t - a) % p === 0n) return t
    if (t > limit) return 0n
  }
  return rationalPartOfPower(Number(t), a, (p + 1n) / 2n, p)
}

/**
 * The smaller square root of `a` modulo a prime. `OutOfDomain` if there is none. The root is
 * checked, so a composite modulus gives a true root or `OutOfDomain`, never a wrong answer.
 *
 * @errors `DivisionByZero` for a zero modulus, and `OutOfDomain` for a negative one.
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
