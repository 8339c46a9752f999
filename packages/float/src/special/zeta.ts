import * as Ball from '@exact-ts/ball'
import * as Zeta from '@exact-ts/ball/special'
import type { Dual } from '@exact-ts/core'
import { checkSetting, orThrow } from '@exact-ts/core/internal'
import { bernoulli as exactBernoulli } from '@exact-ts/fraction'
import { toWhole } from '../arithmetic/parts.js'
import { settle } from '../settle.js'
import { isInfinite, isOddInteger, isUnit, isZero } from '../classify.js'
import { type Context, checkContext } from '../Context.js'
import { fromFraction } from '../convert/exact.js'
import { isTiny, settleExp } from '../elementary/shortcuts.js'
import { type Unary, exactly, invalid, orNaN2, pole, unary } from '../flags.js'
import { type Float, dyadic, one, shifted, signOf, topOf, zero } from '../Float.js'
import { hairBits, nudged, roundFinite } from '../round.js'
import { sizeOf } from './gamma.js'

/**
 * Riemann's zeta function.
 *
 * @example
 * zeta(B.fromNumber(-1), B.binary64) // => B.fromNumber(-1 / 12)
 */
export const zeta: Unary = unary((s, context) => {
  if (isInfinite(s)) return s.sign > 0 ? roundFinite(one, context) : invalid(context)
  if (isZero(s)) return roundFinite(dyadic(-1n, -1), context)
  if (isTiny(s, 1, context)) return nudged(dyadic(-1n, -1), s.sign, context)
  if (s.sign > 0 && isUnit(s)) return pole(1, context)
  if (sizeOf(s) > hairBits(context) + 4) return nudged(one, 1, context)
  if (s.sign < 0 && s.exponent > 0) return exactly(zero, context)
  if (s.sign > 0 || topOf(s) <= 30) return settle(context, [s], (w) => Zeta.zeta(Ball.of(s), w))
  return settleExp(signOf(isOddInteger(toWhole(shifted(s, -1), 'floor'))), context, [s], (w) =>
    Zeta.logZeta(Ball.of(s), w),
  )
})

/** Up to here, the exact fraction is quicker. */
const MAX_EXACT_INDEX = 300

/**
 * The Bernoulli number B(n), with B(1) = -1/2, for any safe n from 0.
 *
 * @example
 * bernoulli(12, B.binary64) // => B.fromNumber(-691 / 2730)
 */
export const bernoulli: Dual<number, Context, Float> = orNaN2((n, context) => {
  checkContext(context)
  checkSetting('the index', n, 0, Number.MAX_SAFE_INTEGER)
  if (n <= MAX_EXACT_INDEX || n % 2 === 1) return fromFraction(orThrow(exactBernoulli(n)), context)
  // B(n) is -n ζ(1 - n).
  return settleExp(signOf(n % 4 === 0), context, [], (w) =>
    Ball.add(Zeta.logZeta(Ball.integer(1 - n), w), Ball.log(Ball.integer(n), w), w),
  )
})
