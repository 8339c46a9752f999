import type { Lines } from '../../integers/bareiss.js'
import { type Sum, inUnits, sizeOf, unitOf } from './Sum.js'

/** Powers of two for the rows and the columns, whose removal leaves integers of at most so many bits. */
export interface Units {
  readonly rows: ReadonlyArray<number>
  readonly columns: ReadonlyArray<number>
  readonly bits: number
}

const finiteOrZero = (x: number): number => (Number.isFinite(x) ? x : 0)

/** The greatest unit in which a line is whole, once the powers across it are removed. */
export const unitAlong = (line: ReadonlyArray<Sum>, across: ReadonlyArray<number>): number =>
  finiteOrZero(line.reduce((least, x, k) => Math.min(least, unitOf(x) - across[k]), Infinity))

export const bitsAlong = (
  line: ReadonlyArray<Sum>,
  unit: number,
  across: ReadonlyArray<number>,
): number => line.reduce((most, x, k) => Math.max(most, sizeOf(x) - unit - across[k]), 0)

export const wholeLine = (
  line: ReadonlyArray<Sum>,
  unit: number,
  across: ReadonlyArray<number>,
): bigint[] => line.map((x, k) => inUnits(x, unit + across[k]))

export const unitsOf = (matrix: Lines<Sum>): Units => {
  const transposed = (matrix[0] ?? []).map((_, j) => matrix.map((row) => row[j]))
  const none = transposed.map(() => 0)
  const rows = matrix.map((row) => unitAlong(row, none))
  const columns = transposed.map((column) => unitAlong(column, rows))
  const bits = matrix.reduce((most, row, i) => Math.max(most, bitsAlong(row, rows[i], columns)), 0)
  return { rows, columns, bits }
}

export const wholeMatrix = (matrix: Lines<Sum>, { rows, columns }: Units): bigint[][] =>
  matrix.map((row, i) => wholeLine(row, rows[i], columns))
