import { dot, vectors } from '../../integers/residues.js'

type Rows = ReadonlyArray<Float64Array>

/** Overwrites the rows with their LU factors, with partial pivoting, and gives where each came from. */
const factor = (rows: Float64Array[]): number[] => {
  const n = rows.length
  const origins = rows.map((_, i) => i)
  const column = new Float64Array(n)
  for (let j = 0; j < n; j++) {
    let chosen = j
    for (let i = 0; i < n; i++) {
      column[i] = rows[i][j] -= dot(rows[i], column, 0, Math.min(i, j))
      if (i > j && Math.abs(column[i]) > Math.abs(column[chosen])) chosen = i
    }
    ;[rows[j], rows[chosen]] = [rows[chosen], rows[j]]
    ;[origins[j], origins[chosen]] = [origins[chosen], origins[j]]
    for (let i = j + 1; i < n; i++) rows[i][j] /= rows[j][j]
  }
  return origins
}

/** The solution for each unit vector. */
const inverseColumns = (matrix: Rows): Rows => {
  const n = matrix.length
  const [rows, columns] = [vectors(n, n), vectors(n, n)]
  rows.forEach((row, i) => row.set(matrix[i]))
  factor(rows).forEach((origin, k) => {
    const x = columns[origin]
    x[k] = 1
    for (let i = k + 1; i < n; i++) x[i] = -dot(rows[i], x, k, i)
    for (let i = n - 1; i >= 0; i--) x[i] = (x[i] - dot(rows[i], x, i + 1, n)) / rows[i][i]
  })
  return columns
}

/** R is taken only if I - RA is below this, so that each step of refinement gains some bits. */
const MAX_DEFECT = 1 / 16

export interface NearInverse {
  readonly rows: Rows
  /** Proven: no row of the true inverse sums to 2^normBits in magnitude. */
  readonly normBits: number
}

/**
 * An R near the inverse of a matrix A, from columns of doubles that are within 2^-51 of A's entries,
 * all at most 1. If ‖I - RA‖ ≤ α < 1, then A is invertible and ‖A⁻¹‖ ≤ ‖R‖ / (1 - α). The rounding of
 * a row of RA adds at most n · 2^-53 of ‖R‖ · n to α, and the entries' own errors 2^-51 of it.
 */
export const nearInverse = (columns: Rows): NearInverse | undefined => {
  const n = columns.length
  const rows = inverseColumns(columns)
  let largest = 0
  for (let i = 0; i < n; i++) {
    let [defect, norm] = [0, 0]
    for (let j = 0; j < n; j++) {
      defect += Math.abs(dot(rows[i], columns[j], 0, n) - (i === j ? 1 : 0))
      norm += Math.abs(rows[i][j])
    }
    if (!(defect + (n + 8) * n * norm * 2 ** -53 < MAX_DEFECT)) return undefined
    largest = Math.max(largest, norm)
  }
  return { rows, normBits: Math.ceil(Math.log2(1.25 * largest + 1)) }
}
