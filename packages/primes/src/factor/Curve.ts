import { bezout } from '@exact-ts/integer/internal'
import { FIRST_REGISTER, type Ring } from './Ring.js'

// Montgomery curves. A point is (X : Z), in two registers side by side, and is named by the first.

const A24 = FIRST_REGISTER
const S = A24 + 1
const T = A24 + 2
const U = A24 + 3
const V = A24 + 4
export const FIRST_POINT = A24 + 5

/**
 * Sets up Suyama's curve for sigma, whose order is a multiple of 12, and puts a point of it, with
 * Z = 1, in `point`. Gives 1; or else a divisor of the modulus, which stood in the way.
 */
export const chooseCurve = (ring: Ring, sigma: bigint, point: number): bigint => {
  const [u, v] = [sigma * sigma - 5n, 4n * sigma]
  const { gcd, x: inverse } = bezout(16n * u ** 3n * v ** 4n, ring.modulus)
  ring.set(A24, (v - u) ** 3n * (3n * u + v) * v ** 3n * inverse)
  ring.set(point, 16n * u ** 6n * v * inverse)
  ring.set(point + 1, 1n)
  return gcd
}

export const copyPoint = (ring: Ring, target: number, source: number): void => {
  ring.copy(target, source)
  ring.copy(target + 1, source + 1)
}

export const doublePoint = ({ add, sub, mul }: Ring, target: number, p: number): void => {
  add(S, p, p + 1)
  sub(T, p, p + 1)
  mul(S, S, S)
  mul(T, T, T)
  mul(target, S, T)
  sub(S, S, T)
  mul(U, S, A24)
  add(U, U, T)
  mul(target + 1, S, U)
}

/** p + q, given their difference with Z = 1, which must not be the target. */
export const addPointsAffine = (
  { add, sub, mul }: Ring,
  target: number,
  p: number,
  q: number,
  difference: number,
): void => {
  sub(S, p, p + 1)
  add(T, q, q + 1)
  mul(U, S, T)
  add(S, p, p + 1)
  sub(T, q, q + 1)
  mul(V, S, T)
  add(S, U, V)
  sub(T, U, V)
  mul(T, T, T)
  mul(target, S, S)
  mul(target + 1, T, difference)
}

/** p + q, given their difference, which must not be the target. */
export const addPoints = (
  ring: Ring,
  target: number,
  p: number,
  q: number,
  difference: number,
): void => {
  addPointsAffine(ring, target, p, q, difference)
  ring.mul(target, target, difference + 1)
}

/**
 * Replaces X with X/Z in each point, by Montgomery's trick of one inverse for all; `spare` starts as
 * many free registers. Gives 1; or else a divisor of the modulus, which stood in the way.
 */
export const normalize = (ring: Ring, points: ReadonlyArray<number>, spare: number): bigint => {
  ring.set(spare, 1n)
  points.forEach((point, i) => ring.mul(spare + i + 1, spare + i, point + 1))
  const { gcd, x: inverse } = bezout(ring.get(spare + points.length), ring.modulus)
  ring.set(S, inverse)
  for (let i = points.length - 1; i >= 0; i--) {
    ring.mul(T, S, spare + i)
    ring.mul(S, S, points[i] + 1)
    ring.mul(points[i], points[i], T)
  }
  return gcd
}
