import { type Result, checkSetting, chainResult, right } from '@exact-ts/core/internal'
import {
  type Matrix,
  at,
  makeBy,
  map,
  shapeMismatch,
  shapeOf,
  toColumns,
  toRows,
  withSquare,
} from './Matrix.js'

// Sums and products of matrices, once for every kind of entry.

export interface Entries<A> {
  readonly zero: A
  readonly one: A
  readonly negate: (x: A) => A
  /** The sum of the products of the pairs: exact, or rounded once. */
  readonly dot: (xs: ReadonlyArray<A>, ys: ReadonlyArray<A>) => A
}

export const diagonal = <A>(zero: A, values: ReadonlyArray<A>): Matrix<A> =>
  makeBy(values.length, values.length, (i, j) => (i === j ? values[i] : zero))

export const identity = <A>(
  { zero, one }: Pick<Entries<A>, 'zero' | 'one'>,
  size: number,
): Matrix<A> => makeBy(size, size, (i, j) => (i === j ? one : zero))

export const add = <A>(
  { one, negate, dot }: Entries<A>,
  a: Matrix<A>,
  b: Matrix<A>,
  sign: 1 | -1,
): Result<Matrix<A>> =>
  a.rows === b.rows && a.columns === b.columns
    ? right(map(a, (x, i, j) => dot([x, at(b, i, j)], [one, sign < 0 ? negate(one) : one])))
    : shapeMismatch(`a ${shapeOf(a)} and a ${shapeOf(b)} matrix have no sum`)

export const scale = <A>({ dot }: Entries<A>, m: Matrix<A>, factor: A): Matrix<A> =>
  map(m, (x) => dot([x], [factor]))

export const mul = <A>({ dot }: Entries<A>, a: Matrix<A>, b: Matrix<A>): Result<Matrix<A>> => {
  if (a.columns !== b.rows)
    return shapeMismatch(`a ${shapeOf(a)} and a ${shapeOf(b)} matrix have no product`)
  const [rows, columns] = [toRows(a), toColumns(b)]
  return right(makeBy(a.rows, b.columns, (i, j) => dot(rows[i], columns[j])))
}

export const mulVector = <A>(
  { dot }: Entries<A>,
  m: Matrix<A>,
  xs: ReadonlyArray<A>,
): Result<ReadonlyArray<A>> =>
  m.columns === xs.length
    ? right(toRows(m).map((row) => dot(row, xs)))
    : shapeMismatch(`a ${shapeOf(m)} matrix and a vector of ${xs.length} have no product`)

export const outer = <A>(
  { dot }: Entries<A>,
  xs: ReadonlyArray<A>,
  ys: ReadonlyArray<A>,
): Matrix<A> => makeBy(xs.length, ys.length, (i, j) => dot([xs[i]], [ys[j]]))

export const cross = <A>(
  { negate, dot }: Entries<A>,
  xs: ReadonlyArray<A>,
  ys: ReadonlyArray<A>,
): Result<ReadonlyArray<A>> =>
  xs.length === 3 && ys.length === 3
    ? right(
        [
          [1, 2],
          [2, 0],
          [0, 1],
        ].map(([i, j]) => dot([xs[i], negate(xs[j])], [ys[j], ys[i]])),
      )
    : shapeMismatch(`a cross product needs two vectors of 3, not of ${xs.length} and ${ys.length}`)

export const trace = <A>({ one, dot }: Entries<A>, m: Matrix<A>): Result<A> =>
  withSquare(m, () =>
    right(
      dot(
        toRows(m).map((row, i) => row[i]),
        new Array<A>(m.rows).fill(one),
      ),
    ),
  )

/** By repeated squaring. `check` may refuse a matrix before it is squared. */
export const pow = <A>(
  entries: Entries<A>,
  m: Matrix<A>,
  exponent: number,
  invert: () => Result<Matrix<A>>,
  check: (m: Matrix<A>) => Result<Matrix<A>>,
): Result<Matrix<A>> => {
  checkSetting('the exponent', exponent, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER)
  const raise = (base: Matrix<A>, n: number): Result<Matrix<A>> => {
    if (n < 2) return right(n === 0 ? identity(entries, m.rows) : base)
    const squared = chainResult(chainResult(raise(base, Math.floor(n / 2)), check), (half) =>
      mul(entries, half, half),
    )
    return n % 2 === 0 ? squared : chainResult(squared, (even) => mul(entries, even, base))
  }
  return withSquare(m, () =>
    chainResult(exponent < 0 ? invert() : right(m), (base) => raise(base, Math.abs(exponent))),
  )
}
