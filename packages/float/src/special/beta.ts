import * as Table from '@exact-ts/ball/special/table'
import type { Dual3 } from '@exact-ts/core'
import type { Context } from '../Context.js'
import type { Binary } from '../flags.js'
import type { Float } from '../Float.js'
import { roundedBinary } from '../rounded.js'
import { ofInteger } from './ofInteger.js'

// Quotients of gamma functions.

const ofCount = (entry: typeof Table.binomial): Dual3<Float, number, Context, Float> =>
  ofInteger(entry, 'the count', 0, Number.MAX_SAFE_INTEGER)

/**
 * The rising factorial x (x + 1) ... (x + n - 1) of a real x.
 *
 * @param x
 * @param n
 * @param context
 * @example
 * pochhammer(B.fromNumber(0.5), 3, B.binary64) // => B.fromNumber(1.875)
 */
export const pochhammer: Dual3<Float, number, Context, Float> = ofCount(Table.pochhammer)

/**
 * x choose k, for a real x.
 *
 * @param x
 * @param k
 * @param context
 * @example
 * binomial(B.fromNumber(0.5), 2, B.binary64) // => B.fromNumber(-0.125)
 */
export const binomial: Dual3<Float, number, Context, Float> = ofCount(Table.binomial)

/**
 * Γ(a) Γ(b) / Γ(a + b), with MPFR's values at the poles, but for two signs: B(n, -n) is -1/n for an odd n,
 * and B(∞, b) for a negative b has the sign of Γ(b). Work past the limits gives NaN with `invalid`
 * at once: where both arguments pass about 2^65000, or a negative one does and the other is neither
 * tiny nor a small positive integer.
 *
 * @param a
 * @param b
 * @param context
 * @example
 * beta(B.fromNumber(2), B.fromNumber(3), B.binary64) // => B.fromNumber(1 / 12)
 */
export const beta: Binary = roundedBinary(Table.beta)

/**
 * log B(a, b), for arguments that are not negative.
 *
 * @param a
 * @param b
 * @param context
 */
export const logBeta: Binary = roundedBinary(Table.logBeta)
