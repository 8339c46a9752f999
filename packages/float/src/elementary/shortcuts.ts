import * as Ball from '@exact-ts/ball'
import { refine } from '@exact-ts/ball'
import { bitsOf, roundBall } from '../settle.js'
import type { Context } from '../Context.js'
import { tooLarge } from '../flags.js'
import { type Finite, type Float, type Sign, signedOne, topOf } from '../Float.js'
import { hairBits, nudged, overflowed, underflowed } from '../round.js'

/** Whether the `degree`-th power of a regular x, times a modest constant, is a hair. */
export const isTiny = (x: Finite, degree: number, context: Context): boolean =>
  -degree * topOf(x) > hairBits(context, x) + 4

/** Whether e^-|x|, times a modest constant, is a hair beside a short number. */
export const isHuge = (x: Finite, context: Context): boolean =>
  topOf(x) > Math.log2(hairBits(context) + 8) + 1

/** Past this, e^x is outside the widest range. */
const MAX_LOG = 2.9e15

/** `sign · e^L`, for a logarithm L that is not 0 and may be vast or tiny. */
export const settleExp = (
  sign: Sign,
  context: Context,
  inputs: ReadonlyArray<Finite>,
  logarithm: (w: number) => Ball.Ball,
): Float => {
  let extra = 0
  return (
    refine(context.precision, bitsOf(inputs), (w) => {
      let log = logarithm(w + extra)
      const isPositive = log.mid > 0n
      if (Ball.isNarrow(log)) {
        if (-Ball.top(log) > hairBits(context) + 2)
          return nudged(signedOne(sign), isPositive ? 1 : -1, context)
        if (log.rad * 64 < 2 ** (log.bits - 1) && Math.abs(Ball.toNumber(log)) > MAX_LOG)
          return isPositive ? overflowed(sign, context) : underflowed(sign, context)
      }
      if (Ball.top(log) > 53) return undefined
      // The bits of L before its point come out of the precision of e^L.
      if (log.rad !== 0 && Ball.top(log) > extra + 10) log = logarithm(w + (extra = Ball.top(log)))
      return roundBall(Ball.withSignOf(Ball.exp(log, w), sign), context)
    }) ?? tooLarge(context)
  )
}
