import * as B from '@exact-ts/float'
import { Ball, dyadic, refine, roundBall } from '@exact-ts/float/internal'

export interface Scale {
  /** Whether the probability or density is its natural logarithm, which keeps far tails in range. */
  readonly log?: boolean
}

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

/** A result that three times the bits and this many more cannot tell from a tie is taken to be one. */
const TIE_BITS = 200

/** Rounds a formula whose result may be exact, as a binomial probability often is. */
export const settleNear = (
  context: B.Context,
  inputs: ReadonlyArray<B.Finite>,
  formula: (w: number) => Ball.Ball,
): B.Float =>
  refine(
    context.precision,
    inputs.reduce((bits, x) => bits + x.precision, 0),
    (w) => {
      const x = formula(w)
      const sure = 3 * context.precision + TIE_BITS
      const isTie = Ball.isKnown(x) && x.bits - Math.log2(x.rad + 1) > sure
      return (
        roundBall(x, context) ??
        (isTie || x.rad === 0
          ? B.round(B.roundToBits(dyadic(x.mid, x.exp), sure - 8, 'halfEven'), context)
          : undefined)
      )
    },
  ) ?? invalid(context)

/** From here, e^x is outside the widest range. */
const OUT_OF_RANGE = 3e15

/** A density or probability from its logarithm, whose terms may cancel by as many bits as the inputs are large. */
export const fromLog = (
  scale: Scale,
  context: B.Context,
  inputs: ReadonlyArray<B.Finite>,
  logarithm: (w: number) => Ball.Ball,
): B.Float => {
  const extra = Math.min(4096, Math.max(0, ...inputs.map((x) => x.exponent + x.precision))) + 16
  return settleNear(context, inputs, (w) => {
    const log = logarithm(w + extra)
    if (scale.log) return log
    const size = Ball.isNarrow(log) ? Ball.toNumber(log) : 0
    return Math.abs(size) > OUT_OF_RANGE
      ? Ball.exp(Ball.integer(Math.sign(size) * OUT_OF_RANGE), w)
      : Ball.exp(log, w)
  })
}

/** 1 less the probability with a logarithm, which may be a hair or even underflow. */
export const complementFromLog = (
  { log }: Scale,
  context: B.Context,
  inputs: ReadonlyArray<B.Finite>,
  logarithm: (w: number) => Ball.Ball,
): B.Float => {
  const rest = fromLog(
    {},
    B.context({ precision: 3 * context.precision + TIE_BITS, rounding: 'zeroFiveUp' }),
    inputs,
    logarithm,
  )
  return log ? B.log1p(B.negate(rest), context) : B.sub(B.one, rest, context)
}
