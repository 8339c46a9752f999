import { type Ball, isNarrow, log2Size } from '@exact-ts/ball'
import type { Lines } from '../../integers/bareiss.js'
import { transposed, unitSides } from '../entries.js'
import { type Sum, dot, scaled, sizeOf } from '../exactly/Sum.js'
import { leastRank } from '../rank.js'
import { BITS_PER_ROW } from './elimination.js'
import { largestOf } from './scaling.js'
import { type System, systemOf } from './System.js'

// By Bauer's theorem, the least condition number that any scaling of rows and columns gives is the
// spectral radius of |A⁻¹| |A|. While that is below 1/ε, no change of each entry by ε of itself makes A
// singular. Magnitudes here are logarithms to base 2, so that no exponent is too large.

type Logs = ReadonlyArray<number>

const logOfSum = (logs: Logs): number => {
  const largest = largestOf(logs)
  return largest === -Infinity
    ? largest
    : largest + Math.log2(logs.reduce((total, x) => total + 2 ** (x - largest), 0))
}

const times = (rows: Lines<number>, xs: Logs): Logs =>
  rows.map((row) => logOfSum(row.map((a, k) => a + xs[k])))

const logOf = (x: Sum): number =>
  x.length === 0
    ? -Infinity
    : log2Size({ mid: x[0].significand, rad: 0, exp: x[0].exponent, bits: x[0].precision })

const upperLog = (x: Ball): number => logOfSum([log2Size(x), Math.log2(x.rad) + x.exp])
const lowerLog = (x: Ball): number => (isNarrow(x) ? log2Size(x) - 0.5 : -Infinity)

/** Whether the spectral radius of a product is below 2^bits: it is if some positive vector grows by less. */
const isRadiusBelow = (left: Lines<number>, right: Lines<number>, bits: number): boolean => {
  if (left.some((row, i) => logOfSum(row.map((a, k) => a + right[k][i])) >= bits)) return false
  let vector: Logs = left.map(() => 0)
  for (let step = 0; step < left.length + 16; step++) {
    const image = times(left, times(right, vector)).map((x) => x - bits)
    if (image.every((x, i) => x < vector[i])) return true
    if (image.every((x, i) => x >= vector[i])) return false
    vector = vector.map((x, i) => Math.max(x, image[i] + 0.5))
  }
  return false
}

/** Whether the solutions for these sides, which make a left inverse of the matrix, show it regular to the precision. */
const isRegularBy = (
  system: System,
  sides: Lines<Sum>,
  matrix: Lines<Sum>,
  precision: number,
): boolean => {
  const logs = matrix.map((row) => row.map(logOf))
  const bits = 2 * precision + 64 + BITS_PER_ROW * system.matrix.length
  for (const w of [bits, 4 * bits]) {
    const enclose = system.eliminated(w)
    if (enclose === undefined) {
      if (leastRank(system.matrix) < system.matrix.length) return false
      continue
    }
    const inverse = transposed(sides.map(enclose))
    const isBelow = (log: (x: Ball) => number): boolean =>
      isRadiusBelow(
        inverse.map((row) => row.map(log)),
        logs,
        precision - 1,
      )
    if (isBelow(upperLog)) return true
    if (!isBelow(lowerLog)) return false
  }
  return false
}

/** Whether some scaling brings the condition number of a square matrix below 2^(precision - 1). */
export const isRegular = (system: System, precision: number): boolean =>
  isRegularBy(system, unitSides(system.matrix.length), system.matrix, precision)

/** The exact AᵀA. */
export const normalMatrix = (matrix: Lines<Sum>): Sum[][] => {
  const columns = transposed(matrix)
  const lower = columns.map((x, i) => columns.slice(0, i + 1).map((y) => dot(x, y)))
  return lower.map((row, i) => lower.map((other, j) => (j <= i ? row[j] : other[i])))
}

/** Evening the rows and the columns in turn has come near its end after so many sweeps. */
const SWEEPS = 8

/** Exponents for the columns that bring the geometric means of all rows and columns near 1. */
const meanScales = (sizes: Lines<number>): Logs => {
  const means = (lines: Lines<number>, across: Logs): Logs =>
    lines.map((line) => {
      const present = line.map((x, k) => x - across[k]).filter(Number.isFinite)
      return present.reduce((total, x) => total + x / present.length, 0)
    })
  const columns = transposed(sizes)
  let scales: Logs = columns.map(() => 0)
  for (let sweep = 0; sweep < SWEEPS; sweep++) scales = means(columns, means(sizes, scales))
  return scales.map(Math.round)
}

/** `isRegular` for a tall matrix, by its pseudo-inverse. That depends on the scale of the rows, so a few are tried. */
export const hasIndependentColumns = (matrix: Lines<Sum>, precision: number): boolean => {
  const sizes = matrix.map((row) => row.map(sizeOf))
  const evened = (columns: Logs): Lines<Sum> =>
    matrix.map((row, i) => {
      const largest = largestOf(sizes[i].map((x, j) => x - columns[j]))
      return row.map((x) => scaled(x, -largest))
    })
  return [evened(meanScales(sizes)), evened(sizes[0].map(() => 0)), matrix].some((rows) => {
    const system = systemOf(normalMatrix(rows))
    return system !== undefined && isRegularBy(system, rows, rows, precision)
  })
}
