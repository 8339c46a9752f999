import * as B from '@exact-ts/float'
import { checkContext, orNaN2 } from '@exact-ts/float/internal'
import { toColumns, toRows } from '../Matrix.js'
import { matrix, widened } from './arithmetic.js'
import { largestSingularValueOf } from './decompositions.js'
import type { Kind } from './Kind.js'
import type { Operations, Vector } from './operations.js'

const lengthOf = <A, W>(kind: Kind<A, W>, xs: Vector<A>, context: B.Context): B.Float =>
  B.sqrt(B.dot(xs.flatMap(kind.parts), xs.flatMap(kind.parts), widened(context)), context)

const largestSum = <A, W>(
  kind: Kind<A, W>,
  lines: ReadonlyArray<Vector<A>>,
  context: B.Context,
): B.Float =>
  lines.reduce<B.Float>(
    (largest, line) =>
      B.max(
        largest,
        B.sum(
          line.map((x) => lengthOf(kind, [x], widened(context))),
          context,
        ),
      ),
    B.zero,
  )

export const normOneOf = <A, W>(kind: Kind<A, W>): Operations<A>['normOne'] =>
  orNaN2((m, context) => largestSum(kind, toColumns(matrix(kind, m)), checkContext(context)))

export const normInfinityOf = <A, W>(kind: Kind<A, W>): Operations<A>['normInfinity'] =>
  orNaN2((m, context) => largestSum(kind, toRows(matrix(kind, m)), checkContext(context)))

export const normFrobeniusOf = <A, W>(kind: Kind<A, W>): Operations<A>['normFrobenius'] =>
  orNaN2((m, context) => lengthOf(kind, matrix(kind, m).entries, checkContext(context)))

export const normTwoOf = <A, W>(kind: Kind<A, W>): Operations<A>['normTwo'] =>
  largestSingularValueOf(kind)
