import { type Dual, type Dual3, dual, dual3 } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  fallible2,
  fallible3,
  mapResult,
  right,
  checkArray,
} from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { checkContext, orNaN2 } from '@exact-ts/float/internal'
import * as Algebra from '../algebra.js'
import {
  type LU,
  type Matrix,
  checkMatrix,
  formatWith,
  fromRows,
  makeBy,
  map,
  toColumns,
  toRows,
  transpose,
} from '../Matrix.js'
import * as Decompose from './decompositions.js'
import type { OfMatrix } from './decompositions.js'
import type { Kind } from './Kind.js'
import {
  type Solver,
  choleskySolver,
  inverseOf,
  luSolver,
  qrSolver,
  triangularSolver,
} from './solvers.js'

/** The entries of a row or a column. */
export type Vector<A> = ReadonlyArray<A>

/**
 * What `linalg/real` and `linalg/complex` both offer. Each entry of a sum or product is rounded once.
 * A factorization or solution is backward stable: it is that of a matrix within a unit in the last
 * place of the largest entry. Those refuse a NaN or an infinity with `OutOfDomain`.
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
  /** A whole power, by repeated squaring with guard bits. A negative one may be `Singular`. */
  readonly pow: Dual3<Matrix<A>, number, B.Context, Result<Matrix<A>>>
  readonly trace: OfMatrix<A, A>
  /** The largest sum of magnitudes in a column. */
  readonly normOne: Dual<Matrix<A>, B.Context, B.Float>
  /** The largest sum of magnitudes in a row. */
  readonly normInfinity: Dual<Matrix<A>, B.Context, B.Float>
  readonly normFrobenius: Dual<Matrix<A>, B.Context, B.Float>
  /** The largest singular value. */
  readonly normTwo: OfMatrix<A, B.Float>
  /** A line for each row, with the columns aligned. */
  readonly toString: Dual<Matrix<A>, B.Context, string>

  /** For a square matrix. `Singular` if it is so to the precision, once its rows and columns are scaled alike. */
  readonly solve: Solver<A>
  /** For a square or a tall matrix, which gives the least-squares solution. `Singular` unless the columns are independent. */
  readonly qrSolve: Solver<A>
  /** For a positive definite matrix, or else `NotPositiveDefinite`. */
  readonly choleskySolve: Solver<A>
  /** For a lower triangular matrix; any other is `OutOfDomain`. */
  readonly solveLower: Solver<A>
  /** For an upper triangular matrix; any other is `OutOfDomain`. */
  readonly solveUpper: Solver<A>
  /** With the errors of `solve`. */
  readonly inverse: OfMatrix<A, Matrix<A>>
  /** That of a singular matrix is negligible, and need not be zero. */
  readonly determinant: OfMatrix<A, A>

  /** With partial pivoting, for any matrix. */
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
  /** A defective matrix has too few eigenvectors, so some come out nearly parallel. */
  readonly eig: OfMatrix<A, Decompose.Eigen>
  /** For a symmetric or Hermitian matrix; any other is `OutOfDomain`. */
  readonly eigh: OfMatrix<A, Decompose.HermitianEigen<A>>
  /** With a square u and v. */
  readonly svd: OfMatrix<A, Decompose.SVD<A>>
  /** With as many columns in u and v as there are values. */
  readonly svdReduced: OfMatrix<A, Decompose.SVD<A>>
  readonly singularValues: OfMatrix<A, Vector<B.Float>>
}

/** More bits and the widest range. What is dropped there still raises the caller's flags. */
const widened = ({ precision, recorder }: B.Context): B.Context => ({
  ...B.context({ precision: precision + 64 }),
  recorder,
})

