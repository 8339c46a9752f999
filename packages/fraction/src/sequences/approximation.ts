import type { Dual } from '@exact-ts/core'
import { type Result, fallible2, right } from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { withAtLeast } from '@exact-ts/integer/internal'
import { minus, negate, plus } from '../arithmetic/field.js'
import { abs } from '../arithmetic/sign.js'
import { max, min, order } from '../compare.js'
import {
  type Binary,
  type Fraction,
  type Operand,
  binary,
  lift,
  inLowestTerms,
  fromCoprime,
  zero,
} from '../Fraction.js'
import { convergents, valueOfTerms } from './continued.js'

/** The answer is the last convergent that fits, or the last step from it toward the next one. */
const nearestWithin = (x: Fraction, limit: bigint): Fraction => {
  let [before, last] = [fromCoprime(0n, 1n), fromCoprime(1n, 0n)]
  for (const convergent of convergents(x)) {
    if (convergent.denominator > limit) break
    ;[before, last] = [last, convergent]
  }
  const steps = (limit - before.denominator) / last.denominator
  const other = fromCoprime(
    before.numerator + steps * last.numerator,
    before.denominator + steps * last.denominator,
  )
  return order(abs(minus(last, x)), abs(minus(other, x))) <= 0 ? last : other
}

/**
 * The fraction nearest to x whose denominator is at most `max`; of two as near, the one with the
 * smaller denominator, or else the lesser. `OutOfDomain` if `max` is below 1.
 *
 * @example
 * F.limitDenominator(F.unsafeMake(314159, 100000), 100) // => F.make(311, 99)
 */
export const limitDenominator: Dual<Operand, IntegerLike, Result<Fraction>> = fallible2((x, max) =>
  withAtLeast('the largest denominator', max, 1n, (limit) =>
    right(lift(x).denominator <= limit ? lift(x) : nearestWithin(lift(x), limit)),
  ),
)

/** For 0 < low ≤ high: the terms that their continued fractions share, then the least between. */
const simplestPositive = (low: Fraction, high: Fraction): Fraction => {
  const terms: bigint[] = []
  for (let [a, b, c, d] = [low.numerator, low.denominator, high.numerator, high.denominator]; ;) {
    const whole = a / b
    const [lowRest, highRest] = [a - whole * b, c - whole * d]
    if (lowRest === 0n) return valueOfTerms([...terms, whole])
    if (highRest >= d) return valueOfTerms([...terms, whole + 1n])
    terms.push(whole)
    ;[a, b, c, d] = [d, highRest, b, lowRest]
  }
}

/**
 * The fraction with the smallest denominator, and then the smallest magnitude, between two bounds.
 * They are included, and may come in either order.
 *
 * @example
 * F.simplestBetween(F.unsafeMake(31, 100), F.unsafeMake(34, 100)) // => F.unsafeMake(1, 3)
 */
export const simplestBetween = (a: Operand, b: Operand): Fraction => {
  const [low, high] = [min(a, b), max(a, b)]
  if (low.numerator > 0n) return simplestPositive(low, high)
  return high.numerator < 0n ? negate(simplestPositive(negate(high), negate(low))) : zero
}

/**
 * The simplest fraction no farther from x than the magnitude of the tolerance.
 *
 * @param x
 * @param tolerance
 * @example
 * F.simplestWithin(F.unsafeMake(314159, 100000), F.unsafeMake(1, 100)) // => F.unsafeMake(22, 7)
 */
export const simplestWithin: Binary = binary((x, tolerance) =>
  simplestBetween(minus(x, tolerance), plus(x, tolerance)),
)

/**
 * The sum of the numerators over the sum of the denominators.
 *
 * @example
 * F.mediant(F.unsafeMake(1, 2), F.unsafeMake(2, 3)) // => F.unsafeMake(3, 5)
 */
export const mediant: Binary = binary((x, y) =>
  inLowestTerms(x.numerator + y.numerator, x.denominator + y.denominator),
)
