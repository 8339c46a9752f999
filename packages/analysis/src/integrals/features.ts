import * as B from '@exact-ts/float'
import {
  type Arithmetic,
  arithmeticAt,
  noConvergence,
  shortestBetween,
  show,
  sizeOf,
} from '../Estimate.js'
import { stop } from '../meter.js'
import type { Integrand } from './integrand.js'

// Finding the places where an interval should be cut: kinks, jumps, singularities and narrow peaks.

export interface Point {
  readonly x: B.Float
  readonly y: B.Float
}

/** The magnitudes of the differences of an order. Number i has its centre at value i + order / 2. */
const roughness = (
  { sub }: Arithmetic,
  values: ReadonlyArray<B.Float>,
  order: number,
): B.Float[] => {
  let differences = values
  for (let k = 0; k < order; k++) {
    const last = differences
    differences = last.slice(1).map((y, i) => sub(y, last[i]))
  }
  return differences.map(B.abs)
}

const indexOfLargest = (xs: ReadonlyArray<B.Float>): number =>
  xs.reduce((at, x, i) => (B.gt(x, xs[at]) ? i : at), 0)

const SPOTTING_ORDER = 8

/** Trouble is local if at most one sample in so many is nearly as rough as the worst. */
const LOCAL_SHARE = 12

/** The first and last index of the roughest spot among evenly spaced values. Nothing if they are rough all over, as a wave is. */
export const roughSpot = (
  math: Arithmetic,
  values: ReadonlyArray<B.Float>,
): readonly [number, number] | undefined => {
  const rough = roughness(math, values, SPOTTING_ORDER)
  const worst = indexOfLargest(rough)
  const nearly = math.shift(rough[worst], -5)
  return rough.filter((d) => B.gte(d, nearly)).length * LOCAL_SHARE <= rough.length
    ? [worst, worst + SPOTTING_ORDER]
    : undefined
}

/** The window of `pinpoint` has twice as many gaps. */
const HALF_WINDOW = 6

/** Arithmetic that tells apart numbers near x that are a gap apart. */
const resolving = ({ context }: Arithmetic, x: B.Float, gap: B.Float): Arithmetic =>
  arithmeticAt(context.precision + Math.max(0, sizeOf(x) - sizeOf(gap)))

/**
 * Where the function is least smooth between two places. A window closes in on the largest fourth
 * difference, until that falls as a smooth function's does or what is left has a negligible area.
 */
export const pinpoint = (
  f: Integrand,
  [low, high]: readonly [B.Float, B.Float],
  negligible: B.Float,
): B.Float => {
  const { sub, mul, div, shift, context } = f.math
  let gap = div(sub(high, low), B.fromNumber(2 * HALF_WINDOW))
  const after = (x: B.Float, step: B.Float): Point => {
    const place = resolving(f.math, x, gap).add(x, step)
    return { x: place, y: f.near(place, gap) }
  }
  let window = Array.from({ length: 2 * HALF_WINDOW + 1 }, (_, k) =>
    after(low, mul(gap, B.fromNumber(k))),
  )
  let [last, smoothSteps]: [B.Float, number] = [B.zero, 0]
  for (let step = 0; ; step++) {
    const hole = window.find(({ y }) => !B.isFinite(y))
    if (hole) return hole.x
    const rough = roughness(
      f.math,
      window.map(({ y }) => y),
      4,
    )
    const worst = indexOfLargest(rough)
    smoothSteps = B.lt(mul(rough[worst], B.fromNumber(12)), last) ? smoothSteps + 1 : 0
    last = rough[worst]
    // An area that is small so far may be the foot of a peak, so the first steps are always taken.
    const isDone = step > 8 && B.lte(mul(last, gap), negligible)
    if (smoothSteps === 3 || isDone) return shortestBetween(window[worst].x, window[worst + 4].x)
    if (step === 4 * context.precision) {
      const x = shortestBetween(window[worst].x, window[worst + 4].x)
      // No float is the place of this singularity, and no cut beside it would leave a negligible area.
      return B.isFinite(f.near(x, gap))
        ? stop(noConvergence(`the function is too singular near ${show(x)}`))
        : x
    }
    const first = Math.max(0, Math.min(HALF_WINDOW, worst + 2 - HALF_WINDOW / 2))
    gap = shift(gap, -1)
    window = window
      .slice(first, first + HALF_WINDOW + 1)
      .flatMap((point, k) => (k < HALF_WINDOW ? [point, after(point.x, gap)] : [point]))
  }
}

/** A sample this many bits above those two places away is on a peak that the grid does not resolve. */
const SPIKE_BITS = 16

/** Rounding noise can look like many spikes: only so many are climbed. */
const MAX_CLIMBS = 16

/** The top of the peak under the middle point, and about its area. */
const climb = (
  f: Integrand,
  [left, top, right]: ReadonlyArray<Point>,
): readonly [B.Float, B.Float] => {
  const { sub, mul, shift, context } = f.math
  const isLevel = (side: Point): boolean =>
    B.equals(side.x, top.x) || B.gte(side.y, shift(top.y, -1))
  for (
    let step = 0;
    step < 4 * context.precision && B.isFinite(top.y) && !(isLevel(left) && isLevel(right));
    step++
  ) {
    const isLeft = B.gt(sub(top.x, left.x), sub(right.x, top.x))
    const half = shift(sub((isLeft ? left : right).x, top.x), -1)
    const x = resolving(f.math, top.x, half).add(top.x, half)
    const point = { x, y: B.abs(f.near(x, half)) }
    if (!B.lte(point.y, top.y))
      [left, top, right] = isLeft ? [left, point, top] : [top, point, right]
    else if (isLeft) left = point
    else right = point
  }
  return [top.x, mul(top.y, sub(right.x, left.x))]
}

/** The top of a peak with an area above the goal, of which the samples show only the foot, however tiny. */
export const hiddenPeak = (
  f: Integrand,
  samples: ReadonlyArray<Point>,
  goal: B.Float,
): B.Float | undefined => {
  const points = samples.map(({ x, y }) => ({ x, y: B.abs(y) }))
  const isSpike = (i: number): boolean =>
    i >= 2 &&
    i < points.length - 2 &&
    [-1, 1].every(
      (side) =>
        B.gte(points[i].y, points[i + side].y) &&
        B.gt(f.math.shift(points[i].y, -SPIKE_BITS), points[i + 2 * side].y),
    )
  for (const i of [...points.keys()].filter(isSpike).slice(0, MAX_CLIMBS)) {
    const [x, area] = climb(f, points.slice(i - 1, i + 2))
    if (!B.lte(area, goal)) return x
  }
  return undefined
}
