import { right } from '@exact-ts/core/internal'
import { working as plainContext } from '@exact-ts/float/internal'
import { type Matrix, toColumns, toRows } from '../Matrix.js'
import { triangularize } from './algorithms/householder.js'
import { factorLu, hasZeroOnDiagonal, substitute } from './algorithms/triangular.js'
import { type Kind, working } from './Kind.js'
import { type Scalars, cut, largestSize, transposed } from './Scalars.js'

// Estimates of whether a matrix is singular to a precision, from one factorization and one solution.
// They clear most matrices that are not; bad scaling can make them suspect one wrongly.

/** Scales each line by the power of two that brings its largest entry near 1. */
const evened = <W>(S: Scalars<W>, lines: W[][]): W[][] =>
  lines.map((line) => {
    const size = largestSize(S, line)
    return size === -Infinity ? line : line.map((x) => S.shift(x, -size))
  })

/** Whether a solver magnifies a probe, whose entries follow no pattern, to about 2^precision. */
const magnifies = <W>(
  S: Scalars<W>,
  n: number,
  precision: number,
  solve: (b: W[]) => W[],
): boolean => {
  const probe = Array.from({ length: n }, (_, i) =>
    S.fromReal(S.reals.sqrt(cut(BigInt(2 + ((i * 7919) % 1009)), -10, S.bits))),
  ).map((x, i) => ((i * i) % 7 < 3 ? S.negate(x) : x))
  return largestSize(S, solve(probe)) > precision - 3
}

export type Probe = <A, W>(kind: Kind<A, W>, m: Matrix<A>, precision: number) => boolean

/** For a square matrix, by elimination. */
export const looksSingular: Probe = (kind, m, precision) => {
  const outcome = working(kind, [m], plainContext(precision, 'halfEven'), ({ S, enter }) => {
    const n = m.rows
    const rows = transposed(evened(S, transposed(evened(S, enter(toRows(m))), n)), n)
    const { lower, upper } = factorLu(S, rows, n)
    return right(
      hasZeroOnDiagonal(S, upper) ||
        magnifies(S, n, precision, (b) =>
          substitute(S, upper, substitute(S, lower, b, false), true),
        ),
    )
  })
  return outcome._tag === 'Left' || outcome.right
}

/** For a square or a tall matrix, by reflections. */
export const looksDependent: Probe = (kind, m, precision) => {
  const outcome = working(kind, [m], plainContext(precision, 'halfEven'), ({ S, enter }) => {
    const columns = evened(S, enter(toColumns(m)))
    triangularize(S, columns)
    const upper = transposed(columns, m.columns)
    return right(
      hasZeroOnDiagonal(S, upper) ||
        magnifies(S, m.columns, precision, (b) => substitute(S, upper, b, true)),
    )
  })
  return outcome._tag === 'Left' || outcome.right
}
