/**
 * The gamma, zeta, error and Bessel functions of binary floats, each rounded once to a context. As
 * in `exact-ts/float`, an argument outside the domain gives NaN and raises `invalid`.
 *
 * @module
 */

// Gamma and beta
export { digamma, factorial, gamma, gammaInc, lgamma } from './gamma.js'
export { beta, binomial, logBeta, pochhammer } from './beta.js'

// Zeta
export { bernoulli, zeta } from './zeta.js'

// Integrals
export { ei, erf, erfc, li2, log1mexp, log1pexp } from './integrals.js'

// Bessel and Airy
export { type OfOrder, ai, j0, j1, jn, y0, y1, yn } from './bessel.js'

// The other types that these signatures name.
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
export type { Context } from '../Context.js'
export type { Finite, Float } from '../Float.js'
export type { Binary, Unary } from '../flags.js'
