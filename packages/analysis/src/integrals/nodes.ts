import * as B from '@exact-ts/float'
import { type Arithmetic, sizeOf } from '../Estimate.js'
import type { Sample } from '../meter.js'
import type { Integrand } from './integrand.js'

// The double exponential substitutions, and the bits that a function is handed near an end.

/** e^u and du/dt, where u = π/2 · sinh t. */
export type Growth = (t: number) => readonly [grown: B.Float, slope: B.Float]

/** All the panels of an integral share the values of t, so each is worked out once. */
export const growthFor = ({ context, add, sub, mul, div, shift }: Arithmetic): Growth => {
  const quarterPi = shift(B.pi(context), -2)
  const known = new Map<number, ReturnType<Growth>>()
  const growth: Growth = (t) => {
    if (t < 0) {
      const [grown, slope] = growth(-t)
      return [div(B.one, grown), slope]
    }
    const kept = known.get(t)
    if (kept) return kept
    const rising = B.exp(B.fromNumber(t), context)
    const falling = div(B.one, rising)
    const found = [
      B.exp(mul(quarterPi, sub(rising, falling)), context),
      mul(quarterPi, add(rising, falling)),
    ] as const
    known.set(t, found)
    return found
  }
  return growth
}

export interface Node extends Sample {
  readonly x: B.Float
  /** The function times dx/du. It must fall to zero toward each end. */
  readonly height: B.Float
  /** The function times dx/dt. */
  readonly term: B.Float
  /** The bits by which x is nearer to its end, or farther out, than the panel's scale. */
  readonly depth: number
}

/** The depth at which a function is tried for cancellation, and the orders of it that are told apart. */
const TRIAL_DEPTH = 64
const ORDERS = [0, 1, 2, 3, 4, 6, 8]
const HIGHEST_ORDER = 16

/** The most extra bits, and the greatest depth. They bound the work of one call. */
const MAX_EXTRA_BITS = 2 ** 16
const MAX_DEPTH = 2 ** 21

/** The function at an offset from an origin, at a depth; nothing where that would take too many bits. */
type Approach = (offset: B.Float, depth: number) => (Sample & { readonly x: B.Float }) | undefined

/**
 * Samples toward an end. A formula may cancel there, as 1 - cos x does at 0, by some multiple of the
 * depth: that order is found by trial, and the function is handed so many more bits.
 */
const approach = (f: Integrand, origin: B.Float, trial: B.Float, scaleBits: number): Approach => {
  const { context, distance, shift } = f.math
  const hidden = (offset: B.Float): number =>
    B.isZero(origin) ? 0 : Math.max(0, sizeOf(origin) - sizeOf(offset))
  const place = (offset: B.Float): B.Float =>
    B.add(origin, offset, B.withExtraPrecision(context, hidden(offset)))
  const base = Math.min(MAX_EXTRA_BITS / 2, 2 * scaleBits)
  const tryOrder = (order: number): B.Float => f.at(place(trial), base + order * TRIAL_DEPTH).y
  const truth = tryOrder(HIGHEST_ORDER)
  const limit = shift(B.abs(truth), 12 - context.precision)
  const order = B.isFinite(truth)
    ? (ORDERS.find((k) => B.lte(distance(tryOrder(k), truth), limit)) ?? HIGHEST_ORDER)
    : 0
  return (offset, depth) => {
    // A cancellation of the second order may hide under a greater term at the trial.
    const extra = Math.max(0, 2 * Math.min(depth, context.precision), order * depth)
    const most = Math.max(MAX_EXTRA_BITS, 16 * context.precision)
    if (extra > most || hidden(offset) > 4 * most || depth > MAX_DEPTH) return undefined
    const x = place(offset)
    return { x, ...f.at(x, base + extra) }
  }
}

/** A node's way to be sampled, its offset, dx/du and its depth, as a function of e^u. */
type Substitution = (
  grown: B.Float,
) => readonly [Approach, offset: B.Float, weight: B.Float, depth: number]

const finite = (f: Integrand, low: B.Float, high: B.Float): Substitution => {
  const { add, sub, mul, div, shift } = f.math
  const width = sub(high, low)
  const scale = B.min(width, B.one)
  const [fromLow, fromHigh] = [low, high].map((end, i) =>
    approach(
      f,
      end,
      shift(i === 0 ? scale : B.negate(scale), -TRIAL_DEPTH),
      Math.max(0, sizeOf(end), sizeOf(width)) - Math.min(0, sizeOf(width)),
    ),
  )
  return (g) => {
    const isUpper = B.gt(g, B.one)
    const squared = isUpper ? div(B.one, mul(g, g)) : mul(g, g)
    const offset = div(mul(width, squared), add(B.one, squared))
    const weight = shift(div(offset, add(B.one, squared)), 1)
    const depth = sizeOf(scale) - sizeOf(offset)
    return isUpper ? [fromHigh, B.negate(offset), weight, depth] : [fromLow, offset, weight, depth]
  }
}

const halfLine = (f: Integrand, end: B.Float, direction: 1 | -1): Substitution => {
  const { add, mul, div, shift } = f.math
  // A tail falls on the scale of 1 or of its start: whichever holds more area.
  const [one, own] = [B.one, end].map((size) => B.copySign(size, B.fromNumber(direction)))
  const area = (offset: B.Float): B.Float => B.abs(mul(f.near(add(end, offset), offset), offset))
  const unit = !B.isZero(end) && B.gt(area(own), area(one)) ? own : one
  const scaleBits = Math.max(0, sizeOf(end)) - Math.min(0, sizeOf(unit))
  const [inward, outward] = [-1, 1].map((way) =>
    approach(f, end, shift(unit, way * TRIAL_DEPTH), scaleBits),
  )
  return (grown) => {
    const g = direction > 0 ? grown : div(B.one, grown)
    return [
      B.gt(g, B.one) ? outward : inward,
      mul(unit, g),
      mul(B.abs(unit), g),
      Math.abs(sizeOf(g)),
    ]
  }
}

/** The node at each t, from `low` up to `high`, of which one may be infinite. Nothing for one that is too far out. */
export const nodesOn = (
  f: Integrand,
  growth: Growth,
  [low, high]: readonly [B.Float, B.Float],
): ((t: number) => Node | undefined) => {
  const { mul } = f.math
  const substitution = B.isInfinite(high)
    ? halfLine(f, low, 1)
    : B.isInfinite(low)
      ? halfLine(f, high, -1)
      : finite(f, low, high)
  return (t) => {
    const [grown, slope] = growth(t)
    const [sample, offset, weight, depth] = substitution(grown)
    const found = sample(offset, depth)
    if (found === undefined) return undefined
    const height = mul(found.y, weight)
    return { ...found, height, term: mul(height, slope), depth }
  }
}
