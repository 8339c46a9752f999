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

// Each is made by a call of its own, so that a bundler can drop it.

// Making matrices

/** The exact values of some `number`s. `ShapeMismatch` if the rows differ in length. */
export const fromNumbers: Operations<Complex>['fromNumbers'] = Arithmetic.fromNumbersOf(COMPLEX)

/**
 * A matrix whose every entry is +0. Throws `RangeError` for more than `MAX_LIST_LENGTH` entries.
 */
export const zeros: Operations<Complex>['zeros'] = Arithmetic.zerosOf(COMPLEX)

/** A matrix whose every entry is 1. Throws `RangeError` for more than `MAX_LIST_LENGTH` entries. */
export const ones: Operations<Complex>['ones'] = Arithmetic.onesOf(COMPLEX)

/** The square matrix with ones on its diagonal, and zeros elsewhere. */
export const identity: Operations<Complex>['identity'] = Arithmetic.identityOf(COMPLEX)

/** The square matrix with these values on its diagonal, and zeros elsewhere. */
export const diagonal: Operations<Complex>['diagonal'] = Arithmetic.diagonalOf(COMPLEX)

/** The transpose, with each entry conjugated. It is exact. */
export const conjugateTranspose: Operations<Complex>['conjugateTranspose'] =
  Arithmetic.conjugateTransposeOf(COMPLEX)

// Arithmetic and norms

/**
 * The sum, entry by entry. `ShapeMismatch` unless the shapes are the same.
 *
 * @param a
 * @param b
 * @param context
 */
export const add: Operations<Complex>['add'] = Arithmetic.addOf(COMPLEX)

/**
 * a - b, entry by entry. `ShapeMismatch` unless the shapes are the same.
 *
 * @param a
 * @param b
 * @param context
 */
export const sub: Operations<Complex>['sub'] = Arithmetic.subOf(COMPLEX)

/**
 * Each entry times a factor, rounded once.
 *
 * @param m
 * @param factor
 * @param context
 */
export const scale: Operations<Complex>['scale'] = Arithmetic.scaleOf(COMPLEX)

/**
 * The product a · b, each entry rounded once. `ShapeMismatch` unless a has as many columns as b has
 * rows.
 *
 * @param a
 * @param b
 * @param context
 */
export const mul: Operations<Complex>['mul'] = Arithmetic.mulOf(COMPLEX)

/**
 * m · xs, with xs as a column. `ShapeMismatch` unless it has an entry for each column of m.
 *
 * @param m
 * @param xs
 * @param context
 */
export const mulVector: Operations<Complex>['mulVector'] = Arithmetic.mulVectorOf(COMPLEX)

/**
 * The matrix whose entry (i, j) is `xs[i]` times `ys[j]`, with no conjugate taken.
 *
 * @param xs
 * @param ys
 * @param context
 */
export const outer: Operations<Complex>['outer'] = Arithmetic.outerOf(COMPLEX)

/**
 * The cross product. `ShapeMismatch` unless both vectors have three entries.
 *
 * @param xs
 * @param ys
 * @param context
 */
export const cross: Operations<Complex>['cross'] = Arithmetic.crossOf(COMPLEX)

/**
 * A whole power, each entry rounded once.
 *
 * @param m
 * @param exponent
 * @param context
 * @errors `ShapeMismatch` unless the matrix is square; `TooLarge` if the rounding takes too much
 * work. A negative power can be `Singular` or `OutOfDomain`, as `inverse` can.
 */
export const pow: Operations<Complex>['pow'] = powOf(COMPLEX)

/** The sum of the diagonal, rounded once. `ShapeMismatch` unless the matrix is square. */
export const trace: Operations<Complex>['trace'] = Arithmetic.traceOf(COMPLEX)

/**
 * The largest sum of magnitudes in a column.
 *
 * @param m
 * @param context
 */
export const normOne: Operations<Complex>['normOne'] = Norms.normOneOf(COMPLEX)

/**
 * The largest sum of magnitudes in a row.
 *
 * @param m
 * @param context
 */
