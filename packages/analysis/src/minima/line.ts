import type { Dual } from '@exact-ts/core'
import { fallible2, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import {
  type Arithmetic,
  type Interval,
  MAX_SEARCHES,
  type Outcome,
  type RealFunction,
  arithmeticAt,
  closeEnough,
  confirmingBits,
  noConvergence,
  shortestBetween,
  show,
  withFiniteInterval,
} from '../Estimate.js'
import { largestOf, metered } from '../meter.js'
import { type Minimum, bottomless, minimumOf, remainingFall } from './Minimum.js'
import { type LineMeter, type Point, type Search, type Span, descend } from './brent.js'

/** A place, the function there, and a span around it at whose ends the function is higher. */
interface Hollow extends Point {
  readonly walls: Span
  readonly error: B.Float
  /** How much higher it is at the higher wall; infinite if a wall is an end of the interval. */
  readonly rise: B.Float
  /** The arithmetic that it was confirmed in. */
  readonly math: Arithmetic
  /** Whether the function is flat around it only by underflow or overflow. */
  readonly isOutOfRange: boolean
}

/** Finds a minimum in a span, and confirms with twice the bits that the function is higher on each side. */
const findHollow = (meter: LineMeter, [low, high]: Span, span: Span, search: Search): Hollow => {
  // A function is flat at its minimum, so the place is known to half as many bits as the values.
  let math = arithmeticAt(2 * search.precision + 48)
  for (let [walls, searches] = [span, 1]; ; searches++) {
    const [x, found] = descend(meter, math, walls, search)
    math = arithmeticAt(confirmingBits(math.context.precision, x))
    const { context, add, sub, shift } = math
    const { y, isLost } = meter.sample(x, context)
    const tight = B.max(found, closeEnough(math, x, search.precision))
    const wall = (move: Arithmetic['add']): Point => {
      for (let reach = tight; ; reach = shift(reach, 4)) {
        const side = move(x, reach)
        if (B.lte(side, low) && move === sub) return { x: low, y: B.infinity }
        if (B.gte(side, high) && move === add) return { x: high, y: B.infinity }
        const height = meter.call(side, context)
        if (B.gt(height, y)) return { x: side, y: height }
      }
    }
    const [left, right] = [wall(sub), wall(add)]
    walls = [left.x, right.x]
    const rise = sub(B.max(left.y, right.y), y)
    const error = B.max(sub(x, walls[0]), sub(walls[1], x))
    const isSharp = B.lte(error, shift(tight, 1))
    if (isSharp || searches === MAX_SEARCHES)
      return {
        x,
        y,
        walls,
        error,
        rise,
        math,
        isOutOfRange: !isSharp && (isLost || B.equals(y, B.infinity)),
      }
  }
}

/** The hollow, moved to an end of the interval or to its shortest number if the function is no higher there. */
const snapped = ({ probe }: LineMeter, whole: Span, hollow: Hollow): Hollow => {
  const { walls, math } = hollow
  const ends = whole.filter((end, i) => B.equals(end, walls[i]))
  return [shortestBetween(...walls), ...ends].reduce((best, x) => {
    const y = probe(x, math.context)?.y ?? B.nan
    const error = B.max(math.sub(x, walls[0]), math.sub(walls[1], x))
    return B.lte(y, best.y) ? { ...best, x, y, error } : best
  }, hollow)
}

/** How much lower the function may go in a hollow. Nothing if the interval is too short to tell. */
const depthOf = ({ call }: LineMeter, [low, high]: Span, hollow: Hollow): B.Float | undefined => {
  const { x, y, error, math } = hollow
  return remainingFall(math, y, error, (radius) =>
    [math.sub(x, radius), math.add(x, radius)]
      .filter((side) => B.gt(side, low) && B.lt(side, high))
      .map((side) => call(side, math.context)),
  )
}

/** A place is polled on so many rungs within its error, each so many bits nearer. */
const RUNGS = 6
const RUNG_BITS = 64

/**
 * If a hollow lies exactly on the tip of a cusp, nothing is lower at any scale: then how far the function
 * rises at the nearest rung. Beside a pole or off the tip, nothing.
 */
const riseFromTip = (
  { call }: LineMeter,
  [low, high]: Span,
  { x, error, math }: Hollow,
): B.Float | undefined => {
  const { context, add, sub, shift } = arithmeticAt(math.context.precision + RUNGS * RUNG_BITS)
  const y = call(x, context)
  let rises: B.Float[] = []
  for (let rung = 0; rung <= RUNGS; rung++) {
    const offset = shift(error, -rung * RUNG_BITS)
    rises = [sub(x, offset), add(x, offset)]
      .filter((side) => B.gt(side, low) && B.lt(side, high))
      .map((side) => sub(call(side, context), y))
    if (rises.some((rise) => !B.gt(rise, 0n))) return undefined
  }
  return rises.length === 0 || !rises.every(B.isFinite) ? undefined : largestOf(rises)
}

/** The function at the higher wall of a hollow. */
const highest = ({ probe }: LineMeter, { walls, y, math }: Hollow): B.Float =>
  walls.reduce((top, wall) => B.max(top, probe(wall, math.context)?.y ?? y), y)

/** The place is sought with twice the bits, at most so many times, until the least value stands too. */
const MAX_DEEPENINGS = 2

/** The sharpest cusp falls this many bits farther than its walls rise. */
const CUSP_BITS = 8

/** Whether a hollow is plainly no pole: its walls go on rising, at least as the square root of the distance. */
const isBlunt = (
  { call }: LineMeter,
  [, high]: Span,
  hollow: Hollow,
  precision: number,
): boolean => {
  const { x, y, error, rise, math } = hollow
  // Around a function that keeps no guard bits, samples would show only its noise.
  if (!B.isFinite(y) || y.precision <= 2 * precision) return true
  const side = math.add(x, math.shift(error, 2 * CUSP_BITS))
  return (
    B.lt(side, high) && B.gte(math.sub(call(side, math.context), y), math.shift(rise, CUSP_BITS))
  )
}

const search = (isParabolic: boolean): Dual<RealFunction, Interval, Outcome<Minimum>> =>
  fallible2((f, options) =>
    withFiniteInterval(options, () =>
      metered(f, options, show, (meter: LineMeter) => {
        const { estimate, allowance } = meter
        const wanted = options.context.precision
        const whole: Span = [B.min(options.low, options.high), B.max(options.low, options.high)]
        const { shift, sub } = arithmeticAt(wanted)
        // Room is left around the place for `depthOf`.
        const room = shift(sub(whole[1], whole[0]), -20)
        let slack = (x: B.Float): B.Float => B.min(shift(allowance(x), -3), room)
        for (let [span, precision, deepenings] = [whole, wanted, 0]; ; deepenings++) {
          const found = findHollow(meter, whole, span, { precision, slack, isParabolic })
          const hollow = found.isOutOfRange ? found : snapped(meter, whole, found)
          const { x, y, error } = hollow
          const result = (reach: B.Float, depth: B.Float): Minimum => ({
            ...estimate(x, reach),
            ...minimumOf(estimate(y, depth)),
          })
          const refuse = (refusal: Outcome<Minimum>): Outcome<Minimum> => {
            meter.note(() => result(B.infinity, B.infinity))
            return refusal
          }
          if (B.equals(y, B.negativeInfinity)) return refuse(bottomless(show(x)))
          if (hollow.isOutOfRange)
            return refuse(noConvergence(`the function is out of range all around ${show(x)}`))
          const fall = shift(hollow.rise, CUSP_BITS)
          const isShallow = B.lte(fall, shift(B.abs(y), -wanted - 2))
          if (isShallow && isBlunt(meter, whole, hollow, wanted)) return right(result(error, fall))
          const rings = depthOf(meter, whole, hollow)
          const isEndless = rings !== undefined && !B.isFinite(rings)
          if (isShallow && !isEndless) return right(result(error, fall))
          const tip = isEndless || B.isZero(y) ? riseFromTip(meter, whole, hollow) : undefined
          const depth = tip ?? rings
          const enough = B.max(
            shift(B.abs(y), -wanted - 2),
            allowance(B.lte(B.abs(y), depth ?? 0n) ? B.one : y),
          )
          if (depth !== undefined && B.lte(depth, enough)) return right(result(error, depth))
          if (
            deepenings === MAX_DEEPENINGS ||
            B.isZero(error) ||
            (B.isZero(y) && depth !== undefined && B.isFinite(depth))
          )
            return depth !== undefined && !B.isFinite(depth)
              ? refuse(bottomless(show(x)))
              : right(result(error, depth ?? hollow.math.distance(y, highest(meter, hollow))))
          ;[span, precision, slack] = [hollow.walls, 2 * precision + 16, () => B.zero]
        }
      }),
    ),
  )

/**
 * A local minimum in a finite interval, which may be at an end, by Brent's method. `NoConvergence`
 * where the function falls without bound, as at a pole. The place is confirmed with twice the bits,
 * and sought more finely while the least value still moves. Where the function stays flat even with
 * eight times the working bits, the error covers the flat stretch, and may be as wide as the
 * interval; if it is flat from underflow or overflow, the answer is `NoConvergence`. At or very
 * near zero the error may be absolute, about 2^(-3 · precision). `OutOfDomain` if an end is not
 * finite, or the function is NaN.
 *
 * @param f
 * @param interval
 * @example
 * const least = minimize(B.cos, { low: B.zero, high: B.fromNumber(6), context: B.binary64 })
 * pipe(least, E.map(({ value }) => B.toNumber(value))) // => E.right(Math.PI)
 */
export const minimize: Dual<RealFunction, Interval, Outcome<Minimum>> = search(true)

/**
 * `minimize` by golden section alone, which is slower and as sure.
 *
 * @param f
 * @param interval
 * @errors `OutOfDomain` if an end is not finite, or the function is NaN; `NoConvergence` as for
 * `minimize`.
 */
export const goldenSection: Dual<RealFunction, Interval, Outcome<Minimum>> = search(false)
