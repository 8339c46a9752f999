import * as Ball from '@exact-ts/ball'
import { logErfc } from '@exact-ts/ball/special'
import type { Dual3 } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import { dyadic } from '@exact-ts/float/internal'
import {
  type Scale,
  type Tail,
  complementFromLog,
  distribution,
  fromLog,
  invalid,
  isPositive,
  isProbability,
  never,
  settleNear,
  surely,
} from './probability.js'

/** The parameters of a normal distribution. */
export interface Normal {
  /** 0 by default. */
  readonly mean?: B.Float
  /** The standard deviation. 1 by default. */
  readonly deviation?: B.Float
}

/** A function of a value, a normal distribution and a context, in both calling styles. */
export type OfNormal<Options> = Dual3<B.Float, Normal & Options, B.Context, B.Float>

const ofNormal = <Options>(
  body: (
    x: B.Float,
    mean: B.Finite,
    deviation: B.Finite,
    options: Options,
    context: B.Context,
  ) => B.Float,
): OfNormal<Options> =>
  distribution(['mean', 'deviation'], (x, options, context) => {
    const { mean = B.zero, deviation = B.one } = options
    return B.isNaN(x) || !B.isFinite(mean) || !isPositive(deviation)
      ? invalid(context)
      : body(x, mean, deviation, options, context)
  })

const standardized = (x: B.Finite, mean: B.Finite, deviation: B.Finite, w: number): Ball.Ball =>
  Ball.div(
    Ball.sub(Ball.of(x), Ball.of(mean), w + x.precision + mean.precision),
    Ball.of(deviation),
    w,
  )

const logDensity = (z: Ball.Ball, w: number): Ball.Ball =>
  Ball.shift(
    Ball.negate(Ball.add(Ball.square(z, w), Ball.log(Ball.shift(Ball.pi(w), 1), w), w)),
    -1,
  )

/** log P(Z > z), to `w` bits after the point, or of its own size if that is large. */
const logUpper = (z: Ball.Ball, w: number): Ball.Ball =>
  Ball.sub(
    logErfc(Ball.div(z, Ball.sqrt(Ball.integer(2), w + 64), w + 64), w + 64),
    Ball.log(Ball.integer(2), w),
    w + 64,
  )

export const normalDensity: OfNormal<Scale> = ofNormal((x, mean, deviation, scale, context) =>
  B.isFinite(x)
    ? fromLog(scale, context, [x, mean, deviation], (w) =>
        Ball.sub(
          logDensity(standardized(x, mean, deviation, w + 56), w + 56),
          Ball.log(Ball.of(deviation), w),
          w + 56,
        ),
      )
    : never(scale),
)

/**
 * @example
 * B.toNumber(normalDistribution(B.fromNumber(40), { tail: 'upper', log: true }, B.binary32)) // => Math.fround(-804.608442)
 */
export const normalDistribution: OfNormal<Tail> = ofNormal(
  (x, mean, deviation, options, context) => {
    const sign = options.tail === 'upper' ? 1 : -1
    if (!B.isFinite(x)) return x.sign === sign ? never(options) : surely(options)
    const smaller = (w: number): Ball.Ball =>
      logUpper(Ball.abs(standardized(x, mean, deviation, w + 64)), w)
    return (B.equals(x, mean) || B.gt(x, mean) === sign > 0 ? fromLog : complementFromLog)(
      options,
      context,
      [x, mean, deviation],
      smaller,
    )
  },
)

/** The z ≥ 0 with log P(Z > z) as given. That is concave, so Newton's method comes down to z from above. */
const upperQuantile = (target: Ball.Ball, w: number): Ball.Ball => {
  if (!Ball.isNarrow(target)) return Ball.UNKNOWN
  for (let z = Ball.sqrt(Ball.shift(Ball.negate(target), 1), w); ;) {
    z = Ball.of(dyadic(z.mid, z.exp))
    const log = logUpper(z, w)
    const ratio =
      Ball.top(z) > w / 2
        ? Ball.div(Ball.ONE, z, w)
        : Ball.exp(Ball.sub(logUpper(z, 2 * w), logDensity(z, 2 * w), 2 * w), w)
    const step = Ball.mul(Ball.sub(log, target, w), ratio, w)
    if (!Ball.isNarrow(step)) return Ball.widen(z, Ball.top(step) + 2, w)
    z = Ball.add(z, step, w + 8)
  }
}

/**
 * The x at which the distribution has a probability.
 *
 * @example
 * B.toNumber(normalQuantile(B.fromNumber(0.975), {}, B.binary32)) // => Math.fround(1.959963984540054)
 */
export const normalQuantile: OfNormal<Tail> = ofNormal((p, mean, deviation, options, context) => {
  if (options.log ? B.gt(p, 0n) : !isProbability(p)) return invalid(context)
  const sign = options.tail === 'upper' ? 1 : -1
  if (!B.isFinite(p) || B.equals(p, never(options)) || B.equals(p, surely(options)))
    return B.equals(p, never(options)) === sign > 0 ? B.infinity : B.negativeInfinity
  if (!options.log && B.equals(p, B.fromNumber(0.5))) return B.round(mean, context)
  const isSmaller = B.lt(
    p,
    options.log
      ? B.negate(B.ln2(B.context({ precision: 2 * p.precision + 64 })))
      : B.fromNumber(0.5),
  )
  return settleNear(context, [p, mean, deviation], (w) => {
    const given = Ball.of(p)
    const target = isSmaller
      ? options.log
        ? given
        : Ball.log(given, w)
      : Ball.log(
          options.log
            ? Ball.negate(Ball.expm1(given, w))
            : Ball.sub(Ball.ONE, given, w + p.precision),
          w,
        )
    return Ball.add(
      Ball.of(mean),
      Ball.mul(
        Ball.of(deviation),
        Ball.withSignOf(upperQuantile(target, w), isSmaller ? sign : -sign),
        w,
      ),
      w,
    )
  })
})