export const normInfinity: Operations<Complex>['normInfinity'] = Norms.normInfinityOf(COMPLEX)

/**
 * The root of the sum of the squared magnitudes of the entries, rounded once.
 *
 * @param m
 * @param context
 */
export const normFrobenius: Operations<Complex>['normFrobenius'] = Norms.normFrobeniusOf(COMPLEX)

/**
 * The largest singular value, to a unit in its last place.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 */
export const normTwo: Operations<Complex>['normTwo'] = Norms.normTwoOf(COMPLEX)

/**
 * A line for each row, with the columns aligned.
 *
 * @param m
 * @param context
 */
export const toString: Operations<Complex>['toString'] = Arithmetic.toStringOf(COMPLEX)

// Solving

/**
 * The x with `m · x = b`. `Singular` if m is so to the precision, however its rows and columns are
 * scaled.
 *
 * @errors `ShapeMismatch` unless m is square and b has as many rows; `OutOfDomain` for an entry
 * that is NaN, infinite or vast; `TooLarge` if the entries lie too far apart in size.
 */
export const solve: Operations<Complex>['solve'] = Solvers.luSolver(COMPLEX)

/**
 * `solve` for a square or a tall matrix, which gives the least-squares solution. `Singular` unless
 * the columns are independent to the precision.
 *
 * @errors `ShapeMismatch` if m is wide, or b has not as many rows; `OutOfDomain` for an entry that
 * is NaN, infinite or vast; `TooLarge` if the entries lie too far apart in size.
 */
export const qrSolve: Operations<Complex>['qrSolve'] = Solvers.qrSolver(COMPLEX)

/**
 * `solve` for a positive definite matrix, or else `NotPositiveDefinite`.
 *
 * @errors `ShapeMismatch` unless m is square and b has as many rows; `OutOfDomain` for an entry
 * that is NaN, infinite or vast, or unless m is Hermitian; `TooLarge` if the entries lie too far
 * apart in size.
 */
export const choleskySolve: Operations<Complex>['choleskySolve'] = Solvers.choleskySolver(COMPLEX)

/**
 * `solve` for a lower triangular matrix. `Singular` for a zero on its diagonal.
 *
 * @errors `ShapeMismatch` unless m is square and b has as many rows; `OutOfDomain` for an entry
 * that is NaN, infinite or vast, or is above the diagonal and not zero; `TooLarge` if the entries
 * lie too far apart in size.
 */
export const solveLower: Operations<Complex>['solveLower'] = Solvers.triangularSolver(
  COMPLEX,
  false,
)

/**
 * `solve` for an upper triangular matrix. `Singular` for a zero on its diagonal.
 *
 * @errors `ShapeMismatch` unless m is square and b has as many rows; `OutOfDomain` for an entry
 * that is NaN, infinite or vast, or is below the diagonal and not zero; `TooLarge` if the entries
 * lie too far apart in size.
 */
export const solveUpper: Operations<Complex>['solveUpper'] = Solvers.triangularSolver(COMPLEX, true)

/**
 * The inverse, each entry rounded once. `Singular` if the matrix is so to the precision.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `TooLarge` if the entries lie too far apart in size.
 */
export const inverse: Operations<Complex>['inverse'] = Solvers.inverter(COMPLEX)

/**
 * The determinant, rounded once. That of a singular matrix is exactly zero.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `TooLarge` if the entries lie too far apart in size.
 */
export const determinant: Operations<Complex>['determinant'] = determinantOf(COMPLEX)

// Decompositions

/**
 * The triangular factors, with partial pivoting, of any matrix. A pivot is zero only if it is
 * exactly so.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the entries lie
 * too far apart in size.
 */
export const lu: Operations<Complex>['lu'] = luOf(COMPLEX)

/**
 * The factors q and r of any matrix, with a square q.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast.
 */
export const qr: Operations<Complex>['qr'] = Decompose.qrOf(COMPLEX, true)

/**
 * `qr`, with no more columns in q than the matrix has.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast.
 */
