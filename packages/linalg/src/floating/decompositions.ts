import type { Dual } from '@exact-ts/core'
import { type Result, chainResult, fallible2, mapResult, right } from '@exact-ts/core/internal'
import type { Context, Float } from '@exact-ts/float'
import { type Complex, make, zero } from '@exact-ts/float/complex'
import {
  type LU,
  type Matrix,
  makeBy,
  map,
  ofColumns,
  toColumns,
  toRows,
  transpose,
  withSquare,
} from '../Matrix.js'
import { productOf, toHessenberg, triangularize } from './algorithms/householder.js'
import { eigenvectors, schurForm } from './algorithms/schur.js'
import { eigenHermitian, singularValueDecomposition } from './algorithms/symmetric.js'
import { determinantOf, factorLu } from './algorithms/triangular.js'
import { COMPLEX, type Kind, type Workshop, fromReal, working } from './Kind.js'
import { type Pair, transposed } from './Scalars.js'
import { checkHermitian, choleskyFactor } from './solvers.js'

/** A function of a matrix and a context that can fail, in both calling styles. */
export type OfMatrix<A, R> = Dual<Matrix<A>, Context, Result<R>>

/** The matrix is `q · r`. The columns of q are orthonormal, and r is upper triangular. */
export interface QR<A> {
  readonly q: Matrix<A>
  readonly r: Matrix<A>
}

/** The matrix is `q · h · q*`, where q is unitary and h is zero below its first subdiagonal. */
export interface Hessenberg<A> {
  readonly q: Matrix<A>
  readonly h: Matrix<A>
}

/** The matrix is `q · t · q*`, where q is unitary and t is upper triangular. */
export interface Schur {
  readonly q: Matrix<Complex>
  readonly t: Matrix<Complex>
}

/** For value k, column k of `right` is an x with `m · x = λx`, and row k of `left` a y with `y · m = λy`; each of length 1. */
export interface Eigen {
  readonly values: ReadonlyArray<Complex>
  readonly right: Matrix<Complex>
  readonly left: Matrix<Complex>
}

/** The values ascend, and the columns of `vectors` are orthonormal. */
export interface HermitianEigen<A> {
  readonly values: ReadonlyArray<Float>
  readonly vectors: Matrix<A>
}

/** The matrix is `u · diag(values) · v*`. The values descend, and the columns of u and of v are orthonormal. */
export interface SVD<A> {
  readonly u: Matrix<A>
  readonly values: ReadonlyArray<Float>
  readonly v: Matrix<A>
}

type Body<A, W, R> = (m: Matrix<A>, workshop: Workshop<A, W>, context: Context) => Result<R>

const ofAny = <A, W, R>(kind: Kind<A, W>, body: Body<A, W, R>): OfMatrix<A, R> =>
  fallible2((m, context) => working(kind, [m], context, (workshop) => body(m, workshop, context)))

const ofSquare = <A, W, R>(kind: Kind<A, W>, body: Body<A, W, R>): OfMatrix<A, R> =>
  ofAny(kind, (m, workshop, context) => withSquare(m, () => body(m, workshop, context)))

const ofRows = <A>(rows: A[][], width: number): Matrix<A> =>
  makeBy(rows.length, width, (i, j) => rows[i][j])

export const luOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, LU<A>> =>
  ofAny(kind, (m, { S, enter, leave }) => {
    const { lower, upper, permutation } = factorLu(S, enter(toRows(m)), m.columns)
    return right({
      lower: ofRows(leave(lower), upper.length),
      upper: ofRows(leave(upper), m.columns),
      permutation,
    })
  })

export const determinantBy = <A, W>(kind: Kind<A, W>): OfMatrix<A, A> =>
  ofSquare(kind, (m, { S, enter }, context) =>
    right(kind.fromScalar(determinantOf(S, enter(toRows(m))), context)),
  )

