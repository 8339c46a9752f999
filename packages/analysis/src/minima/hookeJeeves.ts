import type { Dual } from '@exact-ts/core'
import { checkArray, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import {
  type Outcome,
  type RealFunction,
  type Settings,
  arithmeticAt,
  noConvergence,
  shortestBetween,
  sizeOf,
} from '../Estimate.js'
import { generous, largestOf, metered, stop } from '../meter.js'
import type { Vector } from './hull.js'
import { type Minimum, bottomless, remainingFall } from './Minimum.js'
import {
  type Curving,
  type Spot,
  type Surface,
  along,
  pollCurvature,
  pollGradients,
  pollNewton,
  scattered,
  toward,
} from './polls.js'
import {
  CHECK_BITS,
  MARGIN_BITS,
  type PatternMeter,
  type Search,
  descend,
  lastStep,
  name,
  resultAt,
  surfaceAt,
} from './pattern.js'

/** Where a pattern search starts, and with what step. */
export interface PatternOptions extends Settings {
  readonly start: Vector
  /** The first step along each axis. 1 by default. */
  readonly step?: B.Float
}

/** A search that has gone this many bits beyond its start and its step is running away. */
const RUNAWAY_BITS = 2048

/**
 * A lower spot along an axis, or the radius at which the function has risen along all that it depends
 * on. It may stay level on one side only if that is exact: else it has faded into the rounding.
 */
const pollAxes = (
  { meter, first }: Search,
  { math, at }: Surface,
  base: Spot,
  least: B.Float,
): Spot | B.Float => {
  const widest = math.shift(B.max(first, largestOf(base.xs)), 4)
  const radii: B.Float[][] = []
  for (const axis of base.xs.keys()) {
    radii.push([])
    for (const side of [least, B.negate(least)])
      for (let step = side; B.lte(B.abs(step), widest); step = math.shift(step, 4)) {
        const tried = at(along(math, base.xs, axis, step))
        if (B.lt(tried.y, base.y)) return tried
        if (B.equals(tried.y, base.y)) continue
        radii[axis].push(step)
        break
      }
  }
  const isOpen = radii.some(({ length }) => length === 1) || radii.flat().length === 0
  if (!B.isFinite(base.y) || (isOpen && !meter.sample(base.xs, math.context).isExact))
    stop(noConvergence(`the function is too flat around ${name(base.xs)} to tell a minimum`))
  return largestOf([least, ...radii.flat()])
}

/** A lower spot near a point, or else the radius within which a minimum lies and how the function curves there. */
const check = (
  search: Search,
  surface: Surface,
  base: Spot,
): Spot | readonly [radius: B.Float, curving: Curving] => {
  const least = surface.math.shift(lastStep(search, base.xs), CHECK_BITS)
  const slope = pollNewton(surface, base, least) ?? pollGradients(surface, base, least)
  if (typeof slope !== 'string') return slope
  const curve = pollCurvature(surface, base, least)
  if ('xs' in curve) return curve
  const radius = pollAxes(search, surface, base, least)
  if ('xs' in radius) return radius
  if (B.gt(radius, least)) {
    const wider = pollCurvature(surface, base, radius)
    return 'xs' in wider ? wider : [radius, { ...wider, isBowl: false }]
  }
  if (slope === 'unsure')
    stop(noConvergence(`no way down from ${name(base.xs)} was found, but it may not be a minimum`))
  return [radius, curve]
}

/** A restart is this many bits nearer than the first step. */
const KICK_BITS = 10

/**
 * Where no curvature vouches for a point, the way down may bend, so searches from beside it must come
 * back. Those from each end of a trough take steps so short that they reach its floor before they slide.
 */
const restarts = (search: Search, { math }: Surface, xs: Vector, trough?: Vector): Vector[] => {
  const kick = math.shift(search.first, -KICK_BITS)
  const from = (direction: Vector, distance: B.Float, step: B.Float): Vector =>
    descend(search, toward(math, xs, direction, distance), step, false)
  const short = math.shift(kick, -2 * KICK_BITS)
  return [
    from(scattered(0, xs.length), kick, kick),
    ...(trough ? [kick, B.negate(kick)].map((distance) => from(trough, distance, short)) : []),
  ]
}

const minimumFrom = (search: Search, start: Vector): Minimum<Vector> => {
  const { first, context } = search
  const { shift, sub, add } = arithmeticAt(2 * context.precision)
  let xs = descend(search, start, first, false)
  for (let hasRestarted = false; ;) {
    const surface = surfaceAt(search, xs, true)
    const { math, at } = surface
    const base = at(xs)
    const found = check(search, surface, base)
    if ('xs' in found) {
      const gap = largestOf(found.xs.map((x, axis) => sub(x, xs[axis])))
      xs = descend(search, found.xs, shift(B.one, sizeOf(gap)), true)
      continue
    }
    const [radius, { isBowl, trough }] = found
    const error = shift(radius, MARGIN_BITS)
    if (!isBowl && !hasRestarted) {
      hasRestarted = true
      const other = restarts(search, surface, xs, trough).find((end) => B.lt(at(end).y, base.y))
      if (other) {
        xs = other
        continue
      }
    }
    const depth = remainingFall(math, base.y, radius, (reach) =>
      xs.flatMap((_, axis) =>
        [reach, B.negate(reach)].map((step) => at(along(math, xs, axis, step)).y),
      ),
    ) as B.Float
    if (!B.isFinite(depth)) stop(bottomless(name(xs)))
    const short = at(xs.map((x) => shortestBetween(math.sub(x, radius), math.add(x, radius))))
    const highest = largestOf(
      xs.map((_, axis) => math.sub(at(along(math, xs, axis, error)).y, base.y)).filter(B.isFinite),
    )
    return resultAt(search, B.lte(short.y, base.y) ? short : base, error, add(depth, highest))
  }
}

/**
 * A local minimum in several dimensions, by the pattern search of Hooke and Jeeves. The error is
 * that of each coordinate. A point is accepted only when the gradients around it surround zero and
 * no direction curves down, so the search goes on from a saddle, a ridge or a narrow valley.
 * `NoConvergence` if the function falls without bound, or only fades into underflow or rounding.
 * Where the minimum is not a single point, the result is one of them. `OutOfDomain` if the start or
 * the step is not finite, the step is zero, or the function is NaN.
 *
 * @example
 * const ridge = ([x, y]: Vector, c: B.Context) => B.max(B.abs(B.sub(x, B.one, c)), B.abs(B.sub(y, B.one, c)))
 * const least = hookeJeeves(ridge, { start: [B.zero, B.zero], context: B.binary64 })
 * pipe(least, E.map(({ value }) => value)) // => E.right([B.one, B.one])
 */
export const hookeJeeves: Dual<
  RealFunction<Vector>,
  PatternOptions,
  Outcome<Minimum<Vector>>
> = fallible2((f, options) =>
  metered(f, generous(options), name, (meter: PatternMeter) => {
    const { start, step = B.one, context } = options
    if (![step, ...checkArray(start)].every(B.isFinite) || B.isZero(step))
      return outOfDomain('the start must be finite, and the step finite and not zero')
    // A step below the last place of the start would not move it.
    const size = largestOf(start)
    const first = B.max(
      B.abs(step),
      B.isZero(size) ? size : B.ulp(size, B.context({ precision: context.precision })),
    )
    const search = {
      meter,
      context,
      first,
      limit: Math.max(0, sizeOf(size), sizeOf(first)) + RUNAWAY_BITS,
    }
    return right(
      start.length === 0
        ? resultAt(search, surfaceAt(search, start, true).at(start), B.zero, B.zero)
        : minimumFrom(search, start),
    )
  }),
)
