import type { Dual } from '@exact-ts/core'
import { type Result, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import {
  type Arithmetic,
  type Estimate,
  type Interval,
  MAX_SEARCHES,
  type Meter,
  type RealFunction,
  type Settings,
  arithmeticAt,
  closeEnough,
  metered,
  nearZero,
  noConvergence,
  show,
  withFiniteInterval,
} from '../Estimate.js'

/** `value` is where a local minimum lies, and `minimum` is the function there. */
export interface Minimum<X = B.Float> extends Estimate<X> {
  readonly minimum: B.Float
}

/** A function is flat at its minimum, so the place is known to half as many bits as the values. */
const arithmeticFor = ({ precision }: B.Context): Arithmetic => arithmeticAt(2 * precision + 48)

interface Point {
  readonly x: B.Float
  readonly y: B.Float
}

/** The step from the best point to the vertex of the parabola through it and two more. */
const toVertex = (
  { sub, mul, div, shift }: Arithmetic,
  best: Point,
  second: Point,
  third: Point,
): B.Float => {
  const [u, v] = [sub(second.x, best.x), sub(third.x, best.x)]
  const [p, q] = [mul(u, sub(third.y, best.y)), mul(v, sub(second.y, best.y))]
  return shift(div(sub(mul(u, p), mul(v, q)), sub(p, q)), -1)
}

/** Below the tolerance at zero, a minimum is looked for on this many rungs, 48 bits apart. */
const RUNGS = 24

/**
 * Golden section search, which takes parabolic steps where they are safe if `isParabolic`: Brent's
 * method. Gives the best place, and how far from it the bracket reaches.
 */
const descend = (
  { call, probe }: Meter<B.Float>,
  math: Arithmetic,
  [low, high]: readonly [B.Float, B.Float],
  precision: number,
  isParabolic: boolean,
): readonly [x: B.Float, reach: B.Float] => {
  const { context, add, sub, mul, shift } = math
  const at = (x: B.Float): Point => ({ x, y: call(x, context) })
  const golden = shift(sub(B.fromNumber(3), B.sqrt(B.fromNumber(5), context)), -1)
  let floor = nearZero(math, sub(high, low), precision)
  let best = at(add(low, mul(golden, sub(high, low))))
  let [second, third] = [best, best]
  let [step, olderStep]: B.Float[] = [B.zero, B.zero]
  const tinyBelow = (y: B.Float): Point | undefined => {
    for (let rung = 1; rung <= RUNGS; rung++)
      for (const end of [low, high].filter((x) => !B.isZero(x))) {
        const point = at(shift(end, -48 * rung))
        if (B.lt(point.y, y)) return point
      }
    return undefined
  }
  for (;;) {
    const holdsZero = B.lte(low, 0n) && B.gte(high, 0n)
    const least = B.max(closeEnough(math, best.x, precision), holdsZero ? floor : B.zero)
    const [below, above] = [sub(best.x, low), sub(high, best.x)]
    if (B.lte(B.max(below, above), shift(least, 1))) {
      const origin = holdsZero ? probe(B.zero, context) : undefined
      if (origin === undefined) return [best.x, B.max(below, above)]
      const isLeast = B.lte(origin.y, best.y)
      const tiny = isLeast || B.isZero(best.x) ? tinyBelow(origin.y) : best
      if (tiny === undefined) return [B.zero, B.max(B.negate(low), high)]
      ;[best, floor] = [tiny, closeEnough(math, tiny.x, precision)]
      if (B.isNegative(tiny.x)) high = B.zero
      else low = B.zero
      continue
    }
    const wider = B.lt(below, above) ? above : B.negate(below)
    const guess: B.Float =
      isParabolic && B.gt(B.abs(olderStep), least) ? toVertex(math, best, second, third) : B.nan
    const isSafe: boolean =
      B.lt(B.abs(guess), B.abs(shift(olderStep, -1))) &&
      B.gt(guess, B.negate(below)) &&
      B.lt(guess, above)
    ;[olderStep, step] = isSafe ? [step, guess] : [wider, mul(golden, wider)]
    const next = at(add(best.x, B.gt(B.abs(step), least) ? step : B.copySign(least, wider)))
    const isBetter = B.lt(next.y, best.y)
    const worse = isBetter ? best : next
    if (B.lt(next.x, best.x) === isBetter) high = worse.x
    else low = worse.x
    if (isBetter) [best, second, third] = [next, best, second]
    else if (B.lte(next.y, second.y) || second === best) [second, third] = [next, second]
    else if (B.lte(next.y, third.y) || third === best || third === second) third = next
  }
}

/** Finds a minimum, and confirms with twice the bits that the function is higher on each side. */
const search = (isParabolic: boolean): Dual<RealFunction, Interval, Result<Minimum>> =>
  fallible2((f, options) =>
    withFiniteInterval(options, () =>
      metered(f, options, show, (meter) => {
        const { precision } = options.context
        const [low, high] = [B.min(options.low, options.high), B.max(options.low, options.high)]
        let [math, bracket] = [arithmeticFor(options.context), [low, high] as const]
        for (let searches = 1; ; searches++) {
          const [x, found] = descend(meter, math, bracket, precision, isParabolic)
          math = arithmeticAt(2 * math.context.precision)
          const { context, add, sub, shift } = math
          const { y, isLost } = meter.sample(x, context)
          const tight = B.max(found, closeEnough(math, x, precision))
          const wall = (move: Arithmetic['add']): B.Float => {
            for (let reach = tight; ; reach = shift(reach, 4)) {
              const side = move(x, reach)
              if (B.lte(side, low) && move === sub) return low
              if (B.gte(side, high) && move === add) return high
              if (B.gt(meter.call(side, context), y)) return side
            }
          }
          bracket = [wall(sub), wall(add)]
          const error = B.max(sub(x, bracket[0]), sub(bracket[1], x))
          const isSharp = B.lte(error, shift(tight, 1))
          if (!isSharp && searches < MAX_SEARCHES) continue
          if (!isSharp && (isLost || B.equals(y, B.infinity)))
            return noConvergence(`the function is out of range all around ${show(x)}`)
          return right({ ...meter.estimate(x, error), minimum: B.round(y, options.context) })
        }
      }),
    ),
  )

/**
 * A local minimum in a finite interval, which may be at an end, by Brent's method.
 *
 * The place is confirmed with twice the bits. Where the function stays flat even with eight times the
 * working bits, the error covers the flat stretch, and may be as wide as the interval; if it is flat
 * from underflow or overflow, the answer is `NoConvergence`. At or very near zero the error may be
 * absolute, about 2^(-3 · precision).
 *
 * @example
 * const least = minimize(B.cos, { low: B.zero, high: B.fromNumber(6), context: B.binary64 })
 * pipe(least, E.map(({ value }) => B.toNumber(value))) // => E.right(Math.PI)
 */
export const minimize: Dual<RealFunction, Interval, Result<Minimum>> = search(true)

/** `minimize` by golden section alone, which is slower and as sure. */
export const goldenSection: Dual<RealFunction, Interval, Result<Minimum>> = search(false)

/** A point, by its coordinates. */
export type Vector = ReadonlyArray<B.Float>

/** Where a pattern search starts, and with what step. */
export interface PatternOptions extends Settings {
  readonly start: Vector
  /** The first step along each axis. 1 by default. */
  readonly step?: B.Float
}

/**
 * A local minimum in several dimensions, by the pattern search of Hooke and Jeeves. The error is its
 * last step; in a narrow valley the true minimum may be farther.
 */
export const hookeJeeves: Dual<
  RealFunction<Vector>,
  PatternOptions,
  Result<Minimum<Vector>>
> = fallible2((f, options) =>
  metered(
    f,
    options,
    (xs) => `(${xs.map(show).join(', ')})`,
    ({ call, calls }) => {
      const { start, step: first = B.one } = options
      if (![first, ...start].every(B.isFinite) || B.isZero(first))
        return outOfDomain('the start must be finite, and the step finite and not zero')
      const { context, add, sub, shift } = arithmeticFor(options.context)
      const at = (xs: Vector): { readonly xs: Vector; readonly y: B.Float } => ({
        xs,
        y: call(xs, context),
      })
      let [base, step] = [at(start), B.abs(first)]
      const explore = (from: typeof base): typeof base =>
        start.reduce((point, _, axis) => {
          for (const move of [add, sub]) {
            const tried = at(point.xs.map((x, i) => (i === axis ? move(x, step) : x)))
            if (B.lt(tried.y, point.y)) return tried
          }
          return point
        }, from)

      const beyond = (from: Vector, to: Vector): Vector =>
        to.map((x, axis) => sub(shift(x, 1), from[axis]))

      const last = shift(step, -options.context.precision - 16)
      while (B.gt(step, last)) {
        let better = explore(base)
        if (better === base) step = shift(step, -1)
        while (B.lt(better.y, base.y)) {
          // The stride doubles while that helps, so a far minimum costs the logarithm of its distance.
          let ahead = at(beyond(base.xs, better.xs))
          while (B.lt(ahead.y, better.y)) {
            const farther = at(beyond(base.xs, ahead.xs))
            if (!B.lt(farther.y, ahead.y)) break
            ;[better, ahead] = [ahead, farther]
          }
          base = better
          better = explore(ahead)
        }
      }
      const value = base.xs.map(B.round(options.context))
      return right({
        value,
        minimum: B.round(base.y, options.context),
        error: value.reduce((error, x) => B.max(error, B.ulp(x, options.context)), shift(step, 16)),
        calls: calls(),
      })
    },
  ),
)
