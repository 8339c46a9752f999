import * as B from '@exact-ts/float'
import type { Arithmetic } from '../Estimate.js'

/** A point, by its coordinates. */
export type Vector = ReadonlyArray<B.Float>

/** Vectors, and the weights, all positive and adding up to 1, that give the shortest vector between them. */
export interface Hull {
  readonly corners: ReadonlyArray<Vector>
  readonly weights: Vector
}

export const combination = ({ context }: Arithmetic, { corners, weights }: Hull): Vector =>
  corners[0].map((_, axis) =>
    B.dot(
      weights,
      corners.map((corner) => corner[axis]),
      context,
    ),
  )

/**
 * Gaussian elimination of a symmetric matrix, with no exchanges, up to the first pivot that is not
 * above the floor. Gives the rows and the number of good pivots.
 */
export const eliminate = (
  { sub, mul, div }: Arithmetic,
  matrix: ReadonlyArray<Vector>,
  floor: B.Float,
): readonly [rows: ReadonlyArray<Vector>, rank: number] => {
  const rows = [...matrix]
  for (let k = 0; k < rows.length; k++) {
    if (!B.gt(rows[k][k], floor)) return [rows, k]
    for (let i = k + 1; i < rows.length; i++) {
      if (B.isZero(rows[i][k])) continue
      const factor = div(rows[i][k], rows[k][k])
      rows[i] = rows[i].map((x, j) => (j <= k ? B.zero : sub(x, mul(factor, rows[k][j]))))
    }
  }
  return [rows, rows.length]
}

/** The combination of the first `count` columns of eliminated rows that gives the next column. */
export const substitute = (
  { context, sub, div }: Arithmetic,
  rows: ReadonlyArray<Vector>,
  count: number,
): Vector => {
  const solution: B.Float[] = []
  for (let k = count - 1; k >= 0; k--)
    solution.unshift(
      div(sub(rows[k][count], B.dot(rows[k].slice(k + 1, count), solution, context)), rows[k][k]),
    )
  return solution
}

/** The weights, of any sign, of the shortest vector in the plane through the corners. Nothing if they span too little. */
const shortestInPlane = (
  math: Arithmetic,
  [first, ...others]: ReadonlyArray<Vector>,
): Vector | undefined => {
  const { context, sub } = math
  const edges = others.map((corner) => corner.map((x, axis) => sub(first[axis], x)))
  const products = edges.map((edge) =>
    [...edges, first].map((other) => B.dot(edge, other, context)),
  )
  const [rows, rank] = eliminate(math, products, B.zero)
  if (rank < edges.length) return undefined
  const weights = substitute(math, rows, rank)
  return [sub(B.one, B.sum(weights, context)), ...weights]
}

/** The hull with one more corner, less those that then have no weight: a cycle of Wolfe's algorithm. */
export const extended = (math: Arithmetic, hull: Hull, corner: Vector): Hull | undefined => {
  const { add, sub, mul, div } = math
  let [corners, weights] = [
    [...hull.corners, corner],
    [...hull.weights, B.zero],
  ]
  for (;;) {
    const target = shortestInPlane(math, corners)
    if (target === undefined) return undefined
    if (target.every((weight) => B.gt(weight, 0n))) return { corners, weights: target }
    const shares = weights.map((weight, i) =>
      B.gt(target[i], 0n)
        ? B.infinity
        : B.isZero(weight)
          ? B.zero
          : div(weight, sub(weight, target[i])),
    )
    const dropped = shares.reduce((at, share, i) => (B.lt(share, shares[at]) ? i : at), 0)
    const moved = weights.map((weight, i) =>
      add(weight, mul(shares[dropped], sub(target[i], weight))),
    )
    ;[corners, weights] = [
      corners.filter((_, i) => i !== dropped),
      moved.filter((_, i) => i !== dropped),
    ]
  }
}
