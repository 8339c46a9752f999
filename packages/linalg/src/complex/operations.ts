import { type Result, fallible } from '@exact-ts/core/internal'
import type { Float } from '@exact-ts/float'
import type { Complex } from '@exact-ts/float/complex'
import * as Arithmetic from '../floating/arithmetic.js'
import { conditionNumberOf } from '../floating/conditionNumber.js'
import * as Decompose from '../floating/decompositions.js'
import { complexLogDeterminant, determinantOf } from '../floating/determinants.js'
import { choleskyOf } from '../floating/factoring/cholesky.js'
import { luOf } from '../floating/factoring/lu.js'
import { COMPLEX } from '../floating/Kind.js'
import * as Norms from '../floating/norms.js'
import type { Operations } from '../floating/operations.js'
import { powOf } from '../floating/power.js'
import { exactRank } from '../floating/rank.js'
import * as Solvers from '../floating/solvers.js'
import type { Matrix } from '../Matrix.js'

// Each is described in `Operations`, and made by a call of its own, so that a bundler can drop it.

export const fromNumbers: Operations<Complex>['fromNumbers'] = Arithmetic.fromNumbersOf(COMPLEX)
export const zeros: Operations<Complex>['zeros'] = Arithmetic.zerosOf(COMPLEX)
export const ones: Operations<Complex>['ones'] = Arithmetic.onesOf(COMPLEX)
export const identity: Operations<Complex>['identity'] = Arithmetic.identityOf(COMPLEX)
export const diagonal: Operations<Complex>['diagonal'] = Arithmetic.diagonalOf(COMPLEX)
export const conjugateTranspose: Operations<Complex>['conjugateTranspose'] =
  Arithmetic.conjugateTransposeOf(COMPLEX)
export const add: Operations<Complex>['add'] = Arithmetic.addOf(COMPLEX)
export const sub: Operations<Complex>['sub'] = Arithmetic.subOf(COMPLEX)
export const scale: Operations<Complex>['scale'] = Arithmetic.scaleOf(COMPLEX)
export const mul: Operations<Complex>['mul'] = Arithmetic.mulOf(COMPLEX)
export const mulVector: Operations<Complex>['mulVector'] = Arithmetic.mulVectorOf(COMPLEX)
export const outer: Operations<Complex>['outer'] = Arithmetic.outerOf(COMPLEX)
export const cross: Operations<Complex>['cross'] = Arithmetic.crossOf(COMPLEX)
export const pow: Operations<Complex>['pow'] = powOf(COMPLEX)
export const trace: Operations<Complex>['trace'] = Arithmetic.traceOf(COMPLEX)
export const normOne: Operations<Complex>['normOne'] = Norms.normOneOf(COMPLEX)
export const normInfinity: Operations<Complex>['normInfinity'] = Norms.normInfinityOf(COMPLEX)
export const normFrobenius: Operations<Complex>['normFrobenius'] = Norms.normFrobeniusOf(COMPLEX)
export const normTwo: Operations<Complex>['normTwo'] = Norms.normTwoOf(COMPLEX)
export const toString: Operations<Complex>['toString'] = Arithmetic.toStringOf(COMPLEX)

export const solve: Operations<Complex>['solve'] = Solvers.luSolver(COMPLEX)
export const qrSolve: Operations<Complex>['qrSolve'] = Solvers.qrSolver(COMPLEX)
export const choleskySolve: Operations<Complex>['choleskySolve'] = Solvers.choleskySolver(COMPLEX)
export const solveLower: Operations<Complex>['solveLower'] = Solvers.triangularSolver(
  COMPLEX,
  false,
)
export const solveUpper: Operations<Complex>['solveUpper'] = Solvers.triangularSolver(COMPLEX, true)
export const inverse: Operations<Complex>['inverse'] = Solvers.inverter(COMPLEX)
export const determinant: Operations<Complex>['determinant'] = determinantOf(COMPLEX)

export const lu: Operations<Complex>['lu'] = luOf(COMPLEX)
export const qr: Operations<Complex>['qr'] = Decompose.qrOf(COMPLEX, true)
export const qrReduced: Operations<Complex>['qrReduced'] = Decompose.qrOf(COMPLEX, false)
export const cholesky: Operations<Complex>['cholesky'] = choleskyOf(COMPLEX)
export const hessenberg: Operations<Complex>['hessenberg'] = Decompose.hessenbergOf(COMPLEX)
export const schur: Operations<Complex>['schur'] = Decompose.schurOf(COMPLEX)
export const eig: Operations<Complex>['eig'] = Decompose.eigOf(COMPLEX)
export const eigh: Operations<Complex>['eigh'] = Decompose.eighOf(COMPLEX)
export const svd: Operations<Complex>['svd'] = Decompose.svdOf(COMPLEX, 'full')
export const svdReduced: Operations<Complex>['svdReduced'] = Decompose.svdOf(COMPLEX, 'reduced')
export const singularValues: Operations<Complex>['singularValues'] =
  Decompose.singularValuesOf(COMPLEX)

/**
 * The exact rank of the entries as they are stored. For a rank to a tolerance, count `singularValues`.
 *
 * @example
 * pipe(fromNumbers([[1, 2], [2, 4]]), E.flatMap(rank)) // => E.right(1)
 */
export const rank = fallible((m: Matrix<Complex>): Result<number> => exactRank(COMPLEX, m))

/**
 * The largest singular value over the least, to a unit in its last place. It is Infinity where the rank is not full.
 *
 * @example
 * pipe(fromNumbers([[0, 8], [2, 0]]), E.flatMap(conditionNumber(B.binary64))) // => E.right(B.fromNumber(4))
 */
export const conditionNumber: Decompose.OfMatrix<Complex, Float> = conditionNumberOf(COMPLEX)

/**
 * The principal logarithm of the determinant, with each part correctly rounded. That of zero has the real part -Infinity.
 *
 * @example
 * pipe(fromNumbers([[1, 2], [3, 4]]), E.flatMap(logDeterminant(B.binary64))) // => E.right({ re: B.ln2(B.binary64), im: B.pi(B.binary64) })
 */
export const logDeterminant: Decompose.OfMatrix<Complex, Complex> = complexLogDeterminant
