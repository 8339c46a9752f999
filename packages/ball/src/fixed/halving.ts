import { bitLength } from '@exact-ts/integer'
import { floorSqrt } from '@exact-ts/integer/internal'
import { powerSeries, powersOf, sumPowerSeries } from './series.js'

export type CosSin = readonly [cos: bigint, sin: bigint]

/** cosh(t) in t², and cos(t) in -t². */
export const COS = powerSeries((k) => [1, (2 * k - 1) * 2 * k])

/** The sine that goes with a cosine, or the other way about; or the sinh that goes with a cosh. */
export const complement = (x: bigint, bits: number): bigint => {
  const square = (1n << BigInt(2 * bits)) - x * x
  return floorSqrt(square < 0n ? -square : square)
}

/**
 * cosh and sinh if `sign` is 1, and cos and sin if it is -1, of an x from 0 up to 1: the even one of
 * x / 2^k, doubled k times. Its series has half the terms of the exponential's.
 *
 * The series is within 25 ulps, and the doublings make that 32 · 4^k. The square root multiplies it by
 * at most 2 cosh(x) / sin(x) < 8 · 2^zeros. The guard bits leave 1 ulp of that, and cutting them adds 1.
 */
export const byHalving = (x: bigint, sign: 1 | -1, bits: number): CosSin => {
  if (x === 0n) return [1n << BigInt(bits), 0n]
  const zeros = bits - bitLength(x)
  const halvings = Math.max(0, Math.ceil(0.5 * Math.cbrt(bits)) - zeros)
  const guard = 2 * halvings + zeros + 8
  const shift = BigInt(bits + guard)
  const t = x << BigInt(guard - halvings)
  let even = sumPowerSeries(COS, powersOf(BigInt(sign) * ((t * t) >> shift), bits + guard))
  for (let i = 0; i < halvings; i++) even = ((even * even) >> (shift - 1n)) - (1n << shift)
  return [even >> BigInt(guard), complement(even, bits + guard) >> BigInt(guard)]
}
