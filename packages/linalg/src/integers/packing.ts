import type { Lines } from './bareiss.js'

type Integers = ReadonlyArray<bigint>

/** A packed column has at most about this many bits, which stay in the cache and within every engine's cap. */
const PACKED_BITS = 2 ** 15

/**
 * Multiplies vectors by a matrix, where no entry of a product has more than so many bits. Each column is
 * packed into one long integer, as one long product costs far less than many short ones.
 */
export const multiplierBy = (matrix: Lines<bigint>, bits: number): ((xs: Integers) => bigint[]) => {
  const width = bits + 2
  const height = Math.ceil(PACKED_BITS / width)
  const shifts = Array.from({ length: Math.min(height, matrix.length) }, (_, k) =>
    BigInt(k * width),
  )
  const pack = (j: number, from: number, count: number): bigint => {
    const half = count >> 1
    return count === 1
      ? matrix[from][j]
      : pack(j, from, half) + (pack(j, from + half, count - half) << shifts[half])
  }
  const unpack = (packed: bigint, count: number, into: bigint[]): void => {
    if (count === 1) return void into.push(packed)
    const half = count >> 1
    const low = BigInt.asIntN(half * width, packed)
    unpack(low, half, into)
    unpack((packed - low) >> shifts[half], count - half, into)
  }
  const blocks = Array.from({ length: Math.ceil(matrix.length / height) }, (_, k) => {
    const count = Math.min(height, matrix.length - k * height)
    return { count, columns: matrix[0].map((_, j) => pack(j, k * height, count)) }
  })
  return (xs) => {
    const product: bigint[] = []
    for (const { count, columns } of blocks)
      unpack(
        columns.reduce((total, column, j) => total + column * xs[j], 0n),
        count,
        product,
      )
    return product
  }
}
