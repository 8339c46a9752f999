/** Numbers that add and multiply exactly, and have no divisors of zero. */
export interface Domain<T> {
  readonly zero: T
  readonly one: T
  readonly isZero: (x: T) => boolean
  readonly sub: (x: T, y: T) => T
  readonly mul: (x: T, y: T) => T
  /** For an x that is a multiple of y. */
  readonly div: (x: T, y: T) => T
}

export const INTEGERS: Domain<bigint> = {
  zero: 0n,
  one: 1n,
  isZero: (x) => x === 0n,
  sub: (x, y) => x - y,
  mul: (x, y) => x * y,
  div: (x, y) => x / y,
}

export type Lines<T> = ReadonlyArray<ReadonlyArray<T>>

export interface Echelon<T> {
  /** From its pivot on, a row of the echelon form; before that, the multipliers that cleared it. */
  readonly rows: Lines<T>
  /** The column of each pivot. There are as many as the rank. */
  readonly pivots: ReadonlyArray<number>
  /** For each row, its index in the matrix. */
  readonly origins: ReadonlyArray<number>
  readonly isOdd: boolean
}

/** A row under elimination, and its index in the matrix. */
export interface Line<T> {
  readonly row: ReadonlyArray<T>
  readonly origin: number
}

/**
 * Bareiss's elimination on the first `width` columns. Every entry stays a minor of the matrix, so
 * each division is exact and no gcd is needed. With `isStepwise`, pivot k is always in column k,
 * even if it is zero, as an LU factorization needs. The pivot is the first candidate
 * that is not zero, unless a later one `isBetter`.
 */
export const eliminate = <T>(
  { one, isZero, sub, mul, div }: Domain<T>,
  matrix: Lines<T>,
  width: number,
  isStepwise: boolean,
  isBetter?: (line: Line<T>, best: Line<T>, column: number) => boolean,
): Echelon<T> => {
  const lines = matrix.map((row, origin) => ({ row: [...row], origin }))
  const pivots: number[] = []
  let [previous, isOdd] = [one, false]
  for (let column = 0; column < width && pivots.length < lines.length; column++) {
    const k = pivots.length
    let chosen = lines.findIndex(({ row }, i) => i >= k && !isZero(row[column]))
    if (chosen >= 0 || isStepwise) pivots.push(column)
    if (chosen < 0) continue
    for (let i = chosen + 1; isBetter && i < lines.length; i++)
      if (isBetter(lines[i], lines[chosen], column)) chosen = i
    if (chosen !== k) [lines[k], lines[chosen], isOdd] = [lines[chosen], lines[k], !isOdd]
    const top = lines[k].row
    for (const { row } of lines.slice(k + 1)) {
      for (let j = column + 1; j < row.length; j++)
        row[j] = div(sub(mul(row[j], top[column]), mul(row[column], top[j])), previous)
    }
    previous = top[column]
  }
  return {
    rows: lines.map(({ row }) => row),
    pivots,
    origins: lines.map(({ origin }) => origin),
    isOdd,
  }
}

/** Fractions over one denominator, not in lowest terms. */
export interface Quotients<T> {
  readonly numerators: ReadonlyArray<T>
  readonly denominator: T
}

/** The weights by which the pivot columns make up another column. By Cramer's rule the last pivot is a common denominator. */
export const weightsOf = <T>(
  { zero, one, sub, mul, div }: Domain<T>,
  { rows, pivots }: Echelon<T>,
  column: number,
): Quotients<T> => {
  const last = pivots.length - 1
  const denominator = last < 0 ? one : rows[last][pivots[last]]
  const numerators = pivots.map(() => zero)
  for (let i = last; i >= 0; i--) {
    let rest = column < pivots[i] ? zero : mul(rows[i][column], denominator)
    for (let k = i + 1; k <= last; k++) rest = sub(rest, mul(rows[i][pivots[k]], numerators[k]))
    numerators[i] = div(rest, rows[i][pivots[i]])
  }
  return { numerators, denominator }
}

/** The solution of a square system for each side, and nothing if the matrix is singular. */
export const solveByElimination = <T>(
  domain: Domain<T>,
  matrix: Lines<T>,
  sides: Lines<T>,
): Array<Quotients<T>> | undefined => {
  const n = matrix.length
  const joined = matrix.map((row, i) => [...row, ...sides.map((side) => side[i])])
  const echelon = eliminate(domain, joined, n, false)
  return echelon.pivots.length < n
    ? undefined
    : sides.map((_, k) => weightsOf(domain, echelon, n + k))
}

export const determinantByElimination = <T>(domain: Domain<T>, matrix: Lines<T>): T => {
  const { rows, pivots, isOdd } = eliminate(domain, matrix, matrix.length, false)
  const last = pivots.length < matrix.length ? domain.zero : (rows.at(-1)?.at(-1) ?? domain.one)
  return isOdd ? domain.sub(domain.zero, last) : last
}