export const operationsFor = <A, W>(kind: Kind<A, W>): Operations<A> => {
  const lengthOf = (xs: Vector<A>, context: B.Context): B.Float =>
    B.sqrt(B.dot(xs.flatMap(kind.parts), xs.flatMap(kind.parts), widened(context)), context)
  const largestSum = (lines: ReadonlyArray<Vector<A>>, context: B.Context): B.Float =>
    lines.reduce<B.Float>(
      (largest, line) =>
        B.max(
          largest,
          B.sum(
            line.map((x) => lengthOf([x], widened(context))),
            context,
          ),
        ),
      B.zero,
    )
  // These throw `TypeError` for an argument of the wrong kind, even one that would not be read.
  const vector = (xs: Vector<A>): Vector<A> => checkArray(xs).map(kind.check)
  const matrix = (m: Matrix<A>): Matrix<A> => ({ ...m, entries: vector(checkMatrix(m).entries) })
  const entriesIn = (context: B.Context): Algebra.Entries<A> => kind.entries(checkContext(context))
  const singularValues = Decompose.singularValuesOf(kind)
  return {
    fromNumbers: (rows) =>
      fromRows(
        checkArray(rows).map((row) => checkArray(row).map((n) => kind.fromReal(B.fromNumber(n)))),
      ),
    zeros: (rows, columns) => makeBy(rows, columns, () => kind.zero),
    ones: (rows, columns) => makeBy(rows, columns, () => kind.one),
    identity: (size) => Algebra.identity(kind, size),
    diagonal: (values) => Algebra.diagonal(kind.zero, vector(values)),
    conjugateTranspose: (m) => map(transpose(matrix(m)), kind.conjugate),
    add: fallible3((a, b, context) => Algebra.add(entriesIn(context), matrix(a), matrix(b), 1)),
    sub: fallible3((a, b, context) => Algebra.add(entriesIn(context), matrix(a), matrix(b), -1)),
    scale: dual3((m, factor, context) =>
      Algebra.scale(entriesIn(context), matrix(m), kind.check(factor)),
    ),
    mul: fallible3((a, b, context) => Algebra.mul(entriesIn(context), matrix(a), matrix(b))),
    mulVector: fallible3((m, xs, context) =>
      Algebra.mulVector(entriesIn(context), matrix(m), vector(xs)),
    ),
    outer: dual3((xs, ys, context) => Algebra.outer(entriesIn(context), vector(xs), vector(ys))),
    cross: fallible3((xs, ys, context) =>
      Algebra.cross(entriesIn(context), vector(xs), vector(ys)),
    ),
    pow: fallible3((m, exponent, context) => {
      const invert = (): Result<Matrix<A>> =>
        chainResult(inverseOf(kind, m, { ...context, recorder: undefined }), () =>
          inverseOf(kind, m, widened(context)),
        )
      return mapResult(
        Algebra.pow(
          kind.entries(widened(checkContext(context))),
          matrix(m),
          exponent,
          invert,
          right,
        ),
        map((x) => kind.round(x, context)),
      )
    }),
    trace: fallible2((m, context) => Algebra.trace(entriesIn(context), matrix(m))),
    normOne: orNaN2((m, context) => largestSum(toColumns(matrix(m)), checkContext(context))),
    normInfinity: orNaN2((m, context) => largestSum(toRows(matrix(m)), checkContext(context))),
    normFrobenius: orNaN2((m, context) => lengthOf(matrix(m).entries, checkContext(context))),
    normTwo: fallible2((m, context) =>
      mapResult(singularValues(m, context), (values) => values[0] ?? B.zero),
    ),
    toString: dual((m, context) => {
      checkContext(context)
      return formatWith(m, (x) => kind.toString(x, context))
    }),

    solve: luSolver(kind),
    qrSolve: qrSolver(kind),
    choleskySolve: choleskySolver(kind),
    solveLower: triangularSolver(kind, false),
    solveUpper: triangularSolver(kind, true),
    inverse: fallible2((m, context) => inverseOf(kind, m, context)),
    determinant: Decompose.determinantBy(kind),

    lu: Decompose.luOf(kind),
    qr: Decompose.qrOf(kind, true),
    qrReduced: Decompose.qrOf(kind, false),
    cholesky: Decompose.choleskyOf(kind),
    hessenberg: Decompose.hessenbergOf(kind),
    schur: Decompose.schurOf(kind),
    eig: Decompose.eigOf(kind),
    eigh: Decompose.eighOf(kind),
    svd: Decompose.svdOf(kind, 'full'),
    svdReduced: Decompose.svdOf(kind, 'reduced'),
    singularValues,
  }
}
