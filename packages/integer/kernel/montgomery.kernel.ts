// Arithmetic modulo an odd number n, on rows in Montgomery's form. Every result is below 2n.
import { combine, excessOf, inverse, loadModulus, size, unrolled, words } from './limbs'
import { looseSum, prepareLooseSums } from './looseSums'
import { multiply } from './products'

export { isZero, modulus, pack, unpack, words } from './limbs'

/** Where the memory begins that the host lays out. */
export const free = (__heap_base + 63) & ~63

// The codes of the operations, as the host has them. Unrolled functions stand in this order too.
const SQUARE = 0
const MUL = 1
const ADD = 2
const SUB = 3
const SCALE = 4
const LOOSE_ADD = 6
const LOOSE_SUB = 7

export function setModulus(limbs: usize, bits: u32, slot: u32): void {
  loadModulus(limbs, bits, slot)
  prepareLooseSums()
}

/** @inline */
function mul(target: usize, left: usize, right: usize): void {
  if (unrolled)
    call_indirect<void>(
      unrolled + (left == right ? SQUARE : MUL),
      target,
      left,
      right,
      inverse,
      <i64>0,
    )
  else multiply(target, left, right)
}

/** A scaling has its factor for `right`. Any other code copies. */
export function apply(code: i32, target: usize, left: usize, right: usize): void {
  if (code == MUL) mul(target, left, right)
  else if (code >= LOOSE_ADD) looseSum(target, left, right, code == LOOSE_SUB)
  else if (code <= SCALE) {
    const factor: i64 = code == SCALE ? <i32>right : 1
    const sign = <i64>(code == ADD) - <i64>(code == SUB)
    if (code == SCALE) right = left
    const excess = excessOf(factor, left, sign, right)
    if (unrolled) call_indirect<void>(unrolled + code, target, left, right, factor, excess)
    else combine(target, factor, left, sign, right, excess)
  } else for (let at: usize = 0; at < size; at += 16) v128.store(target + at, v128.load(left + at))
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
