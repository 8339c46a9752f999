import * as Table from '@exact-ts/ball/special/table'
import type { Dual3 } from '@exact-ts/core'
import type { Context } from '../Context.js'
import { type Unary, unary } from '../flags.js'
import type { Float } from '../Float.js'
import { rounded } from '../rounded.js'
import { ofInteger } from './ofInteger.js'

/**
 * A function of x and an integer order.
 *
 * @param x
 * @param order
 * @param context
 */
export type OfOrder = Dual3<Float, number, Context, Float>

/**
 * The Bessel function of the first kind. The subject comes first, as everywhere, and then the order.
 * Work past the limits gives NaN with `invalid` at once. For an order n, that is where |x| is below n
 * and x² / n passes about 30,000; where |x| is from n to 2n², and n³ / |x| passes about 10^9 or n
 * passes 2^18; and where |x| has more than 2^22 bits before its point.
 *
 * @example
 * B.toNumber(jn(B.one, 2, B.binary64)) // => 0.11490348493190047
 */
export const jn: OfOrder = ofInteger(Table.jn, 'the order', -(2 ** 31), 2 ** 31)

/**
 * The Bessel function of the second kind, for x ≥ 0. For an x above the order n it has the limits of
 * `jn`. From √n up to n it is NaN with `invalid` where n + 2x passes about 260,000, or x (n + 2x)
 * about 7 · 10^8.
 */
export const yn: OfOrder = ofInteger(Table.yn, 'the order', -(2 ** 31), 2 ** 31)

/** The Bessel function of the first kind, of order 0: `jn(x, 0, context)`. */
export const j0: Unary = unary((x, context) => jn(x, 0, context))

/** The Bessel function of the first kind, of order 1: `jn(x, 1, context)`. */
export const j1: Unary = unary((x, context) => jn(x, 1, context))

/**
 * The Bessel function of the second kind, of order 0. It is -∞ at a zero, and NaN for a negative x.
 */
export const y0: Unary = unary((x, context) => yn(x, 0, context))

/**
 * The Bessel function of the second kind, of order 1. It is -∞ at a zero, and NaN for a negative x.
 */
export const y1: Unary = unary((x, context) => yn(x, 1, context))

/** The Airy function Ai. */
export const ai: Unary = rounded(Table.ai)
