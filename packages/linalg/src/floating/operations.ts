import type { Dual, Dual3 } from '@exact-ts/core'
import type { Result } from '@exact-ts/core/internal'
import type * as B from '@exact-ts/float'
import type { LU, Matrix } from '../Matrix.js'
import type * as Decompose from './decompositions.js'
import type { OfMatrix } from './decompositions.js'
import type { Solver } from './solvers.js'

/** The entries of a row or a column. */
export type Vector<A> = ReadonlyArray<A>

/**
 * What `linalg/real` and `linalg/complex` both offer, besides `rank`, `conditionNumber` and
 * `logDeterminant`. Each entry of a sum, product, power, solution, inverse or triangular factor is correctly
 * rounded, and so is a determinant or a norm but `normTwo`. `qr`, `hessenberg` and `schur` are backward
 * stable: they factor a matrix within about a unit in the last place of the largest entry. Sums,
 * products and those norms carry a NaN or an infinity, and the others refuse it with `OutOfDomain`.
 */
export interface Operations<A> {
  /** The exact values of some `number`s. `ShapeMismatch` if the rows differ in length. */
  readonly fromNumbers: (rows: ReadonlyArray<Vector<number>>) => Result<Matrix<A>>
  readonly zeros: (rows: number, columns: number) => Matrix<A>
  readonly ones: (rows: number, columns: number) => Matrix<A>
  readonly identity: (size: number) => Matrix<A>
  readonly diagonal: (values: Vector<A>) => Matrix<A>
  readonly conjugateTranspose: (m: Matrix<A>) => Matrix<A>
  readonly add: Dual3<Matrix<A>, Matrix<A>, B.Context, Result<Matrix<A>>>
  readonly sub: Dual3<Matrix<A>, Matrix<A>, B.Context, Result<Matrix<A>>>
  readonly scale: Dual3<Matrix<A>, A, B.Context, Matrix<A>>
  readonly mul: Dual3<Matrix<A>, Matrix<A>, B.Context, Result<Matrix<A>>>
  readonly mulVector: Dual3<Matrix<A>, Vector<A>, B.Context, Result<Vector<A>>>
  /** Each of the first times each of the second, with no conjugate taken. */
  readonly outer: Dual3<Vector<A>, Vector<A>, B.Context, Matrix<A>>
  readonly cross: Dual3<Vector<A>, Vector<A>, B.Context, Result<Vector<A>>>
  /** A whole power. A negative one has the errors of `inverse`. */
  readonly pow: Dual3<Matrix<A>, number, B.Context, Result<Matrix<A>>>
  readonly trace: OfMatrix<A, A>
  /** The largest sum of magnitudes in a column. */
  readonly normOne: Dual<Matrix<A>, B.Context, B.Float>
  /** The largest sum of magnitudes in a row. */
  readonly normInfinity: Dual<Matrix<A>, B.Context, B.Float>
  readonly normFrobenius: Dual<Matrix<A>, B.Context, B.Float>
  /** The largest singular value, to a unit in its last place. */
  readonly normTwo: OfMatrix<A, B.Float>
  /** A line for each row, with the columns aligned. */
  readonly toString: Dual<Matrix<A>, B.Context, string>

  /** For a square matrix. `Singular` if it is so to the precision, however its rows and columns are scaled. */
  readonly solve: Solver<A>
  /** For a square or a tall matrix, which gives the least-squares solution. `Singular` unless the columns are independent to the precision. */
  readonly qrSolve: Solver<A>
  /** For a positive definite matrix, or else `NotPositiveDefinite`. */
  readonly choleskySolve: Solver<A>
  /** For a lower triangular matrix; any other is `OutOfDomain`. */
  readonly solveLower: Solver<A>
  /** For an upper triangular matrix; any other is `OutOfDomain`. */
  readonly solveUpper: Solver<A>
  /** With the errors of `solve`. */
  readonly inverse: OfMatrix<A, Matrix<A>>
  /** That of a singular matrix is exactly zero. */
  readonly determinant: OfMatrix<A, A>

  /** With partial pivoting, for any matrix. A pivot is zero only if it is exactly so. */
  readonly lu: OfMatrix<A, LU<A>>
  /** With a square q. */
  readonly qr: OfMatrix<A, Decompose.QR<A>>
  /** With no more columns in q than the matrix has. */
  readonly qrReduced: OfMatrix<A, Decompose.QR<A>>
  /** The lower triangular l with `l · l*` the matrix; or `NotPositiveDefinite`. */
  readonly cholesky: OfMatrix<A, Matrix<A>>
  readonly hessenberg: OfMatrix<A, Decompose.Hessenberg<A>>
  /** The complex Schur form. */
  readonly schur: OfMatrix<A, Decompose.Schur>
  /**
   * Each part of each value is right to a unit in its own last place, so a real value is exactly real. The values
   * ascend by real and then imaginary part, but those of a triangular matrix keep the order of its diagonal.
   * A defective value has too few vectors, and repeats them. `TooLarge` if that is too much work.
   */
  readonly eig: OfMatrix<A, Decompose.Eigen>
  /**
   * For a symmetric or Hermitian matrix; any other is `OutOfDomain`. Each value is right to a unit in
   * its own last place, and a zero is exact. `TooLarge` if that is too much work.
   */
  readonly eigh: OfMatrix<A, Decompose.HermitianEigen<A>>
  /** With a square u and v, and values as accurate as `singularValues`. */
  readonly svd: OfMatrix<A, Decompose.SVD<A>>
  /** With as many columns in u and v as there are values. */
  readonly svdReduced: OfMatrix<A, Decompose.SVD<A>>
  /** Descending, each right to a unit in its own last place; a zero is exact. `TooLarge` if that is too much work. */
  readonly singularValues: OfMatrix<A, Vector<B.Float>>
}
