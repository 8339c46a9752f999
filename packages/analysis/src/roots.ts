import type { Dual } from '@exact-ts/core'
import { type Result, fallible2, outOfDomain, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import {
  type Estimate,
  type Interval,
  MAX_SEARCHES,
  type Outcome,
  type RealFunction,
  arithmeticAt,
  closeEnough,
  confirmingBits,
  nearZero,
  noConvergence,
  show,
  withFiniteInterval,
} from './Estimate.js'
import { type Meter, metered } from './meter.js'
import {
  type Bracket,
  type Point,
  SPARE_BITS,
  brackets,
  isNearer,
  locate,
  noteBracket,
  sampler,
} from './brackets.js'

/** Where a root is sought. */
export interface RootOptions extends Interval {
  /** Whether to widen the interval, as far as 2^200 times, until the function changes sign across it. */
  readonly extend?: boolean
}

/** The bits past the precision at which a search begins, as a function loses some near its root. */
const GUARD_BITS = 48
/** Each extension doubles the bracket, so these widen it by 2^200 before the search gives up. */
const MAX_EXTENSIONS = 200

/** A function that rounds to zero over more than this many bits below its scale has only faded out. */
const FADED_BITS = 16

/** A root to the tolerance, if twice the bits show the function to cross zero there as a line does. */
const solveRoughly = (
  meter: Meter<B.Float>,
  whole: Bracket,
  precision: number,
): Estimate | undefined => {
  const slack = (x: B.Float): B.Float =>
    B.ldexp(meter.allowance(x), -5, B.context({ precision: 24 }))
  const found = locate(meter, arithmeticAt(precision + GUARD_BITS), whole, precision, slack)
  if (found === undefined || B.isZero(found[0].y)) return undefined
  const math = arithmeticAt(confirmingBits(precision + GUARD_BITS, found[0].x))
  const { add, sub, mul, shift, distance } = math
  const { x } = found[0]
  const reach = distance(x, found[1].x)
  const places = [reach, shift(reach, 4)].flatMap((step) => [sub(x, step), add(x, step)])
  if (!places.every((place) => B.lt(place, whole[0].x) !== B.lt(place, whole[1].x)))
    return undefined
  const [a, b, farA, farB] = places.map(sampler(meter, math))
  const isLine = B.lt(mul(distance(a.y, b.y), B.fromNumber(15)), distance(farA.y, farB.y))
  const isClear = [a, b].every((p) => !p.isLost && !B.isZero(p.y))
  return isLine && isClear && brackets(a, b) ? meter.estimate(x, reach) : undefined
}

/** Finds the root in a bracket, and confirms it with twice the bits. */
const solve = (meter: Meter<B.Float>, whole: Bracket, precision: number): Result<Estimate> => {
  const [low, high] = [B.min(whole[0].x, whole[1].x), B.max(whole[0].x, whole[1].x)]
  const refuse = (x: B.Float, message: string): Result<never> => {
    meter.note(() => meter.estimate(x, B.infinity))
    return noConvergence(message)
  }
  const jump = (x: B.Float): Result<never> =>
    refuse(x, `the function changes sign at ${show(x)} without coming to zero`)
  for (let [bracket, bits, search] = [whole, precision + GUARD_BITS, 1]; ; search++) {
    const found = locate(meter, arithmeticAt(bits), bracket, precision, () => B.zero)
    if (found === undefined) return jump(B.zero)
    const [{ x, y, isExact }, other] = found
    if (B.isZero(x) && B.isZero(y) && isExact) return right(meter.estimate(x, B.zero))

    bits = confirmingBits(bits, x)
    const math = arithmeticAt(bits)
    const { add, sub, mul, shift, distance } = math
    const at = sampler(meter, math)
    const around = (reach: B.Float): Bracket => [
      at(B.max(low, sub(x, reach))),
      at(B.min(high, add(x, reach))),
    ]
    const isZeroHere = B.isZero(y) && B.isZero(at(x).y)
    const isEnd = (p: Point): boolean => B.equals(p.x, low) || B.equals(p.x, high)
    // At an end no change of sign vouches for a zero: it must be exact, or the function leave it at once.
    const isRootAtEnd = (p: Point, q: Point): boolean =>
      isEnd(p) &&
      (p.isExact ||
        (!B.isZero(q.y) &&
          B.lte(
            distance(p.x, q.x),
            shift(B.isZero(p.x) ? sub(high, low) : B.abs(p.x), -FADED_BITS),
          )))
    const holdsRoot = (ends: Bracket): boolean =>
      ends.every((p, i) => !p.isLost && (!B.isZero(p.y) || isRootAtEnd(p, ends[1 - i]))) &&
      (isZeroHere || brackets(...ends))
    const tight = B.isZero(x)
      ? nearZero(math, sub(high, low), precision)
      : B.max(distance(x, other.x), closeEnough(math, x, precision + SPARE_BITS))
    let [reach, ends] = [tight, around(tight)]
    while (!holdsRoot(ends)) {
      if (B.equals(ends[0].x, low) && B.equals(ends[1].x, high))
        return refuse(x, `the root near ${show(x)} cannot be told from underflow or rounding`)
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
 * does not; `NoConvergence` if the change is at a pole or a jump, or if the function only
 * fades to zero by underflow or rounding, as erf(x) - 1 does.
 *
 * The root is confirmed with twice the bits. Where the function stays flat even with eight times the
 * working bits, the error covers the flat stretch, and may be far above the last place. So it may for
 * a root within 2^(-3 · precision) of a zero at which the function is NaN. A jump no higher than the
 * function climbs in a few hundred last places, or within the tolerance, passes for a root.
 *
 * @example
 * const root = findRoot((x, c) => B.sub(B.cos(x, c), x, c), { low: B.zero, high: B.one, context: B.binary64 })
 * pipe(root, E.map(({ value }) => B.toNumber(value))) // => E.right(0.7390851332151607)
 */
export const findRoot: Dual<RealFunction, RootOptions, Outcome> = fallible2((f, options) =>
  withFiniteInterval(options, () =>
    metered(f, options, show, (meter: Meter<B.Float>) => {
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
      noteBracket(meter, [a, b])
      const rough = options.tolerance && solveRoughly(meter, [a, b], precision)
      return rough ? right(rough) : solve(meter, [a, b], precision)
    }),
  ),
)
