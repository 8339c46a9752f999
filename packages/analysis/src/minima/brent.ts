import * as B from '@exact-ts/float'
import { type Arithmetic, closeEnough, nearZero } from '../Estimate.js'
import type { Meter } from '../meter.js'
import { type Minimum, minimumOf } from './Minimum.js'

// Closing in on a minimum in an interval.

export type LineMeter = Meter<B.Float, Minimum>

export type Span = readonly [B.Float, B.Float]

export interface Point {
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

/** How near a search comes: to so many bits, or within the slack at a place. */
export interface Search {
  readonly precision: number
  readonly slack: (x: B.Float) => B.Float
  readonly isParabolic: boolean
}

/** Below the tolerance at zero, a minimum is looked for on this many rungs, 48 bits apart. */
const RUNGS = 24

/**
 * Golden section search, which takes parabolic steps where they are safe if `isParabolic`: Brent's
 * method. Gives the best place, and how far from it the bracket reaches.
 */
export const descend = (
  { call, probe, note, estimate }: LineMeter,
  math: Arithmetic,
  [low, high]: Span,
  { precision, slack, isParabolic }: Search,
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
    const least = [
      closeEnough(math, best.x, precision),
      slack(best.x),
      holdsZero ? floor : B.zero,
    ].reduce((a, b) => B.max(a, b))
    const [below, above] = [sub(best.x, low), sub(high, best.x)]
    const { x, y } = best
    note(() => ({ ...estimate(x, B.max(below, above)), ...minimumOf(estimate(y, B.infinity)) }))
    if (B.lte(B.max(below, above), shift(least, 1))) {
      const origin = holdsZero && B.lt(slack(x), least) ? probe(B.zero, context) : undefined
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
