import { bitLength } from '@exact-ts/integer'

// In this folder a number is a `bigint` with `bits` fractional bits, and an ulp is 2^-bits.

/** Every function of this folder is within this many ulps of the truth. */
export const FIXED_ERROR = 4096

/** Some terms of a series over one divisor. `carry / divisor` leads to the first term after them. */
interface Block {
  readonly coefficients: ReadonlyArray<bigint>
  readonly carry: bigint
  readonly divisor: bigint
  /** log2 of `divisor / carry`, or a little less. */
  readonly gain: number
}

/** Σ c(k) x^k, where c(0) is 1 and c(k) is c(k - 1) times a ratio of at most 1. */
export interface PowerSeries {
  readonly ratio: (k: number) => readonly [number, number]
  /** By their width. */
  readonly kept: Block[][]
}

export const powerSeries = (ratio: PowerSeries['ratio']): PowerSeries => ({ ratio, kept: [] })

/** Wider blocks belong to precisions at which making them again costs next to nothing. */
const MAX_KEPT_WIDTH = 40

const blockOf = ({ ratio }: PowerSeries, start: number, width: number): Block => {
  const ratios = Array.from({ length: width }, (_, j) => ratio(start + j + 1))
  const divisor = ratios.reduce((total, [, q]) => total * BigInt(q), 1n)
  const coefficients = [divisor]
  for (const [p, q] of ratios)
    coefficients.push((coefficients[coefficients.length - 1] / BigInt(q)) * BigInt(p))
  return {
    coefficients,
    carry: coefficients[width],
    divisor,
    gain: ratios.reduce((total, [p, q]) => total + Math.log2(q / p), -1e-6),
  }
}

/** The first powers of an x, which several series may share. |x| is below 2^-`smallness`. */
export interface Powers {
  readonly of: ReadonlyArray<bigint>
  readonly smallness: number
  readonly bits: number
}

/** For |x| below 1/2. Each power is within 2 ulps. */
export const powersOf = (x: bigint, bits: number): Powers => {
  const smallness = bits - bitLength(x)
  const shift = BigInt(bits)
  const of = [1n << shift, x]
  for (let j = 2, width = Math.sqrt(bits / (smallness + 4)) + 0.5; j <= width; j++)
    of.push((of[j >> 1] * of[j - (j >> 1)]) >> shift)
  return { of, smallness, bits }
}

/** Below this many bits, shortening the factors of a product costs more than it saves. */
const SHORTENING_FROM = 1000

/**
 * Rectangular splitting: the terms of a block need only short multipliers, and a block needs one long
 * product. The error is at most 4 ulps for each power and 8 for each block, and there are about
 * √(bits / smallness) of each.
 */
export const sumPowerSeries = (series: PowerSeries, { of, smallness, bits }: Powers): bigint => {
  const width = of.length - 1
  const blocks = width <= MAX_KEPT_WIDTH ? (series.kept[width] ??= []) : []
  let count = 0
  for (let reached = 0; reached <= bits; count++)
    reached += width * smallness + (blocks[count] ??= blockOf(series, count * width, width)).gain

  let sum = 0n
  for (let b = count - 1; b >= 0; b--) {
    const { coefficients, carry, divisor } = blocks[b]
    if (sum !== 0n) {
      // This block is scaled down by 2^-spare in the end, so that many of its bits do not count.
      const spare = bits < SHORTENING_FROM ? 0 : b * width * smallness
      if (spare === 0) sum = (sum * of[width]) >> BigInt(bits)
      else
        sum =
          ((sum >> BigInt(spare + width * smallness)) * (of[width] >> BigInt(spare))) >>
          BigInt(bits - 2 * spare - width * smallness)
      if (carry !== 1n) sum *= carry
    }
    for (let j = 0; j < width; j++) sum += of[j] * coefficients[j]
    sum /= divisor
  }
  return sum
}

/** From this many bits, the bit-burst method is quicker than rectangular splitting. */
export const BIT_BURST_FROM = 150_000

/** Cuts an x below 1 into pieces n / 2^k of doubling length. A piece is below 2^-smallness. */
export function* bursts(
  x: bigint,
  bits: number,
): Generator<readonly [n: bigint, k: number, smallness: number]> {
  for (let done = 0; done < bits;) {
    const k = Math.min(bits, 2 * done + 8)
    yield [BigInt.asUintN(k - done, x >> BigInt(bits - k)), k, done]
    done = k
  }
}

/** How many terms x^k / k! reach 2^-bits, for x below 2^-smallness. */
export const factorialTerms = (smallness: number, bits: number): number => {
  let count = 0
  for (let reached = 0; reached <= bits + 2;) reached += smallness + Math.log2(++count)
  return count + 1
}

/** top / bottom, within 2 ulps, for a modest quotient of parts that may be far longer than `bits`. */
export const fixedQuotient = (top: bigint, bottom: bigint, bits: number): bigint => {
  const cut = BigInt(Math.max(0, bitLength(bottom) - bits - 64))
  return ((top >> cut) << BigInt(bits)) / (bottom >> cut)
}
