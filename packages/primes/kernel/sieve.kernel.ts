// The sieve of Eratosthenes on one window of the wheel-30 bitmap. A call keeps no state that
// belongs to its caller, so any number of streams can share one instance.
import { emptyBuckets, fileMultiples, prepareBuckets } from './buckets'
import { at32, reserve, set32 } from './memory'
import { LARGEST_PRESIEVED, preparePatterns, presieve } from './presieve'
import { clearTurns, numberAt } from './wheel'

/** src/sieve/Sieve.ts has the same two sizes. */
const MAX_WINDOW: u32 = 1 << 24
const MAX_LISTED: u32 = 1 << 13

/** Primes below this are sieved in blocks that fit the first-level cache. */
const SMALL_LIMIT: u32 = 1 << 13
const SMALL_BLOCK: u32 = 1 << 15
/** Primes below this are sieved in blocks that fit the second-level cache; the rest by buckets. */
const MEDIUM_LIMIT: u32 = 1 << 20
const MEDIUM_BLOCK: u32 = 1 << 18

// A turn of the wheel may start before the window and end after it.
export const window = reserve(MAX_WINDOW + 2 * MEDIUM_LIMIT) + MEDIUM_LIMIT
export const listInput = reserve(MAX_LISTED + 8)
export const listOutput = reserve(8 * 8 * (MAX_LISTED + 8))
/** The bitmap of the sieving primes, which reach the square root of 2^53. */
const base = reserve(1 << 22)
let baseSize: u32 = 0
/** Pairs: a prime, and the address of its next turn. */
const turns = reserve(MEDIUM_LIMIT)
const offsets = memory.data(8 * 65)

preparePatterns()
prepareBuckets()
for (let bit: u32 = 0; bit < 64; bit++) store<f64>(offsets + 8 * bit, <f64>numberAt(bit))

/** Crosses off with the primes from `from` to `to`, a block at a time. */
function sieveInBlocks(first: u64, size: u32, from: u32, to: u32, block: u32): void {
  let count: u32 = 0
  // Taking the primes by residue makes the choice among the eight loops predictable.
  for (let bit: u32 = 0; bit < 8; bit++) {
    for (let byte = from / 30; byte <= to / 30; byte++) {
      if (((load<u8>(base + byte) >> (<u8>bit)) & 1) == 0) continue
      const p = numberAt(8 * byte + bit)
      if (p < from || p > to) continue
      set32(turns, count++, p)
      set32(turns, count++, <u32>window + <u32>(max<u64>(first / p, byte) * p - first))
    }
  }
  for (let start: u32 = 0; start < size; start += block) {
    const end = window + min(size, start + block)
    for (let i: u32 = 0; i < count; i += 2)
      set32(turns, i + 1, <u32>clearTurns(at32(turns, i + 1), end, at32(turns, i)))
  }
}

function sieveByBuckets(first: u64, size: u32, to: u32): void {
  for (let word = MEDIUM_LIMIT / 240; word <= to / 240; word++) {
    for (let bits = load<u64>(base + 8 * word); bits != 0; bits &= bits - 1) {
      const p = numberAt(64 * word + <u32>ctz(bits))
      if (p >= MEDIUM_LIMIT && p <= to) fileMultiples(window, 30 * first, 30 * size, p)
    }
  }
  emptyBuckets(window)
}

/** Leaves `size` bytes of the bitmap of the primes, from byte `firstByte`, in `window`. */
export function sieve(firstByte: f64, size: u32): void {
  const first = <u64>firstByte
  const root = <u32>sqrt(30 * (firstByte + size))
  if (root > LARGEST_PRESIEVED && root / 30 + 8 > baseSize) {
    const grown = root / 30 + root / 240 + 16
    sieve(0, grown)
    memory.copy(base, window, grown)
    baseSize = grown
  }
  presieve(window, size, first)
  if (root <= LARGEST_PRESIEVED) return
  sieveInBlocks(first, size, LARGEST_PRESIEVED + 1, min(root, SMALL_LIMIT), SMALL_BLOCK)
  if (root > SMALL_LIMIT)
    sieveInBlocks(first, size, SMALL_LIMIT, min(root, MEDIUM_LIMIT), MEDIUM_BLOCK)
  if (root > MEDIUM_LIMIT) sieveByBuckets(first, size, root)
}

/** The number of one bits in the first `size` bytes of `window`. */
export function count(size: u32): u32 {
  store<u64>(window + size, 0)
  let total: u64 = 0
  for (let at: u32 = 0; at < size; at += 8) total += popcnt(load<u64>(window + at))
  return <u32>total
}

/** Writes the number for the lowest bit, and gives the other bits. @inline */
function listOne(bits: u64, low: f64, out: usize): u64 {
  store<f64>(out, low + load<f64>(offsets + 8 * <usize>ctz(bits)))
  return bits & (bits - 1)
}

/** Writes the numbers that `size` bytes of `listInput` stand for to `listOutput`, and counts them. */
export function list(firstByte: f64, size: u32): u32 {
  store<u64>(listInput + size, 0)
  let end = listOutput
  let low = 30 * firstByte
  for (let at: u32 = 0; at < size; at += 8, low += 240) {
    let bits = load<u64>(listInput + at)
    let out = end
    end += 8 * <usize>popcnt(bits)
    // Eight at a time, spilling past the end, so that the branch is seldom mispredicted.
    do {
      bits = listOne(
        listOne(listOne(listOne(bits, low, out), low, out + 8), low, out + 16),
        low,
        out + 24,
      )
      bits = listOne(
        listOne(listOne(listOne(bits, low, out + 32), low, out + 40), low, out + 48),
        low,
        out + 56,
      )
      out += 64
    } while (out < end)
  }
  return <u32>(end - listOutput) / 8
}
