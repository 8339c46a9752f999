import { type Result, failure, outOfDomain, right } from '@exact-ts/core/internal'
import type { Lines } from '../../integers/bareiss.js'
import { type Scalars, neglect, sub } from '../Scalars.js'

/** Entries that mirror each other may differ by this many bits in the last place of their scale. */
const ASYMMETRY_BITS = 4

/** Gives back the rows. Scaling a row and its column changes nothing here, as symmetry is judged against √(aᵢᵢ · aⱼⱼ). */
export const checkHermitian = <W>(S: Scalars<W>, rows: W[][], precision: number): Result<W[][]> => {
  const bad = rows.findIndex((row, i) =>
    row.some((x, j) => {
      const gap = sub(S, x, S.conjugate(rows[j][i]))
      neglect(S, gap)
      return S.size(gap) > (S.size(row[i]) + S.size(rows[j][j])) / 2 - precision + ASYMMETRY_BITS
    }),
  )
  return bad < 0
    ? right(rows)
    : outOfDomain(
        `the matrix is not symmetric, or Hermitian: row ${bad} does not mirror column ${bad}`,
      )
}

export const notDefinite = (step: number, precision: number): Result<never> =>
  failure('NotPositiveDefinite')(
    `the leading block of size ${step + 1} is not positive definite to ${precision} bits`,
  )

/** The lower factor of a Hermitian matrix. A pivot that is lost in the last bits of its entry is not positive. */
export const factorCholesky = <A>(
  S: Scalars<A>,
  rows: Lines<A>,
  precision: number,
): Result<A[][]> => {
  const lower = rows.map((row) => row.map(() => S.zero))
  for (let j = 0; j < rows.length; j++) {
    const conjugates = lower[j].map(S.conjugate)
    const pivot = S.real(sub(S, rows[j][j], S.dot(lower[j], conjugates, 0, j)))
    if (pivot.m <= 0n || S.reals.size(pivot) < S.size(rows[j][j]) - precision)
      return notDefinite(j, precision)
    lower[j][j] = S.fromReal(S.reals.sqrt(pivot))
    for (let i = j + 1; i < rows.length; i++)
      lower[i][j] = S.div(sub(S, rows[i][j], S.dot(lower[i], conjugates, 0, j)), lower[j][j])
  }
  return right(lower)
}
