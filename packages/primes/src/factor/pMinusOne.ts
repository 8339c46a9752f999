import type { Steps } from '../internal/Steps.js'
import { modInverse } from '@exact-ts/integer'
import { FIRST_REGISTER, type Ring } from './Ring.js'
import { type Plan, meterFor, properDivisor } from './stages.js'

/**
 * Pollard's p - 1: finds a prime p where p - 1 is made of prime powers up to the plan's first bound,
 * and at most one prime of its second stage.
 */
export function* pMinusOne(
  ring: Ring,
  { exponent, stride, babies, pairs }: Plan,
): Steps<bigint | undefined> {
  const [x, three, gap, product, firstBaby] = [0, 1, 2, 3, 4].map((i) => FIRST_REGISTER + i)
  const n = ring.modulus
  const meter = meterFor(ring)
  ring.set(x, 1n)
  ring.set(three, 3n)
  for (const bit of exponent) {
    ring.mul(x, x, x)
    if (bit === '1') ring.mul(x, x, three)
    const due = meter(1.5)
    if (due > 0) yield due
  }
  const power = ring.get(x)
  const inverse = modInverse(power, n)
  const early = properDivisor(ring, power - 1n)
  if (early !== undefined || inverse._tag === 'Left') return early

  // With V(k) = x^k + x^-k, V(g) - V(b) vanishes when the order of x divides g + b or g - b.
  const first = power + inverse.right
  let [before, v] = [2n, first]
  for (let k = 1, index = 0; k < stride; k++, [before, v] = [v, (v * first - before) % n]) {
    if (k === babies[index]) ring.set(firstBaby + index++, v)
    const due = meter(1)
    if (due > 0) yield due
  }
  const step = v
  before = 2n
  ring.set(product, 1n)
  for (const indexes of pairs) {
    ring.set(x, v)
    for (const index of indexes) {
      ring.sub(gap, x, firstBaby + index)
      ring.mul(product, product, gap)
    }
    ;[before, v] = [v, (v * step - before) % n]
    const due = meter(indexes.length)
    if (due > 0) yield due
  }
  return properDivisor(ring, ring.get(product))
}
