import type { Dual3 } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import * as Ball from '@exact-ts/ball'
import { type LedSum, complement, probability } from '@exact-ts/ball/distributions'
import {
  checkContext,
  checkFloat,
  isOutOfReach,
  orNaN3,
  settleNear,
  topOf,
} from '@exact-ts/float/internal'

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

export const never = ({ log }: Scale): B.Float => (log ? B.negativeInfinity : B.zero)

export const surely = ({ log }: Scale): B.Float => (log ? B.zero : B.one)

export const isPositive = (x: B.Float): x is B.Finite => B.isFinite(x) && B.gt(x, 0n)

export const isProbability = (x: B.Float): x is B.Finite => B.gte(x, 0n) && B.lte(x, 1n)

/** The terms of a logarithm may cancel by as many bits as the inputs are large. No bits make up for a vast one. */
const cancellation = (inputs: ReadonlyArray<B.Finite>): number =>
  Math.min(4096, Math.max(0, ...inputs.filter((x) => !isOutOfReach(x)).map(topOf))) + 16

type Balls<Inputs> = { [K in keyof Inputs]: Ball.Ball }

const fromLogBy =
  (finish: typeof probability) =>
  <const Inputs extends ReadonlyArray<B.Finite>>(
    { log }: Scale,
    context: B.Context,
    inputs: Inputs,
    logarithm: (...args: [...Balls<Inputs>, number]) => Ball.Ball | LedSum,
  ): B.Float => {
    const balls = inputs.map(Ball.of) as Balls<Inputs>
    return settleNear(context, inputs, (w) =>
      finish(logarithm(...balls, w + cancellation(inputs)), Boolean(log), w),
    )
  }

/** A density or probability from a formula for its logarithm. */
export const fromLog = fromLogBy(probability)

/** 1 less the probability with a logarithm, which is not near 1. */
export const complementFromLog = fromLogBy(complement)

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
