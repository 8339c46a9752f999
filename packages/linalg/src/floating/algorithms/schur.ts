import { type Result, right } from '@exact-ts/core/internal'
import {
  type Pair,
  type Scalars,
  add,
  largestSize,
  mul,
  neglect,
  sub,
  transposed,
} from '../Scalars.js'
import { productOf, toHessenberg } from './householder.js'
import { givens, negligibleBits, notConverged, rotate, stepsAllowed } from './rotations.js'

type Complexes = Scalars<Pair>

/** After this many steps without a split, one with another shift breaks a cycle. */
const PATIENCE = 10

/** The eigenvalue of the last 2×2 block that is nearer to its last entry. */
const wilkinson = (S: Complexes, t: Pair[][], k: number): Pair => {
  const [half, product] = [
    S.shift(sub(S, t[k - 1][k - 1], t[k][k]), -1),
    mul(S, t[k - 1][k], t[k][k - 1]),
  ]
  const root = S.sqrt(S.mulAdd(half, half, product))
  const divisor =
    S.real(mul(S, S.conjugate(half), root)).m < 0n ? sub(S, half, root) : add(S, half, root)
  return S.isZero(divisor) ? t[k][k] : sub(S, t[k][k], S.div(product, divisor))
}

/** One implicit QR step on a block of the rows t, with the columns q of the similarity. */
const step = (
  S: Complexes,
  t: Pair[][],
  q: Pair[][],
  low: number,
  high: number,
  shift: Pair,
): void => {
  for (let k = low; k < high; k++) {
    const [c, s] =
      k === low
        ? givens(S, sub(S, t[k][k], shift), t[k + 1][k])
        : givens(S, t[k][k - 1], t[k + 1][k - 1])
    rotate(S, c, s, t[k], t[k + 1])
    if (k > low) t[k + 1][k - 1] = S.zero
    const touched = t.slice(0, Math.min(k + 2, high) + 1)
    const [xs, ys] = [k, k + 1].map((j) => touched.map((row) => row[j]))
    rotate(S, S.conjugate(c), S.conjugate(s), xs, ys)
    touched.forEach((row, i) => ([row[k], row[k + 1]] = [xs[i], ys[i]]))
    rotate(S, S.conjugate(c), S.conjugate(s), q[k], q[k + 1])
  }
}

/** The complex Schur form: the columns of a unitary q, and the rows of a triangular t. */
export const schurForm = (
  S: Complexes,
  columns: Pair[][],
): Result<{ readonly q: Pair[][]; readonly t: Pair[][] }> => {
  const n = columns.length
  const q = productOf(S, toHessenberg(S, columns, false), n, n)
  const t = transposed(columns, n)
  const floor = largestSize(S, t.flat()) - negligibleBits(S)
  for (let [high, tries, left] = [n - 1, 0, stepsAllowed(S, n)]; high > 0;) {
    let low = high
    while (low > 0 && S.size(t[low][low - 1]) > floor) low--
    if (low > 0) {
      neglect(S, t[low][low - 1])
      t[low][low - 1] = S.zero
    }
    if (low === high) [high, tries] = [high - 1, 0]
    else if (left-- === 0) return notConverged()
    else
      step(
        S,
        t,
        q,
        low,
        high,
        ++tries % PATIENCE === 0
          ? add(S, t[high][high], S.sqrt(mul(S, t[high][high - 1], S.shift(t[high][high - 1], -1))))
          : wilkinson(S, t, high),
      )
  }
  return right({ q, t })
}