export const qrOf = <A, W>(kind: Kind<A, W>, isFull: boolean): OfMatrix<A, QR<A>> =>
  ofAny(kind, (m, { S, enter, leave }) => {
    const columns = enter(toColumns(m))
    const count = isFull ? m.rows : Math.min(m.rows, m.columns)
    return right({
      q: ofColumns(m.rows, leave(productOf(S, triangularize(S, columns), count, m.rows))),
      r: ofColumns(count, leave(columns)),
    })
  })

export const choleskyOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Matrix<A>> =>
  ofSquare(kind, (m, { S, enter, leave }, { precision }) =>
    mapResult(choleskyFactor(S, enter(toRows(m)), precision), (lower) =>
      ofRows(leave(lower), m.rows),
    ),
  )

export const hessenbergOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Hessenberg<A>> =>
  ofSquare(kind, (m, { S, enter, leave }) => {
    const columns = enter(toColumns(m))
    return right({
      q: ofColumns(m.rows, leave(productOf(S, toHessenberg(S, columns, false), m.rows, m.rows))),
      h: ofColumns(m.rows, leave(columns)),
    })
  })

/** Eigenvalues are complex even where the entries are not. */
const bySchurForm = <A, W, R>(
  kind: Kind<A, W>,
  body: (q: Pair[][], t: Pair[][], workshop: Workshop<Complex, Pair>) => R,
): OfMatrix<A, R> => {
  const run = ofSquare(COMPLEX, (m, workshop) =>
    mapResult(schurForm(workshop.S, workshop.enter(toColumns(m))), ({ q, t }) =>
      body(q, t, workshop),
    ),
  )
  return fallible2((m, context) =>
    run(
      map(m, (x) => make(kind.parts(kind.check(x))[0], kind.parts(x)[1] ?? zero.im)),
      context,
    ),
  )
}

export const schurOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Schur> =>
  bySchurForm(kind, (q, t, { leave }) => ({
    q: ofColumns(t.length, leave(q)),
    t: ofRows(leave(t), t.length),
  }))

export const eigOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Eigen> =>
  bySchurForm(kind, (q, t, { S, leave }) => ({
    values: leave([t.map((row, k) => row[k])])[0],
    right: ofColumns(t.length, leave(eigenvectors(S, t, q, true))),
    left: ofRows(
      leave(
        eigenvectors(
          S,
          transposed(t, t.length),
          q.map((column) => column.map(S.conjugate)),
          false,
        ),
      ),
      t.length,
    ),
  }))

export const eighOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, HermitianEigen<A>> =>
  ofSquare(kind, (m, { S, enter, leave }, context) => {
    const columns = enter(toColumns(m))
    return mapResult(
      chainResult(checkHermitian(S, columns, context.precision), () => eigenHermitian(S, columns)),
      ({ values, vectors }) => ({
        values: values.map((x) => fromReal(x, context)),
        vectors: ofColumns(m.rows, leave(vectors)),
      }),
    )
  })

export const svdOf = <A, W>(
  kind: Kind<A, W>,
  form: 'full' | 'reduced' | 'values',
): OfMatrix<A, SVD<A>> =>
  ofAny(kind, (given, { S, enter, leave }, context) => {
    const isWide = given.rows < given.columns
    const m = isWide ? map(transpose(given), kind.conjugate) : given
    return mapResult(
      singularValueDecomposition(
        S,
        enter(toColumns(m)),
        m.rows,
        { full: m.rows, reduced: m.columns, values: 0 }[form],
      ),
      ({ values, us, vs }) => {
        const [u, v] = [ofColumns(m.rows, leave(us)), ofColumns(m.columns, leave(vs))]
        return {
          u: isWide ? v : u,
          values: values.map((x) => fromReal(x, context)),
          v: isWide ? u : v,
        }
      },
    )
  })

export const singularValuesOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, ReadonlyArray<Float>> =>
  fallible2((m, context) => mapResult(svdOf(kind, 'values')(m, context), ({ values }) => values))
