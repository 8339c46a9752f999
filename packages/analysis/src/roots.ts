import { type Dual, dual } from '@exact-ts/core'
import { type Result, outOfDomain, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import {
  type Arithmetic,
  type Estimate,
  type Interval,
  type RealFunction,
  arithmeticAt,
  closeEnough,
  metered,
  noConvergence,
  show,
  withFiniteInterval,
} from './Estimate.js'

export interface RootOptions extends Interval {
  /** Whether to widen the interval, as far as 2^200 times, until the function changes sign across it. */
  readonly extend?: boolean
}

const GUARD_BITS = 32
const MAX_EXTENSIONS = 200

interface Point {
  readonly x: B.Float
  readonly y: B.Float
}

const brackets = (a: Point, b: Point): boolean =>
  B.isZero(a.y) || B.isZero(b.y) || a.y.sign !== b.y.sign

const isNearer = (a: Point, b: Point): boolean => B.lt(B.abs(a.y), B.abs(b.y))

/** The step from b to where the secant, or the inverse parabola through three points, meets the axis. */
const interpolate = ({ sub, mul, div }: Arithmetic, a: Point, b: Point, c: Point): B.Float => {
  const slope = (p: Point, q: Point): B.Float => div(sub(p.x, q.x), sub(p.y, q.y))
  const bend = a === c ? B.zero : div(sub(slope(a, c), slope(b, a)), sub(c.y, b.y))
  return mul(b.y, sub(mul(bend, a.y), slope(b, a)))
}

/** Brent's method. b is the best point, a the one before it, and the root lies between b and c. */
const brent = (
  math: Arithmetic,
  at: (x: B.Float) => Point,
  a: Point,
  b: Point,
  precision: number,
): readonly [best: Point, other: Point] => {
  const { add, sub, mul, shift, distance } = math
  const width = distance(a.x, b.x)
  let c = a
  let [step, olderStep] = [width, width]
  for (;;) {
    if (!brackets(b, c)) [c, step, olderStep] = [a, sub(b.x, a.x), sub(b.x, a.x)]
    if (isNearer(c, b)) [a, b, c] = [b, c, b]
    const [half, least] = [shift(sub(c.x, b.x), -1), closeEnough(math, b.x, width, precision)]
    if (B.isZero(b.y) || B.lte(B.abs(half), least)) return [b, B.isZero(b.y) ? b : c]
    const guess =
      B.gte(B.abs(olderStep), least) && isNearer(b, a) ? interpolate(math, a, b, c) : B.nan
    const isSafe =
      guess.sign === half.sign &&
      B.lt(B.abs(guess), B.min(B.abs(mul(half, B.fromNumber(1.5))), B.abs(shift(olderStep, -1))))
    ;[olderStep, step] = isSafe ? [step, guess] : [half, half]
    ;[a, b] = [b, at(add(b.x, B.gt(B.abs(step), least) ? step : B.copySign(least, half)))]
  }
}

/**
 * A root of a function that changes sign across an interval, by Brent's method. `OutOfDomain` if it
 * does not; `NoConvergence` if the change is at a pole or a jump.
 *
 * @example
 * const root = findRoot((x, c) => B.sub(B.cos(x, c), x, c), { low: B.zero, high: B.one, context: B.binary64 })
 * pipe(root, E.map(({ value }) => B.toNumber(value))) // => E.right(0.7390851332151607)
 */
export const findRoot: Dual<RealFunction, RootOptions, Result<Estimate>> = dual((f, options) =>
  withFiniteInterval(options, () =>
    metered(f, options, show, ({ call, estimate }) => {
      const { precision } = options.context
      const math = arithmeticAt(precision + GUARD_BITS)
      const at = (x: B.Float): Point => ({ x, y: call(x, math.context) })
      let [a, b] = [at(options.low), at(options.high)]
      for (let left = options.extend ? MAX_EXTENSIONS : 0; left > 0 && !brackets(a, b); left--) {
        if (isNearer(a, b)) [a, b] = [b, a]
        b = at(math.add(b.x, B.equals(a.x, b.x) ? B.one : math.sub(b.x, a.x)))
      }
      if (!brackets(a, b))
        return outOfDomain(`the function has the same sign at ${show(a.x)} and at ${show(b.x)}`)
      const [best, other] = brent(math, at, a, b, precision)
      // Near a root the function is smaller than a little way off. At a pole or a jump it is not.
      const away = B.isZero(best.y)
        ? undefined
        : at(
            math.add(
              best.x,
              math.shift(
                math.sub(B.lt(best.x, other.x) === B.lt(a.x, b.x) ? a.x : b.x, best.x),
                -(precision >> 2),
              ),
            ),
          )
      const isRoot =
        away === undefined ||
        B.equals(away.x, best.x) ||
        B.lt(B.abs(best.y), math.mul(B.abs(away.y), B.fromNumber(0.75)))
      return isRoot
        ? right(estimate(best.x, math.distance(best.x, other.x)))
        : noConvergence(`the function changes sign at ${show(best.x)} without coming to zero`)
    }),
  ),
)
