import { type Result, right } from '@exact-ts/core/internal'
import {
  type Real,
  type Scalars,
  add,
  largestSize,
  lengthOf,
  mul,
  phaseOf,
  sub,
} from '../Scalars.js'
import { bidiagonalize, productOf, toHessenberg } from './householder.js'
import { givens, negligibleBits, notConverged, stepsAllowed, turn } from './rotations.js'

// The Hermitian eigenproblem and the singular values: each is reduced to two real diagonals, d and e,
// which implicit QR steps then drive to one.

/** Wilkinson's shift: the eigenvalue of [[a, b], [b, c]] that is nearer to c. */
const wilkinson = (R: Scalars<Real>, a: Real, b: Real, c: Real): Real => {
  const half = R.shift(sub(R, a, c), -1)
  const root = lengthOf(R, [half, b], 0)
  return R.isZero(b)
    ? c
    : sub(R, c, R.div(mul(R, b, b), add(R, half, half.m < 0n ? R.negate(root) : root)))
}

/** Calls `step` on the last block that has not split, until every entry of e is negligible. */
const iterate = (
  R: Scalars<Real>,
  d: Real[],
  e: Real[],
  step: (low: number, high: number, isNegligible: (x: Real) => boolean) => void,
): boolean => {
  const floor = largestSize(R, [...d, ...e]) - negligibleBits(R)
  const isNegligible = (x: Real): boolean => R.size(x) <= floor
  for (let [high, left] = [d.length - 1, stepsAllowed(R, d.length)]; high > 0;) {
    let low = high
    while (low > 0 && !isNegligible(e[low - 1])) low--
    if (low === high) high--
    else if (left-- > 0) step(low, high, isNegligible)
    else return false
  }
  return true
}

const tridiagonalStep = <A>(
  S: Scalars<A>,
  d: Real[],
  e: Real[],
  vectors: A[][],
  low: number,
  high: number,
): void => {
  const R = S.reals
  let [x, bulge] = [sub(R, d[low], wilkinson(R, d[high - 1], e[high - 1], d[high])), e[low]]
  for (let k = low; k < high; k++) {
    const [c, s, r] = givens(R, x, bulge)
    if (k > low) e[k - 1] = r
    const moved = R.combine(s, sub(R, d[k + 1], d[k]), R.shift(c, 1), e[k])
    d[k] = R.mulAdd(s, moved, d[k])
    d[k + 1] = R.mulAdd(R.negate(s), moved, d[k + 1])
    x = e[k] = R.mulAdd(c, moved, R.negate(e[k]))
    if (k + 1 < high) [bulge, e[k + 1]] = [mul(R, s, e[k + 1]), mul(R, c, e[k + 1])]
    turn(S, c, s, vectors[k], vectors[k + 1])
  }
}

/** Takes the phase of an entry into a vector, and gives the magnitude that is left, with the phase. */
const absorbPhase = <A>(S: Scalars<A>, entry: A, vectors: A[][], k: number): readonly [Real, A] => {
  const phase = phaseOf(S, entry)
  vectors[k] = vectors[k].map((x) => mul(S, x, phase))
  return [lengthOf(S, [entry], 0), phase]
}

/** Values in no order, each with its left and its right vector. */
export interface Decomposition<A> {
  readonly values: Real[]
  readonly us: A[][]
  readonly vs: A[][]
}

export const eigenHermitian = <A>(S: Scalars<A>, columns: A[][]): Result<Decomposition<A>> => {
  const n = columns.length
  const vectors = productOf(S, toHessenberg(S, columns, true), n, n)
  const d = columns.map((column, k) => S.real(column[k]))
  const e: Real[] = []
  for (let [k, phase] = [0, S.one]; k + 1 < n; k++)
    [e[k], phase] = absorbPhase(S, mul(S, columns[k][k + 1], phase), vectors, k + 1)
  if (!iterate(S.reals, d, e, (low, high) => tridiagonalStep(S, d, e, vectors, low, high)))
    return notConverged()
  return right({ values: d, us: vectors, vs: vectors })
}

/** Golub and Kahan's step. */
const bidiagonalStep = <A>(
  S: Scalars<A>,
  d: Real[],
  e: Real[],
  us: A[][],
  vs: A[][],
  low: number,
  high: number,
): void => {
  const R = S.reals
  const above = high - 1 > low ? e[high - 2] : R.zero
  const shift = wilkinson(
    R,
    R.combine(d[high - 1], d[high - 1], above, above),
    mul(R, d[high - 1], e[high - 1]),
    R.combine(d[high], d[high], e[high - 1], e[high - 1]),
  )
  let [x, bulge] = [R.mulAdd(d[low], d[low], R.negate(shift)), mul(R, d[low], e[low])]
  for (let k = low; k < high; k++) {
    const [c, s, r] = givens(R, x, bulge)
    if (k > low) e[k - 1] = r
    const [beside, next] = [R.combine(c, e[k], R.negate(s), d[k]), mul(R, c, d[k + 1])]
    const [c2, s2, r2] = givens(R, R.combine(c, d[k], s, e[k]), mul(R, s, d[k + 1]))
    d[k] = r2
    x = e[k] = R.combine(c2, beside, s2, next)
    d[k + 1] = R.combine(c2, next, R.negate(s2), beside)
    if (k + 1 < high) [bulge, e[k + 1]] = [mul(R, s2, e[k + 1]), mul(R, c2, e[k + 1])]
    turn(S, c, s, vs[k], vs[k + 1])
    turn(S, c2, s2, us[k], us[k + 1])
  }
}

/** Where d[k] is zero, rotations chase e[k] off the end of its row, and the block splits. */
const chaseZero = <A>(
  S: Scalars<A>,
  d: Real[],
  e: Real[],
  us: A[][],
  k: number,
  high: number,
): void => {
  const R = S.reals
  let bulge = e[k]
  d[k] = e[k] = R.zero
  for (let j = k + 1; j <= high; j++) {
    const [c, s, r] = givens(R, d[j], bulge)
    d[j] = r
    if (j < high) [bulge, e[j]] = [mul(R, R.negate(s), e[j]), mul(R, c, e[j])]
    turn(S, c, s, us[j], us[k])
  }
}

/** The reduced one, for the columns of a matrix that is neither wide nor empty. */
export const singularValueDecomposition = <A>(
  S: Scalars<A>,
  columns: A[][],
): Result<Decomposition<A>> => {
  const n = columns.length
  const [left, other] = bidiagonalize(S, columns)
  const [us, vs] = [productOf(S, left, n, columns[0].length), productOf(S, other, n, n)]
  const [d, e]: Real[][] = [[], []]
  for (let [k, phase] = [0, S.one]; k < n; k++) {
    ;[d[k], phase] = absorbPhase(S, mul(S, columns[k][k], phase), us, k)
    if (k + 1 < n)
      [e[k], phase] = absorbPhase(S, mul(S, S.conjugate(columns[k + 1][k]), phase), vs, k + 1)
  }
  const converged = iterate(S.reals, d, e, (low, high, isNegligible) => {
    const k = d.findIndex((x, i) => i >= low && i < high && isNegligible(x))
    return k < 0 ? bidiagonalStep(S, d, e, us, vs, low, high) : chaseZero(S, d, e, us, k, high)
  })
  if (!converged) return notConverged()
  return right({ values: d.map((x, k) => absorbPhase(S, S.fromReal(x), vs, k)[0]), us, vs })
}
