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

// Each is made by a call of its own, so that a bundler can drop it.

// Making matrices

/** The exact values of some `number`s. `ShapeMismatch` if the rows differ in length. */
export const fromNumbers: Operations<Float>['fromNumbers'] = Arithmetic.fromNumbersOf(REAL)

/**
 * A matrix whose every entry is +0. Throws `RangeError` for more than `MAX_LIST_LENGTH` entries.
 */
export const zeros: Operations<Float>['zeros'] = Arithmetic.zerosOf(REAL)

/** A matrix whose every entry is 1. Throws `RangeError` for more than `MAX_LIST_LENGTH` entries. */
export const ones: Operations<Float>['ones'] = Arithmetic.onesOf(REAL)

/** The square matrix with ones on its diagonal, and zeros elsewhere. */
export const identity: Operations<Float>['identity'] = Arithmetic.identityOf(REAL)

/** The square matrix with these values on its diagonal, and zeros elsewhere. */
export const diagonal: Operations<Float>['diagonal'] = Arithmetic.diagonalOf(REAL)

/** `transpose`, under the name that serves complex matrices too. */
export const conjugateTranspose: Operations<Float>['conjugateTranspose'] =
  Arithmetic.conjugateTransposeOf(REAL)

// Arithmetic and norms

/**
 * The sum, entry by entry. `ShapeMismatch` unless the shapes are the same.
 *
 * @param a
 * @param b
 * @param context
 */
export const add: Operations<Float>['add'] = Arithmetic.addOf(REAL)

/**
 * a - b, entry by entry. `ShapeMismatch` unless the shapes are the same.
 *
 * @param a
 * @param b
 * @param context
 */
export const sub: Operations<Float>['sub'] = Arithmetic.subOf(REAL)

/**
 * Each entry times a factor, rounded once.
 *
 * @param m
 * @param factor
 * @param context
 */
export const scale: Operations<Float>['scale'] = Arithmetic.scaleOf(REAL)

/**
 * The product a · b, each entry rounded once. `ShapeMismatch` unless a has as many columns as b has
 * rows.
 *
 * @param a
 * @param b
 * @param context
 */
export const mul: Operations<Float>['mul'] = Arithmetic.mulOf(REAL)

/**
 * m · xs, with xs as a column. `ShapeMismatch` unless it has an entry for each column of m.
 *
 * @param m
 * @param xs
 * @param context
 */
export const mulVector: Operations<Float>['mulVector'] = Arithmetic.mulVectorOf(REAL)

/**
 * The matrix whose entry (i, j) is `xs[i]` times `ys[j]`.
 *
 * @param xs
 * @param ys
 * @param context
 */
export const outer: Operations<Float>['outer'] = Arithmetic.outerOf(REAL)

/**
 * The cross product. `ShapeMismatch` unless both vectors have three entries.
 *
 * @param xs
 * @param ys
 * @param context
 */
export const cross: Operations<Float>['cross'] = Arithmetic.crossOf(REAL)

/**
 * A whole power, each entry rounded once.
 *
 * @param m
 * @param exponent
 * @param context
 * @errors `ShapeMismatch` unless the matrix is square; `TooLarge` if the rounding takes too much
 * work. A negative power can be `Singular` or `OutOfDomain`, as `inverse` can.
 */
export const pow: Operations<Float>['pow'] = powOf(REAL)

/** The sum of the diagonal, rounded once. `ShapeMismatch` unless the matrix is square. */
export const trace: Operations<Float>['trace'] = Arithmetic.traceOf(REAL)

/**
 * The largest sum of magnitudes in a column.
 *
 * @param m
 * @param context
 */
export const normOne: Operations<Float>['normOne'] = Norms.normOneOf(REAL)

/**
 * The largest sum of magnitudes in a row.
 *
 * @param m
 * @param context
 */
export const normInfinity: Operations<Float>['normInfinity'] = Norms.normInfinityOf(REAL)

/**
 * The root of the sum of the squared magnitudes of the entries, rounded once.
 *
 * @param m
 * @param context
 */
export const normFrobenius: Operations<Float>['normFrobenius'] = Norms.normFrobeniusOf(REAL)

/**
 * The largest singular value, to a unit in its last place.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 */
export const normTwo: Operations<Float>['normTwo'] = Norms.normTwoOf(REAL)

/**
 * A line for each row, with the columns aligned.
 *
 * @param m
 * @param context
 */
export const toString: Operations<Float>['toString'] = Arithmetic.toStringOf(REAL)

// Solving

/**
 * The x with `m · x = b`. `Singular` if m is so to the precision, however its rows and columns are
 * scaled.
 *
 * @errors `ShapeMismatch` unless m is square and b has as many rows; `OutOfDomain` for an entry
 * that is NaN, infinite or vast; `TooLarge` if the entries lie too far apart in size.
 */
export const solve: Operations<Float>['solve'] = Solvers.luSolver(REAL)

/**
 * `solve` for a square or a tall matrix, which gives the least-squares solution. `Singular` unless
 * the columns are independent to the precision.
 *
 * @errors `ShapeMismatch` if m is wide, or b has not as many rows; `OutOfDomain` for an entry that
 * is NaN, infinite or vast; `TooLarge` if the entries lie too far apart in size.
 */
export const qrSolve: Operations<Float>['qrSolve'] = Solvers.qrSolver(REAL)

/**
 * `solve` for a positive definite matrix, or else `NotPositiveDefinite`.
 *
 * @errors `ShapeMismatch` unless m is square and b has as many rows; `OutOfDomain` for an entry
 * that is NaN, infinite or vast, or unless m is symmetric; `TooLarge` if the entries lie too far
 * apart in size.
 */
