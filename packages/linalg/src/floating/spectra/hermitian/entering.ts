import type { Finite, Float } from '@exact-ts/float'
import { signedSignificand, topOf } from '@exact-ts/float/internal'
import { type Matrix, toRows } from '../../../Matrix.js'
import type { Kind } from '../../Kind.js'
import { transposed } from '../../Scalars.js'
import type { Line, Problem } from './fixed.js'

/** The least k with |x| < 2^k for each part x of an entry. */
export const sizeOf = <A, W>(kind: Kind<A, W>, entry: A): number =>
  kind
    .parts(entry)
    .reduce(
      (size, x) => ((x as Finite).precision === 0 ? size : Math.max(size, topOf(x as Finite))),
      -Infinity,
    )

/** x · 2^shift, to within 1. */
export const toFixed = (x: Float, shift: number): bigint =>
  topOf(x as Finite) + shift < 0 || (x as Finite).precision === 0
    ? 0n
    : signedSignificand(x as Finite) << BigInt((x as Finite).exponent + shift)

/** The problem for m · 2^-top. */
export const problemOf = <A, W>(
  kind: Kind<A, W>,
  m: Matrix<A>,
  isHermitian: boolean,
  top: number,
  point: number,
): Problem => {
  const width = kind.parts(kind.zero).length
  const rows = toRows(m).flatMap((row): Line[] => {
    const parts = row.map((entry) => kind.parts(entry).map((x) => toFixed(x, point - top)))
    return width === 1
      ? [parts.map(([x]) => x)]
      : [parts.flatMap(([re, im]) => [re, -im]), parts.flatMap(([re, im]) => [im, re])]
  })
  return {
    point,
    width,
    rows,
    columns: isHermitian ? undefined : transposed(rows, width * m.columns),
  }
}
