import { bezout, ringModulo } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import type { ProofStep } from '../Certificate.js'
import { repeat } from '../Field.js'

/** y² = x³ + ax + b modulo n, with a point on it. */
export type Curve = Pick<ProofStep, 'n' | 'a' | 'b' | 'x' | 'y'>

// The registers: a point in Jacobian coordinates, with W = aZ⁴; the base point; and four to work in.
// Ordinates are kept doubled, which saves sums.
const X = 0
const Y = 1
const Z = 2
const W = 3
const BASE_X = 4
const BASE_Y = 5
const MINUS_BASE_Y = 6
const S = 7
const T = 8
const U = 9
const V = 10
const REGISTERS = 11

/** A doubling, a third of an addition, and their sums. */
const PRODUCTS_PER_BIT = 14

/**
 * The curve with k times its point, by the signed digits of k. If a step meets infinity, or adds a
 * point to itself, modulo any prime in n, Z stays a multiple of that prime and there is no answer.
 */
function* multiple(curve: Curve, k: bigint): Steps<Curve | undefined> {
  const { n, a, x, y } = curve
  const ring = ringModulo(n, REGISTERS)
  ;[x, 2n * y, 1n, a, x, 2n * y, -2n * y].forEach((value, register) => ring.set(register, value))
  const double = ring.compile(({ mul, add, sub, scale }) => {
    mul(Z, Z, Y)
    mul(T, Y, Y)
    mul(S, X, T)
    mul(T, T, T)
    mul(U, X, X)
    scale(U, U, 3)
    add(U, U, W) // the rise
    if (a !== 0n) mul(W, W, T)
    mul(X, U, U)
    sub(X, X, S)
    sub(X, X, S)
    sub(S, S, X)
    mul(S, S, U)
    add(S, S, S)
    sub(Y, S, T)
  })
  const [plus, minus] = [BASE_Y, MINUS_BASE_Y].map((baseY) =>
    ring.compile(({ mul, add, sub }) => {
      mul(S, Z, Z)
      mul(T, S, Z)
      mul(S, S, BASE_X)
      sub(S, S, X) // the run
      mul(T, T, baseY)
      sub(T, T, Y) // twice the rise
      add(U, S, S)
      mul(Z, Z, U)
      mul(U, U, U)
      if (a !== 0n) {
        mul(V, U, U)
        mul(W, W, V)
      }
      mul(S, S, U)
      mul(U, U, X)
      mul(X, T, T)
      sub(X, X, S)
      sub(X, X, U)
      sub(X, X, U)
      sub(U, U, X)
      mul(U, U, T)
      mul(Y, Y, S)
      sub(Y, U, Y)
      add(Y, Y, Y)
    }),
  )
  // The digits of 3k less those of k are the digits of 2k, with no two neighbours set.
  const triple = (3n * k).toString(2)
  const single = k.toString(2).padStart(triple.length, '0')
  yield* repeat(n, triple.length - 2, PRODUCTS_PER_BIT, (i) => {
    double()
    if (triple[i + 1] !== single[i + 1]) (triple[i + 1] === '1' ? plus : minus)()
  })
  const { gcd, x: inverse } = bezout(ring.get(Z), n)
  if (gcd !== 1n) return undefined
  const half = (n + 1n) / 2n
  return {
    ...curve,
    x: (ring.get(X) * inverse ** 2n) % n,
    y: (ring.get(Y) * half * inverse ** 3n) % n,
  }
}

/** Whether `cofactor` times the point has the prime order q. It is `unknown` if that is no finite point. */
export function* hasOrder(
  curve: Curve,
  cofactor: bigint,
  q: bigint,
): Steps<'yes' | 'no' | 'unknown'> {
  const point = yield* multiple(curve, cofactor)
  if (point === undefined) return 'unknown'
  const last = yield* multiple(point, q - 1n)
  const isOpposite =
    last !== undefined && (last.x - point.x) % curve.n === 0n && (last.y + point.y) % curve.n === 0n
  return isOpposite ? 'yes' : 'no'
}
