// Arithmetic modulo an odd number n, on rows in Montgomery's form. Every result is below 2n.
import { combine, size, words } from './limbs'
import { multiply, square } from './products'

export { isZero, pack, setModulus, unpack, words } from './limbs'

/** Where the memory begins that the host lays out. */
export const free = (__heap_base + 63) & ~63

export function mul(target: usize, left: usize, right: usize): void {
  if (left == right) square(target, left)
  else multiply(target, left, right)
}

/** The codes are those of `operationsOn` in the host. A scaling has its factor for `right`. */
export function apply(code: u32, target: usize, left: usize, right: usize): void {
  if (code == 0) mul(target, left, right)
  else if (code < 3) combine(target, 1, left, 3 - 2 * <i64>code, right)
  else if (code == 3) combine(target, <i32>right, left, 0, left)
  else for (let at: usize = 0; at < size; at += 16) v128.store(target + at, v128.load(left + at))
}

/** Applies instructions, each of four 32-bit numbers. */
export function run(at: usize, end: usize): void {
  for (; at < end; at += 16)
    apply(load<u32>(at), load<u32>(at, 4), load<u32>(at, 8), load<u32>(at, 12))
}

/** @inline */
function bitsAt(position: i32): u32 {
  return load<u32>(words + (position >> 3)) >> (position & 7)
}

/**
 * Extends a power by the lowest `count` bits of `words`, in sliding windows of up to `width` bits.
 * The odd powers of the base stand in `table`, `stride` bytes apart.
 */
export function raise(target: usize, count: i32, width: i32, table: usize, stride: usize): void {
  while (count > 0) {
    let low = count - 1
    let window = bitsAt(low) & 1
    if (window) {
      low = max(0, count - width)
      low += ctz(bitsAt(low))
      window = bitsAt(low) & ((1 << (count - low)) - 1)
    }
    for (; count > low; count--) mul(target, target, target)
    if (window) mul(target, target, table + (window >> 1) * stride)
  }
}
