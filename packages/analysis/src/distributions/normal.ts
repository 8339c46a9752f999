import * as Ball from '@exact-ts/ball'
import * as Formulas from '@exact-ts/ball/distributions'
import type { Dual3 } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import { invalid, settleNear } from '@exact-ts/float/internal'
import {
  type Scale,
  type Tail,
  complementFromLog,
  distribution,
  fromLog,
  isPositive,
  isProbability,
  never,
  surely,
} from './probability.js'

/** The parameters of a normal distribution. */
export interface Normal {
  /** 0 by default. */
  readonly mean?: B.Float
  /** The standard deviation. 1 by default. */
  readonly deviation?: B.Float
}

/**
 * A function of a value, a normal distribution and a context, in both calling styles.
 *
 * @param x
 * @param parameters
 * @param context
 */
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

/**
 * The density of a normal distribution, the standard one by default. It is NaN unless the mean is
 * finite, and the deviation finite and positive.
 */
export const normalDensity: OfNormal<Scale> = ofNormal((x, mean, deviation, scale, context) =>
  B.isFinite(x)
    ? fromLog(scale, context, [x, mean, deviation], Formulas.logNormalDensity)
    : never(scale),
)

/**
 * The probability that a normal variable is at most x, or with the upper `tail`, above it. A far
 * tail keeps its full precision.
 *
 * @example
 * B.toNumber(normalDistribution(B.fromNumber(40), { tail: 'upper', log: true }, B.binary32)) // => Math.fround(-804.608442)
 */
export const normalDistribution: OfNormal<Tail> = ofNormal(
  (x, mean, deviation, options, context) => {
    const sign = options.tail === 'upper' ? 1 : -1
    if (!B.isFinite(x)) return x.sign === sign ? never(options) : surely(options)
    return (B.equals(x, mean) || B.gt(x, mean) === sign > 0 ? fromLog : complementFromLog)(
      options,
      context,
      [x, mean, deviation],
      Formulas.logNormalTail,
    )
  },
)

/**
 * The x at which `normalDistribution` is p. It is infinite for 0 and 1, and NaN beyond them.
 *
 * @param p
 * @param parameters
 * @param context
 * @example
 * B.toNumber(normalQuantile(B.fromNumber(0.975), {}, B.binary32)) // => Math.fround(1.959963984540054)
 */
export const normalQuantile: OfNormal<Tail> = ofNormal((p, mean, deviation, options, context) => {
  if (options.log ? B.gt(p, 0n) : !isProbability(p)) return invalid(context)
  const sign = options.tail === 'upper' ? 1 : -1
  if (!B.isFinite(p) || B.equals(p, never(options)) || B.equals(p, surely(options)))
    return B.equals(p, never(options)) === sign > 0 ? B.infinity : B.negativeInfinity
  if (!options.log && B.equals(p, B.fromNumber(0.5))) return B.round(mean, context)
  return settleNear(context, [p, mean, deviation], (w) =>
    Formulas.normalQuantile(
      Ball.of(p),
      Boolean(options.log),
      sign,
      Ball.of(mean),
      Ball.of(deviation),
      w,
    ),
  )
})
