import { ringModulo } from '@exact-ts/integer/internal'
import { meterFor } from '../internal/Meter.js'
import type { Steps } from '../internal/Steps.js'
import { properDivisor } from './stages.js'

/** Differences are multiplied together this many at a time, to share one gcd. */
const BATCH = 128

const [ONE, SQUARE, TORTOISE, GAP, PRODUCT] = [0, 1, 2, 3, 4]

/** Pollard's rho with Brent's cycle finding, which finds factors up to about `iterations` squared. */
export function* rho(n: bigint, iterations: number): Steps<bigint | undefined> {
  const ring = ringModulo(n, PRODUCT + 1)
  const meter = meterFor(ring)
  const advance = ring.compile(({ looseAdd, looseSub, mul }) => {
    looseAdd(SQUARE, SQUARE, ONE)
    mul(SQUARE, SQUARE, SQUARE)
    looseSub(GAP, SQUARE, TORTOISE)
    mul(PRODUCT, PRODUCT, GAP)
  })
  for (const register of [ONE, SQUARE, TORTOISE, PRODUCT]) ring.set(register, 1n)
  for (let step = 1; step <= iterations; step++) {
    advance()
    if ((step & (step - 1)) === 0) ring.copy(TORTOISE, SQUARE)
    const due = meter(2)
    if (due > 0) yield due
    const divisor = step % BATCH === 0 ? properDivisor(n, ring.get(PRODUCT)) : undefined
    if (divisor !== undefined) return divisor
  }
  return undefined
}
