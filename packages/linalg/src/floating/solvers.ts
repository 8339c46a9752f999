import type { Dual } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  fallible2,
  fallible3,
  mapResult,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import type { Context } from '@exact-ts/float'
import { identity } from '../algebra.js'
import { type Matrix, checkMatrix, shapeMismatch, shapeOf, toRows, withSquare } from '../Matrix.js'
import { type InShape, type RightSide, asMatrix, singular, solving } from '../rightSide.js'
import { reflect, triangularize } from './algorithms/householder.js'
import {
  balancing,
  checkCondition,
  factorCholesky,
  hasZeroOnDiagonal,
  solveByLu,
  substitute,
} from './algorithms/triangular.js'
import { type Kind, working } from './Kind.js'
import { type Scalars, largestSize, neglect, sub, transposed } from './Scalars.js'

/** Solves for one right-hand side, as an array, or for many, as the columns of a matrix. */
export interface Solver<A> {
  <Side extends RightSide<A>>(b: Side, context: Context): (m: Matrix<A>) => Result<InShape<Side, A>>
  <Side extends RightSide<A>>(m: Matrix<A>, b: Side, context: Context): Result<InShape<Side, A>>
}

type Method = <W>(
  S: Scalars<W>,
  rows: W[][],
  sides: W[][],
  precision: number,
  width: number,
) => Result<W[][]>

const solver = <A, W>(kind: Kind<A, W>, checkShape: typeof withSquare, method: Method): Solver<A> =>
  fallible3((m: Matrix<A>, b: RightSide<A>, context: Context) =>
    checkShape(m, () =>
      solving(m, b, (sides) =>
        working(kind, [m, asMatrix(b)], context, ({ S, enter, leave }) =>
          mapResult(method(S, enter(toRows(m)), enter(sides), context.precision, m.columns), leave),
        ),
      ),
    ),
  )

export const luSolver = <A, W>(kind: Kind<A, W>): Solver<A> => solver(kind, withSquare, solveByLu)

export const inverseOf = <A, W>(
  kind: Kind<A, W>,
  m: Matrix<A>,
  context: Context,
): Result<Matrix<A>> => luSolver(kind)(m, identity(kind, checkMatrix(m).rows), context)

export const inverter = <A, W>(kind: Kind<A, W>): Dual<Matrix<A>, Context, Result<Matrix<A>>> =>
  fallible2((m, context) => inverseOf(kind, m, context))

const withTall: typeof withSquare = (m, body) =>
  checkMatrix(m).rows >= m.columns
    ? body()
    : shapeMismatch(`a ${shapeOf(m)} matrix has more unknowns than equations`)

export const qrSolver = <A, W>(kind: Kind<A, W>): Solver<A> =>
  solver(kind, withTall, (S, rows, sides, precision, width) => {
    const given = transposed(rows, width)
    const shifts = balancing(S, given)
    const columns = given.map((column, j) => column.map((x) => S.shift(x, shifts[j])))
    for (const reflection of triangularize(S, columns)) reflect(S, reflection, sides)
    const upper = transposed(columns, width)
    if (hasZeroOnDiagonal(S, upper))
      return singular('the columns of the matrix are not independent')
    return mapResult(
      checkCondition(S, width, precision, (b) => substitute(S, upper, b, true)),
      () => sides.map((b) => substitute(S, upper, b, true).map((x, j) => S.shift(x, shifts[j]))),
    )
  })

/** Entries that mirror each other may differ by this many bits in the last place of their scale. */
const ASYMMETRY_BITS = 4

/** `scaleAt` is log2 of the scale of an entry. By default that is the largest entry. */
export const checkHermitian = <W>(
  S: Scalars<W>,
  rows: W[][],
  precision: number,
  scaleAt?: (i: number, j: number) => number,
): Result<void> => {
  const largest = largestSize(S, rows.flat())
  const bad = rows.findIndex((row, i) =>
    row.some((x, j) => {
      const gap = sub(S, x, S.conjugate(rows[j][i]))
      neglect(S, gap)
      return (
        !S.isZero(gap) && S.size(gap) > (scaleAt?.(i, j) ?? largest) - precision + ASYMMETRY_BITS
      )
    }),
  )
  return bad < 0
    ? right(undefined)
    : outOfDomain(
        `the matrix is not symmetric, or Hermitian: row ${bad} does not mirror column ${bad}`,
      )
}

/** Scaling a row and its column changes nothing here, so symmetry is judged against √(aᵢᵢ · aⱼⱼ). */
export const choleskyFactor = <W>(S: Scalars<W>, rows: W[][], precision: number): Result<W[][]> =>
  chainResult(
    checkHermitian(S, rows, precision, (i, j) => (S.size(rows[i][i]) + S.size(rows[j][j])) / 2),
    () => factorCholesky(S, rows, precision),
  )

export const choleskySolver = <A, W>(kind: Kind<A, W>): Solver<A> =>
  solver(kind, withSquare, (S, rows, sides, precision) =>
    mapResult(choleskyFactor(S, rows, precision), (lower) => {
      const upper = transposed(lower, lower.length).map((row) => row.map(S.conjugate))
      return sides.map((b) => substitute(S, upper, substitute(S, lower, b, false), true))
    }),
  )

export const triangularSolver = <A, W>(kind: Kind<A, W>, isUpper: boolean): Solver<A> =>
  solver(kind, withSquare, (S, rows, sides) => {
    const bad = rows.findIndex((row, i) =>
      row.some((x, j) => (isUpper ? j < i : j > i) && !S.isZero(x)),
    )
    if (bad >= 0)
      return outOfDomain(
        `the matrix is not ${isUpper ? 'upper' : 'lower'} triangular in row ${bad}`,
      )
    return hasZeroOnDiagonal(S, rows)
      ? singular('the triangular matrix has a zero on its diagonal')
      : right(sides.map((b) => substitute(S, rows, b, isUpper)))
  })
