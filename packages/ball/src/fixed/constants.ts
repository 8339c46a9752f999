import { scaledPi, sumSeries } from '@exact-ts/integer/internal'
import { factorialTerms, fixedQuotient } from './series.js'

/** A constant to so many bits, within 2 ulps. */
export type Constant = (bits: number) => bigint

/** No more bits of a constant than this are kept between calls. */
const MAX_KEPT_BITS = 2 ** 20

/** `compute` may be off by 2^31 ulps, which 32 guard bits make 1/2. Cutting them adds 1. */
const kept = (compute: Constant): Constant => {
  let [known, value] = [0, 0n]
  return (bits) => {
    if (bits > MAX_KEPT_BITS) return compute(bits + 32) >> 32n
    if (bits + 32 > known) {
      const wanted = Math.ceil(1.1 * bits) + 256
      value = compute(wanted)
      known = wanted
    }
    return value >> BigInt(known - bits)
  }
}

export const piFixed: Constant = kept(scaledPi)

/** Within 3 ulps: the terms fall by n² each, those left out add up to under 1, and the quotient has 2. */
const atanhOfReciprocal = (n: bigint, bits: number): bigint => {
  const [top, bottom] = sumSeries(1, Math.ceil(bits / (2 * Math.log2(Number(n)))) + 2, (k) => [
    2n * k - 1n,
    (2n * k + 1n) * n * n,
    1n,
  ])
  return fixedQuotient(top + bottom, bottom * n, bits)
}

/** A formula of Machin's kind, within (18 + 2 + 8) · 3 ulps. */
export const ln2Fixed: Constant = kept(
  (bits) =>
    18n * atanhOfReciprocal(26n, bits) -
    2n * atanhOfReciprocal(4801n, bits) +
    8n * atanhOfReciprocal(8749n, bits),
)

/** Within 3 ulps: the terms left out add up to under 1. */
export const eFixed: Constant = kept((bits) => {
  const [top, bottom] = sumSeries(1, factorialTerms(0, bits), (k) => [1n, k, 1n])
  return fixedQuotient(top + bottom, bottom, bits)
})

/**
 * Sweeney: γ = Σ (-1)^(k-1) n^k / (k · k!) - log n - E₁(n). E₁(n) < e^-n is below 1 ulp, and so is the
 * first term left out, past which they alternate and fall. The quotient adds 2, and log n 2 log2(n).
 */
export const eulerFixed: Constant = kept((bits) => {
  const logN = Math.ceil(Math.log2(bits * Math.LN2))
  const n = 1 << logN
  let terms = 1
  for (let size = 0; terms <= n || size > -bits; terms++) size += logN - Math.log2(terms)
  const [top, bottom] = sumSeries(1, terms + 1, (k) => [
    k === 1n ? BigInt(n) : BigInt(n) * (1n - k),
    k * k,
    1n,
  ])
  return fixedQuotient(top, bottom, bits) - BigInt(logN) * ln2Fixed(bits)
})

/**
 * The series of Kh. and T. Hessami Pilehrood. Its term k is below 2^(12 - 7.5k), so those left out add up
 * to under 1 ulp, and the quotient has 2.
 */
export const catalanFixed: Constant = kept((bits) => {
  const [top, bottom] = sumSeries(1, Math.ceil(bits / 7.5) + 4, (k) => [
    k === 1n ? 32n : 32n * (k - 1n) ** 3n * (2n * k - 3n),
    9n * ((6n * k - 1n) * (6n * k - 5n)) ** 2n,
    580n * k * k - 184n * k + 15n,
  ])
  return fixedQuotient(top, 64n * bottom, bits)
})
