import type { Dual3 } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import * as Ball from '@exact-ts/ball'
import { refine } from '@exact-ts/ball'
import { checkContext, checkFloat, dyadic, orNaN3, roundBall } from '@exact-ts/float/internal'

/** The scale of a probability or a density. */
export interface Scale {
  /** Whether the probability or density is its natural logarithm, which keeps far tails in range. */
  readonly log?: boolean
}

/** The tail that a probability is of, and its scale. */
export interface Tail extends Scale {
  /** `lower`, the default, is the probability of x or less; `upper` is that of more. */
  readonly tail?: 'lower' | 'upper'
}

/** NaN, with `invalid` raised. */
export const invalid = (context: B.Context): B.Float => B.div(B.zero, B.zero, context)

export const never = ({ log }: Scale): B.Float => (log ? B.negativeInfinity : B.zero)

export const surely = ({ log }: Scale): B.Float => (log ? B.zero : B.one)

export const isPositive = (x: B.Float): x is B.Finite => B.isFinite(x) && B.gt(x, 0n)

export const isProbability = (x: B.Float): x is B.Finite => B.gte(x, 0n) && B.lte(x, 1n)

const TIE_BITS = 200

/** Exponents that add up to more than this no longer raise the limit on work. */
const MAX_SPAN = 4096

/**
 * Rounds a formula whose result may be exact, as a binomial probability often is. A tiny or huge
 * argument can put a result a hair from a tie, so it is taken to be one only if it agrees to
 * `TIE_BITS` more than three times the bits of the context, the arguments and their exponents.
 * Where that is past the limit on work, the result is NaN with `invalid`.
 */
export const settleNear = (
  context: B.Context,
  inputs: ReadonlyArray<B.Finite>,
  formula: (w: number) => Ball.Ball,
): B.Float => {
  const bits = inputs.reduce((sum, x) => sum + x.precision, 0)
  const span = inputs.reduce((sum, x) => sum + Math.abs(x.exponent + x.precision), 0)
  const sure = 3 * (context.precision + bits + span) + TIE_BITS
  return (
    refine(context.precision, bits + (span <= MAX_SPAN ? span : 0), (w) => {
      const x = formula(w)
      if (x.rad === 0) return B.round(dyadic(x.mid, x.exp), context)
      const isTie = Ball.isKnown(x) && x.bits - Math.log2(x.rad + 1) > sure
      return (
        roundBall(x, context) ??
        (isTie
          ? B.round(B.roundToBits(dyadic(x.mid, x.exp), sure - 8, 'halfEven'), context)
          : undefined)
      )
    }) ?? invalid(context)
  )
}

/** From here, e^x is outside the widest range. */
const OUT_OF_RANGE = 3e15

/** The terms of a logarithm may cancel by as many bits as the inputs are large. */
const cancellation = (inputs: ReadonlyArray<B.Finite>): number =>
  Math.min(4096, Math.max(0, ...inputs.map((x) => x.exponent + x.precision))) + 16

/** e^log, or where that is out of range or a hair from 1, a number that rounds as it does. */
const exponential = (log: Ball.Ball, w: number): Ball.Ball => {
  if (!Ball.isNarrow(log)) return Ball.exp(log, w)
  if (Ball.top(log) < -w)
    return Ball.add(Ball.ONE, Ball.shift(Ball.integer(log.mid < 0n ? -1 : 1), -w), w + 2)
  const size = Ball.toNumber(log)
  return Ball.exp(
    Math.abs(size) > OUT_OF_RANGE ? Ball.integer(Math.sign(size) * OUT_OF_RANGE) : log,
    w,
  )
}

/** A density or probability from its logarithm. */
export const fromLog = (
  scale: Scale,
  context: B.Context,
  inputs: ReadonlyArray<B.Finite>,
  logarithm: (w: number) => Ball.Ball,
): B.Float =>
  settleNear(context, inputs, (w) => {
    const log = logarithm(w + cancellation(inputs))
    return scale.log ? log : exponential(log, w)
  })

/** 1 less the probability with a logarithm, which may be a hair or even underflow, but is not near 1. */
export const complementFromLog = (
  { log }: Scale,
  context: B.Context,
  inputs: ReadonlyArray<B.Finite>,
  logarithm: (w: number) => Ball.Ball,
): B.Float => {
  if (log)
    return settleNear(context, inputs, (w) =>
      Ball.log1p(Ball.negate(exponential(logarithm(w + cancellation(inputs)), w)), w),
    )
  const odd = B.context({ precision: context.precision + 64, rounding: 'zeroFiveUp' })
  const rest = fromLog({}, odd, inputs, logarithm)
  return B.isNaN(rest) ? invalid(context) : B.sub(B.one, rest, context)
}

/**
 * A function of a point, parameters and a context. All are checked for their kind first, as a NaN in
 * one would settle the answer before the others were read.
 */
export const distribution = <P extends object>(
  floats: ReadonlyArray<keyof P>,
  body: (x: B.Float, parameters: P, context: B.Context) => B.Float,
): Dual3<B.Float, P, B.Context, B.Float> =>
  orNaN3((x, parameters, context) => {
    for (const name of floats)
      if (parameters[name] !== undefined) checkFloat(parameters[name] as B.Float)
    return body(checkFloat(x), parameters, checkContext(context))
  })
