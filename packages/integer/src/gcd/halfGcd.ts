import { bitLength } from '../internal/magnitude.js'
import { type Lehmer, type Reduction, type Row, reduction } from './Reduction.js'

/** Extra leading bits, so that the bits cut off seldom change a quotient. */
const GUARD_BITS = 64

/** The steps that take about `gain` bits off a ≥ b, found from their leading `2 * gain` bits. */
export const reduceByLeadingBits = (
  base: Lehmer,
  a: bigint,
  b: bigint,
  bits: number,
  gain: number,
): Reduction => {
  const cut = bits - 2 * gain - GUARD_BITS
  const shift = BigInt(cut)
  const [first, second] = reduceTo(base, a >> shift, b >> shift, gain + GUARD_BITS)
  const [lowA, lowB] = [BigInt.asUintN(cut, a), BigInt.asUintN(cut, b)]
  const extend = ([value, x, y]: Row): Row => [(value << shift) + x * lowA + y * lowB, x, y]
  return reduction(extend(first), extend(second))
}

const divisionStep = (a: bigint, b: bigint): Reduction => {
  const quotient = a / b
  return [
    [b, 0n, 1n],
    [a - quotient * b, 1n, -quotient],
  ]
}

const compose = ([[, p, q], [, r, s]]: Reduction, [first, second]: Reduction): Reduction => {
  const row = ([value, x, y]: Row): Row => [value, x * p + y * r, x * q + y * s]
  return [row(first), row(second)]
}

/** Euclid's algorithm on a ≥ b ≥ 0 until b < 2^stop, in O(M(n) log n): Schönhage's half-gcd. */
export const reduceTo = (base: Lehmer, a: bigint, b: bigint, stop: number): Reduction => {
  let total: Reduction | undefined
  while (BigInt.asUintN(stop, b) !== b) {
    const bits = bitLength(a)
    const gain = bits - stop < 0.4 * bits ? bits - stop : bits >> 2
    let step =
      bits > base.reduceBits
        ? reduceByLeadingBits(base, a, b, bits, gain)
        : base.reduce(a, b, bits, stop)
    if (step[0][0] >= a) step = divisionStep(a, b)
    total = total === undefined ? step : compose(total, step)
    a = step[0][0]
    b = step[1][0]
  }
  return (
    total ?? [
      [a, 1n, 0n],
      [b, 0n, 1n],
    ]
  )
}
