import type { Dual } from '@exact-ts/core'
import { type Result, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { topOf } from '@exact-ts/float/internal'
import {
  type Arithmetic,
  type Estimate,
  type Interval,
  MAX_SEARCHES,
  type Meter,
  type RealFunction,
  type Sample,
  arithmeticAt,
  closeEnough,
  metered,
  nearZero,
  noConvergence,
  show,
  withFiniteInterval,
} from './Estimate.js'

/** Where a root is sought. */
export interface RootOptions extends Interval {
  /** Whether to widen the interval, as far as 2^200 times, until the function changes sign across it. */
  readonly extend?: boolean
}

const GUARD_BITS = 48
const MAX_EXTENSIONS = 200

/** The bracket is made this many bits narrower than the result needs, to leave room for telling a root from a jump. */
const SPARE_BITS = 12

/** Ends whose exponents differ by more than this are bisected on the exponent. */
const WIDE_BITS = 4

/** The longest stride in the exponent toward an end at zero. */
const MAX_STRIDE = 2 ** 20

interface Point extends Sample {
  readonly x: B.Float
}

type Bracket = readonly [Point, Point]

/** A zero from underflow is no root: it counts as the least number of its sign. */
const pointOf = (x: B.Float, found: Sample, context: B.Context): Point => ({
  ...found,
  x,
  y: found.isLost ? B.copySign(B.minNormal(context), found.y) : found.y,
})

const sampler =
  ({ sample }: Meter<B.Float>, { context }: Arithmetic) =>
  (x: B.Float): Point =>
    pointOf(x, sample(x, context), context)

const straddlesZero = ([a, b]: Bracket): boolean =>
  !B.isZero(a.x) && !B.isZero(b.x) && a.x.sign !== b.x.sign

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
): Bracket => {
  const { add, sub, mul, shift, distance } = math
  const width = distance(a.x, b.x)
  let c = a
  let [step, olderStep] = [width, width]
  for (;;) {
    if (!brackets(b, c)) [c, step, olderStep] = [a, sub(b.x, a.x), sub(b.x, a.x)]
    if (isNearer(c, b)) [a, b, c] = [b, c, b]
    const [half, least] = [shift(sub(c.x, b.x), -1), closeEnough(math, b.x, precision)]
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

/** The best point and the other end of a tight bracket. Nothing if the sign changes at zero itself. */
const locate = (
  meter: Meter<B.Float>,
  math: Arithmetic,
  [a, b]: Bracket,
  precision: number,
): Bracket | undefined => {
  const at = sampler(meter, math)
  const isFound = (): boolean => B.isZero(a.y) || B.isZero(b.y)
  const split = (middle: Point): void => {
    if (brackets(a, middle)) b = middle
    else a = middle
  }
  if (!isFound() && straddlesZero([a, b])) {
    const origin = meter.probe(B.zero, math.context)
    const least = nearZero(math, B.min(B.abs(a.x), B.abs(b.x)), precision)
    if (origin !== undefined) split(pointOf(B.zero, origin, math.context))
    else
      for (const x of [least, B.negate(least)])
        if (!isFound() && straddlesZero([a, b])) split(at(x))
    if (!isFound() && straddlesZero([a, b])) return [a, b]
  }
  for (let stride = WIDE_BITS; !isFound(); stride *= 2) {
    if (B.gt(B.abs(a.x), B.abs(b.x))) [a, b] = [b, a]
    const fall = B.isZero(a.x)
      ? stride
      : Math.floor((topOf(b.x as B.Finite) - topOf(a.x as B.Finite)) / 2)
    if (2 * fall <= WIDE_BITS) return brent(math, at, a, b, precision + SPARE_BITS)
    if (B.isZero(a.x) && stride > MAX_STRIDE) return undefined
    split(at(math.shift(b.x, -fall)))
  }
  return B.isZero(b.y) ? [b, b] : [a, a]
}

/** Finds the root in a bracket, and confirms it with twice the bits. */
const solve = (meter: Meter<B.Float>, whole: Bracket, precision: number): Result<Estimate> => {
  const [low, high] = [B.min(whole[0].x, whole[1].x), B.max(whole[0].x, whole[1].x)]
  const jump = (x: B.Float): Result<never> =>
    noConvergence(`the function changes sign at ${show(x)} without coming to zero`)
  for (let [bracket, bits, search] = [whole, precision + GUARD_BITS, 1]; ; bits *= 2, search++) {
    const found = locate(meter, arithmeticAt(bits), bracket, precision)
    if (found === undefined) return jump(B.zero)
    const [{ x, y, isExact }, other] = found
    if (B.isZero(x) && B.isZero(y) && isExact) return right(meter.estimate(x, B.zero))

    const math = arithmeticAt(2 * bits)
    const { add, sub, mul, shift, distance } = math
    const at = sampler(meter, math)
    const around = (reach: B.Float): Bracket => [
      at(B.max(low, sub(x, reach))),
      at(B.min(high, add(x, reach))),
    ]
    const isZeroHere = B.isZero(y) && B.isZero(at(x).y)
    const isEnd = (p: Point): boolean => B.equals(p.x, low) || B.equals(p.x, high)
    const holdsRoot = (ends: Bracket): boolean =>
      ends.every((p) => !p.isLost && (!B.isZero(p.y) || isEnd(p))) &&
      (isZeroHere || brackets(...ends))
    const tight = B.isZero(x)
      ? nearZero(math, sub(high, low), precision)
      : B.max(distance(x, other.x), closeEnough(math, x, precision + SPARE_BITS))
    let [reach, ends] = [tight, around(tight)]
    while (!holdsRoot(ends)) {
      if (B.equals(ends[0].x, low) && B.equals(ends[1].x, high))
        return noConvergence(`the root near ${show(x)} cannot be told from underflow or rounding`)
      reach = shift(reach, 4)
      ends = around(reach)
    }
    if (reach !== tight && search < MAX_SEARCHES && brackets(...ends)) {
      bracket = ends
      continue
    }
    const error = B.max(sub(x, ends[0].x), sub(ends[1].x, x))
    if (isZeroHere || ends.some((p) => B.isZero(p.y)))
      return right(meter.estimate(x, reach === tight && isZeroHere && isExact ? B.zero : error))

    // Across a root the function changes less than across a wider span. At a pole or a jump it does not.
    const rise = ([p, q]: Bracket): B.Float => distance(p.y, q.y)
    if (B.lt(rise(ends), mul(rise(around(shift(reach, 10))), B.fromNumber(0.875))))
      return right(meter.estimate(x, error))
    // A function that keeps no guard bits climbs in steps of about the last place.
    const stairs = shift(B.abs(x), Math.min(10, precision >> 2) - precision)
    return B.lt(rise(ends), shift(rise(around(stairs)), -3))
      ? right(meter.estimate(x, B.max(error, stairs)))
      : jump(x)
  }
}

/**
 * A root of a function that changes sign across an interval, by Brent's method. `OutOfDomain` if it
 * does not; `NoConvergence` if the change is at a pole or a jump, or is lost in underflow.
 *
 * The root is confirmed with twice the bits. Where the function stays flat even with eight times the
 * working bits, the error covers the flat stretch, and may be far above the last place. So it may for
 * a root within 2^(-3 · precision) of a zero at which the function is NaN. A jump no higher than the
 * function climbs in a few hundred last places passes for a root.
 *
 * @example
 * const root = findRoot((x, c) => B.sub(B.cos(x, c), x, c), { low: B.zero, high: B.one, context: B.binary64 })
 * pipe(root, E.map(({ value }) => B.toNumber(value))) // => E.right(0.7390851332151607)
 */
export const findRoot: Dual<RealFunction, RootOptions, Result<Estimate>> = fallible2((f, options) =>
  withFiniteInterval(options, () =>
    metered(f, options, show, (meter) => {
      const { precision } = options.context
      const math = arithmeticAt(precision + GUARD_BITS)
      const at = sampler(meter, math)
      let [a, b] = [at(options.low), at(options.high)]
      for (let left = options.extend ? MAX_EXTENSIONS : 0; left > 0 && !brackets(a, b); left--) {
        if (isNearer(a, b)) [a, b] = [b, a]
        b = at(math.add(b.x, B.equals(a.x, b.x) ? B.one : math.sub(b.x, a.x)))
      }
      if (!brackets(a, b))
        return outOfDomain(`the function has the same sign at ${show(a.x)} and at ${show(b.x)}`)
      return solve(meter, [a, b], precision)
    }),
  ),
)
