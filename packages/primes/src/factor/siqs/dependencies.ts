import { map } from '@exact-ts/core/stream'
import type { Steps } from '../../internal/Steps.js'
import { type BitMatrix, nullVector, toEchelon } from './echelon.js'
import { type Lists, countOf, transposed } from './Lists.js'

/** Each splits the number at least every second time, so this many nearly never all fail. */
const MAX_DEPENDENCIES = 48
const ENTRIES_PER_PAUSE = 1e6

/** A sparse matrix as a triangle and a core. */
interface Split {
  /** Pairs of a row and the column that it clears. Its other columns are heavy, or cleared earlier. */
  readonly triangle: number[]
  /** The columns that no row clears. */
  readonly heavy: number[]
  /** The rows that clear no column. */
  readonly spare: number[]
}

/** The indexes of some lists, by falling length: a counting sort. */
const heaviestFirst = ({ starts }: Lists): Int32Array => {
  const lengths = new Int32Array(starts.length - 1)
  let longest = 0
  for (let i = 0; i < lengths.length; i++)
    longest = Math.max(longest, (lengths[i] = starts[i + 1] - starts[i]))
  const places = new Int32Array(longest + 1)
  for (let i = 0; i < lengths.length; i++) places[lengths[i]]++
  for (let length = longest; length > 0; length--) places[length - 1] += places[length]
  const order = new Int32Array(lengths.length)
  for (let i = 0; i < lengths.length; i++) order[--places[lengths[i]]] = i
  return order
}

/**
 * Structured Gaussian elimination, as Pomerance and Smith do it. A row with one live column left
 * clears that column, which fills in nothing among the live ones. When there is no such row, the
 * heaviest live column is set aside.
 */
function* split(rows: Lists, width: number): Steps<Split> {
  const { starts, items } = rows
  const holders = yield* transposed(rows, width)
  const weightOf = (column: number): number => holders.starts[column + 1] - holders.starts[column]
  const [triangle, heavy, spare, ready]: number[][] = [[], [], [], []]
  const isLive = new Uint8Array(width).fill(1)
  const liveCounts: number[] = []
  for (let row = 0; row < countOf(rows); row++) {
    liveCounts.push(starts[row + 1] - starts[row])
    if (liveCounts[row] <= 1) ready.push(row)
  }
  let work = 0
  const retire = (column: number): void => {
    isLive[column] = 0
    work += weightOf(column)
    const { starts, items } = holders
    for (let at = starts[column], stop = starts[column + 1]; at < stop; at++)
      if (--liveCounts[items[at]] === 1) ready.push(items[at])
  }
  const byWeight = heaviestFirst(holders)
  for (let next = 0, served = 0; served < liveCounts.length;) {
    if (served === ready.length) {
      while (isLive[byWeight[next]] === 0) next++
      heavy.push(byWeight[next])
      retire(byWeight[next])
    } else {
      const row = ready[served++]
      if (liveCounts[row] === 0) spare.push(row)
      else {
        let at = starts[row]
        while (isLive[items[at]] === 0) at++
        triangle.push(row, items[at])
        retire(items[at])
      }
    }
    if (work < ENTRIES_PER_PAUSE) continue
    yield work
    work = 0
  }
  return { triangle, heavy, spare }
}

const addTo = (sums: Int32Array, { starts, items }: Lists, row: number, mask: number): void => {
  for (let at = starts[row], end = starts[row + 1]; at < end; at++) sums[items[at]] ^= mask
}

/** Adds rows of the triangle to 32 sums of rows, a bit for each, until only heavy columns are left in them. */
const clearLight = (
  sums: Int32Array,
  rows: Lists,
  triangle: ReadonlyArray<number>,
  used?: number[],
): void => {
  for (let at = triangle.length - 2; at >= 0; at -= 2) {
    const mask = sums[triangle[at + 1]]
    if (mask === 0) continue
    addTo(sums, rows, triangle[at], mask)
    used?.push(triangle[at])
  }
}

/** A row for each heavy column, with a bit for each spare row that has it once the light ones are cleared. */
function* coreOf(rows: Lists, width: number, { triangle, heavy, spare }: Split): Steps<BitMatrix> {
  const stride = Math.ceil(spare.length / 32)
  const words = new Int32Array(heavy.length * stride)
  const sums = new Int32Array(width)
  for (let word = 0, work = 0; word < stride; word++) {
    for (let i = 32 * word; i < Math.min(spare.length, 32 * word + 32); i++)
      addTo(sums, rows, spare[i], 1 << i)
    clearLight(sums, rows, triangle)
    for (let i = 0; i < heavy.length; i++) words[i * stride + word] = sums[heavy[i]]
    sums.fill(0)
    if ((work += rows.starts[countOf(rows)]) < ENTRIES_PER_PAUSE) continue
    yield work
    work = 0
  }
  return { words, height: heavy.length, stride }
}

/**
 * Sets of rows in which every column occurs an even number of times, each listed on demand. A row
 * has columns below `width`, without repeats.
 */
export function* dependencies(rows: Lists, width: number): Steps<Iterable<number[]>> {
  const parts = yield* split(rows, width)
  const { triangle, heavy, spare } = parts
  spare.length = Math.min(spare.length, heavy.length + MAX_DEPENDENCIES)
  const core = yield* coreOf(rows, width, parts)
  const pivots = yield* toEchelon(core)
  const isFree = spare.map(() => true)
  for (const pivot of pivots) if (pivot >= 0) isFree[pivot] = false
  const free = [...spare.keys()].filter((i) => isFree[i]).slice(0, MAX_DEPENDENCIES)
  return map(free, (bit) => {
    const vector = nullVector(core, pivots, bit)
    const chosen = spare.filter((_, i) => (vector[i >> 5] >> i) & 1)
    const sums = new Int32Array(width)
    for (const row of chosen) addTo(sums, rows, row, 1)
    clearLight(sums, rows, triangle, chosen)
    return chosen
  })
}
