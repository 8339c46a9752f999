import { type Ball, isKnown, refine } from '@exact-ts/ball'
import type { Context } from './Context.js'
import { tooLarge } from './flags.js'
import { type Finite, type Float, signOf } from './Float.js'
import { roundTo } from './round.js'

/** Rounds a ball that holds no number of `precision + 1` bits, so that all of it rounds alike. */
export const roundBall = (x: Ball, context: Context): Float | undefined => {
  const cut = x.bits - context.precision - 1
  if (cut <= 0 || !isKnown(x)) return undefined
  const magnitude = x.mid < 0n ? -x.mid : x.mid
  const window = Math.min(cut, 48)
  const position = Number(
    BigInt.asUintN(window, cut === window ? magnitude : magnitude >> BigInt(cut - window)),
  )
  const reach = x.rad * 2 ** (window - cut) + 1
  if (position <= reach || position + reach + 1 >= 2 ** window) {
    const rad = BigInt(Math.ceil(x.rad))
    if ((magnitude - rad - 1n) >> BigInt(cut) !== (magnitude + rad) >> BigInt(cut)) return undefined
  }
  return roundTo(signOf(x.mid < 0n), magnitude, x.exp, x.bits, true, context)
}

export const bitsOf = (inputs: ReadonlyArray<Finite>): number =>
  inputs.reduce((bits, x) => bits + x.precision, 0)

/**
 * The correctly rounded value of a formula. The caller must have dealt with the results that are
 * exact, or a hair from it; those, and work past the limits, give NaN and `invalid`.
 */
export const settle = (
  context: Context,
  inputs: ReadonlyArray<Finite>,
  formula: (w: number) => Ball,
): Float =>
  refine(context.precision, bitsOf(inputs), (w) => roundBall(formula(w), context)) ??
  tooLarge(context)
