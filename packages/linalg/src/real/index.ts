export * from '../index.js'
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
