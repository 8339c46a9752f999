import { bitLength } from './magnitude.js'
import { floorSqrt } from '../power/roots.js'

/** Term k of a series is term k - 1 times `p / q`, and is counted `weight` times. */
export type Ratio = readonly [p: bigint, q: bigint, weight: bigint]

type Split = readonly [p: bigint, q: bigint, total: bigint]

/** Binary splitting: the sum of terms `from` to `to - 1`, as a numerator and a denominator. */
export const sumSeries = (
  from: number,
  to: number,
  ratio: (k: bigint) => Ratio,
): readonly [bigint, bigint] => {
  const split = (low: number, high: number): Split => {
    if (high - low === 1) {
      const [p, q, weight] = ratio(BigInt(low))
      return [p, q, p * weight]
    }
    const middle = (low + high) >>> 1
    const [[p1, q1, t1], [p2, q2, t2]] = [split(low, middle), split(middle, high)]
    // No later term needs the product that reaches the end.
    return [high === to ? 0n : p1 * p2, q1 * q2, t1 * q2 + p1 * t2]
  }
  const [, q, total] = split(from, to)
  return [total, q]
}

/** π · 2^bits, to within 2, by the Chudnovskys' series, which gains 47 bits a term. */
export const scaledPi = (bits: number): bigint => {
  const [total, q] = sumSeries(1, Math.ceil(bits / 47) + 3, (k) => [
    -(6n * k - 5n) * (2n * k - 1n) * (6n * k - 1n),
    10939058860032000n * k * k * k,
    13591409n + 545140134n * k,
  ])
  const cut = BigInt(Math.max(0, bitLength(q) - bits - 64))
  return (
    (426880n * floorSqrt(10005n << BigInt(2 * bits)) * (q >> cut)) /
    ((13591409n * q + total) >> cut)
  )
}
