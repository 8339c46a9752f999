import * as B from '@exact-ts/float'
import { topOf } from '@exact-ts/float/internal'
import { type Arithmetic, closeEnough, nearZero } from './Estimate.js'
import type { Meter, Sample } from './meter.js'

// Narrowing an interval across which a function changes sign.

/** The bracket is made this many bits narrower than the result needs, to leave room for telling a root from a jump. */
export const SPARE_BITS = 12

/** Ends whose exponents differ by more than this are bisected on the exponent. */
const WIDE_BITS = 4

/** The longest stride in the exponent toward an end at zero. */
const MAX_STRIDE = 2 ** 20

export interface Point extends Sample {
  readonly x: B.Float
}

export type Bracket = readonly [Point, Point]

/** A zero from underflow is no root: it counts as the least number of its sign. */
const pointOf = (x: B.Float, found: Sample, context: B.Context): Point => ({
  ...found,
  x,
  y: found.isLost ? B.copySign(B.minNormal(context), found.y) : found.y,
})

export const sampler =
  ({ sample }: Meter<B.Float>, { context }: Arithmetic) =>
  (x: B.Float): Point =>
    pointOf(x, sample(x, context), context)

const straddlesZero = ([a, b]: Bracket): boolean =>
  !B.isZero(a.x) && !B.isZero(b.x) && a.x.sign !== b.x.sign

export const brackets = (a: Point, b: Point): boolean =>
  B.isZero(a.y) || B.isZero(b.y) || a.y.sign !== b.y.sign

export const isNearer = (a: Point, b: Point): boolean => B.lt(B.abs(a.y), B.abs(b.y))

/** The sign changes in a bracket, so the root is no farther than its other end. */
export const noteBracket = (meter: Meter<B.Float>, [a, b]: Bracket): void =>
  meter.note(() =>
    meter.estimate(
      (isNearer(a, b) ? a : b).x,
      B.abs(B.sub(a.x, b.x, B.context({ precision: 24, rounding: 'expand' }))),
    ),
  )

/** The step from b to where the secant, or the inverse parabola through three points, meets the axis. */
const interpolate = ({ sub, mul, div }: Arithmetic, a: Point, b: Point, c: Point): B.Float => {
  const slope = (p: Point, q: Point): B.Float => div(sub(p.x, q.x), sub(p.y, q.y))
  const bend = a === c ? B.zero : div(sub(slope(a, c), slope(b, a)), sub(c.y, b.y))
  return mul(b.y, sub(mul(bend, a.y), slope(b, a)))
}

/** Brent's method. b is the best point, a the one before it, and the root lies between b and c. */
const brent = (
  meter: Meter<B.Float>,
  math: Arithmetic,
  [a, b]: Bracket,
  within: (x: B.Float) => B.Float,
): Bracket => {
  const at = sampler(meter, math)
  const { add, sub, mul, shift, distance } = math
  const width = distance(a.x, b.x)
  let c = a
  let [step, olderStep] = [width, width]
  for (;;) {
    if (!brackets(b, c)) [c, step, olderStep] = [a, sub(b.x, a.x), sub(b.x, a.x)]
    if (isNearer(c, b)) [a, b, c] = [b, c, b]
    const [half, least] = [shift(sub(c.x, b.x), -1), within(b.x)]
    noteBracket(meter, [b, c])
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
export const locate = (
  meter: Meter<B.Float>,
  math: Arithmetic,
  [a, b]: Bracket,
  precision: number,
  slack: (x: B.Float) => B.Float,
): Bracket | undefined => {
  const at = sampler(meter, math)
  const isFound = (): boolean => B.isZero(a.y) || B.isZero(b.y)
  const split = (middle: Point): void => {
    if (brackets(a, middle)) b = middle
    else a = middle
    noteBracket(meter, [a, b])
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
    if (2 * fall <= WIDE_BITS)
      return brent(meter, math, [a, b], (x) =>
        B.max(closeEnough(math, x, precision + SPARE_BITS), slack(x)),
      )
    if (B.isZero(a.x) && stride > MAX_STRIDE) return undefined
    split(at(math.shift(b.x, -fall)))
  }
  return B.isZero(b.y) ? [b, b] : [a, a]
}
