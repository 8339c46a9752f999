// The sieve of Eratosthenes on one window of the wheel-30 bitmap. A call keeps no state that
// belongs to its caller, so any number of streams can share one instance.
import { emptyBuckets, fileMultiples, prepareBuckets } from './buckets'
import { at32, reserve, set32 } from './memory'
import { LARGEST_PRESIEVED, preparePatterns, presieve } from './presieve'
import { clearTurns, numberAt } from './wheel'

export { list, listInput, listOutput } from './list'

/** src/sieve/Sieve.ts has the same size. */
const MAX_WINDOW: u32 = 1 << 24

/** Primes below this are sieved in blocks that fit the first-level cache. */
const SMALL_LIMIT: u32 = 1 << 13
const SMALL_BLOCK: u32 = 1 << 15
/** Primes below this are sieved in blocks that fit the second-level cache; the rest by buckets. */
const MEDIUM_LIMIT: u32 = 1 << 20
const MEDIUM_BLOCK: u32 = 1 << 18

// A turn of the wheel may start before the window and end after it.
export const window = reserve(MAX_WINDOW + 2 * MEDIUM_LIMIT) + MEDIUM_LIMIT
/** The bitmap of the sieving primes is kept for this many bytes, which serve up to 2^53. */
const MAX_BASE: u32 = 1 << 22
const base = reserve(MAX_BASE)
/** Larger ones are sieved anew for each window, a block at a time. Their own are below 2^16. */
const baseBlock = reserve(MEDIUM_BLOCK + (2 << 16)) + (1 << 16)
let baseSize: u32 = 0
/** Pairs: a prime, and the address of its next turn. */
const turns = reserve(MEDIUM_LIMIT)
/** The number that each bit of a word stands for. */
const wordNumbers = memory.data(64)

preparePatterns()
prepareBuckets()
for (let bit: u32 = 0; bit < 64; bit++) store<u8>(wordNumbers + bit, numberAt(bit))

/** Crosses off with the primes from `from` to `to`, a block at a time. */
function sieveInBlocks(bitmap: usize, first: u64, size: u32, from: u32, to: u32, block: u32): void {
  let count: u32 = 0
  // Taking the primes by residue makes the choice among the eight loops predictable.
  for (let bit: u32 = 0; bit < 8; bit++) {
    for (let byte = from / 30; byte <= to / 30; byte++) {
      if (((load<u8>(base + byte) >> (<u8>bit)) & 1) == 0) continue
      const p = numberAt(8 * byte + bit)
      if (p < from || p > to) continue
      set32(turns, count++, p)
      set32(turns, count++, <u32>bitmap + <u32>(max<u64>(first / p, byte) * p - first))
    }
  }
  for (let start: u32 = 0; start < size; start += block) {
    const end = bitmap + min(size, start + block)
    for (let i: u32 = 0; i < count; i += 2)
      set32(turns, i + 1, <u32>clearTurns(at32(turns, i + 1), end, at32(turns, i)))
  }
}

/** The largest number that may be needed to sieve up to a byte. */
function rootBefore(end: u64): u32 {
  return <u32>min(sqrt(30 * <f64>end) + 1, <f64>u32.MAX_VALUE)
}

/** Fills a bitmap, and crosses off with the small and the medium primes. */
function sieveDensely(bitmap: usize, first: u64, size: u32): void {
  const root = rootBefore(first + size)
  presieve(bitmap, size, first)
  if (root > LARGEST_PRESIEVED)
    sieveInBlocks(bitmap, first, size, LARGEST_PRESIEVED + 1, min(root, SMALL_LIMIT), SMALL_BLOCK)
  if (root > SMALL_LIMIT)
    sieveInBlocks(bitmap, first, size, SMALL_LIMIT, min(root, MEDIUM_LIMIT), MEDIUM_BLOCK)
}

/** Crosses off with the large primes, up to `root`. */
function sieveByBuckets(first: u64, size: u32, root: u32): void {
  const end = root / 30 + 1
  for (let start: u32 = 0; start < end; start += MEDIUM_BLOCK) {
    const length = min(MEDIUM_BLOCK, end - start)
    const primes = start < MAX_BASE ? base + start : baseBlock
    if (start >= MAX_BASE) sieveDensely(baseBlock, start, length)
    for (let at: u32 = 0; at < length; at += 8) {
      const low = 30 * <u64>(start + at)
      for (let bits = load<u64>(primes + at); bits != 0; bits &= bits - 1) {
        const p = low + load<u8>(wordNumbers + <usize>ctz(bits))
        if (p >= MEDIUM_LIMIT && p <= root) fileMultiples(window, 30 * first, 30 * size, <u32>p)
      }
    }
  }
  emptyBuckets(window)
}

/** Leaves `size` bytes of the bitmap of the primes below 2^64, from byte `first`, in `window`. */
export function sieve(first: u64, size: u32): void {
  const root = rootBefore(first + size)
  if (root > LARGEST_PRESIEVED && min(root / 30 + 8, MAX_BASE) > baseSize) {
    const grown = min(root / 30 + root / 240 + 16, MAX_BASE)
    sieve(0, grown)
    memory.copy(base, window, grown)
    baseSize = grown
  }
  sieveDensely(window, first, size)
  if (root > MEDIUM_LIMIT) sieveByBuckets(first, size, root)
}

/** The number of one bits in the first `size` bytes of `window`. */
export function count(size: u32): u32 {
  store<u64>(window + size, 0)
  let total: u64 = 0
  for (let at: u32 = 0; at < size; at += 8) total += popcnt(load<u64>(window + at))
  return <u32>total
}
