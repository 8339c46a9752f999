// Large primes hit a segment seldom or never. Their multiples are first sorted into a bucket for
// each segment, and a full bucket is emptied while its segment stays in the cache.
import { at32, reserve, set32 } from './memory'

/** A segment spans 2^23 numbers, 273 KB. */
const SEGMENT_BITS: u32 = 23
const BUCKETS: u32 = 64
const CAPACITY: u32 = 65_536
/** Spaces the buckets so that their ends do not compete for one set of the cache. */
const STRIDE: u32 = 4 * CAPACITY + 64

/** For each residue modulo 210, the distance to the next one that is prime to 210. */
const gaps = memory.data(256)
const counts = memory.data(4 * BUCKETS)
let buckets: usize = 0

export function prepareBuckets(): void {
  buckets = reserve(BUCKETS * STRIDE)
  for (let r: u32 = 0; r < 210; r++) {
    let next = r + 1
    while (next % 2 == 0 || next % 3 == 0 || next % 5 == 0 || next % 7 == 0) next++
    store<u8>(gaps + r, next - r)
  }
}

function empty(window: usize, bucket: u32): void {
  const entries = buckets + bucket * STRIDE
  for (let i: u32 = 0, count = at32(counts, bucket); i < count; i++) {
    const bit = (4 * at32(entries, i)) / 15
    store<u8>(window + (bit >> 3), (<u32>load<u8>(window + (bit >> 3))) & ~(1 << (bit & 7)))
  }
  set32(counts, bucket, 0)
}

/** Notes the multiples of p among the `span` numbers from `low`; at most 2^29 of them. @inline */
export function fileMultiples(window: usize, low: u64, span: u32, p: u32): void {
  const before = max<u64>(low / p, p - 1)
  let spoke = <u32>(before % 210)
  let offset = <i64>(before * p - low)
  while (true) {
    const gap = <u32>load<u8>(gaps + spoke)
    offset += gap * p
    if (offset >= <i64>span) return
    spoke += gap
    spoke = min(spoke, spoke - 210)
    const bucket = (<u32>offset) >> SEGMENT_BITS
    const count = at32(counts, bucket)
    set32(buckets + bucket * STRIDE, count, <u32>offset)
    set32(counts, bucket, count + 1)
    if (count == CAPACITY - 1) empty(window, bucket)
  }
}

export function emptyBuckets(window: usize): void {
  for (let bucket: u32 = 0; bucket < BUCKETS; bucket++) empty(window, bucket)
}
