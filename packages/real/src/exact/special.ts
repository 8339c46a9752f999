import { orThrow } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { binomialCost, factorsCost, over } from '@exact-ts/fraction/internal'
import * as I from '@exact-ts/integer'
import { factorialOf } from '@exact-ts/integer/internal'
import { timesPi } from './angles.js'
import { mul, raise } from './arithmetic.js'
import { type Form, atomForm, rationalForm, rationalOf } from './Form.js'
import { type Workshop, afford } from './Workshop.js'

// The values of special functions that are multiples of powers of π, or integers too long for the table.

/** The largest argument of Γ and ζ whose multiple of a power of π is worked out. */
const MAX_CLOSED = 300n

const formOf = (n: ReturnType<typeof I.factorial>): Form | undefined =>
  n._tag === 'Right' ? rationalForm(F.fromInteger(n.right)) : undefined

/** Γ(n + 1/2) is √π (1/2)(3/2)...(n - 1/2). */
const gammaOfHalf = (shop: Workshop, x: F.Fraction): Form => {
  const half = F.unsafeMake(1, 2)
  const length = Math.abs(Number(F.floor(x)))
  const factors = F.product(Array.from({ length }, (_, k) => F.add(F.min(x, half), BigInt(k))))
  const rootOfPi = raise(shop, atomForm(shop.basic('pi')), half)
  return mul(shop, rootOfPi, rationalForm(F.isPositive(x) ? factors : over(F.one, factors)))
}

export const gamma = (shop: Workshop, form: Form): Form | undefined => {
  const x = rationalOf(form)
  if (x?.denominator === 2n && F.lte(F.abs(x), MAX_CLOSED)) return gammaOfHalf(shop, x)
  if (x?.denominator !== 1n || x.numerator < 1n) return undefined
  const n = x.numerator - 1n
  return afford(shop, factorsCost(n, I.bitLength(n)), shop.maxGrowth)
    ? formOf(I.factorial(n))
    : undefined
}

export const binomial = (shop: Workshop, top: Form, bottom: Form): Form | undefined => {
  const [x, k] = [top, bottom].map(rationalOf)
  if (x?.denominator !== 1n || k?.denominator !== 1n || k.numerator < 0n) return undefined
  return afford(shop, binomialCost(x.numerator, k.numerator), shop.maxGrowth)
    ? formOf(I.binomial(x.numerator, k.numerator))
    : undefined
}

/** ζ(n) is |B(n)| (2π)^n / (2 n!), for an even n. */
export const zeta = (shop: Workshop, form: Form): Form | undefined => {
  const n = rationalOf(form)
  if (n === undefined || !F.isEven(n) || !F.isPositive(n) || F.gt(n, MAX_CLOSED)) return undefined
  const divisor = F.fromInteger(2n * factorialOf(Number(n.numerator)))
  const factor = over(F.abs(orThrow(F.bernoulli(n.numerator))), divisor)
  const turn = timesPi(shop, rationalForm(F.fromInteger(2n)))
  return mul(shop, raise(shop, turn, n), rationalForm(factor))
}
