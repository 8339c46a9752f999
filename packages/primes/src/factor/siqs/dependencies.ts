import * as Stream from '@exact-ts/core/stream'
import type { Steps } from '../../internal/Steps.js'

/** Columns with at most this many rows are eliminated while the matrix is still sparse. */
const MAX_SPARSE_WEIGHT = 32
/** A small matrix is quicker to finish densely, so the weight grows with the width. */
const COLUMNS_PER_WEIGHT = 400
const WORDS_PER_PAUSE = 2e6
/** Each splits the number at least every second time, so this many nearly never all fail. */
const MAX_DEPENDENCIES = 24

/** The members that occur an odd number of times. `parity` is all zero before and after. */
const oddOnes = (members: ReadonlyArray<number>, parity: Uint8Array): number[] => {
  for (const member of members) parity[member] ^= 1
  return members.filter((member) => parity[member] === 1 && parity[member]-- === 1)
}

/** A sum of the given rows. One that has served as a pivot has no sources. */
interface Row {
  columns: ReadonlyArray<number>
  sources: ReadonlyArray<number>
}

/** Structured Gaussian elimination: each light column goes, and takes its lightest row along. */
function* eliminateSparse(
  rows: ReadonlyArray<Row>,
  width: number,
  parity: Uint8Array,
): Steps<ReadonlyArray<Row>> {
  for (
    let limit = 2;
    limit <= Math.min(MAX_SPARSE_WEIGHT, width / COLUMNS_PER_WEIGHT);
    limit *= 2
  ) {
    const holders = Array.from({ length: width }, (): Row[] => [])
    for (const row of rows) for (const column of row.columns) holders[column].push(row)
    for (let column = width - 1; column >= 0; column--) {
      if (column % 1024 === 0) yield 1e6
      if (holders[column].length > 2 * limit) continue
      const current = [...new Set(holders[column])].filter((row) => row.columns.includes(column))
      if (current.length === 0 || current.length > limit) continue
      const pivot = current.reduce((a, b) => (b.columns.length < a.columns.length ? b : a))
      for (const row of current) {
        if (row === pivot) continue
        for (const gained of pivot.columns) holders[gained].push(row)
        row.columns = oddOnes(row.columns.concat(pivot.columns), parity)
        row.sources = oddOnes(row.sources.concat(pivot.sources), parity)
      }
      pivot.columns = pivot.sources = []
    }
    rows = rows.filter((row) => row.sources.length > 0)
  }
  return rows
}

/** Clears a row's leading bits with the pivots. Gives the first bit that has none, or else -1. */
const reduceRow = (
  matrix: Int32Array,
  row: number,
  stride: number,
  sourceWords: number,
  pivots: Int32Array,
): number => {
  const own = row * stride
  for (let top = stride - 1; top >= sourceWords; top--) {
    while (matrix[own + top] !== 0) {
      const bit = 32 * top + 31 - Math.clz32(matrix[own + top])
      const pivot = pivots[bit]
      if (pivot < 0) return bit
      for (let i = pivot >> 5, from = pivot * stride; i >= 0; i--)
        matrix[own + i] ^= matrix[from + i]
      for (let i = top, from = pivot * stride; i >= sourceWords; i--)
        matrix[own + i] ^= matrix[from + i]
    }
  }
  return -1
}

/** Gaussian elimination on bits. The low bits of a row say which rows it is the sum of. */
function* eliminateDense(rows: ReadonlyArray<Row>, width: number): Steps<Array<() => number[]>> {
  const sourceWords = (rows.length >> 5) + 1
  const isUsed = new Uint8Array(width)
  for (const row of rows) for (const column of row.columns) isUsed[column] = 1
  let bits = 32 * sourceWords
  const bitOf = Int32Array.from(isUsed, (used) => (used ? bits++ : 0))
  const stride = (bits >> 5) + 1
  const matrix = new Int32Array(rows.length * stride)
  const pivots = new Int32Array(bits).fill(-1)
  const rowsPerPause = Math.ceil(WORDS_PER_PAUSE / (rows.length * stride))
  const found: Array<() => number[]> = []
  for (let index = 0; index < rows.length && found.length < MAX_DEPENDENCIES; index++) {
    const own = index * stride
    matrix[own + (index >> 5)] = 1 << index
    for (const column of rows[index].columns)
      matrix[own + (bitOf[column] >> 5)] |= 1 << bitOf[column]
    const bit = reduceRow(matrix, index, stride, sourceWords, pivots)
    if (bit >= 0) pivots[bit] = index
    else
      found.push(() =>
        rows.flatMap((row, i) => ((matrix[own + (i >> 5)] >> i) & 1 ? row.sources : [])),
      )
    if (index % rowsPerPause === rowsPerPause - 1) yield WORDS_PER_PAUSE / 4
  }
  return found
}

/** Sets of rows in which every column occurs an even number of times, each listed on demand. */
export function* dependencies(
  rows: ReadonlyArray<ReadonlyArray<number>>,
  width: number,
): Steps<Iterable<number[]>> {
  const parity = new Uint8Array(Math.max(width, rows.length))
  const sparse = rows.map((columns, index): Row => ({
    columns: oddOnes(columns, parity),
    sources: [index],
  }))
  // Light rows make better pivots: they fill in less.
  const left = [...(yield* eliminateSparse(sparse, width, parity))].sort(
    (a, b) => a.columns.length - b.columns.length,
  )
  return Stream.map(yield* eliminateDense(left, width), (sources) => oddOnes(sources(), parity))
}
