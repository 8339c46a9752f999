// The factor base, as arrays at fixed addresses, which the engine folds into its loads. The narrow
// primes, those below the size of a block, have arrays of 16 bits too, for eight lanes at a time.
import { at32, releaseFrom, reserve } from '../memory'
import { wordInverse } from '../montgomery'

/** The part of the interval that is sieved at a time: the size of a first-level cache. */
export const BLOCK: u32 = 32768
/** The most primes in an A. */
export const MAX_FACTORS: u32 = 20
/** The bytes in an array over the largest base. The excess keeps two arrays off one cache set. */
const WIDE: i32 = 4 * 65536 + 832
/** The bytes in an array over the narrow primes: 3,511 odd primes are below `BLOCK`. */
export const NARROW: i32 = 2 * 3520

export const primes = memory.data(WIDE, 64)
export const squareRoots = memory.data(WIDE, 64)
export const logs = memory.data(WIDE, 64)
/** The two positions modulo each prime at which it divides the polynomial. */
export const firstRoots = memory.data(WIDE, 64)
export const secondRoots = memory.data(WIDE, 64)

export const narrowPrimes = memory.data(NARROW, 64)
/** The logarithms, but 0 for the primes of A. */
export const narrowLogs = memory.data(NARROW, 64)
/** p divides x just when x · p⁻¹ mod 2^16 is at most floor((2^16 - 1) / p). */
export const narrowInverses = memory.data(NARROW, 64)
export const narrowQuotients = memory.data(NARROW, 64)
/** How often each root is sure to hit a block. */
export const narrowRepeats = memory.data(NARROW, 64)
/** For each of up to two blocks, the first roots and then the second, from the block's start. */
export const narrowRoots = memory.data(4 * NARROW, 64)
/** For each term of B, how far the roots move when its sign changes; and then a row of zeros. */
export const narrowDeltas = memory.data((MAX_FACTORS + 1) * NARROW, 64)

const arena = reserve(0)

export let baseSize: u32 = 0
export let firstSieved: u32 = 0
export let firstWide: u32 = 0
export let intervalSize: u32 = 0
export let blockSize: u32 = 0
/** As `narrowDeltas`, for every prime. */
export let deltas: usize = 0
/** For each prime, p⁻¹ mod 2^64 and floor((2^64 - 1) / p). */
export let divisibility: usize = 0
/** Room for three arrays over the base. */
export let scratch: usize = 0

/** Takes in the base, once `primes`, `squareRoots` and `logs` are filled. */
export function loadBase(size: u32, unsieved: u32, narrow: u32, interval: u32): void {
  baseSize = size
  firstSieved = unsieved
  firstWide = narrow
  intervalSize = interval
  blockSize = min(interval, BLOCK)
  releaseFrom(arena)
  deltas = reserve(4 * size * (MAX_FACTORS + 1))
  divisibility = reserve(16 * size)
  scratch = reserve(12 * size)
  for (let i: u32 = 0; i < size; i++) {
    const p = at32(primes, i),
      inverse = wordInverse(p)
    store<u64>(divisibility + 16 * i, inverse)
    store<u64>(divisibility + 16 * i, u64.MAX_VALUE / p, 8)
    if (i >= narrow) continue
    store<u16>(2 * i, p, narrowPrimes)
    store<u16>(2 * i, <u32>inverse, narrowInverses)
    store<u16>(2 * i, 0xffff / p, narrowQuotients)
    store<u16>(2 * i, blockSize / p, narrowRepeats)
  }
}
