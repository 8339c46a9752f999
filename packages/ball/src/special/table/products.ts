import { foldBalanced } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { fromCoprime } from '@exact-ts/fraction/internal'
import { bitLength } from '@exact-ts/integer'
import { factorialOf, power } from '@exact-ts/integer/internal'
import * as Ball from '../../index.js'
import { count } from '../../table/domains.js'
import type { Binary } from '../../table/Entry.js'
import { fractionOf } from '../../table/foresee.js'
import { type Foresight, type Known, extreme, integer, quotient } from '../../table/Known.js'
import { type Point, isInfinite, isOdd, isZero, sizeOf } from '../../table/Point.js'
import { type Step, farProduct, leadingTerm } from './farProducts.js'
import { gammaDomain } from './gamma.js'
import {
  type GammaQuotient,
  EXACT_SUM_BITS,
  MAX_EXACT_BITS,
  areFarApart,
  oneLess,
  plus,
  valueOf,
  vastQuotient,
  widenedFor,
} from './quotients.js'

// Products of factors that are 1 apart.

type Ball = Ball.Ball

/** A fraction that need not be in lowest terms. */
type Ratio = readonly [numerator: bigint, denominator: bigint]

/** A function of x with n factors, if they have up to `maxBits` bits together. */
export type Product = (x: F.Fraction, n: bigint, maxBits: number) => Ratio | undefined

/** x (x + 1) ... (x + n - 1). */
export const rising: Product = ({ numerator, denominator }, n, maxBits) => {
  if (denominator === 1n && numerator <= 0n && numerator + n > 0n) return [0n, 1n]
  const length = Number(n)
  const bits = Math.max(bitLength(numerator), bitLength(denominator) - 1 + bitLength(n))
  if (length * bits > maxBits) return undefined
  const factors = Array.from({ length }, (_, k) => numerator + BigInt(k) * denominator)
  const twos = bitLength(denominator) - 1
  return [
    foldBalanced(factors, 1n, (a, b) => a * b),
    denominator === 1n << BigInt(twos) ? 1n << BigInt(twos * length) : power(denominator, n),
  ]
}

/** C(x, k) as `sign · C(n, j)`. For an integer, the other side of Pascal's triangle may have far fewer factors. */
const shorterSide = (x: bigint, k: bigint): readonly [sign: bigint, n: bigint, j: bigint] => {
  const n = x < 0n ? k - 1n - x : x
  return n < k || n - k >= k ? [1n, x, k] : [x < 0n && k % 2n === 1n ? -1n : 1n, n, n - k]
}

const chosen: Product = ({ numerator, denominator }, k, maxBits) => {
  const [sign, n, j] = denominator === 1n ? shorterSide(numerator, k) : [1n, numerator, k]
  const product = rising(fromCoprime(n - (j - 1n) * denominator, denominator), j, maxBits)
  return product === undefined || product[0] === 0n
    ? product
    : [sign * product[0], product[1] * factorialOf(Number(j))]
}

/** For a fraction, a product of up to this many bits counts as short. */
const MAX_PRODUCT_BITS = 2 ** 17

export const exactProduct = (
  product: Product,
  x: F.Fraction,
  n: F.Fraction,
): F.Fraction | undefined => {
  const ratio = F.isInteger(n) && !F.isNegative(n) && product(x, n.numerator, MAX_PRODUCT_BITS)
  return ratio ? F.unsafeMake(...ratio) : undefined
}

/**
 * The exact product at any exponent, where `degree` is -1 if its factors are below the line. An x so large
 * or so small that the integers or it are a hair is first brought nearer, and the product scaled back.
 */
export const knownProduct = (
  product: Product,
  degree: 1 | -1,
  x: Point,
  n: number,
  precision: number,
): Known | undefined => {
  const reach = precision + n * (x.bits + 2 * Math.log2(n + 1)) + 72
  const moved = isZero(x)
    ? 0
    : Math.trunc(Math.max(0, x.exponent - reach) + Math.min(0, x.top + reach))
  if (Math.abs(x.exponent - moved) > MAX_EXACT_BITS) return undefined
  const ratio = product(fractionOf(Ball.shift(x.like, -moved)), BigInt(n), MAX_EXACT_BITS)
  return ratio && quotient(...ratio, degree * moved * (moved > 0 ? n : 1), 0)
}

/** x (x + 1) ... (x + n - 1) / Γ(divisor), or nothing where a factor is 0. */
const asQuotient = (x: Ball, n: Ball, divisor: Ball, w: number): GammaQuotient | undefined => {
  const end = plus(x, n, w)
  if (gammaDomain(x) !== 'pole') return { sign: 1, above: [end], below: [x, divisor] }
  if (Ball.sign(end) === 1) return undefined
  // A product of negative integers is that of their magnitudes.
  return { sign: Ball.isOdd(n) ? -1 : 1, above: [oneLess(x, w)], below: [oneLess(end, w), divisor] }
}

/** Up to this many factors are multiplied one by one, which also serves beside a zero. */
const MAX_FACTORS = 64

const risingOver = (x: Ball, n: Ball, divisor: Ball, given: number): Ball => {
  if (Ball.toNumber(n) > MAX_FACTORS) {
    if (Ball.isVague(x)) return Ball.UNKNOWN
    const q = asQuotient(x, n, divisor, widenedFor([x, n], given))
    return q ? valueOf(q, given) : Ball.ZERO
  }
  const w = given + 8
  let product = Ball.ONE
  for (let k = 0; k < Ball.toNumber(n); k++)
    product = Ball.mul(product, Ball.addInteger(x, k, w + x.bits), w)
  return Ball.div(product, Ball.integer(factorialOf(Ball.toNumber(divisor) - 1)), w)
}

/** `terms` gives the first factor, and the argument of the gamma function that divides the product. */
const ofFactors = (
  product: Product,
  step: Step,
  terms: (x: Ball, n: Ball, w: number) => readonly [first: Ball, divisor: Ball],
): Binary => ({
  arity: 2,
  domain: (_, n) => count(n),
  exact: (x, n) => exactProduct(product, x, n),
  edge: (x, n) => {
    if (isZero(n)) return integer(1, 0)
    return isInfinite(x) ? extreme('Infinite', isOdd(n) ? x.sign : 1) : undefined
  },
  shortcut: (x, n, precision): Foresight => {
    const length = sizeOf(n)
    const known =
      knownProduct(product, 1, x, length, precision) ?? leadingTerm(step, x, length, precision)
    if (known) return known
    if (areFarApart(x.like, Ball.ONE)) return farProduct(step, x, length, Ball.giveUp)
    const [first, divisor] = terms(x.like, n.like, EXACT_SUM_BITS)
    const q = asQuotient(first, n.like, divisor, EXACT_SUM_BITS)
    return q ? farProduct(step, x, length, vastQuotient(q)) : extreme('Zero', 1)
  },
  formula: (x, n, w) => {
    const [first, divisor] = terms(
      x,
      n,
      w + Math.max(0, Math.min(Ball.top(n), MAX_EXACT_BITS)) + 20,
    )
    return risingOver(first, n, divisor, w)
  },
})

/** The rising factorial of x, with n factors. */
export const pochhammer: Binary = ofFactors(rising, 1, (x) => [x, Ball.ONE])

/** x choose k, for any x. */
export const binomial: Binary = ofFactors(chosen, -1, (x, k, w) => [
  plus(x, oneLess(k, w), w),
  plus(k, Ball.ONE, w),
])
