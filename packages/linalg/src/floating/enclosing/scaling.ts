import type { Lines } from '../../integers/bareiss.js'

/** An order of the rows, and powers of two to divide each row and column by. */
export interface Scaling {
  /** The row that goes to each place. */
  readonly order: ReadonlyArray<number>
  /** By the row's index in the matrix. */
  readonly rows: ReadonlyArray<number>
  readonly columns: ReadonlyArray<number>
}

export const largestOf = (xs: ReadonlyArray<number>): number =>
  xs.reduce((most, x) => Math.max(most, x), -Infinity)

/** Matches one more row along the cheapest alternating path, and moves the scales to suit. False if there is none. */
const augment = (
  sizes: Lines<number>,
  order: number[],
  rows: number[],
  columns: number[],
  start: number,
): boolean => {
  const n = sizes.length
  const slack = new Array<number>(n).fill(Infinity)
  const before = new Array<number>(n).fill(-1)
  const isSeen = new Array<boolean>(n).fill(false)
  let [row, column] = [start, -1]
  while (row >= 0) {
    let [next, least] = [-1, Infinity]
    for (let j = 0; j < n; j++) {
      if (isSeen[j]) continue
      const gap = rows[row] + columns[j] - sizes[row][j]
      if (gap < slack[j]) [slack[j], before[j]] = [gap, column]
      if (slack[j] < least || (slack[j] === least && order[j] < 0)) [next, least] = [j, slack[j]]
    }
    if (least === Infinity) return false
    rows[start] -= least
    for (let j = 0; j < n; j++) {
      slack[j] -= least
      if (!isSeen[j]) continue
      rows[order[j]] -= least
      columns[j] += least
    }
    ;[isSeen[next], row, column] = [true, order[next], next]
  }
  for (; column >= 0; column = before[column])
    order[column] = before[column] < 0 ? start : order[before[column]]
  return true
}

/**
 * From the exponents of a square matrix, a scaling that leaves every entry below 1 and the diagonal
 * near it, however the matrix was scaled before: the Hungarian method finds the greatest product of
 * one entry from each row and column. Nothing if all are zero, as then the matrix is singular.
 */
export const scalingOf = (sizes: Lines<number>): Scaling | undefined => {
  const rows = sizes.map(largestOf)
  const columns = sizes.map((_, j) =>
    sizes.reduce((most, row, i) => Math.max(most, row[j] - rows[i]), -Infinity),
  )
  if (![...rows, ...columns].every(Number.isFinite)) return undefined
  const order = sizes.map((row, i) => (row[i] === rows[i] + columns[i] ? i : -1))
  const unmatched = sizes.map((_, i) => i).filter((i) => order[i] < 0)
  return unmatched.every((i) => augment(sizes, order, rows, columns, i))
    ? { order, rows, columns }
    : undefined
}
