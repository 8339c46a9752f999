// From the bitmap to the numbers that it stands for, in two passes that have no branch to mispredict:
// each byte's numbers are looked up as 16-bit offsets, and then all the offsets are made doubles.
import { reserve } from './memory'
import { residueOf } from './wheel'

/** src/sieve/Sieve.ts has the same size. */
const MAX_LISTED: u32 = 1 << 13
/** The offsets of so many bytes fit 16 bits, and the first-level cache. */
const RUN: u32 = 1 << 11

export const listInput = reserve(MAX_LISTED + 8)
export const listOutput = reserve(8 * 8 * (MAX_LISTED + 8))
const offsets = reserve(16 * (RUN + 8))
/** For each value of a byte, a vector that begins with the residues of its one bits. */
const residues = memory.data(16 * 256, 16)

for (let byte: u32 = 0; byte < 256; byte++)
  for (let bits = byte, at = residues + 16 * byte; bits != 0; bits &= bits - 1, at += 2)
    store<u16>(at, residueOf(ctz(bits)))

/** Writes the offsets for byte i from `bytes`, spilling past them, and gives their end. @inline */
function lookUp(bytes: usize, i: u32, low: v128, out: usize): usize {
  const byte = <u32>load<u8>(bytes + i)
  v128.store(out, i16x8.add(v128.load(16 * byte, residues), low))
  return out + 2 * popcnt(byte)
}

/** Writes four offsets as doubles. @inline */
function widen(four: v128, low: v128, out: usize): void {
  const upper = i64x2.shuffle(four, four, 1, 1)
  v128.store(out, f64x2.add(low, f64x2.convert_low_i32x4_s(four)))
  v128.store(out, f64x2.add(low, f64x2.convert_low_i32x4_s(upper)), 16)
}

/** Writes the numbers that `size` bytes of `listInput` stand for to `listOutput`, and counts them. */
export function list(firstByte: f64, size: u32): u32 {
  store<u64>(listInput + size, 0)
  const step = i16x8.splat(30)
  let out = listOutput
  for (let start: u32 = 0; start < size; start += RUN) {
    let end = offsets
    let low = i16x8.splat(0)
    for (let at = listInput + start, last = at + min(RUN, size - start); at < last; at += 4) {
      end = lookUp(at, 0, low, end)
      end = lookUp(at, 1, (low = i16x8.add(low, step)), end)
      end = lookUp(at, 2, (low = i16x8.add(low, step)), end)
      end = lookUp(at, 3, (low = i16x8.add(low, step)), end)
      low = i16x8.add(low, step)
    }
    const first = f64x2.splat(30 * (firstByte + start))
    for (let at = offsets, to = out; at < end; at += 16, to += 64) {
      widen(v128.load16x4_u(at), first, to)
      widen(v128.load16x4_u(at, 8), first, to + 32)
    }
    out += 4 * (end - offsets)
  }
  return <u32>(out - listOutput) / 8
}
