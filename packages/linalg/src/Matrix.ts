import { type Dual, MAX_LIST_LENGTH, dual } from '@exact-ts/core'
import {
  type Result,
  checkSetting,
  failure,
  right,
  type Untrusted,
  checkArray,
  wrongKind,
} from '@exact-ts/core/internal'

/** A matrix of any entries, row after row. */
export interface Matrix<A> {
  readonly rows: number
  readonly columns: number
  readonly entries: ReadonlyArray<A>
}

const hasKind = (m: Untrusted): boolean =>
  typeof m?.rows === 'number' &&
  typeof m.columns === 'number' &&
  Array.isArray(m.entries) &&
  m.entries.length === m.rows * m.columns

/** Gives back a matrix, and throws `TypeError` for anything else, such as its rows or an `Either`. */
export const checkMatrix = <A>(m: Matrix<A>): Matrix<A> =>
  hasKind(m as object as Untrusted)
    ? m
    : wrongKind('a Matrix', m, 'fromRows, and take the matrix out of its Right')

export const shapeMismatch = failure('ShapeMismatch')

export const shapeOf = ({ rows, columns }: Matrix<unknown>): string => `${rows}×${columns}`

export const withSquare = <A, R>(m: Matrix<A>, body: () => Result<R>): Result<R> =>
  checkMatrix(m).rows === m.columns ? body() : shapeMismatch(`a ${shapeOf(m)} matrix is not square`)

/**
 * The matrix whose entries a function gives. Throws `RangeError` for more than `MAX_LIST_LENGTH` of them.
 *
 * @example
 * makeBy(2, 2, (i, j) => 2 * i + j).entries // => [0, 1, 2, 3]
 */
export const makeBy = <A>(
  rows: number,
  columns: number,
  entry: (row: number, column: number) => A,
): Matrix<A> => {
  checkSetting('rows', rows, 0, MAX_LIST_LENGTH)
  checkSetting('columns', columns, 0, MAX_LIST_LENGTH)
  checkSetting('the count of entries', rows * columns, 0, MAX_LIST_LENGTH)
  const entries: A[] = []
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) entries.push(entry(i, j))
  return { rows, columns, entries }
}

/**
 * The matrix with these rows. `ShapeMismatch` if the rows differ in length.
 *
 * @example
 * fromRows([[1, 2], [3, 4]]) // => E.right({ rows: 2, columns: 2, entries: [1, 2, 3, 4] })
 */
export const fromRows = <A>(rows: ReadonlyArray<ReadonlyArray<A>>): Result<Matrix<A>> => {
  checkArray(rows).forEach(checkArray)
  const columns = rows[0]?.length ?? 0
  const ragged = rows.findIndex((row) => row.length !== columns)
  return ragged < 0
    ? right(makeBy(rows.length, columns, (i, j) => rows[i][j]))
    : shapeMismatch(`row ${ragged} has ${rows[ragged].length} entries, and row 0 has ${columns}`)
}

/** Fresh arrays, one for each row. */
export const toRows = <A>(m: Matrix<A>): A[][] => {
  const { rows, columns, entries } = checkMatrix(m)
  return Array.from({ length: rows }, (_, i) => entries.slice(i * columns, (i + 1) * columns))
}

export const at = <A>(m: Matrix<A>, row: number, column: number): A =>
  m.entries[row * m.columns + column]

/** The matrix whose rows are the columns of m. It takes no conjugates. */
export const transpose = <A>(m: Matrix<A>): Matrix<A> =>
  makeBy(checkMatrix(m).columns, m.rows, (i, j) => at(m, j, i))

/** Fresh arrays, one for each column. */
export const toColumns = <A>(m: Matrix<A>): A[][] => toRows(transpose(m))

export const ofColumns = <A>(rows: number, columns: ReadonlyArray<ReadonlyArray<A>>): Matrix<A> =>
  makeBy(rows, columns.length, (i, j) => columns[j][i])

