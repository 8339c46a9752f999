import { type Scalars, aside, sub, transposed } from '../Scalars.js'

type Rows<A> = ReadonlyArray<ReadonlyArray<A>>

/** Solves with the lower or the upper triangle of square rows, whose diagonal must have no zero. */
export const substitute = <A>(
  S: Scalars<A>,
  rows: Rows<A>,
  b: ReadonlyArray<A>,
  isUpper: boolean,
): A[] => {
  const n = rows.length
  const x = b.slice(0, n)
  for (let step = 0; step < n; step++) {
    const i = isUpper ? n - 1 - step : step
    x[i] = S.div(
      sub(S, x[i], isUpper ? S.dot(rows[i], x, i + 1, n) : S.dot(rows[i], x, 0, i)),
      rows[i][i],
    )
  }
  return x
}

export const hasZeroOnDiagonal = <A>(S: Scalars<A>, rows: Rows<A>): boolean =>
  rows.some((row, i) => S.isZero(row[i]))

/** Of two entries within a factor of 4, the mantissas tell which is larger. */
const isLarger = <A>(S: Scalars<A>, x: A, y: A): boolean =>
  Math.abs(S.size(x) - S.size(y)) <= 1
    ? aside(S, () => S.real(S.combine(x, S.conjugate(x), S.negate(y), S.conjugate(y)))).m > 0n
    : S.size(x) > S.size(y)

interface Factors<A> {
  readonly lower: A[][]
  readonly upper: A[][]
}

/** Crout's order of elimination, with partial pivoting, so that each entry is one dot product. */
export const factorLu = <A>(S: Scalars<A>, matrix: Rows<A>, width: number): Factors<A> => {
  const steps = Math.min(matrix.length, width)
  const lines = matrix.map((row) => ({
    row,
    lower: new Array<A>(steps).fill(S.zero),
  }))
  const columns = Array.from({ length: width }, () => new Array<A>(steps).fill(S.zero))
  for (let k = 0; k < steps; k++) {
    let chosen = k
    for (let i = k; i < lines.length; i++) {
      lines[i].lower[k] = sub(S, lines[i].row[k], S.dot(lines[i].lower, columns[k], 0, k))
      if (i > k && isLarger(S, lines[i].lower[k], lines[chosen].lower[k])) chosen = i
    }
    if (chosen !== k) [lines[k], lines[chosen]] = [lines[chosen], lines[k]]
    const { row, lower } = lines[k]
    const pivot = (columns[k][k] = lower[k])
    lower[k] = S.one
    for (let j = k + 1; j < width; j++)
      columns[j][k] = sub(S, row[j], S.dot(lower, columns[j], 0, k))
    if (!S.isZero(pivot))
      for (const line of lines.slice(k + 1)) line.lower[k] = S.div(line.lower[k], pivot)
  }
  return {
    lower: lines.map(({ lower }) => lower),
    upper: transposed(columns, steps),
  }
}
