import { type Ball, ZERO, shift } from '@exact-ts/ball'
import { lazy } from '@exact-ts/core/internal'
import type { Lines } from '../../integers/bareiss.js'
import { type Sum, scaled, sizeOf } from '../exactly/Sum.js'
import { realBalls } from './balls.js'
import { factorBalls, solveBalls } from './elimination.js'
import { type Encloser, type Refiner, refinerOf } from './refinement.js'
import { type Scaling, scalingOf } from './scaling.js'

/** A real square matrix, with the ways to enclose its solutions. */
export interface System {
  readonly matrix: Lines<Sum>
  /** About how many products elimination takes. */
  readonly products: number
  /** The quick way, where doubles serve. */
  readonly refiner: () => Refiner | undefined
  /** By elimination in balls; nothing if so many bits cannot show that the matrix is invertible. */
  readonly eliminated: (bits: number) => Encloser | undefined
}

const isTriangular = (matrix: Lines<Sum>): boolean =>
  [1, -1].some((side) =>
    matrix.every((row, i) => row.every((x, j) => x.length === 0 || side * (i - j) >= 0)),
  )

/** The unknowns that the zeros of a matrix, which has none on its diagonal, do not force to be zero. */
const reachOf = (matrix: Lines<Sum>, side: ReadonlyArray<Sum>): boolean[] => {
  const isReached = side.map((b) => b.length > 0)
  const reached = side.map((_, i) => i).filter((i) => isReached[i])
  for (let k = 0; k < reached.length && reached.length < side.length; k++)
    matrix.forEach((row, i) => {
      if (isReached[i] || row[reached[k]].length === 0) return
      isReached[i] = true
      reached.push(i)
    })
  return isReached
}

/** Substitution needs no scaling and no pivoting. */
const unscaled = (matrix: Lines<Sum>): Scaling | undefined => {
  const zeros = matrix.map(() => 0)
  return matrix.some((row, i) => row[i].length === 0)
    ? undefined
    : { order: matrix.map((_, i) => i), rows: zeros, columns: zeros }
}

/** Nothing if the matrix is singular by the places of its zeros. */
export const systemOf = (matrix: Lines<Sum>): System | undefined => {
  const isPlain = isTriangular(matrix)
  const scaling = isPlain ? unscaled(matrix) : scalingOf(matrix.map((row) => row.map(sizeOf)))
  if (scaling === undefined) return undefined
  const { order, rows, columns } = scaling
  const even = order.map((i) => matrix[i].map((x, j) => scaled(x, -rows[i] - columns[j])))
  const forGiven =
    (enclose: Encloser): Encloser =>
    (given) => {
      const side = order.map((i) => scaled(given[i], -rows[i]))
      const isReached = reachOf(even, side)
      return enclose(side).map((x, j) => (isReached[j] ? shift(x, -columns[j]) : ZERO))
    }
  const refiner = lazy(() => (isPlain ? undefined : refinerOf(even)))
  return {
    matrix,
    products: isPlain ? 0 : matrix.length ** 3 / 3,
    refiner: () => {
      const found = refiner()
      return found && { ...found, at: (bits) => forGiven(found.at(bits)) }
    },
    eliminated: (bits) => {
      const S = realBalls(bits)
      const enter = (line: ReadonlyArray<Sum>): Ball[] => line.map((x) => S.of([x]))
      const factors = factorBalls(S, even.map(enter))
      return factors && forGiven((side) => solveBalls(S, factors, enter(side)))
    },
  }
}
