import { sum } from '../arithmetic/collections.js'
import { isFinite, isZero } from '../classify.js'
import { type Context as PartContext, working } from '../Context.js'
import { exactly } from '../flags.js'
import { type Finite, type Float, topOf } from '../Float.js'
import { nudged, round, roundFinite } from '../round.js'
import { type Complex, type Context, partsOf } from './Complex.js'

/** A formula of a dozen steps that do not cancel loses far fewer bits than this. */
const GUARD_BITS = 16

/** For the steps of a formula: more bits, no limit on the exponent, and rounding to odd, so that an inexact result stays so. */
export const widened = (context: Context, extra: number): PartContext => {
  const [re, im] = partsOf(context)
  return {
    ...working(Math.max(re.precision, im.precision) + GUARD_BITS + extra, 'zeroFiveUp'),
    emin: -Infinity,
    emax: Infinity,
  }
}

/** For a step of which only the sign and the kind count. */
export const SIGNS_ONLY: PartContext = {
  precision: 2,
  rounding: 'halfEven',
  emin: -Infinity,
  emax: Infinity,
  subnormal: true,
}

/** Past this exponent, a fourth power of a part is not sure to have a safe one. */
const MAX_PART_EXPONENT = 5e14

export const isWithinReach = (...zs: ReadonlyArray<Complex>): boolean =>
  zs.every(({ re, im }) =>
    [re, im].every((x) => !isFinite(x) || Math.abs(topOf(x)) <= MAX_PART_EXPONENT),
  )

/** The sign of an exact sum, however far apart its terms are. */
export const signOfSum = (terms: ReadonlyArray<Finite>): number => {
  const total = sum(terms, SIGNS_ONLY)
  return isZero(total) ? 0 : total.sign
}

/**
 * Rounds an algebraic number correctly, from an estimate with guard bits. `excess(t)` is the sign
 * of t less the number, found exactly.
 */
export const roundAlgebraic = (
  estimate: Float,
  excess: (t: Finite) => number,
  context: PartContext,
): Float => {
  if (isZero(estimate)) return exactly(estimate, context)
  const near = round(estimate, {
    ...widened(context, 2 - GUARD_BITS),
    rounding: 'halfEven',
  }) as Finite
  const side = excess(near)
  return side === 0
    ? roundFinite(near, context)
    : nudged(near, side === near.sign ? -1 : 1, context)
}
