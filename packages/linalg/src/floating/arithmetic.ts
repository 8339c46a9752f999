import { dual, dual3 } from '@exact-ts/core'
import { checkArray, fallible2, fallible3 } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { checkContext } from '@exact-ts/float/internal'
import * as Algebra from '../algebra.js'
import {
  type Matrix,
  checkMatrix,
  formatWith,
  fromRows,
  makeBy,
  map,
  transpose,
} from '../Matrix.js'
import type { Kind } from './Kind.js'
import type { Operations, Vector } from './operations.js'

/** More bits and the widest range. What is dropped there still raises the caller's flags. */
export const widened = ({ precision, recorder }: B.Context): B.Context => ({
  ...B.context({ precision: precision + 64 }),
  recorder,
})

// These throw `TypeError` for an argument of the wrong kind, even one that would not be read.
const vector = <A, W>(kind: Kind<A, W>, xs: Vector<A>): Vector<A> => checkArray(xs).map(kind.check)
export const matrix = <A, W>(kind: Kind<A, W>, m: Matrix<A>): Matrix<A> => ({
  ...m,
  entries: vector(kind, checkMatrix(m).entries),
})
const entriesIn = <A, W>(kind: Kind<A, W>, context: B.Context): Algebra.Entries<A> =>
  kind.entries(checkContext(context))

export const fromNumbersOf =
  <A, W>(kind: Kind<A, W>): Operations<A>['fromNumbers'] =>
  (rows) =>
    fromRows(
      checkArray(rows).map((row) => checkArray(row).map((n) => kind.fromReal(B.fromNumber(n)))),
    )

export const zerosOf =
  <A, W>(kind: Kind<A, W>): Operations<A>['zeros'] =>
  (rows, columns) =>
    makeBy(rows, columns, () => kind.zero)

export const onesOf =
  <A, W>(kind: Kind<A, W>): Operations<A>['ones'] =>
  (rows, columns) =>
    makeBy(rows, columns, () => kind.one)

export const identityOf =
  <A, W>(kind: Kind<A, W>): Operations<A>['identity'] =>
  (size) =>
    Algebra.identity(kind, size)

export const diagonalOf =
  <A, W>(kind: Kind<A, W>): Operations<A>['diagonal'] =>
  (values) =>
    Algebra.diagonal(kind.zero, vector(kind, values))

export const conjugateTransposeOf =
  <A, W>(kind: Kind<A, W>): Operations<A>['conjugateTranspose'] =>
  (m) =>
    map(transpose(matrix(kind, m)), kind.conjugate)

export const addOf = <A, W>(kind: Kind<A, W>): Operations<A>['add'] =>
  fallible3((a, b, context) =>
    Algebra.add(entriesIn(kind, context), matrix(kind, a), matrix(kind, b), 1),
  )

export const subOf = <A, W>(kind: Kind<A, W>): Operations<A>['sub'] =>
  fallible3((a, b, context) =>
    Algebra.add(entriesIn(kind, context), matrix(kind, a), matrix(kind, b), -1),
  )

export const scaleOf = <A, W>(kind: Kind<A, W>): Operations<A>['scale'] =>
  dual3((m, factor, context) =>
    Algebra.scale(entriesIn(kind, context), matrix(kind, m), kind.check(factor)),
  )

export const mulOf = <A, W>(kind: Kind<A, W>): Operations<A>['mul'] =>
  fallible3((a, b, context) =>
    Algebra.mul(entriesIn(kind, context), matrix(kind, a), matrix(kind, b)),
  )

export const mulVectorOf = <A, W>(kind: Kind<A, W>): Operations<A>['mulVector'] =>
  fallible3((m, xs, context) =>
    Algebra.mulVector(entriesIn(kind, context), matrix(kind, m), vector(kind, xs)),
  )

export const outerOf = <A, W>(kind: Kind<A, W>): Operations<A>['outer'] =>
  dual3((xs, ys, context) =>
    Algebra.outer(entriesIn(kind, context), vector(kind, xs), vector(kind, ys)),
  )

export const crossOf = <A, W>(kind: Kind<A, W>): Operations<A>['cross'] =>
  fallible3((xs, ys, context) =>
    Algebra.cross(entriesIn(kind, context), vector(kind, xs), vector(kind, ys)),
  )

export const traceOf = <A, W>(kind: Kind<A, W>): Operations<A>['trace'] =>
  fallible2((m, context) => Algebra.trace(entriesIn(kind, context), matrix(kind, m)))

export const toStringOf = <A, W>(kind: Kind<A, W>): Operations<A>['toString'] =>
  dual((m, context) => {
    checkContext(context)
    return formatWith(m, (x) => kind.toString(x, context))
  })