/** `f` of each entry, with its row and its column from 0. */
export const map = dual(<A, B>(m: Matrix<A>, f: (entry: A, row: number, column: number) => B) =>
  makeBy(checkMatrix(m).rows, m.columns, (i, j) => f(at(m, i, j), i, j)),
) as {
  <A, B>(f: (entry: A, row: number, column: number) => B): (m: Matrix<A>) => Matrix<B>
  <A, B>(m: Matrix<A>, f: (entry: A, row: number, column: number) => B): Matrix<B>
}

/** Each range runs from its first index up to, but not including, its second. By default it is all. */
export interface Block {
  readonly rows?: readonly [from: number, to: number]
  readonly columns?: readonly [from: number, to: number]
}

const sliced: Dual<Matrix<unknown>, Block, Result<Matrix<unknown>>> = dual((m, block) => {
  checkMatrix(m)
  const { rows = [0, m.rows], columns = [0, m.columns] } = block
  const fits = ([from, to]: ReadonlyArray<number>, size: number): boolean =>
    Number.isInteger(from) && Number.isInteger(to) && from >= 0 && from <= to && to <= size
  return fits(rows, m.rows) && fits(columns, m.columns)
    ? right(
        makeBy(rows[1] - rows[0], columns[1] - columns[0], (i, j) =>
          at(m, rows[0] + i, columns[0] + j),
        ),
      )
    : shapeMismatch(
        `rows ${rows.join(' to ')} and columns ${columns.join(' to ')} are not within a ${shapeOf(m)} matrix`,
      )
})

/** A block of a matrix. `ShapeMismatch` if it does not lie within. */
export const slice = sliced as {
  (block: Block): <A>(m: Matrix<A>) => Result<Matrix<A>>
  <A>(m: Matrix<A>, block: Block): Result<Matrix<A>>
}

/** Makes one matrix of two whose shapes go together, in both calling styles. */
export interface Joining {
  <A>(second: Matrix<A>): (first: Matrix<A>) => Result<Matrix<A>>
  <A>(first: Matrix<A>, second: Matrix<A>): Result<Matrix<A>>
}

/** The second matrix under the first. `ShapeMismatch` unless they are as wide. */
export const joinBelow = dual(<A>(a: Matrix<A>, b: Matrix<A>) =>
  checkMatrix(a).columns === checkMatrix(b).columns
    ? right({ rows: a.rows + b.rows, columns: a.columns, entries: [...a.entries, ...b.entries] })
    : shapeMismatch(`a ${shapeOf(b)} matrix cannot go under a ${shapeOf(a)} one`),
) as Joining

/** The second matrix to the right of the first. `ShapeMismatch` unless they are as tall. */
export const joinBeside = dual(<A>(a: Matrix<A>, b: Matrix<A>) =>
  checkMatrix(a).rows === checkMatrix(b).rows
    ? right(
        makeBy(a.rows, a.columns + b.columns, (i, j) =>
          j < a.columns ? at(a, i, j) : at(b, i, j - a.columns),
        ),
      )
    : shapeMismatch(`a ${shapeOf(b)} matrix cannot go beside a ${shapeOf(a)} one`),
) as Joining

/**
 * A line for each row, with the columns aligned to the right.
 *
 * @example
 * formatWith(makeBy(2, 2, (i, j) => 10 ** (i + j)), String) // => ' 1   10\n10  100'
 */
export const formatWith = dual(<A>(m: Matrix<A>, show: (entry: A) => string) => {
  const texts = map(m, (entry) => show(entry))
  const widths = toColumns(texts).map((column) =>
    column.reduce((width, text) => Math.max(width, text.length), 0),
  )
  return toRows(texts)
    .map((row) => row.map((text, j) => text.padStart(widths[j])).join('  '))
    .join('\n')
}) as {
  <A>(show: (entry: A) => string): (m: Matrix<A>) => string
  <A>(m: Matrix<A>, show: (entry: A) => string): string
}

/** Row i of `lower · upper` is row `permutation[i]` of the matrix. `lower` has ones on its diagonal. */
export interface LU<A> {
  readonly lower: Matrix<A>
  readonly upper: Matrix<A>
  readonly permutation: ReadonlyArray<number>
}
