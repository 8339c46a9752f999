import { type Result, failure, mapResult } from '@exact-ts/core/internal'
import { type Matrix, checkMatrix, ofColumns, shapeMismatch, shapeOf, toColumns } from './Matrix.js'

/** One right-hand side as an array, or many as the columns of a matrix. */
export type RightSide<A> = ReadonlyArray<A> | Matrix<A>

/** A solution has the form of its right-hand side. */
export type InShape<Side, A> = Side extends ReadonlyArray<unknown> ? ReadonlyArray<A> : Matrix<A>

export const asMatrix = <A>(side: RightSide<A>): Matrix<A> =>
  Array.isArray(side) ? ofColumns<A>(side.length, [side]) : checkMatrix(side as Matrix<A>)

/** Checks the shapes, solves for the columns, and gives the solutions in the form that the side had. */
export const solving = <A, B>(
  m: Matrix<unknown>,
  side: RightSide<A>,
  solveAll: (columns: A[][]) => Result<B[][]>,
): Result<RightSide<B>> => {
  const b = asMatrix(side)
  if (b.rows !== checkMatrix(m).rows)
    return shapeMismatch(
      `a ${shapeOf(m)} matrix needs a right-hand side of ${m.rows} rows, not ${b.rows}`,
    )
  return mapResult(solveAll(toColumns(b)), (columns) =>
    'rows' in side ? ofColumns(m.columns, columns) : columns[0],
  )
}

export const singular = failure('Singular')
