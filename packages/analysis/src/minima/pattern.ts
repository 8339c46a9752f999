import * as B from '@exact-ts/float'
import { arithmeticAt, noConvergence, show, sizeOf } from '../Estimate.js'
import { type Meter, largestOf, stop } from '../meter.js'
import type { Vector } from './hull.js'
import { type Minimum, bottomless, minimumOf } from './Minimum.js'
import { type Spot, type Surface, along, pollGradients, pollNewton } from './polls.js'

// The descent of a pattern search.

/** A move this many bits longer than the step shows the step to be far too short. */
const STRIDE_BITS = 20

/** A point is checked at this many bits above the last step, and its error is this many above that radius. */
export const CHECK_BITS = 8
export const MARGIN_BITS = 4

/** A search along the axes takes about 2 calls for each axis and bit; at this many it is crawling. */
const PATIENCE = 24

export const name = (xs: Vector): string => `(${xs.map(show).join(', ')})`

export type PatternMeter = Meter<Vector, Minimum<Vector>>

export interface Search {
  readonly meter: PatternMeter
  readonly context: B.Context
  readonly first: B.Float
  /** The bits of the largest coordinate that a search may reach. */
  readonly limit: number
}

export const resultAt = (
  { meter, context }: Search,
  { xs, y }: Spot,
  error: B.Float,
  depth: B.Float,
): Minimum<Vector> => ({
  value: xs.map(B.round(context)),
  error: largestOf([error, ...xs.map((x) => meter.estimate(x, error).error)]),
  calls: meter.calls(),
  ...minimumOf(meter.estimate(y, depth)),
})

/** The step at which a search ends. */
export const lastStep = ({ meter, context, first }: Search, xs: Vector): B.Float => {
  const { shift } = arithmeticAt(context.precision)
  const allowed = shift(meter.allowance(largestOf(xs)), -CHECK_BITS - MARGIN_BITS - 1)
  const scale = B.min(first, B.max(B.one, largestOf(xs)))
  return B.max(shift(scale, -context.precision - 16), B.min(allowed, shift(first, -32)))
}

/** The function near a point. A search along the axes needs twice the bits of the place, and a thorough one six times. */
export const surfaceAt = (search: Search, xs: Vector, isThorough: boolean): Surface => {
  const { meter, context, limit } = search
  const fineBits = context.precision + 16
  const placeBits = Math.max(fineBits, sizeOf(largestOf(xs)) - sizeOf(lastStep(search, xs)))
  const math = arithmeticAt(2 * placeBits + 16 + (isThorough ? 4 * fineBits + 32 : 0))
  const at = (place: Vector): Spot => {
    const y = meter.call(place, math.context)
    if (B.equals(y, B.negativeInfinity)) stop(bottomless(name(place)))
    if (sizeOf(largestOf(place)) > limit)
      stop(noConvergence(`the function is still falling at ${name(place)}`))
    return { xs: place, y }
  }
  return { math, at, fineBits }
}

/** The method of Hooke and Jeeves, from a step down to the last. If thorough, it polls by Newton's step and by gradients first. */
export const descend = (
  search: Search,
  start: Vector,
  firstStep: B.Float,
  isThorough: boolean,
): Vector => {
  const { meter } = search
  const surface = surfaceAt(search, start, isThorough)
  const { math, at } = surface
  const { sub, shift } = math
  let [base, step] = [at(start), firstStep]
  meter.note(() => resultAt(search, base, B.infinity, B.infinity))
  const explore = (from: Spot): Spot =>
    start.reduce((point, _, axis) => {
      for (const move of [step, B.negate(step)]) {
        const tried = at(along(math, point.xs, axis, move))
        if (B.lt(tried.y, point.y)) return tried
      }
      return point
    }, from)
  const beyond = (from: Vector, to: Vector): Vector =>
    to.map((x, axis) => sub(shift(x, 1), from[axis]))

  // A search that crawls along the axes for long is handed over to the thorough one.
  const patience = isThorough
    ? Infinity
    : meter.calls() + PATIENCE * start.length * surface.fineBits
  while (B.gt(step, lastStep(search, base.xs)) && meter.calls() < patience) {
    const leap = isThorough ? pollNewton(surface, base, lastStep(search, base.xs)) : undefined
    if (leap) {
      base = leap
      continue
    }
    const found = isThorough ? pollGradients(surface, base, step) : 'unsure'
    let better = typeof found === 'string' ? explore(base) : found
    if (better === base) step = shift(step, isThorough ? -3 : -1)
    while (B.lt(better.y, base.y) && meter.calls() < patience) {
      // The stride doubles while that helps, so a far minimum costs the logarithm of its distance.
      let ahead = at(beyond(base.xs, better.xs))
      while (B.lt(ahead.y, better.y)) {
        const farther = at(beyond(base.xs, ahead.xs))
        if (!B.lt(farther.y, ahead.y)) break
        ;[better, ahead] = [ahead, farther]
      }
      const moved = largestOf(better.xs.map((x, axis) => sub(x, base.xs[axis])))
      if (B.gt(moved, shift(step, isThorough ? 2 : STRIDE_BITS)))
        step = shift(B.one, sizeOf(moved) - 3)
      base = better
      better = explore(ahead)
    }
  }
  return base.xs
}
