// Arithmetic modulo a number that has passed a test of primality. Should it be composite after all,
// an answer may be wrong; the check of the curve's order then fails.
import { bitLength } from '@exact-ts/integer'
import { bezout, flooredRemainder, jacobiSymbol, ringModulo } from '@exact-ts/integer/internal'
import { type Steps, productWork, productsPerPause } from '../internal/Steps.js'

/** Calls `step` with 0, 1, ... below `count`, each worth some products modulo n, and pauses between. */
export function* repeat(
  n: bigint,
  count: number,
  products: number,
  step: (i: number) => void,
): Steps<void> {
  const bits = bitLength(n)
  const batch = Math.ceil((4 * productsPerPause(bits)) / products)
  for (let start = 0; start < count; start += batch) {
    const end = Math.min(count, start + batch)
    for (let i = start; i < end; i++) step(i)
    yield (end - start) * products * productWork(bits)
  }
}

/** Up to this many bits, a power is over in a few milliseconds and needs no pause. */
const UNBROKEN_BITS = 2048

export function* power(base: bigint, exponent: bigint, n: bigint): Steps<bigint> {
  const ring = ringModulo(n, 2)
  const bits = bitLength(n)
  ring.set(0, base)
  if (bits <= UNBROKEN_BITS) {
    ring.pow(1, 0, exponent)
    yield bits * productWork(bits)
  } else {
    const digits = exponent.toString(2)
    ring.set(1, 1n)
    yield* repeat(n, digits.length, 1.5, (i) => {
      ring.mul(1, 1, 1)
      if (digits[i] === '1') ring.mul(1, 1, 0)
    })
  }
  return ring.get(1)
}

export const inverse = (a: bigint, n: bigint): bigint => bezout(a % n, n).x

/** The k-th term of Lucas's sequence 2, p, p² - 2, ..., by a ladder on two neighbours. */
function* lucasTerm(p: bigint, k: bigint, n: bigint): Steps<bigint> {
  const [LOW, HIGH, TWO, P] = [0, 1, 2, 3]
  const ring = ringModulo(n, 4)
  ;[2n, p, 2n, p].forEach((value, register) => ring.set(register, value))
  const [onZero, onOne] = [LOW, HIGH].map((doubled) =>
    ring.compile(({ mul, sub }) => {
      const between = LOW + HIGH - doubled
      mul(between, LOW, HIGH)
      sub(between, between, P)
      mul(doubled, doubled, doubled)
      sub(doubled, doubled, TWO)
    }),
  )
  const digits = k.toString(2)
  yield* repeat(n, digits.length, 2, (i) => (digits[i] === '1' ? onOne : onZero)())
  return ring.get(LOW)
}

/**
 * A root of a square that is not zero: by a power, by Atkin's formula, or by Müller's. Unlike the
 * method of Tonelli and Shanks, none is slower where n - 1 has many factors 2.
 */
export function* squareRoot(a: bigint, n: bigint): Steps<bigint> {
  if (n % 4n === 3n) return yield* power(a, (n + 1n) / 4n, n)
  if (n % 8n === 5n) {
    const b = yield* power(2n * a, n / 8n, n)
    return flooredRemainder(a * b * (((2n * a * b * b) % n) - 1n), n)
  }
  let t = 1n
  for (; jacobiSymbol(a * t * t - 4n, n) !== -1; t++) yield productWork(bitLength(n))
  return flooredRemainder((yield* lucasTerm(a * t * t - 2n, n / 4n, n)) * inverse(t, n), n)
}
