// Linear algebra modulo one prime, in doubles. Residues lie on both sides of zero.

/** 2^21 - 9. A sum of 8000 products of residues is exact, and no matrix in memory has a greater rank. */
export const PRIME = 2_097_143

export const PRIME_BITS = 21

/** The nearest whole x / PRIME, or at a near tie its neighbour. */
export const quotientOf = (x: number): number => Math.floor(x * (1 / PRIME) + 0.5)

export const reduce = (x: number): number => x - PRIME * quotientOf(x)

export const residueOf = (n: bigint): number => {
  const near = Number(n)
  return reduce(Math.abs(near) < 2 ** 52 ? near : Number(n % BigInt(PRIME)))
}

/** For an exponent of either sign, by Fermat's little theorem. */
export const powerOf = (base: number, exponent: number): number => {
  let result = 1
  const period = PRIME - 1
  for (let rest = ((exponent % period) + period) % period; rest > 0; rest >>= 1) {
    if (rest & 1) result = reduce(result * base)
    base = reduce(base * base)
  }
  return result
}

/** The sum of the products of the pairs from index `from` up to `to`. */
export const dot = (xs: Float64Array, ys: Float64Array, from: number, to: number): number => {
  let [even, odd] = [0, 0]
  let k = from
  for (; k + 1 < to; k += 2) {
    even += xs[k] * ys[k]
    odd += xs[k + 1] * ys[k + 1]
  }
  return k < to ? even + odd + xs[k] * ys[k] : even + odd
}

/** Vectors of zeros in one buffer, which is far quicker to get than one for each. */
export const vectors = (count: number, length: number): Float64Array[] => {
  const all = new Float64Array(count * length)
  return Array.from({ length: count }, (_, i) => all.subarray(i * length, (i + 1) * length))
}

/** The LU factors of a largest block that is invertible modulo the prime, and so over the integers too. */
export interface ResidueFactors {
  /** The rows of the matrix, with those of the block first. */
  readonly origins: ReadonlyArray<number>
  /** The columns of the block. */
  readonly pivots: ReadonlyArray<number>
  /** Both factors of the block, with the reciprocals of the pivots on the diagonal. */
  readonly rows: ReadonlyArray<Float64Array>
}

/** Elimination a column at a time, so that each entry is one dot product and one reduction. */
export const factorResidues = (matrix: ReadonlyArray<ReadonlyArray<number>>): ResidueFactors => {
  const [height, width] = [matrix.length, matrix[0]?.length ?? 0]
  const rows = vectors(height, Math.min(height, width))
  const origins = matrix.map((_, i) => i)
  const pivots: number[] = []
  const column = new Float64Array(height)
  for (let j = 0; j < width && pivots.length < height; j++) {
    const k = pivots.length
    let chosen = -1
    for (let i = 0; i < height; i++) {
      column[i] = reduce(matrix[origins[i]][j] - dot(rows[i], column, 0, Math.min(i, k)))
      if (chosen < 0 && i >= k && column[i] !== 0) chosen = i
    }
    if (chosen < 0) continue
    ;[rows[k], rows[chosen]] = [rows[chosen], rows[k]]
    ;[origins[k], origins[chosen]] = [origins[chosen], origins[k]]
    ;[column[k], column[chosen]] = [column[chosen], column[k]]
    const reciprocal = (column[k] = powerOf(column[k], -1))
    for (let i = 0; i < height; i++) rows[i][k] = i > k ? reduce(column[i] * reciprocal) : column[i]
    pivots.push(j)
  }
  return { origins, pivots, rows }
}

/** Solves with the block. b is in the order of the matrix's rows, and below 2^40. */
export const solveResidues = (
  { origins, pivots: { length: n }, rows }: ResidueFactors,
  b: Float64Array,
  x: Float64Array,
): void => {
  for (let i = 0; i < n; i++) x[i] = reduce(b[origins[i]] - dot(rows[i], x, 0, i))
  for (let i = n - 1; i >= 0; i--)
    x[i] = reduce(reduce(x[i] - dot(rows[i], x, i + 1, n)) * rows[i][i])
}
