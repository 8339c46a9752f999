import * as Table from '@exact-ts/ball/special/table'
import type { Dual } from '@exact-ts/core'
import { checkSetting } from '@exact-ts/core/internal'
import { type Context, checkContext } from '../Context.js'
import { type Unary, orNaN2 } from '../flags.js'
import { type Float, fromInteger } from '../Float.js'
import { roundEntry, rounded } from '../rounded.js'

/**
 * Riemann's zeta function.
 *
 * @example
 * zeta(B.fromNumber(-1), B.binary64) // => B.fromNumber(-1 / 12)
 */
export const zeta: Unary = rounded(Table.zeta)

/**
 * The Bernoulli number B(n), with B(1) = -1/2, for any safe n from 0.
 *
 * @example
 * bernoulli(12, B.binary64) // => B.fromNumber(-691 / 2730)
 */
export const bernoulli: Dual<number, Context, Float> = orNaN2((n, context) => {
  checkContext(context)
  checkSetting('the index', n, 0, Number.MAX_SAFE_INTEGER)
  return roundEntry(Table.bernoulli, fromInteger(BigInt(n)), context)
})
