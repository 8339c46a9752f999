import * as B from '@exact-ts/float'
import type { Arithmetic } from '../Estimate.js'
import { largestOf } from '../meter.js'
import { type Hull, type Vector, combination, eliminate, extended, substitute } from './hull.js'

// Ways down that no axis shows: along a ridge or a narrow valley, or off a saddle.

export interface Spot {
  readonly xs: Vector
  readonly y: B.Float
}

/** A function of several variables, and the arithmetic that it is called in. */
export interface Surface {
  readonly math: Arithmetic
  readonly at: (xs: Vector) => Spot
  /** A slope or a curvature this many bits below the greatest counts as none. */
  readonly fineBits: number
}

/** The place at a distance, in its largest coordinate, in a direction. */
export const toward = (
  { add, mul, div }: Arithmetic,
  from: Vector,
  direction: Vector,
  distance: B.Float,
): Vector => {
  const factor = div(distance, largestOf(direction))
  return from.map((x, axis) => add(x, mul(factor, direction[axis])))
}

/** Direction number k of a fixed sequence that follows no axis or diagonal. */
export const scattered = (k: number, dimensions: number): Vector =>
  Array.from({ length: dimensions }, (_, axis) => {
    const mixed = Math.imul(k * dimensions + axis + 1, 0x9e3779b1)
    return B.fromNumber((Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) | 1) / 2 ** 31)
  })

export const along = ({ add }: Arithmetic, xs: Vector, axis: number, step: B.Float): Vector =>
  xs.map((x, i) => (i === axis ? add(x, step) : x))

/** The shortest vector is sought among this many gradients for each dimension. */
const GRADIENTS_AN_AXIS = 12

/**
 * Gradient sampling. The shortest vector between the gradients around a point leads down on every side
 * of a ridge; where it does not, the gradient there shortens it. Gives a lower spot at the radius,
 * 'level' if the gradients surround zero, as they do around a minimum, or else 'unsure'.
 */
export const pollGradients = (
  { math, at, fineBits }: Surface,
  base: Spot,
  radius: B.Float,
): Spot | 'level' | 'unsure' => {
  const { sub, shift } = math
  const dimensions = base.xs.length
  const step = shift(radius, -2 * fineBits - 16)
  // The place is moved off any ridge that it lies on exactly.
  const gradientNear = (place: Vector, k: number): Vector => {
    const { xs, y } = at(
      toward(math, place, scattered(k, dimensions), shift(radius, -fineBits - 4)),
    )
    return xs.map((_, axis) => sub(at(along(math, xs, axis, step)).y, y))
  }
  let hull: Hull | undefined = { corners: [gradientNear(base.xs, 0)], weights: [B.one] }
  for (let k = 1; hull !== undefined && k <= GRADIENTS_AN_AXIS * (dimensions + 1); k++) {
    const shortest = combination(math, hull)
    const steepest = largestOf(hull.corners.flat())
    // An infinite value is a wall, which has no gradient.
    if (!B.isFinite(steepest)) return 'level'
    if (B.lte(largestOf(shortest), shift(steepest, -fineBits))) return 'level'
    const tried = at(toward(math, base.xs, shortest, B.negate(radius)))
    if (B.lt(tried.y, base.y)) return tried
    const gradient = gradientNear(tried.xs, k)
    if (!gradient.every(B.isFinite)) return 'level'
    hull = extended(math, hull, gradient)
  }
  return 'unsure'
}

/** The first and second differences at a step: the gradient times the step, and the Hessian times its square. */
const differences = (
  { math, at }: Surface,
  { xs, y }: Spot,
  step: B.Float,
): { readonly slope: Vector; readonly curvature: ReadonlyArray<Vector> } => {
  const { add, sub, shift } = math
  const [ahead, behind] = [step, B.negate(step)].map((move) =>
    xs.map((_, i) => at(along(math, xs, i, move))),
  )
  const lower = xs.map((_, i) =>
    xs
      .slice(0, i + 1)
      .map((__, j) =>
        i === j
          ? sub(add(ahead[i].y, behind[i].y), shift(y, 1))
          : sub(add(at(along(math, ahead[i].xs, j, step)).y, y), add(ahead[i].y, ahead[j].y)),
      ),
  )
  return {
    slope: xs.map((_, i) => shift(sub(ahead[i].y, behind[i].y), -1)),
    curvature: xs.map((_, i) => xs.map((__, j) => lower[Math.max(i, j)][Math.min(i, j)])),
  }
}

/** Newton's step is tried at so many lengths, each a quarter of the last. */
const NEWTON_TRIES = 6

/** A lower spot toward the bottom of the quadratic through nearby values, if that is farther than the radius. */
export const pollNewton = (surface: Surface, base: Spot, radius: B.Float): Spot | undefined => {
  const { math, at, fineBits } = surface
  const step = math.shift(radius, -fineBits)
  const { slope, curvature } = differences(surface, base, step)
  const [rows, rank] = eliminate(
    math,
    curvature.map((row, i) => [...row, slope[i]]),
    B.zero,
  )
  if (rank < slope.length) return undefined
  const uphill = substitute(math, rows, rank)
  // A curvature that is only rounding noise points absurdly far.
  const farthest = math.shift(B.max(B.one, largestOf(base.xs)), 16)
  let length = B.min(math.mul(largestOf(uphill), step), farthest)
  for (
    let tries = 0;
    tries < NEWTON_TRIES && B.gt(length, radius) && uphill.every(B.isFinite);
    tries++
  ) {
    const tried = at(toward(math, base.xs, uphill, B.negate(length)))
    if (B.lt(tried.y, base.y)) return tried
    length = math.shift(length, -2)
  }
  return undefined
}

/** The direction in which second differences show the least curvature, unless they show it to be up every way. */
const flattest = (
  { math, fineBits }: Surface,
  curvature: ReadonlyArray<Vector>,
): Vector | undefined => {
  const floor = math.shift(largestOf(curvature.flat()), -(fineBits >> 1))
  const [rows, rank] = eliminate(math, curvature, floor)
  if (rank === curvature.length) return undefined
  const leading = [...substitute(math, rows, rank), B.negate(B.one)]
  return curvature.map((_, axis) => leading[axis] ?? B.zero)
}

/** How a function curves around a point from which it does not fall. */
export interface Curving {
  /** Whether it curves up every way. */
  readonly isBowl: boolean
  /** A direction in which it hardly curves. */
  readonly trough?: Vector
}

/** Polls the direction of least curvature, and scattered ones. Gives a lower spot at the radius if there is one. */
export const pollCurvature = (surface: Surface, base: Spot, radius: B.Float): Spot | Curving => {
  const { math, at } = surface
  const { sub, shift } = math
  const { xs, y } = base
  const { curvature } = differences(surface, base, radius)
  const flat = flattest(surface, curvature)
  const trough = flat?.every(B.isFinite) ? flat : undefined
  const others = Array.from({ length: 2 * xs.length + 8 }, (_, k) => scattered(k, xs.length))
  for (const direction of trough ? [trough, ...others] : others)
    for (const distance of [radius, B.negate(radius)]) {
      const tried = at(toward(math, xs, direction, distance))
      if (B.lt(tried.y, y)) return tried
    }
  // Beside a term of higher order, a second difference does not shrink as the square of the step.
  const farther = sub(at(along(math, xs, 0, shift(radius, 8))).y, y)
  return { isBowl: !flat && B.lt(farther, shift(curvature[0][0], 17)), trough }
}
