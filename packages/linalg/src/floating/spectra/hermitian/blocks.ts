import type { Context } from '@exact-ts/float'
import { type Matrix, at, makeBy } from '../../../Matrix.js'
import type { Kind } from '../../Kind.js'

// A matrix whose zeros part it into blocks is solved block by block, so that each has its own scale.

type Indexes = ReadonlyArray<number>

export const blockOf = <A>(m: Matrix<A>, rows: Indexes, columns: Indexes): Matrix<A> =>
  makeBy(rows.length, columns.length, (i, j) => at(m, rows[i], columns[j]))

/** A vector of a block as one of the whole matrix, rounded. */
export const scattered = <A, W>(
  kind: Kind<A, W>,
  vector: ReadonlyArray<A>,
  indexes: Indexes,
  length: number,
  context: Context,
): A[] => {
  const whole = new Array<A>(length).fill(kind.zero)
  indexes.forEach((i, k) => (whole[i] = kind.round(vector[k], context)))
  return whole
}
