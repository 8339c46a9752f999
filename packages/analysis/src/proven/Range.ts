import * as Ball from '@exact-ts/ball'
import * as B from '@exact-ts/float'
import { dyadic, topOf, working } from '@exact-ts/float/internal'

// Interval arithmetic. A ball cannot end exactly at 0 or reach to infinity, and both are needed at
// the edge of a domain.

/** The real numbers between two floats. An infinite end only says that there is no bound. */
export interface Range {
  readonly low: B.Float
  readonly high: B.Float
}

/** The contexts that round the two ends outward. */
export interface Outward {
  readonly down: B.Context
  readonly up: B.Context
}

export const outward = (precision: number): Outward => ({
  down: working(precision, 'floor'),
  up: working(precision, 'ceil'),
})

export const only = (x: B.Float): Range => ({ low: x, high: x })

export const WHOLE: Range = { low: B.negativeInfinity, high: B.infinity }

export const signOfEnd = (x: B.Float): number =>
  x._tag === 'Finite' && x.precision === 0 ? 0 : x.sign

/** The least k with |x| < 2^k. */
export const top = (x: B.Float): number =>
  x._tag !== 'Finite' ? Infinity : x.precision === 0 ? -Infinity : topOf(x)

export const isZero = ({ low, high }: Range): boolean =>
  signOfEnd(low) === 0 && signOfEnd(high) === 0

/** 1 or -1 if every number has that sign, and else 0. */
export const strictSign = ({ low, high }: Range): number =>
  signOfEnd(low) > 0 ? 1 : signOfEnd(high) < 0 ? -1 : 0

/** 1 if no number is negative, -1 if none is positive, and else 0. */
export const weakSign = ({ low, high }: Range): number =>
  signOfEnd(low) >= 0 ? 1 : signOfEnd(high) <= 0 ? -1 : 0

/** The sign that every number has, if there is one. */
export const sign = (x: Range): number | undefined => (isZero(x) ? 0 : strictSign(x) || undefined)

export const isBounded = ({ low, high }: Range): boolean =>
  low._tag === 'Finite' && high._tag === 'Finite'

export const negate = ({ low, high }: Range): Range => ({
  low: B.negate(high),
  high: B.negate(low),
})

/** The greatest magnitude. */
export const most = ({ low, high }: Range): B.Float => B.max(B.abs(low), B.abs(high))

/** The least magnitude. */
export const least = (x: Range): B.Float =>
  strictSign(x) === 0 ? B.zero : B.min(B.abs(x.low), B.abs(x.high))

export const abs = (x: Range): Range => ({ low: least(x), high: most(x) })

export const width = ({ low, high }: Range, { up }: Outward): B.Float => B.sub(high, low, up)

/** Whether the width is at most 2^-bits of every magnitude. */
export const isNarrow = (x: Range, bits: number): boolean =>
  isBounded(x) && top(width(x, outward(8))) <= top(least(x)) - 1 - bits

export const hull = (x: Range, y: Range): Range => ({
  low: B.min(x.low, y.low),
  high: B.max(x.high, y.high),
})

export const overlaps = (x: Range, y: Range): boolean =>
  B.lte(x.low, y.high) && B.lte(y.low, x.high)

/** What two bounds on one value agree on. They are apart only where there is no value, and then either serves. */
export const meet = (x: Range, y: Range): Range =>
  overlaps(x, y) ? { low: B.max(x.low, y.low), high: B.min(x.high, y.high) } : x

export const add = (x: Range, y: Range, { down, up }: Outward): Range => ({
  low: B.add(x.low, y.low, down),
  high: B.add(x.high, y.high, up),
})

export const sub = (x: Range, y: Range, { down, up }: Outward): Range => ({
  low: B.sub(x.low, y.high, down),
  high: B.sub(x.high, y.low, up),
})

/** The product of two ends, where 0 times no bound is 0. */
export const mulEnds = (a: B.Float, b: B.Float, context: B.Context): B.Float =>
  signOfEnd(a) === 0 || signOfEnd(b) === 0 ? B.zero : B.mul(a, b, context)

export const mul = (x: Range, y: Range, rounding: Outward): Range => {
  const { down, up } = rounding
  const side = weakSign(x)
  if (side < 0) return negate(mul(negate(x), y, rounding))
  if (side > 0)
    return {
      low: mulEnds(signOfEnd(y.low) < 0 ? x.high : x.low, y.low, down),
      high: mulEnds(signOfEnd(y.high) < 0 ? x.low : x.high, y.high, up),
    }
  if (weakSign(y) !== 0) return mul(y, x, rounding)
  return {
    low: B.min(mulEnds(x.low, y.high, down), mulEnds(x.high, y.low, down)),
    high: B.max(mulEnds(x.low, y.low, up), mulEnds(x.high, y.high, up)),
  }
}

/** The quotients by those numbers of y that are not 0. */
export const div = (x: Range, y: Range, rounding: Outward): Range => {
  const side = weakSign(y)
  if (side === 0 || isZero(y)) return isZero(x) ? x : WHOLE
  if (side < 0) return div(negate(x), negate(y), rounding)
  const over = (a: B.Float, b: B.Float, context: B.Context): B.Float =>
    signOfEnd(a) === 0 ? B.zero : B.div(a, B.abs(b), context)
  return {
    low: over(x.low, signOfEnd(x.low) < 0 ? y.low : y.high, rounding.down),
    high: over(x.high, signOfEnd(x.high) < 0 ? y.high : y.low, rounding.up),
  }
}

export const toBall = ({ low, high }: Range, w: number): Ball.Ball =>
  low._tag === 'Finite' && high._tag === 'Finite'
    ? Ball.hull([Ball.of(low), Ball.of(high)], w)
    : Ball.UNKNOWN

export const fromBall = (x: Ball.Ball): Range => {
  if (!Ball.isKnown(x)) return WHOLE
  const [low, high] = Ball.endsOf(x)
  return { low: dyadic(low.mid, low.exp), high: dyadic(high.mid, high.exp) }
}
