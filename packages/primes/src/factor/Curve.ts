import { type Operations, type Ring, bezout } from '@exact-ts/integer/internal'

// Montgomery curves. A point is (X : Z), in two registers side by side, and is named by the first.

const [A24, S, T, U, V] = [0, 1, 2, 3, 4]
export const FIRST_POINT = 5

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

export const copyPoint = ({ copy }: Operations, target: number, source: number): void => {
  copy(target, source)
  copy(target + 1, source + 1)
}

/** Puts X + Z in S and X - Z in T. */
const spread = ({ looseAdd, looseSub }: Operations, p: number): void => {
  looseAdd(S, p, p + 1)
  looseSub(T, p, p + 1)
}

/** Twice the point that is spread. */
const doubleSpread = ({ looseAdd, looseSub, mul }: Operations, target: number): void => {
  mul(S, S, S)
  mul(T, T, T)
  mul(target, S, T)
  looseSub(S, S, T)
  mul(U, S, A24)
  looseAdd(U, U, T)
  mul(target + 1, S, U)
}

/** The point that is spread plus q, given their difference with Z = 1, which is not the target. */
const addSpread = (
  { looseAdd, looseSub, mul }: Operations,
  target: number,
  q: number,
  difference: number,
): void => {
  looseAdd(U, q, q + 1)
  looseSub(V, q, q + 1)
  mul(U, U, T)
  mul(V, V, S)
  looseAdd(target, U, V)
  looseSub(V, U, V)
  mul(target, target, target)
  mul(V, V, V)
  mul(target + 1, V, difference)
}

export const doublePoint = (operations: Operations, target: number, p: number): void => {
  spread(operations, p)
  doubleSpread(operations, target)
}

/** p + q, given their difference, which must not be the target. */
export const addPoints = (
  operations: Operations,
  target: number,
  p: number,
  q: number,
  difference: number,
): void => {
  spread(operations, p)
  addSpread(operations, target, q, difference)
  operations.mul(target, target, difference + 1)
}

/** (p, q) becomes (2p, p + q), given their difference with Z = 1. */
export const ladderStep = (
  operations: Operations,
  p: number,
  q: number,
  difference: number,
): void => {
  spread(operations, p)
  addSpread(operations, q, q, difference)
  doubleSpread(operations, p)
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
