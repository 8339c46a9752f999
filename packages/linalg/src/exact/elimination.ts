import {
  type Result,
  chainResult,
  fallible,
  fallible2,
  mapResult,
  right,
} from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'
import { product } from '@exact-ts/integer'
import { identity, mul } from '../algebra.js'
import {
  type Echelon,
  INTEGERS,
  type Quotients,
  determinantByElimination,
  eliminate,
  weightsOf,
} from '../integers/bareiss.js'
import { rankOfIntegers, solveIntegers } from '../integers/systems.js'
import {
  type LU,
  type Matrix,
  checkMatrix,
  makeBy,
  ofColumns,
  toColumns,
  toRows,
  transpose,
  withSquare,
} from '../Matrix.js'
import { type InShape, type RightSide, singular, solving } from '../rightSide.js'
import { cleared } from './cleared.js'
import { FRACTIONS } from './entries.js'

/** A matrix as an argument: its entries are fractions or `bigint`s. */
export type Operands = Matrix<F.Operand>

/** Solves for a vector or a matrix, and answers in the same shape. */
export interface Solver {
  <Side extends RightSide<F.Operand>>(b: Side): (m: Operands) => Result<InShape<Side, F.Fraction>>
  <Side extends RightSide<F.Operand>>(m: Operands, b: Side): Result<InShape<Side, F.Fraction>>
}

/** The rows as integers, and what each was multiplied by. */
const wholeRows = (m: Operands): readonly [rows: bigint[][], scales: bigint[]] => {
  const lines = toRows(m).map(cleared)
  return [lines.map(([row]) => row), lines.map(([, scale]) => scale)]
}

const echelonOf = (m: Operands): Echelon<bigint> =>
  eliminate(INTEGERS, wholeRows(m)[0], m.columns, false)

const fractionsOf = ({ numerators, denominator }: Quotients<bigint>, scale: bigint): F.Fraction[] =>
  numerators.map((numerator) => F.unsafeMake(numerator, denominator * scale))

const weights = (echelon: Echelon<bigint>, column: number): F.Fraction[] =>
  fractionsOf(weightsOf(INTEGERS, echelon, column), 1n)

const solveColumns = (
  m: Operands,
  columns: ReadonlyArray<ReadonlyArray<F.Operand>>,
): Result<F.Fraction[][]> => {
  const [rows, scales] = wholeRows(m)
  const sides = columns.map((column) => cleared(column.map((x, i) => F.mul(x, scales[i]))))
  const solutions = solveIntegers(
    rows,
    sides.map(([side]) => side),
  )
  return solutions === undefined
    ? singular(`the matrix has rank ${rankOfIntegers(rows)}, less than its ${m.columns} columns`)
    : right(solutions.map((solution, k) => fractionsOf(solution, sides[k][1])))
}

/**
 * The x with `m · x = b`, for a square m. `Singular` if there is not exactly one.
 *
 * @errors `ShapeMismatch` unless m is square, and b has as many rows.
 * @example
 * pipe(fromNumbers([[2, 1], [1, 3]]), E.flatMap(solve([1n, 0n]))) // => E.right([F.unsafeMake(3, 5), F.unsafeMake(-1, 5)])
 */
export const solve = fallible2((m: Operands, b: RightSide<F.Operand>) =>
  withSquare(m, () => solving(m, b, (columns) => solveColumns(m, columns))),
) as Solver

/**
 * The inverse, or `Singular`.
 *
 * @errors `ShapeMismatch` unless the matrix is square.
 */
export const inverse = fallible((m: Operands): Result<Matrix<F.Fraction>> =>
  solve(m, identity(FRACTIONS, checkMatrix(m).rows)),
)

/**
 * The x that brings `m · x` nearest to b. `Singular` unless the columns of m are independent.
 *
 * @errors `ShapeMismatch` unless b has as many rows as m.
 */
export const leastSquares = fallible2((m: Operands, b: RightSide<F.Operand>) =>
  solving(m, b, (columns) =>
    chainResult(mul<F.Operand>(FRACTIONS, transpose(m), m), (normal) =>
      chainResult(
        mul<F.Operand>(
          FRACTIONS,
          transpose(m),
          ofColumns(
            m.rows,
            columns.map((column) => column.map(lift)),
          ),
        ),
        (sides) => solveColumns(normal, toColumns(sides)),
      ),
    ),
  ),
) as Solver

