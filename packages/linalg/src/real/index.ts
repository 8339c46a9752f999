import { REAL } from '../floating/Kind.js'
import { operationsFor } from '../floating/operations.js'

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
export type { Operations, Vector } from '../floating/operations.js'
export type { Solver } from '../floating/solvers.js'

/** Each is described in `Operations`. */
export const {
  fromNumbers,
  zeros,
  ones,
  identity,
  diagonal,
  conjugateTranspose,
  add,
  sub,
  scale,
  mul,
  mulVector,
  outer,
  cross,
  pow,
  trace,
  normOne,
  normInfinity,
  normFrobenius,
  normTwo,
  toString,
  solve,
  qrSolve,
  choleskySolve,
  solveLower,
  solveUpper,
  inverse,
  determinant,
  lu,
  qr,
  qrReduced,
  cholesky,
  hessenberg,
  schur,
  eig,
  eigh,
  svd,
  svdReduced,
  singularValues,
} = operationsFor(REAL)

// The other types that these signatures name.
export type { Dual, Dual3, RoundingMode } from '@exact-ts/core'
export type { Recorder, Recording } from '@exact-ts/core/internal'
export type { Context, Finite, Float } from '@exact-ts/float'
export type { Complex } from '@exact-ts/float/complex'
export type { Infinite, NotANumber } from '@exact-ts/fraction/extended'
