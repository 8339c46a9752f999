import { bitLength } from '@exact-ts/integer'
import { flooredRemainder, ringModulo } from '@exact-ts/integer/internal'
import { type Steps, productWork } from '../../internal/Steps.js'
import { inverse, repeat, squareRoot } from '../Field.js'

/** Coefficients modulo n, from the constant up. */
type Polynomial = ReadonlyArray<bigint>

/** Without leading zeros, and divided by the leading coefficient. Zero has no coefficients. */
const monic = (f: Polynomial, n: bigint): Polynomial => {
  let length = f.length
  while (length > 0 && f[length - 1] % n === 0n) length--
  const scale = length === 0 ? 0n : inverse(f[length - 1], n)
  return f.slice(0, length).map((c) => flooredRemainder(c * scale, n))
}

/** Division by a monic g. The remainder is not reduced modulo n. */
const divide = (
  f: Polynomial,
  g: Polynomial,
  n: bigint,
): { readonly quotient: Polynomial; readonly remainder: Polynomial } => {
  const [rest, degree] = [[...f], g.length - 1]
  for (let top = f.length - 1; top >= degree; top--) {
    rest[top] = flooredRemainder(rest[top], n)
    for (let i = 0; i < degree; i++) rest[top - degree + i] -= rest[top] * g[i]
  }
  return { quotient: rest.slice(degree), remainder: rest.slice(0, degree) }
}

function* commonFactor(f: Polynomial, g: Polynomial, n: bigint): Steps<Polynomial> {
  for (g = monic(g, n); g.length > 0;) {
    ;[f, g] = [g, monic(divide(f, g, n).remainder, n)]
    yield (4 * f.length + 50) * productWork(bitLength(n))
  }
  return f
}

/** (x + shift)^((n - 1) / 2) modulo a monic f. */
function* halfPower(shift: number, f: Polynomial, n: bigint): Steps<Polynomial> {
  const degree = f.length - 1
  // The registers hold the power from 0, then f, then a square of twice the length, then one term.
  const [F, SQUARE, TERM] = [degree, 2 * degree, 4 * degree]
  const ring = ringModulo(n, TERM + 1)
  ring.set(0, 1n)
  for (let i = 0; i < degree; i++) ring.set(F + i, f[i])
  const [square, squareAndStep] = [false, true].map((isSet) =>
    ring.compile(({ mul, add, sub, scale, copy }) => {
      const last = 2 * degree - 2
      for (let k = 0; k <= last; k++) {
        const first = Math.max(0, k - degree + 1)
        mul(SQUARE + k, first, k - first)
        if (2 * first === k) continue
        for (let i = first + 1; 2 * i < k; i++) {
          mul(TERM, i, k - i)
          add(SQUARE + k, SQUARE + k, TERM)
        }
        add(SQUARE + k, SQUARE + k, SQUARE + k)
        if (k % 2 === 1) continue
        mul(TERM, k / 2, k / 2)
        add(SQUARE + k, SQUARE + k, TERM)
      }
      if (isSet) {
        copy(SQUARE + last + 1, SQUARE + last)
        for (let k = last; k >= 0; k--) {
          scale(SQUARE + k, SQUARE + k, shift)
          if (k > 0) add(SQUARE + k, SQUARE + k, SQUARE + k - 1)
        }
      }
      for (let top = isSet ? last + 1 : last; top >= degree; top--)
        for (let i = 0; i < degree; i++) {
          mul(TERM, SQUARE + top, F + i)
          sub(SQUARE + top - degree + i, SQUARE + top - degree + i, TERM)
        }
      for (let i = 0; i < degree; i++) copy(i, SQUARE + i)
    }),
  )
  const digits = (n / 2n).toString(2)
  yield* repeat(n, digits.length, 1.6 * degree * degree, (i) =>
    (digits[i] === '1' ? squareAndStep : square)(),
  )
  return Array.from({ length: degree }, (_, i) => ring.get(i))
}

/** A shift fails to part three roots once in four times, so this many fail only if n is composite. */
const MAX_SHIFTS = 100

/**
 * A root modulo n of a polynomial that is a product of distinct linear factors, by the method of
 * Cantor and Zassenhaus: the roots r for which r + shift is a square are parted from the others.
 */
export function* rootOf(polynomial: Polynomial, n: bigint): Steps<bigint | undefined> {
  let f = monic(polynomial, n)
  for (let shift = 1; f.length > 3; shift++) {
    if (shift > MAX_SHIFTS) return undefined
    const [constant, ...others] = yield* halfPower(shift, f, n)
    const part = yield* commonFactor(f, [constant - 1n, ...others], n)
    if (part.length > 1 && part.length < f.length)
      f = 2 * part.length <= f.length + 1 ? part : divide(f, part, n).quotient
  }
  if (f.length === 2) return flooredRemainder(-f[0], n)
  const root = yield* squareRoot((f[1] * f[1] - 4n * f[0]) % n, n)
  return flooredRemainder((root - f[1]) * ((n + 1n) / 2n), n)
}