export const choleskySolve: Operations<Float>['choleskySolve'] = Solvers.choleskySolver(REAL)

/**
 * `solve` for a lower triangular matrix. `Singular` for a zero on its diagonal.
 *
 * @errors `ShapeMismatch` unless m is square and b has as many rows; `OutOfDomain` for an entry
 * that is NaN, infinite or vast, or is above the diagonal and not zero; `TooLarge` if the entries
 * lie too far apart in size.
 */
export const solveLower: Operations<Float>['solveLower'] = Solvers.triangularSolver(REAL, false)

/**
 * `solve` for an upper triangular matrix. `Singular` for a zero on its diagonal.
 *
 * @errors `ShapeMismatch` unless m is square and b has as many rows; `OutOfDomain` for an entry
 * that is NaN, infinite or vast, or is below the diagonal and not zero; `TooLarge` if the entries
 * lie too far apart in size.
 */
export const solveUpper: Operations<Float>['solveUpper'] = Solvers.triangularSolver(REAL, true)

/**
 * The inverse, each entry rounded once. `Singular` if the matrix is so to the precision.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `TooLarge` if the entries lie too far apart in size.
 */
export const inverse: Operations<Float>['inverse'] = Solvers.inverter(REAL)

/**
 * The determinant, rounded once. That of a singular matrix is exactly zero.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `TooLarge` if the entries lie too far apart in size.
 */
export const determinant: Operations<Float>['determinant'] = determinantOf(REAL)

// Decompositions

/**
 * The triangular factors, with partial pivoting, of any matrix. A pivot is zero only if it is
 * exactly so.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the entries lie
 * too far apart in size.
 */
export const lu: Operations<Float>['lu'] = luOf(REAL)

/**
 * The factors q and r of any matrix, with a square q.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast.
 */
export const qr: Operations<Float>['qr'] = Decompose.qrOf(REAL, true)

/**
 * `qr`, with no more columns in q than the matrix has.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast.
 */
export const qrReduced: Operations<Float>['qrReduced'] = Decompose.qrOf(REAL, false)

/**
 * The lower triangular l with `l · lᵀ` the matrix; or `NotPositiveDefinite`.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast, or unless the matrix is symmetric; `TooLarge` if the entries lie too far apart
 * in size.
 */
export const cholesky: Operations<Float>['cholesky'] = choleskyOf(REAL)

/**
 * A similar matrix that is zero below its first subdiagonal, and the orthogonal matrix that leads
 * to it.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast.
 */
export const hessenberg: Operations<Float>['hessenberg'] = Decompose.hessenbergOf(REAL)

/**
 * The complex Schur form: a similar matrix that is upper triangular, and the unitary matrix that
 * leads to it.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `NoConvergence` if the iteration does not settle.
 */
export const schur: Operations<Float>['schur'] = Decompose.schurOf(REAL)

/**
 * The eigenvalues and their vectors. Each part of each value is right to a unit in its own last
 * place, so a real value is exactly real. The values ascend by real and then imaginary part, but
 * those of a triangular matrix keep the order of its diagonal. A defective value has too few
 * vectors, and repeats them.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `TooLarge` if the values take too much work.
 */
export const eig: Operations<Float>['eig'] = Decompose.eigOf(REAL)

/**
 * The eigenvalues and vectors of a symmetric matrix. Each value is right to a unit in its own last
 * place, and a zero is exact.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast, or unless the matrix is symmetric; `TooLarge` if the values take too much work;
 * `NoConvergence` if the iteration does not settle.
 */
export const eigh: Operations<Float>['eigh'] = Decompose.eighOf(REAL)

/**
 * The singular value decomposition, with a square u and v, and values as accurate as
 * `singularValues`.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 */
export const svd: Operations<Float>['svd'] = Decompose.svdOf(REAL, 'full')

/**
 * `svd`, with as many columns in u and v as there are values.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 */
export const svdReduced: Operations<Float>['svdReduced'] = Decompose.svdOf(REAL, 'reduced')

/**
 * The singular values, descending. Each is right to a unit in its own last place, and a zero is
 * exact.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 */
export const singularValues: Operations<Float>['singularValues'] = Decompose.singularValuesOf(REAL)

// Rank and condition

/**
 * The exact rank of the entries as they are stored. For a rank to a tolerance, count `singularValues`.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the entries lie
 * too far apart in size.
 * @example
 * pipe(fromNumbers([[1, 2], [2, 4]]), E.flatMap(rank)) // => E.right(1)
 */
export const rank = fallible((m: Matrix<Float>): Result<number> => exactRank(REAL, m))

/**
 * The largest singular value over the least, to a unit in its last place. It is Infinity where the rank is not full.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 * @example
 * pipe(fromNumbers([[0, 8], [2, 0]]), E.flatMap(conditionNumber(B.binary64))) // => E.right(B.fromNumber(4))
 */
export const conditionNumber: Decompose.OfMatrix<Float, Float> = conditionNumberOf(REAL)

/**
 * The sign of the determinant and the correctly rounded logarithm of its magnitude, which do not overflow where it does.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `TooLarge` if the entries lie too far apart in size.
 * @example
 * pipe(fromNumbers([[1, 2], [3, 4]]), E.flatMap(logDeterminant(B.binary64))) // => E.right({ sign: -1, log: B.ln2(B.binary64) })
 */
export const logDeterminant: Decompose.OfMatrix<Float, SignedLog> = realLogDeterminant
