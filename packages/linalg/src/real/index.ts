/**
 * Matrices of binary floats, at any precision. Each entry of a sum, product, power, solution,
 * inverse or triangular factor is correctly rounded, and so is a determinant or a norm but
 * `normTwo`. `qr`, `hessenberg` and `schur` are backward stable: they factor a matrix within about
 * a unit in the last place of the largest entry. Sums, products and those norms carry a NaN or an
 * infinity, and the others refuse it.
 *
 * @module
 */

export * from '../index.js'

// Results
export type {
  Eigen,
  HermitianEigen,
  Hessenberg,
  OfMatrix,
  QR,
  SVD,
  Schur,
} from '../floating/decompositions.js'
export type { SignedLog } from '../floating/determinants.js'
export type { Operations, Vector } from '../floating/operations.js'
export type { Solver } from '../floating/solvers.js'
export * from './operations.js'

// The other types that these signatures name.
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Context, Finite, Float } from '@exact-ts/float'
export type { Complex } from '@exact-ts/float/complex'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
