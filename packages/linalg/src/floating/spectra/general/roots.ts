import { type Pair, type Real, type Scalars, cut, pairsAt, sub } from '../../Scalars.js'
import { componentsOf } from '../components.js'
import type { Effort } from '../effort.js'
import { snapped } from '../snap.js'
import { type Working, improve, noiseAt, restarted, startingPoints, taylor } from './aberth.js'
import type { Factor } from './polynomial.js'
import { logOf } from './Rough.js'

/** The first approximations, which take the most steps, are found at this precision. */
const FIRST_BITS = 104

/** Points that have not come to rest after this many steps, and one for each root, are near a cluster. */
const PATIENCE = 24

/** A step for one point takes about this many real products for each coefficient. */
const STEP_PRODUCTS = 24

const workingAt = ({ polynomial }: Factor, bits: number): Working => {
  const coefficients = polynomial.map(({ re, im }) => ({
    re: cut(re, 0, bits),
    im: cut(im, 0, bits),
  }))
  return { S: pairsAt(bits, undefined), coefficients, logs: coefficients.map(logOf) }
}

/** A disc about each point. Together they hold all the roots, and k that touch no others hold k. */
interface Discs {
  /** log2 of each radius. */
  readonly radii: ReadonlyArray<number>
  /** The indexes of discs that may come within a few radii of each other. */
  readonly groups: ReadonlyArray<ReadonlyArray<number>>
}

/** A disc is alone when the others are 2^this of their radii, or its own, away. Its mirror image then misses them too, if it nears the axis. */
const APART_BITS = 4

/** Gershgorin's discs, by Smith's theorem: the radius is n·|f(z)| over the product of the distances to the other points. */
const discsOf = (f: Working, points: ReadonlyArray<Pair>): Discs => {
  const distances = points.map((z) => points.map((other) => logOf(sub(f.S, z, other))))
  const radii = points.map((z, i) => {
    // One bit for the sum of the value and its error, and one for the errors of the logarithms.
    const bound = Math.max(logOf(taylor(f, z, 1)[0]), noiseAt(f, z)) + 2 + Math.log2(points.length)
    return distances[i].reduce((radius, log, j) => (j === i ? radius : radius - log), bound)
  })
  return {
    radii,
    groups: componentsOf(points.length, (i) =>
      [...points.keys()].filter(
        (j) => distances[i][j] <= Math.max(radii[i], radii[j]) + APART_BITS,
      ),
    ),
  }
}

/**
 * The root in a disc that is alone, with each part right to `goal` bits, if the disc tells that much. Where
 * it meets an axis of symmetry, the root is its own mirror image, and so lies on the axis.
 */
const rootIn = (
  S: Scalars<Pair>,
  z: Pair,
  radius: number,
  factor: Factor,
  goal: number,
): Pair | undefined => {
  const part = (x: Real, isMirrored: boolean): Real | undefined => {
    const size = S.reals.size(x)
    if (size - 1 - goal >= radius) return snapped(x, radius)
    return isMirrored && size <= radius + 2 ? S.reals.zero : undefined
  }
  const [re, im] = [part(z.re, factor.mirrorsInImaginary), part(z.im, factor.mirrorsInReal)]
  return re && im && { re, im }
}

/**
 * A function that gives the roots of a factor, each part of each proven right to `goal` bits of its own
 * or exactly zero; or nothing, if that is too much work. A later call goes on from where the last one stopped.
 */
export const rootFinder = (
  factor: Factor,
  effort: Effort,
): ((goal: number) => Pair[] | undefined) => {
  const n = factor.polynomial.length - 1
  let f = workingAt(factor, FIRST_BITS)
  let points = startingPoints(f.S, [...f.logs].reverse())
  const converge = (): Discs | undefined => {
    let moving = [...points.keys()]
    for (let left = PATIENCE + n; left > 0 && moving.length > 0; left--) {
      if (!effort(STEP_PRODUCTS * moving.length * (n + 2), f.S.bits)) return undefined
      moving = moving.filter((i) => improve(f, points, i))
    }
    return discsOf(f, points)
  }
  let discs = converge()
  return (goal) => {
    while (discs) {
      const { radii, groups } = discs
      const roots = points.map((z, i) => rootIn(f.S, z, radii[i], factor, goal))
      if (groups.length === n && roots.every((root) => root !== undefined)) return roots
      f = workingAt(factor, 2 * f.S.bits)
      points = points.map((z) => f.S.shift(z, 0))
      for (const group of groups.filter(({ length }) => length > 1)) {
        if (!effort(STEP_PRODUCTS * n * group.length, f.S.bits)) return undefined
        restarted(
          f,
          group.map((i) => points[i]),
        ).forEach((z, k) => (points[group[k]] = z))
      }
      discs = converge()
    }
    return undefined
  }
}
