import type { Steps } from '../internal/Steps.js'
import { FIRST_REGISTER, type Ring } from './Ring.js'
import { meterFor, properDivisor } from './stages.js'

/** Differences are multiplied together this many at a time, to share one gcd. */
const BATCH = 128

/** Pollard's rho with Brent's cycle finding, which finds factors up to about `iterations` squared. */
export function* rho(ring: Ring, iterations: number): Steps<bigint | undefined> {
  const [one, hare, square, tortoise, gap, product] = [0, 1, 2, 3, 4, 5].map(
    (i) => FIRST_REGISTER + i,
  )
  const meter = meterFor(ring)
  for (const register of [one, square, tortoise, product]) ring.set(register, 1n)
  for (let step = 1; step <= iterations; step++) {
    ring.add(hare, square, one)
    ring.mul(square, hare, hare)
    ring.sub(gap, square, tortoise)
    ring.mul(product, product, gap)
    if ((step & (step - 1)) === 0) ring.copy(tortoise, square)
    const due = meter(2)
    if (due > 0) yield due
    const divisor = step % BATCH === 0 ? properDivisor(ring, ring.get(product)) : undefined
    if (divisor !== undefined) return divisor
  }
  return undefined
}
