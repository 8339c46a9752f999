import { isExactZero, isKnown } from '@exact-ts/ball'
import type { Result } from '@exact-ts/core/internal'
import type { Context } from '@exact-ts/float'
import { type Matrix, makeBy } from '../../Matrix.js'
import type { Lines } from '../../integers/bareiss.js'
import { type Balls, complexBalls, realBalls } from '../enclosing/balls.js'
import { GUARD_BITS, climb } from '../enclosing/climb.js'
import { BITS_PER_ROW, ballWork } from '../enclosing/elimination.js'
import { ifAll, spanOf, standIn } from '../enclosing/Span.js'
import { partCount, realMatrix } from '../entries.js'
import { tooSpread } from '../exactly/budget.js'
import { type Parts, partsOf } from '../exactly/complex.js'
import { roundSum } from '../exactly/Sum.js'
import type { Kind } from '../Kind.js'
import { type Minors, type Pivoting, exactElimination } from './minors.js'

/** Two ways to a triangular factorization, whose entries are numbers that round as the true ones do. */
export interface Factoring<R> {
  readonly pivoting: Pivoting
  /** It may overwrite the rows. Nothing if these balls are too wide. */
  readonly enclosing: <T>(S: Balls<T>, rows: T[][], context: Context) => Result<R> | undefined
  readonly exactly: (minors: Minors, precision: number) => Result<R>
}

/** Nothing if the ball holds numbers that round apart. */
export const standInFor = <T>(S: Balls<T>, x: T, context: Context): Parts | undefined =>
  ifAll(
    S.parts(x).map((part) =>
      isExactZero(part) ? [] : isKnown(part) ? standIn(spanOf([], part), context) : undefined,
    ),
  )

/** For a checked matrix. It raises no flag. */
export const settleFactors = <A, W, R>(
  kind: Kind<A, W>,
  m: Matrix<A>,
  { pivoting, enclosing, exactly }: Factoring<R>,
  context: Context,
): Result<R> => {
  const [matrix, count, steps] = [realMatrix(kind, m), partCount(kind), Math.min(m.rows, m.columns)]
  const entries = partsOf(matrix, count)
  const exact = exactElimination(matrix, count, pivoting)
  const inBalls = <T>(S: Balls<T>): Result<R> | undefined =>
    enclosing(
      S,
      entries.map((row) => row.map(S.of)),
      context,
    )
  return (
    climb({
      firstBits: context.precision + GUARD_BITS + BITS_PER_ROW * count * steps,
      isFair: exact.isFair,
      workAt: (bits) => ballWork((steps * m.entries.length * count * count) / 3, bits),
      enclosing: (bits) => (count === 1 ? inBalls(realBalls(bits)) : inBalls(complexBalls(bits))),
      exactly: (budget) => {
        const minors = exact.within(budget)
        return minors && exactly(minors, context.precision)
      },
    }) ?? tooSpread('the factors')
  )
}

/** Rounds the entries that a factor takes from the rows, and gives it the others. */
export const roundedFactor = <A, W>(
  kind: Kind<A, W>,
  found: Lines<Parts>,
  [height, width]: readonly [number, number],
  fixedAt: (i: number, j: number) => A | undefined,
  context: Context,
): Matrix<A> =>
  makeBy(
    height,
    width,
    (i, j) => fixedAt(i, j) ?? kind.fromParts(found[i][j].map((part) => roundSum(part, context))),
  )
