/**
 * Windows of the wheel-30 bitmap of the primes. Byte k stands for the numbers 30k + r, with a bit
 * for each r in `RESIDUES`; so 2, 3 and 5 are not in it.
 */
export interface Sieve {
  /** A fresh copy of up to `MAX_WINDOW` bytes, from byte `first`. */
  readonly window: (first: number, size: number) => Uint8Array
  /** `window` as far as 2^64, for a sieve that is quick enough to beat testing there. */
  readonly wideWindow?: (first: bigint, size: number) => Uint8Array
  /** The one bits in such a window. */
  readonly count: (first: number, size: number) => number
  /**
   * The numbers that up to `MAX_LISTED` bytes stand for, where the first is byte `first`. The next
   * call may overwrite them.
   */
  readonly list: (bytes: Uint8Array, first: number) => Float64Array
}

export const RESIDUES: ReadonlyArray<number> = [1, 7, 11, 13, 17, 19, 23, 29]

/** The bytes that the kernel sets aside for a window. */
export const MAX_WINDOW = 16_777_216

/** Small enough that a batch of primes stays in the cache, and is cheap to allocate. */
export const MAX_LISTED = 8192
