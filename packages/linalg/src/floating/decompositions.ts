import type { Dual } from '@exact-ts/core'
import { type Result, fallible2, mapResult, right } from '@exact-ts/core/internal'
import type { Context, Float } from '@exact-ts/float'
import { type Complex, make, zero } from '@exact-ts/float/complex'
import { type Matrix, makeBy, map, ofColumns, toColumns, withSquare } from '../Matrix.js'
import { productOf, toHessenberg, triangularize } from './algorithms/householder.js'
import { schurForm } from './algorithms/schur.js'
import { COMPLEX, type Kind, type Workshop, working } from './Kind.js'
import type { Pair } from './Scalars.js'
import { type Eigen, eigenOf } from './spectra/general/eig.js'
import { type HermitianEigen, hermitianEigenOf } from './spectra/hermitian/eigh.js'
import { type SVD, singularValuesBy, svdBy } from './spectra/hermitian/svd.js'

export type { Eigen, HermitianEigen, SVD }

/**
 * A function of a matrix and a context that can fail, in both calling styles.
 *
 * @param m
 * @param context
 */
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

type Body<A, W, R> = (m: Matrix<A>, workshop: Workshop<A, W>, context: Context) => Result<R>

const ofAny = <A, W, R>(kind: Kind<A, W>, body: Body<A, W, R>): OfMatrix<A, R> =>
  fallible2((m, context) => working(kind, [m], context, (workshop) => body(m, workshop, context)))

const ofSquare = <A, W, R>(kind: Kind<A, W>, body: Body<A, W, R>): OfMatrix<A, R> =>
  ofAny(kind, (m, workshop, context) => withSquare(m, () => body(m, workshop, context)))

const ofRows = <A>(rows: A[][], width: number): Matrix<A> =>
  makeBy(rows.length, width, (i, j) => rows[i][j])

export const qrOf = <A, W>(kind: Kind<A, W>, isFull: boolean): OfMatrix<A, QR<A>> =>
  ofAny(kind, (m, { S, enter, leave }) => {
    const columns = enter(toColumns(m))
    const count = isFull ? m.rows : Math.min(m.rows, m.columns)
    return right({
      q: ofColumns(m.rows, leave(productOf(S, triangularize(S, columns), count, m.rows))),
      r: ofColumns(count, leave(columns)),
    })
  })

export const hessenbergOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Hessenberg<A>> =>
  ofSquare(kind, (m, { S, enter, leave }) => {
    const columns = enter(toColumns(m))
    return right({
      q: ofColumns(m.rows, leave(productOf(S, toHessenberg(S, columns, false), m.rows, m.rows))),
      h: ofColumns(m.rows, leave(columns)),
    })
  })

/** Eigenvalues are complex even where the entries are not. */
const overComplex = <A, W, R>(kind: Kind<A, W>, body: Body<Complex, Pair, R>): OfMatrix<A, R> =>
  fallible2((m, context) =>
    ofSquare(COMPLEX, body)(
      map(m, (x) => make(kind.parts(kind.check(x))[0], kind.parts(x)[1] ?? zero.im)),
      context,
    ),
  )

export const schurOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Schur> =>
  overComplex(kind, (m, { S, enter, leave }) =>
    mapResult(schurForm(S, enter(toColumns(m))), ({ q, t }) => ({
      q: ofColumns(m.rows, leave(q)),
      t: ofRows(leave(t), m.rows),
    })),
  )

export const eigOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Eigen> =>
  overComplex(kind, (m, { S }, context) => eigenOf(m, S, context))

export const eighOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, HermitianEigen<A>> =>
  ofSquare(kind, (m, { S }, context) => hermitianEigenOf(kind, S, m, context))

export const svdOf = <A, W>(kind: Kind<A, W>, form: 'full' | 'reduced'): OfMatrix<A, SVD<A>> =>
  ofAny(kind, (m, { S }, context) => svdBy(kind, S, m, form === 'full', context))

export const singularValuesOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, ReadonlyArray<Float>> =>
  ofAny(kind, (m, { S }, context) => singularValuesBy(kind, S, m, 'values', context))

/** The others may stay unproven, however hard they are. */
export const largestSingularValueOf = <A, W>(kind: Kind<A, W>): OfMatrix<A, Float> =>
  ofAny(kind, (m, { S }, context) =>
    mapResult(singularValuesBy(kind, S, m, 'largest', context), ([largest]) => largest),
  )
