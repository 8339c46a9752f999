/**
 * Roots, integrals and minima with proven bounds. The function is a formula of `exact-ts/real`, and
 * the answer is an enclosure or an error.
 *
 * @module
 */

// Solvers
export { integral } from './integral.js'
export { type Minimum, minimum } from './minimum.js'
export type { End, Formula, Problem } from './problem.js'
export type { Proven, Unsupported } from './refusal.js'
export { roots } from './roots.js'

// The other types that these signatures name.
export type * from '@exact-ts/core/errors/internal'
export type { Dual, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Context, Finite, Float, Infinite, NotANumber } from '@exact-ts/float'
export type { Fraction } from '@exact-ts/fraction'
export type { Enclosure, Operand, Real, Undecided } from '@exact-ts/real'
