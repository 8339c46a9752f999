import { isSquare } from '@exact-ts/integer'
import { type Ring, jacobiSymbol, ringModulo, twosIn } from '@exact-ts/integer/internal'
import { meterFor } from '../internal/Meter.js'
import { raiseSmall } from '../internal/raiseSmall.js'
import type { Steps } from '../internal/Steps.js'

const [X, NEXT, ONE, TWO, TRACE, GAP] = [0, 1, 2, 3, 4, 5]
export const BPSW_REGISTERS = 6

/** Whether a register holds `sign` times another. */
const equals = (ring: Ring, left: number, sign: 1 | -1, right: number): boolean => {
  ring[sign > 0 ? 'sub' : 'add'](GAP, left, right)
  return ring.isZero(GAP)
}

/** The Miller-Rabin test to base 2, for an odd modulus above 2. */
export function* isStrongProbablePrime(ring: Ring): Steps<boolean> {
  const meter = meterFor(ring)
  const twos = twosIn(ring.modulus - 1n)
  yield* raiseSmall(ring, X, 2, ring.modulus >> BigInt(twos), meter)
  ring.set(ONE, 1n)
  if (equals(ring, X, 1, ONE)) return true
  for (let i = 0; i < twos; i++) {
    if (equals(ring, X, -1, ONE)) return true
    ring.mul(X, X, X)
    const due = meter(1)
    if (due > 0) yield due
  }
  return false
}

/**
 * The strong Lucas test with Selfridge's parameters, for an odd modulus n with no tiny factor.
 *
 * With α and β the roots of x² - x + Q, and n + 1 = d·2^s, it asks whether γ = α/β has γ^d = ±1, or
 * γ^(d·2^r) = -1 for an r below s. W(k) = γ^k + γ^-k tells that in two products a bit, where the
 * sequence V would take a third for Q^k.
 */
export function* isStrongLucasProbablePrime(ring: Ring): Steps<boolean> {
  const n = ring.modulus
  if (isSquare(n)) return false
  let d = 5n
  for (let symbol; (symbol = jacobiSymbol(d, n)) !== -1; d = d > 0n ? -d - 2n : 2n - d)
    if (symbol === 0) return false
  // W(1) = 1/Q - 2. Q is a unit, as each of its odd primes divides a D that was passed over.
  const q = (1n - d) / 4n
  let one = 1n
  while (one % q !== 0n) one += n
  ring.set(TRACE, one / q - 2n)
  ring.set(TWO, 2n)

  // X is W(k) and NEXT is W(k + 1), for ever longer leading parts k of d.
  const steps = [X, NEXT].map((doubled) =>
    ring.compile(({ mul, looseSub }) => {
      const between = X + NEXT - doubled
      mul(between, X, NEXT)
      mul(doubled, doubled, doubled)
      looseSub(between, between, TRACE)
      looseSub(doubled, doubled, TWO)
    }),
  )
  const meter = meterFor(ring)
  const twos = twosIn(n + 1n)
  const bits = ((n + 1n) >> BigInt(twos)).toString(2)
  ring.copy(X, TWO)
  ring.copy(NEXT, TRACE)
  for (let i = 0; i < bits.length; i++) {
    steps[bits.charCodeAt(i) & 1]()
    const due = meter(2)
    if (due > 0) yield due
  }
  // A product makes the loose differences fit to compare.
  ring.set(ONE, 1n)
  for (const register of [X, NEXT]) ring.mul(register, register, ONE)
  for (const sign of [1, -1] as const)
    if (equals(ring, X, sign, TWO) && equals(ring, NEXT, sign, TRACE)) return true
  // γ^2k is -1 just when W(k) is 0.
  for (let r = 1; r < twos; r++) {
    if (ring.isZero(X)) return true
    ring.mul(X, X, X)
    ring.sub(X, X, TWO)
    const due = meter(1)
    if (due > 0) yield due
  }
  return false
}

/** `passesBpsw` of the modulus, on a ring with `BPSW_REGISTERS`. */
export function* passesBpswOn(ring: Ring): Steps<boolean> {
  return (yield* isStrongProbablePrime(ring)) && (yield* isStrongLucasProbablePrime(ring))
}

/** The Baillie-PSW test. No composite is known to pass it, and none below 2^64 does. */
export const passesBpsw = (n: bigint): Steps<boolean> => passesBpswOn(ringModulo(n, BPSW_REGISTERS))
