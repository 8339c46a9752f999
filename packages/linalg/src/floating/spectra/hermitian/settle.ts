import { type Result, chainResult, mapResult, right } from '@exact-ts/core/internal'
import type { Float } from '@exact-ts/float'
import { dyadic } from '@exact-ts/float/internal'
import { bitLength, compare } from '@exact-ts/integer'
import { type Matrix, toColumns } from '../../../Matrix.js'
import type { Decomposition } from '../../algorithms/symmetric.js'
import type { Kind } from '../../Kind.js'
import { exactRank } from '../../rank.js'
import type { Real, Scalars } from '../../Scalars.js'
import { type Effort, effortFor, tooMuchWork } from '../effort.js'
import { snapped } from '../snap.js'
import { problemOf, sizeOf, toFixed } from './entering.js'
import { type Approximation, type Line, type Problem, longestIn, residualsOf } from './fixed.js'
import { leastGap, radiusOf } from './proof.js'
import { byRefinement } from './refine.js'

/** What is asked of a matrix. */
export interface Task<A, W> {
  readonly kind: Kind<A, W>
  readonly isHermitian: boolean
  readonly wanted: 'largest' | 'values' | 'vectors'
  readonly precision: number
  readonly effort: Effort
  /** The QR iteration, on the columns. */
  readonly iterate: (S: Scalars<W>, columns: W[][]) => Result<Decomposition<W>>
}

/** Values in ascending order, with their left and right vectors. None is rounded yet. */
export interface Spectrum<A> {
  readonly values: ReadonlyArray<Float>
  readonly us: ReadonlyArray<ReadonlyArray<A>>
  readonly vs: ReadonlyArray<ReadonlyArray<A>>
}

/** A value is accepted once its error is this many bits below its last place. */
const MARGIN_BITS = 10

/** The first attempt has this many bits past the precision: the margin, the slack of the bound, and a modest condition number. */
const GUARD_BITS = 40

/** It also has as many as the entries span, up to this, as small entries foretell small results. */
const MAX_SPAN_BITS = 48

/** The QR iteration neglects what lies in its last bits, so it works with this many more. */
const NEGLECTED_BITS = 12

/** The QR iteration and its proof take about this many real products for each part of an entry and each column. */
const ATTEMPT_PRODUCTS = 24

const productsFor = <A, W>(kind: Kind<A, W>, { rows, columns }: Matrix<A>): number =>
  ATTEMPT_PRODUCTS *
  kind.parts(kind.zero).length ** 2 *
  (rows + 4) *
  (columns + 4) *
  (Math.min(rows, columns) + 4)

export const effortForMatrix = <A, W>(kind: Kind<A, W>, m: Matrix<A>, precision: number): Effort =>
  effortFor(productsFor(kind, m), precision + GUARD_BITS)

const byIteration = <A, W>(
  { kind, iterate, isHermitian }: Task<A, W>,
  m: Matrix<A>,
  problem: Problem,
  top: number,
): Result<Approximation> => {
  const { point } = problem
  const S = kind.scalars(point + NEGLECTED_BITS, undefined)
  const columns = toColumns(m).map((column) => column.map((x) => kind.toScalar(x, S)))
  const fixed = ({ m, e }: Real, shift: number): bigint => toFixed(dyadic(m, e), shift)
  const enter = (vector: W[]): Line =>
    vector.flatMap((x) => S.parts(x).map((part) => fixed(part, point)))
  return mapResult(iterate(S, columns), (found) => {
    const vs = found.vs.map(enter)
    const triples = {
      values: found.values.map((x) => fixed(x, point - top)),
      us: isHermitian ? vs : found.us.map(enter),
      vs,
    }
    return { ...triples, residualBits: longestIn(residualsOf(problem, triples).flat()) }
  })
}

/** The parts of a vector that are within the noise become zero. */
const leaving = <A, W>(
  kind: Kind<A, W>,
  { point, width }: Problem,
  noiseBits: number,
): ((line: Line) => A[]) => {
  const [above, below] = [1n << BigInt(noiseBits), -1n << BigInt(noiseBits)]
  return (line) => {
    const parts = line.map((x) => dyadic(x < above && x > below ? 0n : x, -point))
    return Array.from({ length: line.length / width }, (_, i) =>
      kind.fromParts(parts.slice(width * i, width * (i + 1))),
    )
  }
}

/**
 * The spectrum of a matrix that is not wide and not zero, at whatever precision proves it. Values that the
 * bound cannot tell from zero are zero if the exact rank says that there are as many zeros.
 */
export const settle = <A, W>(task: Task<A, W>, m: Matrix<A>): Result<Spectrum<A>> => {
  const { kind, isHermitian, wanted, precision, effort } = task
  const sizes = m.entries.map((x) => sizeOf(kind, x)).filter(Number.isFinite)
  const [top, bottom] = [
    sizes.reduce((a, b) => Math.max(a, b)),
    sizes.reduce((a, b) => Math.min(a, b)),
  ]
  const attempt = (point: number, knownRank: Result<number> | undefined): Result<Spectrum<A>> => {
    if (!effort(productsFor(kind, m), point))
      return tooMuchWork(isHermitian ? 'eigenvalues' : 'singular values')
    const problem = problemOf(kind, m, isHermitian, top, point)
    const refined = byRefinement(problem)
    return chainResult(refined ? right(refined) : byIteration(task, m, problem, top), (found) => {
      const radius = radiusOf(problem, found)
      const order = [...found.values.keys()]
        .sort((i, j) => compare(found.values[i], found.values[j]))
        .slice(wanted === 'largest' ? -1 : 0)
      const values = order.map((k) =>
        bitLength(found.values[k]) > radius + 1 ? found.values[k] : 0n,
      )
      const clear = values.filter((x) => x !== 0n)
      const rank = knownRank ?? (clear.length < values.length ? exactRank(kind, m) : undefined)
      if (rank?._tag === 'Left') return rank
      if (clear.length < Math.min(rank?.right ?? 0, values.length)) return attempt(2 * point, rank)
      const least = Math.min(
        ...clear.map((x) => bitLength(x) - 1 - MARGIN_BITS),
        wanted === 'vectors' ? leastGap(values, precision) - 2 : Infinity,
      )
      const lacking = radius + precision - least
      if (lacking > 0) return attempt(point + lacking + MARGIN_BITS, rank)
      const leave = leaving(kind, problem, found.residualBits + 2 + Math.min(-lacking, MARGIN_BITS))
      const vs = wanted === 'vectors' ? order.map((k) => leave(found.vs[k])) : []
      return right({
        values: values.map((x) => {
          const { m, e } = snapped({ m: x, e: 0 }, radius)
          return dyadic(m, e + top - point)
        }),
        us: isHermitian || wanted !== 'vectors' ? vs : order.map((k) => leave(found.us[k])),
        vs,
      })
    })
  }
  return attempt(precision + GUARD_BITS + Math.min(top - bottom, MAX_SPAN_BITS), undefined)
}
