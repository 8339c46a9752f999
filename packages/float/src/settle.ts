import { type Ball, giveUp, isKnown, isNarrow, refine, top } from '@exact-ts/ball'
import type { Formula, Known } from '@exact-ts/ball/table'
import { roundToBits } from './arithmetic/parts.js'
import type { Context } from './Context.js'
import { exactly, pole, tooLarge } from './flags.js'
import {
  type Finite,
  type Float,
  dyadic,
  signOf,
  signedInfinity,
  signedZero,
  topOf,
} from './Float.js'
import { nudged, overflowed, roundFinite, roundQuotient, roundTo, underflowed } from './round.js'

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

export const roundKnown = (x: Known, context: Context): Float => {
  switch (x._tag) {
    case 'Quotient': {
      const numerator = dyadic(x.numerator, x.exponent)
      if (x.denominator !== 1n)
        return roundQuotient(numerator, dyadic(x.denominator, 0), x.lean, context)
      return x.lean === 0 ? roundFinite(numerator, context) : nudged(numerator, x.lean, context)
    }
    case 'Zero':
      return exactly(signedZero(x.sign), context)
    case 'Infinite':
      return exactly(signedInfinity(x.sign), context)
    case 'Pole':
      return pole(x.sign, context)
    case 'Overflow':
      return overflowed(x.sign, context)
    case 'Underflow':
      return underflowed(x.sign, context)
  }
}

/** `settle`, for inputs of so many bits, and with another way to round a ball. */
export const settleFor = (
  context: Context,
  inputBits: number,
  formula: Formula,
  round = roundBall,
): Float =>
  refine(context.precision, inputBits, (w) => {
    const x = formula(w)
    return '_tag' in x ? roundKnown(x, context) : round(x, context)
  }) ?? tooLarge(context)

/**
 * The correctly rounded value of a formula. No ball settles a result that is exact, or a hair from it;
 * those, and work past the limits, give `tooLarge`.
 */
export const settle = (context: Context, inputs: ReadonlyArray<Finite>, formula: Formula): Float =>
  settleFor(context, bitsOf(inputs), formula)

const TIE_BITS = 200

/** Exponents that add up to more than this no longer raise the limit on work. */
const MAX_SPAN = 4096

/** No working precision that `settleNear` allows for short arguments spans an exponent past this. */
const MAX_REACH = 2 ** 14

/** Whether a number is so vast or tiny that more working bits will not show it beside 1. */
export const isOutOfReach = (x: Finite): boolean => Math.abs(topOf(x)) > MAX_REACH

/** With such an argument, the working bits stop this far past twice those of the context and the arguments. */
const BRIEF_BITS = 1024

/** Rounds a ball that is wholly out of range, whatever numbers it holds. `top` is at most 3 too high. */
const roundOutOfRange = (x: Ball, context: Context): Float | undefined => {
  if (!isNarrow(x)) return undefined
  const sign = signOf(x.mid < 0n)
  if (top(x) > context.emax + 8) return overflowed(sign, context)
  return top(x) < context.emin - context.precision - 8 ? underflowed(sign, context) : undefined
}

/**
 * `settle` for a formula whose result may be exact, as a binomial probability often is. A tiny or huge
 * argument can put a result a hair from a tie, so it is taken to be one only if it agrees to
 * `TIE_BITS` more than three times the bits of the context, the arguments and their exponents.
 */
export const settleNear = (
  context: Context,
  inputs: ReadonlyArray<Finite>,
  formula: Formula,
): Float => {
  const bits = bitsOf(inputs)
  const span = inputs.reduce((sum, x) => sum + Math.abs(topOf(x)), 0)
  const sure = 3 * (context.precision + bits + span) + TIE_BITS
  const roundTie = (x: Ball): Float | undefined => {
    if (x.rad !== 0 && !(x.bits - Math.log2(x.rad + 1) > sure)) return undefined
    const mid = dyadic(x.mid, x.exp)
    return roundFinite(
      x.rad === 0 ? mid : (roundToBits(mid, sure - 8, 'halfEven') as Finite),
      context,
    )
  }
  const most = inputs.some(isOutOfReach) ? 2 * (context.precision + bits) + BRIEF_BITS : Infinity
  return settleFor(
    context,
    bits + (span <= MAX_SPAN ? span : 0),
    (w) => (w > most ? giveUp() : formula(w)),
    (x) => roundBall(x, context) ?? roundOutOfRange(x, context) ?? roundTie(x),
  )
}