/**
 * The determinant, by elimination that keeps to integers. It is 0 for a singular matrix.
 *
 * @errors `ShapeMismatch` unless the matrix is square.
 */
export const determinant = fallible((m: Operands): Result<F.Fraction> =>
  withSquare(m, () => {
    const [rows, scales] = wholeRows(m)
    return F.make(determinantByElimination(INTEGERS, rows), product(scales))
  }),
)

/** The number of independent rows, which is also that of independent columns. */
export const rank = (m: Operands): number => rankOfIntegers(wholeRows(m)[0])

/** The reduced row echelon form. */
export const rref = (m: Operands): Matrix<F.Fraction> => {
  const echelon = echelonOf(m)
  const columns = Array.from({ length: m.columns }, (_, j) => weights(echelon, j))
  return makeBy(m.rows, m.columns, (i, j) => columns[j][i] ?? F.zero)
}

/** A basis of the vectors that m takes to zero, as the columns of a matrix. */
export const nullSpace = (m: Operands): Matrix<F.Fraction> => {
  const echelon = echelonOf(m)
  const free = Array.from({ length: m.columns }, (_, j) => j).filter(
    (j) => !echelon.pivots.includes(j),
  )
  const columns = free.map((j) => weights(echelon, j))
  return makeBy(m.columns, free.length, (i, k) =>
    i === free[k] ? F.one : F.negate(columns[k][echelon.pivots.indexOf(i)] ?? F.zero),
  )
}

/**
 * The factors `lower` and `upper` of m, with its rows permuted. Any matrix has them; that of a
 * singular matrix has a zero on the diagonal of `upper`.
 */
export const lu = (m: Operands): LU<F.Fraction> => {
  const [whole, given] = wholeRows(m)
  const { rows, pivots, origins } = eliminate(INTEGERS, whole, m.columns, true)
  const scales = origins.map((i) => given[i])
  const divisors = pivots.reduce((list, k) => [...list, rows[k][k] || list[k]], [1n])
  return {
    lower: makeBy(m.rows, pivots.length, (i, k) =>
      i === k
        ? F.one
        : i < k || rows[k][k] === 0n
          ? F.zero
          : F.unsafeMake(rows[i][k] * scales[k], rows[k][k] * scales[i]),
    ),
    upper: makeBy(pivots.length, m.columns, (k, j) =>
      j < k ? F.zero : F.unsafeMake(rows[k][j], divisors[k] * scales[k]),
    ),
    permutation: origins,
  }
}

/** Berkowitz's algorithm, which never divides: the polynomial of each leading block from that of the last. */
const berkowitz = (a: ReadonlyArray<ReadonlyArray<bigint>>): ReadonlyArray<bigint> =>
  a.reduce<ReadonlyArray<bigint>>(
    (polynomial, row, n) => {
      const times = (xs: ReadonlyArray<bigint>, vector: ReadonlyArray<bigint>): bigint =>
        vector.reduce((total, x, k) => total + x * xs[k], 0n)
      const series = [1n, -row[n]]
      for (
        let vector = a.slice(0, n).map((above) => above[n]);
        series.length < n + 2;
        vector = vector.map((_, i, old) => times(a[i], old))
      )
        series.push(-times(row, vector))
      return series.map((_, i) =>
        polynomial.slice(0, i + 1).reduce((total, c, k) => total + c * series[i - k], 0n),
      )
    },
    [1n],
  )

/**
 * The coefficients of det(xI - m), from the highest power down.
 *
 * @errors `ShapeMismatch` unless the matrix is square.
 * @example
 * pipe(fromNumbers([[1, 2], [3, 4]]), E.flatMap(characteristicPolynomial), E.map((cs) => cs.map(F.toString))) // => E.right(['1', '-5', '-2'])
 */
export const characteristicPolynomial = fallible(
  (m: Operands): Result<ReadonlyArray<F.Fraction>> => {
    const [entries, denominator] = cleared(checkMatrix(m).entries)
    return mapResult(
      withSquare(m, () => right(berkowitz(toRows({ ...m, entries })))),
      (cs) => cs.map((c, k) => F.unsafeMake(c, denominator ** BigInt(k))),
    )
  },
)
