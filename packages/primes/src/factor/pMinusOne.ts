import { bezout, ringModulo } from '@exact-ts/integer/internal'
import { meterFor } from '../internal/Meter.js'
import { raiseSmall } from '../internal/raiseSmall.js'
import type { Steps } from '../internal/Steps.js'
import { type Bounds, gapMultiplier, planFor, properDivisor } from './stages.js'

const [V, BEFORE, STEP, GAP, PRODUCT, BABIES] = [0, 1, 2, 3, 4, 5]

/**
 * Pollard's p - 1: finds a prime p where p - 1 is made of prime powers up to the first bound, and at
 * most one prime up to the second.
 */
export function* pMinusOne(n: bigint, bounds: Bounds): Steps<bigint | undefined> {
  const { exponent, stride, babies, pairs } = yield* planFor(bounds)
  const ring = ringModulo(n, BABIES + babies.length)
  const meter = meterFor(ring)
  yield* raiseSmall(ring, V, 3, exponent, meter)
  const power = ring.get(V)
  const { gcd, x: inverse } = bezout(power, n)
  const early = properDivisor(n, power - 1n)
  if (early !== undefined || gcd !== 1n) return early

  // With V(k) = x^k + x^-k, V(g) - V(b) vanishes when the order of x divides g + b or g - b.
  const advance = ring.compile(({ mul, sub, copy }) => {
    mul(GAP, V, STEP)
    sub(GAP, GAP, BEFORE)
    copy(BEFORE, V)
    copy(V, GAP)
  })
  const stepByV = (): void => {
    ring.copy(STEP, V)
    ring.set(BEFORE, 2n)
  }
  ring.set(V, power + inverse)
  stepByV()
  for (let k = 1, index = 0; k < stride; k++, advance()) {
    if (k === babies[index]) ring.copy(BABIES + index++, V)
    const due = meter(1)
    if (due > 0) yield due
  }
  stepByV()
  ring.set(PRODUCT, 1n)
  const multiplyGaps = gapMultiplier(
    ring,
    { product: PRODUCT, gap: GAP, giant: V },
    babies.map((_, index) => BABIES + index),
  )
  for (const indexes of pairs) {
    multiplyGaps(indexes)
    advance()
    const due = meter(indexes.length)
    if (due > 0) yield due
  }
  return properDivisor(n, ring.get(PRODUCT))
}
