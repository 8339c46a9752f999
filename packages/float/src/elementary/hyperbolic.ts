import * as Table from '@exact-ts/ball/table'
import type { Unary } from '../flags.js'
import { rounded } from '../rounded.js'

/** The hyperbolic sine, (e^x - e^-x) / 2, rounded once. */
export const sinh: Unary = rounded(Table.sinh)

/** The hyperbolic cosine, (e^x + e^-x) / 2, rounded once. */
export const cosh: Unary = rounded(Table.cosh)

/** 1 / cosh x, rounded once. At the infinities it is 0. */
export const sech: Unary = rounded(Table.sech)

/** 1 / sinh x, rounded once. At a zero it is an infinity of that sign, with `divisionByZero`. */
export const csch: Unary = rounded(Table.csch)

/** The hyperbolic tangent. At the infinities it is ±1. */
export const tanh: Unary = rounded(Table.tanh)

/**
 * cosh x / sinh x, rounded once. At a zero it is an infinity of that sign, with `divisionByZero`.
 */
export const coth: Unary = rounded(Table.coth)

/** The inverse hyperbolic sine, for any x. */
export const asinh: Unary = rounded(Table.asinh)

/** The inverse hyperbolic cosine. It is NaN for x < 1. */
export const acosh: Unary = rounded(Table.acosh)

/**
 * The inverse hyperbolic tangent. At ±1 it is infinite, with `divisionByZero`, and beyond them NaN.
 */
export const atanh: Unary = rounded(Table.atanh)
