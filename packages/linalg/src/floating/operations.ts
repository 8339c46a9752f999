import type { Dual, Dual3 } from '@exact-ts/core'
import type { Result } from '@exact-ts/core/internal'
import type * as B from '@exact-ts/float'
import type { LU, Matrix } from '../Matrix.js'
import type * as Decompose from './decompositions.js'
import type { OfMatrix } from './decompositions.js'
import type { Solver } from './solvers.js'

/** The entries of a row or a column. */
export type Vector<A> = ReadonlyArray<A>

/** What `linalg/real` and `linalg/complex` both export, besides `rank`, `conditionNumber` and `logDeterminant`. */
export interface Operations<A> {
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
  readonly outer: Dual3<Vector<A>, Vector<A>, B.Context, Matrix<A>>
  readonly cross: Dual3<Vector<A>, Vector<A>, B.Context, Result<Vector<A>>>
  readonly pow: Dual3<Matrix<A>, number, B.Context, Result<Matrix<A>>>
  readonly trace: OfMatrix<A, A>
  readonly normOne: Dual<Matrix<A>, B.Context, B.Float>
  readonly normInfinity: Dual<Matrix<A>, B.Context, B.Float>
  readonly normFrobenius: Dual<Matrix<A>, B.Context, B.Float>
  readonly normTwo: OfMatrix<A, B.Float>
  readonly toString: Dual<Matrix<A>, B.Context, string>

  readonly solve: Solver<A>
  readonly qrSolve: Solver<A>
  readonly choleskySolve: Solver<A>
  readonly solveLower: Solver<A>
  readonly solveUpper: Solver<A>
  readonly inverse: OfMatrix<A, Matrix<A>>
  readonly determinant: OfMatrix<A, A>

  readonly lu: OfMatrix<A, LU<A>>
  readonly qr: OfMatrix<A, Decompose.QR<A>>
  readonly qrReduced: OfMatrix<A, Decompose.QR<A>>
  readonly cholesky: OfMatrix<A, Matrix<A>>
  readonly hessenberg: OfMatrix<A, Decompose.Hessenberg<A>>
  readonly schur: OfMatrix<A, Decompose.Schur>
  readonly eig: OfMatrix<A, Decompose.Eigen>
  readonly eigh: OfMatrix<A, Decompose.HermitianEigen<A>>
  readonly svd: OfMatrix<A, Decompose.SVD<A>>
  readonly svdReduced: OfMatrix<A, Decompose.SVD<A>>
  readonly singularValues: OfMatrix<A, Vector<B.Float>>
}
