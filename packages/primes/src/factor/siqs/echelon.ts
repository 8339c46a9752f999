import type { Steps } from '../../internal/Steps.js'

/** A dense matrix of bits, row after row. */
export interface BitMatrix {
  readonly words: Int32Array
  readonly height: number
  /** The words in a row. */
  readonly stride: number
}

/** The most rows in a group: the table of their sums must stay in the cache. */
const MAX_GROUP = 9
const WORDS_PER_PAUSE = 2e6

const bitAt = (words: Int32Array, row: number, bit: number): number =>
  (words[row + (bit >> 5)] >> bit) & 1

const addRow = (words: Int32Array, to: number, from: number, length: number): void => {
  for (let i = 0; i < length; i++) words[to + i] ^= words[from + i]
}

/** Gives each row of a group its highest bit as pivot, and clears that from the others. Lists those not zero. */
const reduceGroup = (
  { words, stride }: BitMatrix,
  from: number,
  to: number,
  pivots: number[],
): number[] => {
  const group: number[] = []
  for (let row = from; row < to; row++) {
    const own = row * stride
    for (const other of group)
      if (bitAt(words, own, pivots[other])) addRow(words, own, other * stride, stride)
    let top = stride - 1
    while (top >= 0 && words[own + top] === 0) top--
    pivots.push(top < 0 ? -1 : 32 * top + 31 - Math.clz32(words[own + top]))
    if (top < 0) continue
    for (const other of group)
      if (bitAt(words, other * stride, pivots[row])) addRow(words, other * stride, own, top + 1)
    group.push(row)
  }
  return group
}

/** Fills `sums` with the first `length` words of every sum of the group's rows. */
const tabulate = (
  { words, stride }: BitMatrix,
  group: ReadonlyArray<number>,
  length: number,
  sums: Int32Array,
): void => {
  for (let i = 0; i < length; i++) sums[i] = 0
  for (let k = 0; k < group.length; k++) {
    const [row, half] = [group[k] * stride, length << k]
    for (let at = 0; at < half; at += length)
      for (let i = 0; i < length; i++) sums[half + at + i] = sums[at + i] ^ words[row + i]
  }
}

/** Clears the bits of a group's pivots from some rows, each with one of the tabulated sums. */
const clearBits = (
  { words, stride }: BitMatrix,
  from: number,
  to: number,
  bits: ReadonlyArray<number>,
  length: number,
  sums: Int32Array,
): void => {
  for (let own = from * stride; own < to * stride; own += stride) {
    let sum = 0
    for (let k = 0; k < bits.length; k++) sum |= bitAt(words, own, bits[k]) << k
    if (sum === 0) continue
    for (let i = own, at = sum * length, end = own + length; i < end;) words[i++] ^= sums[at++]
  }
}

/**
 * Gaussian elimination in place, by the method of the Four Russians. Gives the pivot of each row,
 * a bit that no later row has; or -1 for a row of zeros.
 */
export function* toEchelon(matrix: BitMatrix): Steps<number[]> {
  const { height, stride } = matrix
  // A table repays its making when there are several rows for each of its sums.
  const groupSize = Math.max(1, Math.min(MAX_GROUP, 29 - Math.clz32(height)))
  const sums = new Int32Array(stride << groupSize)
  const pivots: number[] = []
  const rowsPerPause = Math.ceil(WORDS_PER_PAUSE / stride)
  for (let work = 0; pivots.length < height;) {
    const end = Math.min(height, pivots.length + groupSize)
    const group = reduceGroup(matrix, pivots.length, end, pivots)
    const bits = group.map((row) => pivots[row])
    const length = (Math.max(0, ...bits) >> 5) + 1
    tabulate(matrix, group, length, sums)
    for (let from = end; from < height; from += rowsPerPause) {
      const to = Math.min(height, from + rowsPerPause)
      clearBits(matrix, from, to, bits, length, sums)
      if ((work += (to - from) * length) < WORDS_PER_PAUSE) continue
      yield work
      work = 0
    }
  }
  return pivots
}

const isOdd = (word: number): boolean => {
  let folded = word
  for (let shift = 16; shift > 0; shift >>= 1) folded ^= folded >>> shift
  return (folded & 1) === 1
}

/** The vector that an echelon form takes to zero, among whose bits without a pivot only `free` is set. */
export const nullVector = (
  { words, height, stride }: BitMatrix,
  pivots: ReadonlyArray<number>,
  free: number,
): Int32Array => {
  const vector = new Int32Array(stride)
  vector[free >> 5] = 1 << free
  for (let row = height - 1; row >= 0; row--) {
    const top = pivots[row] >> 5
    let sum = 0
    for (let i = 0; i <= top; i++) sum ^= words[row * stride + i] & vector[i]
    if (isOdd(sum)) vector[top] |= 1 << pivots[row]
  }
  return vector
}
