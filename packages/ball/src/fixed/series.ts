import { bitLength } from '@exact-ts/integer'

// In this folder a number is a `bigint` with `bits` fractional bits, and an ulp is 2^-bits.

/** Every function of this folder is within this many ulps of the truth. The bit-burst method sets it. */
export const FIXED_ERROR = 256

/**
 * Terms go in runs over one divisor that fits a machine word. In a run from a up to b, c(k) / c(a) is
 * `coefficient / divisor`, and c(b) / c(a) is `carry / divisor`.
 */
interface Term {
  readonly coefficient: bigint
  /** On the first term of a run. */
  readonly divisor: bigint | undefined
  /** On the last term of a run, unless it is 1. */
  readonly carry: bigint | undefined
  /** -log2 c(k), to a small part of a bit. */
  readonly gain: number
}

/** Σ c(k) x^k, where c(0) is 1 and c(k) is c(k - 1) times a ratio, so that c(k) ≤ 1 / k for k > 0. */
export interface PowerSeries {
  readonly ratio: (k: number) => readonly [number, number]
  /** No series is summed to more than about 10,000 terms. */
  readonly kept: Term[]
}

export const powerSeries = (ratio: PowerSeries['ratio']): PowerSeries => ({ ratio, kept: [] })

const addRun = ({ ratio, kept }: PowerSeries): void => {
  const start = kept.length
  let [end, divisor] = [start, 1n]
  for (let next; (next = divisor * BigInt(ratio(end + 1)[1])) >> 64n === 0n; end++) divisor = next
  for (let k = start, coefficient = divisor; k < end; k++) {
    const [p, q] = ratio(k + 1)
    const next = (coefficient / BigInt(q)) * BigInt(p)
    kept.push({
      coefficient,
      divisor: k === start ? divisor : undefined,
      carry: k === end - 1 && next > 1n ? next : undefined,
      gain: k === 0 ? 0 : kept[k - 1].gain + Math.log2(ratio(k)[1] / ratio(k)[0]),
    })
    coefficient = next
  }
}

/** The first powers of an x, which several series may share. |x| is below 2^-`smallness`. */
export interface Powers {
  readonly of: ReadonlyArray<bigint>
  readonly smallness: number
  readonly bits: number
}

/** Below this many bits, shortening the factors of a product costs more than it saves. */
const SHORTENING_FROM = 900

/** For |x| below 1/4. A power has 1/4 of the error of each factor and 1 of its own, so 2 ulps. */
export const powersOf = (x: bigint, bits: number): Powers => {
  const smallness = bits - bitLength(x)
  const shift = BigInt(bits)
  const of = [1n << shift, x]
  const width = Math.sqrt(bits / (smallness + 4)) * (bits < SHORTENING_FROM ? 1 : 0.62) + 0.7
  for (let j = 2; j <= width; j++) of.push((of[j >> 1] * of[j - (j >> 1)]) >> shift)
  return { of, smallness, bits }
}

/** A shortened block keeps so many bits more than count, for the errors of all its terms. */
const SPARE_BITS = 16

/**
 * Rectangular splitting: a term needs only a short multiplier, and a block of terms one long product.
 *
 * It is within 24 ulps. In the first block, of under 100 terms, the powers bring 2 Σ c(k) < 11, the
 * quotients Σ c(a) < 3, and the long product 3. A later block, from term k, has 4 units of error for
 * each term and is scaled by c(k) x^k: that is 4 in all, with `SPARE_BITS` to spare where its units
 * are longer. The terms that are left out begin below 1 ulp and add up to 2.
 */
export const sumPowerSeries = (series: PowerSeries, { of, smallness, bits }: Powers): bigint => {
  const terms = series.kept
  const width = of.length - 1
  let count = 0
  for (; ; count++) {
    if (count === terms.length) addRun(series)
    if (count * smallness + terms[count].gain >= bits) break
  }

  let sum = 0n
  let shift = 0n
  for (let first = count - 1 - ((count - 1) % width); first >= 0; first -= width) {
    const size = bits < SHORTENING_FROM ? 0 : Math.floor(first * smallness + terms[first].gain)
    const drop = Math.max(0, size - SPARE_BITS)
    const cut = drop === 0 ? undefined : BigInt(drop)
    if (first + width < count) sum = (sum * (cut ? of[width] >> cut : of[width])) >> shift
    for (let j = Math.min(width, count - first) - 1; j >= 0; j--) {
      const { coefficient, carry, divisor } = terms[first + j]
      if (carry !== undefined) sum *= carry
      sum += (cut ? of[j] >> cut : of[j]) * coefficient
      if (divisor !== undefined) sum /= divisor
    }
    if (first > 0) shift = BigInt(bits - drop)
  }
  return sum
}

/** From this many bits, the bit-burst method is quicker than rectangular splitting for any argument. */
const BIT_BURST_FROM = 1_000_000

/** It skips the pieces that are 0, so it wins far sooner for a short x, such as 1/2. */
export const isBurstQuicker = (x: bigint, bits: number): boolean => {
  const share = bits / BIT_BURST_FROM
  return share >= 1 || BigInt.asUintN(Math.ceil(bits * (1 - share * share)), x) === 0n
}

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

/**
 * top / bottom, for a modest quotient of parts that may be far longer than `bits`. Cutting them to 64
 * bits more than that costs next to nothing and the division 1 ulp, so it is within 2.
 */
export const fixedQuotient = (top: bigint, bottom: bigint, bits: number): bigint => {
  const cut = BigInt(Math.max(0, bitLength(bottom) - bits - 64))
  return ((top >> cut) << BigInt(bits)) / (bottom >> cut)
}
