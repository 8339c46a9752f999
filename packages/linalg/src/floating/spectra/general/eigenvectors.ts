import { lazy } from '@exact-ts/core/internal'
import { productOf, toHessenberg } from '../../algorithms/householder.js'
import { type Pair, type Scalars, largestSize, pairsAt, sub, transposed } from '../../Scalars.js'
import type { Effort } from '../effort.js'
import { type Basis, disagreement, dualTo, orthonormal } from './bases.js'
import type { Eigenvalue, Eigenvalues } from './eigenvalues.js'
import { eigenspace, inverseIteration } from './nullVectors.js'

/** A matrix with exact entries after balancing, and the scales that undo it. */
export interface Balanced {
  readonly rows: ReadonlyArray<ReadonlyArray<Pair>>
  readonly scales: ReadonlyArray<number>
  readonly isReal: boolean
}

export interface Eigenspace extends Eigenvalue {
  readonly right: Basis
  readonly left: Basis
}

/** The rounding errors of a reduction stay inside this many bits. */
const GUARD_BITS = 24

/** The run that confirms the vectors has at least this many bits more than the one before. */
const CONFIRMING_BITS = 32

/** One run takes about this many real products for each n³, and each multiple eigenvalue this many more. */
export const [RUN_PRODUCTS, MULTIPLE_PRODUCTS] = [40, 4]

/** Finds the eigenvectors of the balanced matrix for any eigenvalue, at one precision. Entries below 2^floor count as zero. */
const solverFor = <W>(
  S: Scalars<W>,
  rows: W[][],
  floor: number,
): ((value: W, multiplicity: number) => readonly [right: W[][], left: W[][]]) => {
  const n = rows.length
  const noise = largestSize(S, rows.flat()) - S.bits
  const columns = transposed(rows, n)
  const reduced = transposed(rows, n)
  const q = transposed(productOf(S, toHessenberg(S, reduced, false), n, n), n)
  const hessenberg = transposed(reduced, n)
  // With its rows and columns reversed, the transpose is upper Hessenberg too.
  const flipped = reduced.map((column) => column.reverse()).reverse()
  const flippedQ = q.map((row) => row.map(S.conjugate).reverse())
  const simple = (h: W[][], basis: W[][], value: W): W[][] => {
    const weights = inverseIteration(S, h, value, noise)
    return [basis.map((row) => S.dot(row, weights, 0, n))]
  }
  return (value, multiplicity) =>
    multiplicity === 1
      ? [simple(hessenberg, q, value), simple(flipped, flippedQ, value)]
      : [
          eigenspace(S, rows, value, multiplicity, floor),
          eigenspace(S, columns, value, multiplicity, floor),
        ]
}

/** Orthonormal bases, for the matrix as it was before balancing. */
const spacesAt = (
  S: Scalars<Pair>,
  { rows, scales, isReal }: Balanced,
  values: ReadonlyArray<Eigenvalue>,
  floor: number,
): Eigenspace[] => {
  const entered = rows.map((row) => row.map((x) => S.shift(x, 0)))
  const overPairs = lazy(() => solverFor(S, entered, floor))
  const overReals = lazy(() =>
    solverFor(
      S.reals,
      entered.map((row) => row.map(S.real)),
      floor,
    ),
  )
  return values.map(({ value, multiplicity }) => {
    const near = S.shift(value, 0)
    const [right, left] = (
      isReal && value.im.m === 0n
        ? overReals()(near.re, multiplicity).map((basis) => basis.map((x) => x.map(S.fromReal)))
        : overPairs()(near, multiplicity)
    ).map((basis, side) =>
      orthonormal(
        S,
        basis.map((x) => x.map((entry, i) => S.shift(entry, side === 0 ? scales[i] : -scales[i]))),
      ),
    )
    return { value, multiplicity, right, left }
  })
}

/** log2 of the least distance between two eigenvalues. */
const leastGap = (S: Scalars<Pair>, values: ReadonlyArray<Eigenvalue>): number => {
  const points = values.map(({ value }) => S.shift(value, 0))
  return points.reduce(
    (least, z, i) =>
      Math.min(least, ...points.slice(0, i).map((other) => S.size(sub(S, z, other)))),
    Infinity,
  )
}

/** Parts below 2^noise become zero, and the left vectors of a full eigenspace become dual to the right ones. */
const finished = (S: Scalars<Pair>, space: Eigenspace, noise: number): Eigenspace => {
  const { multiplicity, right, left } = space
  const isFull = multiplicity > 1 && right.length === multiplicity && left.length === multiplicity
  const cleaned = (basis: Basis): Basis =>
    basis.map((x) =>
      x.map(({ re, im }) => ({
        re: S.reals.size(re) < noise ? S.reals.zero : re,
        im: S.reals.size(im) < noise ? S.reals.zero : im,
      })),
    )
  return { ...space, right: cleaned(right), left: cleaned(isFull ? dualTo(S, left, right) : left) }
}

/**
 * The eigenvalues with their vectors, or nothing if that is too much work. Of a real matrix, those below
 * the real axis are left out. The working precision is one at which the closest eigenvalues differ
 * in `precision` bits, and it rises until two runs agree to that many.
 */
export const eigenspacesOf = (
  matrix: Balanced,
  eigenvalues: Eigenvalues,
  precision: number,
  effort: Effort,
): Eigenspace[] | undefined => {
  const { rows, scales, isReal } = matrix
  const base = precision + GUARD_BITS + Math.max(...scales) - Math.min(...scales)
  const sizes = rows.flat().map(pairsAt(precision, undefined).size).filter(Number.isFinite)
  const [top, bottom] = [
    sizes.reduce((a, b) => Math.max(a, b)),
    sizes.reduce((a, b) => Math.min(a, b)),
  ]
  let earlier: { readonly bits: number; readonly spaces: Eigenspace[] } | undefined
  for (let [bits, step] = [base, CONFIRMING_BITS]; ;) {
    const values = effort(rows.length ** 2, bits) ? eigenvalues(bits) : undefined
    if (values === undefined) return undefined
    const S = pairsAt(bits, undefined)
    const multiples = values.filter(({ multiplicity }) => multiplicity > 1).length
    // How many vectors a multiple eigenvalue has may turn on the least entry.
    const needed = base + top - Math.min(leastGap(S, values), multiples > 0 ? bottom : top)
    if (bits < needed) {
      bits = needed === Infinity ? 2 * bits : needed + 1
      continue
    }
    if (!effort((RUN_PRODUCTS + MULTIPLE_PRODUCTS * multiples) * rows.length ** 3, bits))
      return undefined
    const wanted = values.filter(({ value }) => !isReal || value.im.m >= 0n)
    const spaces = spacesAt(S, matrix, wanted, top + GUARD_BITS - Math.floor((needed + bits) / 2))
    if (earlier) {
      const { spaces: before, bits: fewer } = earlier
      const errors = spaces.map(({ right, left }, k) =>
        Math.max(
          disagreement(S, right, before[k].right),
          disagreement(S, left, before[k].left),
          -fewer,
        ),
      )
      if (errors.every((error) => error < -precision))
        return spaces.map((space, k) => finished(S, space, errors[k] - (bits - fewer) / 2))
      step = bits
    }
    earlier = { bits, spaces }
    bits += step
  }
}