export const qrReduced: Operations<Complex>['qrReduced'] = Decompose.qrOf(COMPLEX, false)

/**
 * The lower triangular l with `l · l*` the matrix; or `NotPositiveDefinite`.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast, or unless the matrix is Hermitian; `TooLarge` if the entries lie too far apart
 * in size.
 */
export const cholesky: Operations<Complex>['cholesky'] = choleskyOf(COMPLEX)

/**
 * A similar matrix that is zero below its first subdiagonal, and the unitary matrix that leads to
 * it.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast.
 */
export const hessenberg: Operations<Complex>['hessenberg'] = Decompose.hessenbergOf(COMPLEX)

/**
 * The complex Schur form: a similar matrix that is upper triangular, and the unitary matrix that
 * leads to it.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `NoConvergence` if the iteration does not settle.
 */
export const schur: Operations<Complex>['schur'] = Decompose.schurOf(COMPLEX)

/**
 * The eigenvalues and their vectors. Each part of each value is right to a unit in its own last
 * place, so a real value is exactly real. The values ascend by real and then imaginary part, but
 * those of a triangular matrix keep the order of its diagonal. A defective value has too few
 * vectors, and repeats them.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `TooLarge` if the values take too much work.
 */
export const eig: Operations<Complex>['eig'] = Decompose.eigOf(COMPLEX)

/**
 * The eigenvalues and vectors of a Hermitian matrix. Each value is right to a unit in its own last
 * place, and a zero is exact.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast, or unless the matrix is Hermitian; `TooLarge` if the values take too much work;
 * `NoConvergence` if the iteration does not settle.
 */
export const eigh: Operations<Complex>['eigh'] = Decompose.eighOf(COMPLEX)

/**
 * The singular value decomposition, with a square u and v, and values as accurate as
 * `singularValues`.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 */
export const svd: Operations<Complex>['svd'] = Decompose.svdOf(COMPLEX, 'full')

/**
 * `svd`, with as many columns in u and v as there are values.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 */
export const svdReduced: Operations<Complex>['svdReduced'] = Decompose.svdOf(COMPLEX, 'reduced')

/**
 * The singular values, descending. Each is right to a unit in its own last place, and a zero is
 * exact.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 */
export const singularValues: Operations<Complex>['singularValues'] =
  Decompose.singularValuesOf(COMPLEX)

// Rank and condition

/**
 * The exact rank of the entries as they are stored. For a rank to a tolerance, count `singularValues`.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the entries lie
 * too far apart in size.
 * @example
 * pipe(fromNumbers([[1, 2], [2, 4]]), E.flatMap(rank)) // => E.right(1)
 */
export const rank = fallible((m: Matrix<Complex>): Result<number> => exactRank(COMPLEX, m))

/**
 * The largest singular value over the least, to a unit in its last place. It is Infinity where the rank is not full.
 *
 * @errors `OutOfDomain` for an entry that is NaN, infinite or vast; `TooLarge` if the values take
 * too much work; `NoConvergence` if the iteration does not settle.
 * @example
 * pipe(fromNumbers([[0, 8], [2, 0]]), E.flatMap(conditionNumber(B.binary64))) // => E.right(B.fromNumber(4))
 */
export const conditionNumber: Decompose.OfMatrix<Complex, Float> = conditionNumberOf(COMPLEX)

/**
 * The principal logarithm of the determinant, with each part correctly rounded. That of zero has the real part -Infinity.
 *
 * @errors `ShapeMismatch` unless the matrix is square; `OutOfDomain` for an entry that is NaN,
 * infinite or vast; `TooLarge` if the entries lie too far apart in size.
 * @example
 * pipe(fromNumbers([[1, 2], [3, 4]]), E.flatMap(logDeterminant(B.binary64))) // => E.right({ re: B.ln2(B.binary64), im: B.pi(B.binary64) })
 */
export const logDeterminant: Decompose.OfMatrix<Complex, Complex> = complexLogDeterminant
