import { type Result, failure, mapResult, right } from '@exact-ts/core/internal'
import { singular } from '../../rightSide.js'
import { type Scalars, aside, cut, largestSize, mul, sub, transposed } from '../Scalars.js'

type Rows<A> = ReadonlyArray<ReadonlyArray<A>>

/** Solves with the lower or the upper triangle of square rows, whose diagonal must have no zero. */
export const substitute = <A>(
  S: Scalars<A>,
  rows: Rows<A>,
  b: ReadonlyArray<A>,
  isUpper: boolean,
): A[] => {
  const n = rows.length
  const x = b.slice(0, n)
  for (let step = 0; step < n; step++) {
    const i = isUpper ? n - 1 - step : step
    x[i] = S.div(
      sub(S, x[i], isUpper ? S.dot(rows[i], x, i + 1, n) : S.dot(rows[i], x, 0, i)),
      rows[i][i],
    )
  }
  return x
}

export const hasZeroOnDiagonal = <A>(S: Scalars<A>, rows: Rows<A>): boolean =>
  rows.some((row, i) => S.isZero(row[i]))

/** Of two entries within a factor of 4, the mantissas tell which is larger. */
const isLarger = <A>(S: Scalars<A>, x: A, y: A): boolean =>
  Math.abs(S.size(x) - S.size(y)) <= 1
    ? aside(S, () => S.real(S.combine(x, S.conjugate(x), S.negate(y), S.conjugate(y)))).m > 0n
    : S.size(x) > S.size(y)

export interface Factors<A> {
  readonly lower: A[][]
  readonly upper: A[][]
  readonly permutation: number[]
  readonly isOdd: boolean
}

/** Crout's order of elimination, with partial pivoting, so that each entry is one dot product. */
export const factorLu = <A>(S: Scalars<A>, matrix: Rows<A>, width: number): Factors<A> => {
  const steps = Math.min(matrix.length, width)
  const lines = matrix.map((row, origin) => ({
    row,
    origin,
    lower: new Array<A>(steps).fill(S.zero),
  }))
  const columns = Array.from({ length: width }, () => new Array<A>(steps).fill(S.zero))
  let isOdd = false
  for (let k = 0; k < steps; k++) {
    let chosen = k
    for (let i = k; i < lines.length; i++) {
      lines[i].lower[k] = sub(S, lines[i].row[k], S.dot(lines[i].lower, columns[k], 0, k))
      if (i > k && isLarger(S, lines[i].lower[k], lines[chosen].lower[k])) chosen = i
    }
    if (chosen !== k) [lines[k], lines[chosen], isOdd] = [lines[chosen], lines[k], !isOdd]
    const { row, lower } = lines[k]
    const pivot = (columns[k][k] = lower[k])
    lower[k] = S.one
    for (let j = k + 1; j < width; j++)
      columns[j][k] = sub(S, row[j], S.dot(lower, columns[j], 0, k))
    if (!S.isZero(pivot))
      for (const line of lines.slice(k + 1)) line.lower[k] = S.div(line.lower[k], pivot)
  }
  return {
    lower: lines.map(({ lower }) => lower),
    upper: transposed(columns, steps),
    permutation: lines.map(({ origin }) => origin),
    isOdd,
  }
}

export const determinantOf = <A>(S: Scalars<A>, rows: Rows<A>): A => {
  const { upper, isOdd } = factorLu(S, rows, rows.length)
  return upper.reduce((product, row, i) => mul(S, product, row[i]), isOdd ? S.negate(S.one) : S.one)
}

/** For each line, the power of two that brings its largest entry near 1. */
export const balancing = <A>(S: Scalars<A>, lines: Rows<A>): number[] =>
  lines.map((line) => (line.every((x) => S.isZero(x)) ? 0 : -largestSize(S, line)))

/**
 * Whether a solver for a balanced matrix magnifies a probe to about 2^precision, so that a change in the
 * entries' last bits could make the matrix singular. The probe's entries follow no pattern.
 */
export const checkCondition = <A>(
  S: Scalars<A>,
  n: number,
  precision: number,
  solve: (b: A[]) => A[],
): Result<void> => {
  const probe = (): A[] =>
    Array.from({ length: n }, (_, i) =>
      S.fromReal(S.reals.sqrt(cut(BigInt(2 + ((i * 7919) % 1009)), -10, S.bits))),
    ).map((x, i) => ((i * i) % 7 < 3 ? S.negate(x) : x))
  return aside(S, () => largestSize(S, solve(probe()))) > precision - 3
    ? singular(`the matrix is singular to ${precision} bits`)
    : right(undefined)
}

/** Solves a square system, after scaling its rows and columns so that bad scaling alone does no harm. */
export const solveByLu = <A>(
  S: Scalars<A>,
  rows: Rows<A>,
  sides: Rows<A>,
  precision: number,
): Result<A[][]> => {
  const n = rows.length
  const rowShifts = balancing(S, rows)
  const evened = rows.map((row, i) => row.map((x) => S.shift(x, rowShifts[i])))
  const columnShifts = balancing(S, transposed(evened, n))
  const { lower, upper, permutation } = factorLu(
    S,
    evened.map((row) => row.map((x, j) => S.shift(x, columnShifts[j]))),
    n,
  )
  if (hasZeroOnDiagonal(S, upper)) return singular('the matrix is singular')
  const solve = (b: A[]): A[] => substitute(S, upper, substitute(S, lower, b, false), true)
  return mapResult(checkCondition(S, n, precision, solve), () =>
    sides.map((b) =>
      solve(permutation.map((i) => S.shift(b[i], rowShifts[i]))).map((x, j) =>
        S.shift(x, columnShifts[j]),
      ),
    ),
  )
}

/** The lower factor of a Hermitian matrix. A pivot that is lost in the last bits of its entry is not positive. */
export const factorCholesky = <A>(
  S: Scalars<A>,
  rows: Rows<A>,
  precision: number,
): Result<A[][]> => {
  const lower = rows.map((row) => row.map(() => S.zero))
  for (let j = 0; j < rows.length; j++) {
    const conjugates = lower[j].map(S.conjugate)
    const pivot = S.real(sub(S, rows[j][j], S.dot(lower[j], conjugates, 0, j)))
    if (pivot.m <= 0n || S.reals.size(pivot) < S.size(rows[j][j]) - precision) {
      return failure('NotPositiveDefinite')(
        `the leading block of size ${j + 1} is not positive definite to ${precision} bits`,
      )
    }
    lower[j][j] = S.fromReal(S.reals.sqrt(pivot))
    for (let i = j + 1; i < rows.length; i++)
      lower[i][j] = S.div(sub(S, rows[i][j], S.dot(lower[i], conjugates, 0, j)), lower[j][j])
  }
  return right(lower)
}
