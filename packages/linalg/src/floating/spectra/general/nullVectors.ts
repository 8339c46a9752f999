import { type Scalars, cut, sub } from '../../Scalars.js'

type Rows<W> = ReadonlyArray<ReadonlyArray<W>>

const lessOnDiagonal = <W>(S: Scalars<W>, rows: Rows<W>, value: W): W[][] =>
  rows.map((row, i) => row.map((x, j) => (i === j ? sub(S, x, value) : x)))

/** Takes from a row the multiple of another that clears its entry k, in place. Earlier entries are not read. */
const eliminate = <W>(S: Scalars<W>, row: W[], by: ReadonlyArray<W>, k: number): void => {
  if (S.isZero(row[k])) return
  const weight = S.negate(S.div(row[k], by[k]))
  for (let j = k + 1; j < row.length; j++)
    if (!S.isZero(by[j])) row[j] = S.mulAdd(weight, by[j], row[j])
}

/** Lehmer's generator, for a right-hand side that follows no pattern and differs between precisions. */
const [MULTIPLIER, MODULUS] = [48271, 2 ** 31 - 1]

/** The eigenvector of upper Hessenberg rows for a simple eigenvalue, by a step of inverse iteration. 2^noise is the error of the entries. */
export const inverseIteration = <W>(S: Scalars<W>, rows: Rows<W>, value: W, noise: number): W[] => {
  const upper = lessOnDiagonal(S, rows, value)
  const n = upper.length
  for (let k = 0; k + 1 < n; k++) {
    if (S.size(upper[k + 1][k]) > S.size(upper[k][k]))
      [upper[k], upper[k + 1]] = [upper[k + 1], upper[k]]
    eliminate(S, upper[k + 1], upper[k], k)
  }
  const x = upper.map(() => S.zero)
  for (let [k, seed] = [n - 1, (S.bits * MULTIPLIER) % MODULUS]; k >= 0; k--) {
    seed = (seed * MULTIPLIER) % MODULUS
    const side = S.fromReal(cut(BigInt(2 * seed - MODULUS), noise, S.bits))
    const pivot = S.isZero(upper[k][k]) ? S.shift(S.one, noise) : upper[k][k]
    x[k] = S.div(sub(S, side, S.dot(upper[k], x, k + 1, n)), pivot)
  }
  return x
}

/**
 * A basis of the eigenvectors of a multiple eigenvalue, by elimination with complete pivoting. There are from
 * one to `multiplicity` of them: as many as the rows that are left with no entry above 2^floor.
 */
export const eigenspace = <W>(
  S: Scalars<W>,
  rows: Rows<W>,
  value: W,
  multiplicity: number,
  floor: number,
): W[][] => {
  const upper = lessOnDiagonal(S, rows, value)
  const n = upper.length
  const order = [...upper.keys()]
  let rank = 0
  for (; rank < n - 1; rank++) {
    let [largest, row, column] = [-Infinity, rank, rank]
    for (let i = rank; i < n; i++)
      for (let j = rank; j < n; j++) {
        const size = S.size(upper[i][j])
        if (size > largest) [largest, row, column] = [size, i, j]
      }
    if (largest <= (rank < n - multiplicity ? -Infinity : floor)) break
    ;[upper[rank], upper[row]] = [upper[row], upper[rank]]
    for (const line of [order, ...upper]) [line[rank], line[column]] = [line[column], line[rank]]
    for (let i = rank + 1; i < n; i++) eliminate(S, upper[i], upper[rank], rank)
  }
  return order.slice(rank, rank + multiplicity).map((free) => {
    const x = order.map((j) => (j === free ? S.one : S.zero))
    for (let k = rank - 1; k >= 0; k--)
      x[k] = S.negate(S.div(S.dot(upper[k], x, k + 1, n), upper[k][k]))
    return order.map((_, j) => x[order.indexOf(j)])
  })
}
