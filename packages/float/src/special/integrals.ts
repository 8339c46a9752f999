import * as Table from '@exact-ts/ball/special/table'
import type { Unary } from '../flags.js'
import { rounded } from '../rounded.js'

/**
 * The error function.
 *
 * @example
 * B.toNumber(erf(B.one, B.binary64)) // => 0.8427007929497149
 */
export const erf: Unary = rounded(Table.erf)

/** 1 - erf(x), without the cancellation. */
export const erfc: Unary = rounded(Table.erfc)

/** The exponential integral Ei(x). For a negative x it is -E₁(-x). */
export const ei: Unary = rounded(Table.ei)

/** The dilogarithm; past 1, its real part. */
export const li2: Unary = rounded(Table.li2)

/** log(1 - e^-x), for x ≥ 0. */
export const log1mexp: Unary = rounded(Table.log1mexp)

/** log(1 + e^x). */
export const log1pexp: Unary = rounded(Table.log1pexp)
