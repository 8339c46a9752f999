// Large primes hit a segment seldom or never. Their multiples are first sorted into a bucket for
// each segment, and a full bucket is emptied while its segment stays in the cache.
import { at32, reserve, set32 } from './memory'

/** A segment spans 2^23 numbers, 273 KB. */
const SEGMENT_BITS: u32 = 23
const BUCKETS: u32 = 64
const CAPACITY: u32 = 65_536
/** Spaces the buckets so that their ends do not compete for one set of the cache. */
const STRIDE: u32 = 4 * CAPACITY + 64

/** The wheel of 210 has a spoke for each residue that is prime to it. */
const SPOKES: u32 = 48
/** From each spoke, the distance to the next. */
const gaps = memory.data(SPOKES)
/** For each residue, two bytes: the distance to the next spoke, and which spoke that is. */
const entries = memory.data(2 * 210)
const counts = memory.data(4 * BUCKETS)
let buckets: usize = 0

function isSpoke(n: u32): bool {
  return n % 2 != 0 && n % 3 != 0 && n % 5 != 0 && n % 7 != 0
}

export function prepareBuckets(): void {
  buckets = reserve(BUCKETS * STRIDE)
  for (let r: u32 = 0, passed: u32 = 0; r < 210; r++) {
    let next = r + 1
    while (!isSpoke(next)) next++
    if (isSpoke(r)) store<u8>(gaps + passed++, next - r)
    store<u16>(entries + 2 * r, (next - r) | ((passed % SPOKES) << 8))
  }
}

function empty(window: usize, bucket: u32): void {
  const offsets = buckets + bucket * STRIDE
  for (let i: u32 = 0, count = at32(counts, bucket); i < count; i++) {
    const bit = (4 * at32(offsets, i)) / 15
    store<u8>(window + (bit >> 3), (<u32>load<u8>(window + (bit >> 3))) & ~(1 << (bit & 7)))
  }
  set32(counts, bucket, 0)
}

/** Notes the multiples of p among the `span` numbers from `low`; at most 2^29 of them. p is past 2^16. @inline */
export function fileMultiples(window: usize, low: u64, span: u32, p: u32): void {
  const before = max<u64>(low / p, p - 1)
  // Folded to 32 bits, where the engine divides by a constant without a division.
  const residue = (<u32>(before >> 24) * ((1 << 24) % 210) + ((<u32>before) & 0xffffff)) % 210
  const entry = <u32>load<u16>(entries + 2 * residue)
  let spoke = entry >> 8
  for (let offset = (before + (entry & 255)) * p - low; offset < span;) {
    const bucket = (<u32>offset) >> SEGMENT_BITS
    const count = at32(counts, bucket)
    set32(buckets + bucket * STRIDE, count, <u32>offset)
    set32(counts, bucket, count + 1)
    if (count == CAPACITY - 1) empty(window, bucket)
    offset += <u64>load<u8>(gaps + spoke) * p
    spoke = min(spoke + 1, spoke + 1 - SPOKES)
  }
}

export function emptyBuckets(window: usize): void {
  for (let bucket: u32 = 0; bucket < BUCKETS; bucket++) empty(window, bucket)
}
