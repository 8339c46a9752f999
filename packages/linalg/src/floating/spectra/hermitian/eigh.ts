import {
  type Result,
  allOf,
  chainResult,
  mapResult,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { type Matrix, at, makeBy, map, toRows } from '../../../Matrix.js'
import { eigenHermitian } from '../../algorithms/symmetric.js'
import { mirrored } from '../../entries.js'
import type { Kind } from '../../Kind.js'
import { type Scalars, largestSize, neglect, sub } from '../../Scalars.js'
import { componentsOf } from '../components.js'
import { blockOf, scattered } from './blocks.js'
import { type Spectrum, type Task, effortForMatrix, settle } from './settle.js'

/** The values ascend, and the columns of `vectors` are orthonormal. */
export interface HermitianEigen<A> {
  readonly values: ReadonlyArray<B.Float>
  readonly vectors: Matrix<A>
}

/** Entries that mirror each other may differ by this many bits in the last place of the largest entry. */
const ASYMMETRY_BITS = 4

/**
 * The Hermitian matrix with the same lower triangle, if the two differ only by rounding errors. So that a
 * large entry elsewhere hides nothing, they must also agree to half the precision on the scale of their own rows.
 */
const hermitianOf = <A, W>(
  kind: Kind<A, W>,
  S: Scalars<W>,
  m: Matrix<A>,
  precision: number,
): Result<Matrix<A>> => {
  const rows = toRows(map(m, (x) => kind.toScalar(x, S)))
  const sizes = rows.map((row) => largestSize(S, row))
  const largest = Math.max(...sizes)
  const bad = rows.findIndex((row, i) =>
    row.some((x, j) => {
      if (j < i) return false
      const gap = sub(S, x, S.conjugate(rows[j][i]))
      neglect(S, gap)
      return (
        S.size(gap) >
        Math.min(largest, (sizes[i] + sizes[j] + precision) / 2) - precision + ASYMMETRY_BITS
      )
    }),
  )
  return bad >= 0
    ? outOfDomain(
        `the matrix is not symmetric, or Hermitian: row ${bad} does not mirror column ${bad}`,
      )
    : right(mirrored(kind, m))
}

/** Of a square matrix with finite entries. `S` records the loss of bits. */
export const hermitianEigenOf = <A, W>(
  kind: Kind<A, W>,
  S: Scalars<W>,
  given: Matrix<A>,
  context: B.Context,
): Result<HermitianEigen<A>> =>
  chainResult(hermitianOf(kind, S, given, context.precision), (m) => {
    const task: Task<A, W> = {
      kind,
      isHermitian: true,
      wanted: 'vectors',
      precision: context.precision,
      effort: effortForMatrix(kind, m, context.precision),
      iterate: eigenHermitian,
    }
    const blocks = componentsOf(m.rows, (i) =>
      [...Array(m.rows).keys()].filter((j) => !kind.parts(at(m, i, j)).every(B.isZero)),
    )
    if (S.loss && blocks.length < m.rows) S.loss.hasOccurred = true
    const spectrumOf = (block: number[]): Result<Spectrum<A>> => {
      if (block.length > 1) return settle(task, blockOf(m, block, block))
      const [value] = kind.parts(at(m, block[0], block[0]))
      return right({ values: [B.isZero(value) ? B.zero : value], us: [], vs: [[kind.one]] })
    }
    return mapResult(allOf(blocks.map(spectrumOf)), (spectra) => {
      const pairs = spectra
        .flatMap(({ values, vs }, b) =>
          values.map((value, k) => ({
            value,
            vector: scattered(kind, vs[k], blocks[b], m.rows, context),
          })),
        )
        .sort((x, y) => B.compare(x.value, y.value))
      return {
        values: pairs.map(({ value }) => B.round(value, context)),
        vectors: makeBy(m.rows, m.rows, (i, k) => pairs[k].vector[i]),
      }
    })
  })
