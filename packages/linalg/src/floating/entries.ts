import { type Result, outOfDomain, right } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { topOf } from '@exact-ts/float/internal'
import type { Lines } from '../integers/bareiss.js'
import { type Matrix, at, checkMatrix, map, toRows } from '../Matrix.js'
import { type Sum, negated, roundSum, sub, sumOf } from './exactly/Sum.js'
import type { Kind } from './Kind.js'

/** With entries within this exponent, no product of a thousand of them leaves the safe integers. */
const MAX_ENTRY_EXPONENT = 2 ** 40

const isUsable = (part: B.Float): boolean =>
  B.isFinite(part) && Math.abs(topOf(part)) <= MAX_ENTRY_EXPONENT

/** `OutOfDomain` for an entry that is NaN, infinite or vast. A second matrix is a right-hand side. */
export const checkEntries = <A, W>(
  kind: Kind<A, W>,
  inputs: ReadonlyArray<Matrix<A>>,
): Result<void> => {
  for (const m of inputs) checkMatrix(m).entries.forEach(kind.check)
  for (const [index, { entries, columns }] of inputs.entries()) {
    const bad = entries.findIndex((x) => !kind.parts(x).every(isUsable))
    if (bad >= 0)
      return outOfDomain(
        `the entry at row ${Math.floor(bad / columns)}, column ${bad % columns}${index > 0 ? ' of the right-hand side' : ''} is ${kind.toString(entries[bad], B.binary32)}`,
      )
  }
  return right(undefined)
}

/** The real numbers in an entry: 1, or 2 if it is complex. */
export const partCount = <A, W>(kind: Kind<A, W>): number => kind.parts(kind.zero).length

/** The parts of checked entries, one after another. */
export const realVector = <A, W>(kind: Kind<A, W>, xs: ReadonlyArray<A>): Sum[] => {
  const parts: Sum[] = []
  for (const x of xs) for (const part of kind.parts(x)) parts.push(sumOf(part as B.Finite))
  return parts
}

/** The real matrix that acts on a `realVector` as this one does: a + bi becomes the block [[a, -b], [b, a]]. */
export const realMatrix = <A, W>(kind: Kind<A, W>, m: Matrix<A>): Sum[][] => {
  const rows = toRows(m).map((row) => realVector(kind, row))
  return partCount(kind) === 1
    ? rows
    : rows.flatMap((row) => [
        row.map((x, j) => (j % 2 === 0 ? x : negated(x))),
        row.map((_, j) => row[j ^ 1]),
      ])
}

/** Rounds numbers that are laid out as `realVector` has them. */
export const roundedVector = <A, W>(
  kind: Kind<A, W>,
  xs: ReadonlyArray<Sum>,
  context: B.Context,
): A[] => {
  const [parts, step] = [xs.map((x) => roundSum(x, context)), partCount(kind)]
  return Array.from({ length: xs.length / step }, (_, k) =>
    kind.fromParts(parts.slice(k * step, (k + 1) * step)),
  )
}

/** The Hermitian matrix with the same lower triangle. */
export const mirrored = <A, W>(kind: Kind<A, W>, m: Matrix<A>): Matrix<A> =>
  map(m, (x, i, j) =>
    i > j ? x : i < j ? kind.conjugate(at(m, j, i)) : kind.fromReal(kind.parts(x)[0]),
  )

/** Whether a `realMatrix` is its transpose times a sign. With 1, the matrix that it stands for is Hermitian. */
export const isSymmetric = (matrix: Lines<Sum>, sign: 1 | -1): boolean =>
  matrix.every((row, i) =>
    row.every(
      (x, j) => j > i || sub(x, sign > 0 ? matrix[j][i] : negated(matrix[j][i])).length === 0,
    ),
  )

export const transposed = <A>(lines: Lines<A>): A[][] =>
  (lines[0] ?? []).map((_, j) => lines.map((line) => line[j]))

export const unitSides = (n: number): Sum[][] =>
  Array.from({ length: n }, (_, k) => Array.from({ length: n }, (_, i) => (i === k ? [B.one] : [])))
