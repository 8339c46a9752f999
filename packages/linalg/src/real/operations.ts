import { type Result, fallible } from '@exact-ts/core/internal'
import type { Float } from '@exact-ts/float'
import * as Arithmetic from '../floating/arithmetic.js'
import { conditionNumberOf } from '../floating/conditionNumber.js'
import * as Decompose from '../floating/decompositions.js'
import { type SignedLog, realLogDeterminant, determinantOf } from '../floating/determinants.js'
import { choleskyOf } from '../floating/factoring/cholesky.js'
import { luOf } from '../floating/factoring/lu.js'
import { REAL } from '../floating/Kind.js'
import * as Norms from '../floating/norms.js'
import type { Operations } from '../floating/operations.js'
import { powOf } from '../floating/power.js'
import { exactRank } from '../floating/rank.js'
import * as Solvers from '../floating/solvers.js'
import type { Matrix } from '../Matrix.js'

// Each is described in `Operations`, and made by a call of its own, so that a bundler can drop it.

export const fromNumbers: Operations<Float>['fromNumbers'] = Arithmetic.fromNumbersOf(REAL)
export const zeros: Operations<Float>['zeros'] = Arithmetic.zerosOf(REAL)
export const ones: Operations<Float>['ones'] = Arithmetic.onesOf(REAL)
export const identity: Operations<Float>['identity'] = Arithmetic.identityOf(REAL)
export const diagonal: Operations<Float>['diagonal'] = Arithmetic.diagonalOf(REAL)
export const conjugateTranspose: Operations<Float>['conjugateTranspose'] =
  Arithmetic.conjugateTransposeOf(REAL)
export const add: Operations<Float>['add'] = Arithmetic.addOf(REAL)
export const sub: Operations<Float>['sub'] = Arithmetic.subOf(REAL)
export const scale: Operations<Float>['scale'] = Arithmetic.scaleOf(REAL)
export const mul: Operations<Float>['mul'] = Arithmetic.mulOf(REAL)
export const mulVector: Operations<Float>['mulVector'] = Arithmetic.mulVectorOf(REAL)
export const outer: Operations<Float>['outer'] = Arithmetic.outerOf(REAL)
export const cross: Operations<Float>['cross'] = Arithmetic.crossOf(REAL)
export const pow: Operations<Float>['pow'] = powOf(REAL)
export const trace: Operations<Float>['trace'] = Arithmetic.traceOf(REAL)
export const normOne: Operations<Float>['normOne'] = Norms.normOneOf(REAL)
export const normInfinity: Operations<Float>['normInfinity'] = Norms.normInfinityOf(REAL)
export const normFrobenius: Operations<Float>['normFrobenius'] = Norms.normFrobeniusOf(REAL)
export const normTwo: Operations<Float>['normTwo'] = Norms.normTwoOf(REAL)
export const toString: Operations<Float>['toString'] = Arithmetic.toStringOf(REAL)

export const solve: Operations<Float>['solve'] = Solvers.luSolver(REAL)
export const qrSolve: Operations<Float>['qrSolve'] = Solvers.qrSolver(REAL)
export const choleskySolve: Operations<Float>['choleskySolve'] = Solvers.choleskySolver(REAL)
export const solveLower: Operations<Float>['solveLower'] = Solvers.triangularSolver(REAL, false)
export const solveUpper: Operations<Float>['solveUpper'] = Solvers.triangularSolver(REAL, true)
export const inverse: Operations<Float>['inverse'] = Solvers.inverter(REAL)
export const determinant: Operations<Float>['determinant'] = determinantOf(REAL)

export const lu: Operations<Float>['lu'] = luOf(REAL)
export const qr: Operations<Float>['qr'] = Decompose.qrOf(REAL, true)
export const qrReduced: Operations<Float>['qrReduced'] = Decompose.qrOf(REAL, false)
export const cholesky: Operations<Float>['cholesky'] = choleskyOf(REAL)
export const hessenberg: Operations<Float>['hessenberg'] = Decompose.hessenbergOf(REAL)
export const schur: Operations<Float>['schur'] = Decompose.schurOf(REAL)
export const eig: Operations<Float>['eig'] = Decompose.eigOf(REAL)
export const eigh: Operations<Float>['eigh'] = Decompose.eighOf(REAL)
export const svd: Operations<Float>['svd'] = Decompose.svdOf(REAL, 'full')
export const svdReduced: Operations<Float>['svdReduced'] = Decompose.svdOf(REAL, 'reduced')
export const singularValues: Operations<Float>['singularValues'] = Decompose.singularValuesOf(REAL)

/**
 * The exact rank of the entries as they are stored. For a rank to a tolerance, count `singularValues`.
 *
 * @example
 * pipe(fromNumbers([[1, 2], [2, 4]]), E.flatMap(rank)) // => E.right(1)
 */
export const rank = fallible((m: Matrix<Float>): Result<number> => exactRank(REAL, m))

/**
 * The largest singular value over the least, to a unit in its last place. It is Infinity where the rank is not full.
 *
 * @example
 * pipe(fromNumbers([[0, 8], [2, 0]]), E.flatMap(conditionNumber(B.binary64))) // => E.right(B.fromNumber(4))
 */
export const conditionNumber: Decompose.OfMatrix<Float, Float> = conditionNumberOf(REAL)

/**
 * The sign of the determinant and the correctly rounded logarithm of its magnitude, which do not overflow where it does.
 *
 * @example
 * pipe(fromNumbers([[1, 2], [3, 4]]), E.flatMap(logDeterminant(B.binary64))) // => E.right({ sign: -1, log: B.ln2(B.binary64) })
 */
export const logDeterminant: Decompose.OfMatrix<Float, SignedLog> = realLogDeterminant
