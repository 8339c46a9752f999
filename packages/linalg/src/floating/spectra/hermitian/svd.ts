import { type Result, allOf, mapResult, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { type Matrix, at, map, ofColumns, transpose } from '../../../Matrix.js'
import { productOf, triangularize } from '../../algorithms/householder.js'
import { singularValueDecomposition } from '../../algorithms/symmetric.js'
import type { Kind } from '../../Kind.js'
import type { Scalars } from '../../Scalars.js'
import { componentsOf } from '../components.js'
import { blockOf, scattered } from './blocks.js'
import { type Spectrum, type Task, effortForMatrix, settle } from './settle.js'

/** The matrix is `u · diag(values) · v*`. The values descend, and the columns of u and of v are orthonormal. */
export interface SVD<A> {
  readonly u: Matrix<A>
  readonly values: ReadonlyArray<B.Float>
  readonly v: Matrix<A>
}

/** Some rows and columns that no entry joins to the others, and their spectrum. */
interface Block<A> extends Spectrum<A> {
  readonly rows: ReadonlyArray<number>
  readonly columns: ReadonlyArray<number>
}

/** That of a lone real or imaginary entry, which is exact. */
const ofEntry = <A, W>(kind: Kind<A, W>, entry: A): Spectrum<A> | undefined => {
  const parts = kind.parts(entry)
  const [only, ...others] = parts.filter((x) => !B.isZero(x))
  const phase = parts.map((x) => (B.isZero(x) ? B.zero : x.sign < 0 ? B.negate(B.one) : B.one))
  return others.length > 0
    ? undefined
    : { values: [B.abs(only)], us: [[kind.fromParts(phase)]], vs: [[kind.one]] }
}

const blocksOf = <A, W>(
  kind: Kind<A, W>,
  S: Scalars<W>,
  m: Matrix<A>,
  wanted: Task<A, W>['wanted'],
  precision: number,
): Result<ReadonlyArray<Block<A>>> => {
  const task: Task<A, W> = {
    kind,
    isHermitian: false,
    wanted,
    precision,
    effort: effortForMatrix(kind, m, precision),
    iterate: singularValueDecomposition,
  }
  const spectrumOf = (block: Matrix<A>): Result<Spectrum<A>> => {
    if (block.entries.length === 0) return right({ values: [], us: [], vs: [] })
    const exact = block.entries.length === 1 ? ofEntry(kind, block.entries[0]) : undefined
    if (exact) return right(exact)
    if (S.loss) S.loss.hasOccurred = true
    return block.rows >= block.columns
      ? settle(task, block)
      : mapResult(settle(task, map(transpose(block), kind.conjugate)), ({ values, us, vs }) => ({
          values,
          us: vs,
          vs: us,
        }))
  }
  // The graph has a node for each row, and then one for each column.
  const [rowNodes, columnNodes] = [
    Array.from(Array(m.rows).keys()),
    Array.from(Array(m.columns).keys(), (j) => m.rows + j),
  ]
  const isEntry = (i: number, j: number): boolean =>
    !kind.parts(at(m, i, j - m.rows)).every(B.isZero)
  const components = componentsOf(m.rows + m.columns, (node) =>
    node < m.rows
      ? columnNodes.filter((j) => isEntry(node, j))
      : rowNodes.filter((i) => isEntry(i, node)),
  )
  return allOf(
    components.map((nodes) => {
      const [rows, columns] = [
        nodes.filter((i) => i < m.rows),
        nodes.filter((j) => j >= m.rows).map((j) => j - m.rows),
      ]
      return mapResult(spectrumOf(blockOf(m, rows, columns)), (spectrum) => ({
        ...spectrum,
        rows,
        columns,
      }))
    }),
  )
}

/** Rounded, and filled up with the zeros that the shapes of the blocks leave. */
const padded = (values: ReadonlyArray<B.Float>, length: number, context: B.Context): B.Float[] =>
  Array.from({ length }, (_, k) => B.round(values[k] ?? B.zero, context))

/** The singular values of a matrix with finite entries, or only the largest. `S` records the loss of bits. */
export const singularValuesBy = <A, W>(
  kind: Kind<A, W>,
  S: Scalars<W>,
  m: Matrix<A>,
  wanted: 'largest' | 'values',
  context: B.Context,
): Result<B.Float[]> =>
  mapResult(blocksOf(kind, S, m, wanted, context.precision), (blocks) =>
    padded(
      blocks.flatMap(({ values }) => values).sort((x, y) => B.compare(y, x)),
      wanted === 'largest' ? 1 : Math.min(m.rows, m.columns),
      context,
    ),
  )

/** Up to `count` more vectors of a length that are orthonormal to some that are, and to each other. */
const completing = <A, W>(
  kind: Kind<A, W>,
  S: Scalars<W>,
  vectors: Spectrum<A>['us'],
  length: number,
  count: number,
  context: B.Context,
): A[][] => {
  const total = Math.min(length, vectors.length + count)
  if (total === vectors.length) return []
  const reflections = triangularize(
    S,
    vectors.map((vector) => vector.map((x) => kind.toScalar(x, S))),
  )
  return productOf(S, reflections, total, length)
    .slice(vectors.length)
    .map((vector) => vector.map((x) => kind.fromScalar(x, context)))
}

/** The decomposition of a matrix with finite entries. */
export const svdBy = <A, W>(
  kind: Kind<A, W>,
  S: Scalars<W>,
  m: Matrix<A>,
  isFull: boolean,
  context: B.Context,
): Result<SVD<A>> =>
  mapResult(blocksOf(kind, S, m, 'vectors', context.precision), (blocks) => {
    const count = Math.min(m.rows, m.columns)
    const order = blocks
      .flatMap((block) => block.values.map((value, k) => ({ value, block, k })))
      .sort((x, y) => B.compare(y.value, x.value))
    const side = (vectors: 'us' | 'vs', indexes: 'rows' | 'columns'): Matrix<A> => {
      const length = m[indexes]
      const columns = order.map(({ block, k }) =>
        scattered(kind, block[vectors][k], block[indexes], length, context),
      )
      for (const block of blocks) {
        const lacking = (isFull ? length : count) - columns.length
        for (const vector of completing(
          kind,
          S,
          block[vectors],
          block[indexes].length,
          lacking,
          context,
        ))
          columns.push(scattered(kind, vector, block[indexes], length, context))
      }
      return ofColumns(length, columns)
    }
    return {
      u: side('us', 'rows'),
      values: padded(
        order.map(({ value }) => value),
        count,
        context,
      ),
      v: side('vs', 'columns'),
    }
  })
