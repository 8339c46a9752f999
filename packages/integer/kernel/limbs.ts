// A number is a row of 32-bit cells, least significant first, each holding a limb of fewer bits: few
// enough that a column of products adds up in 64 bits without a carry. A row has a multiple of four
// cells and four cells of zeros on either side, so that vectors may be read across its ends.

/** The bytes of the longest row, with its zeros. */
export const MAX_ROW: i32 = 4112

/** A plain binary number on its way in or out. */
export const words = memory.data(MAX_ROW, 16)
export const modulus = memory.data(MAX_ROW + 16, 16) + 16

export let limbBits: u64 = 0
export let mask: u64 = 0
/** The bytes that the limbs of a row take. */
export let size: usize = 0
/** -1 / modulus, modulo 2^32. */
export let inverse: u64 = 0
/** Where the table has the host's unrolled functions for this size; 0 if it has none. */
export let unrolled: u32 = 0
let reciprocal: f64 = 0

/** The two leading limbs. @inline */
function leading(row: usize): i64 {
  return ((<i64>load<u32>(row + size - 4)) << limbBits) + load<u32>(row + size - 8)
}

/** Cuts `words` into the limbs of a row. */
export function unpack(target: usize): void {
  for (let at: usize = 0, bit: usize = 0; at < size; at += 4, bit += <usize>limbBits)
    store<u32>(target + at, <u32>((load<u64>(words + (bit >> 3)) >> (bit & 7)) & mask))
}

/** Joins the limbs of a row into `words`. */
export function pack(source: usize): void {
  let pending: u64 = 0
  for (let at: usize = 0, bit: usize = 0; at < size; at += 4) {
    pending |= (<u64>load<u32>(source + at)) << (bit & 7)
    const start = bit >> 3
    store<u64>(words + start, pending)
    store<u64>(words + start, 0, 8)
    bit += <usize>limbBits
    pending >>= 8 * ((bit >> 3) - start)
  }
}

/** Takes the modulus from `words`. It is odd, and four times it fits the limbs. */
export function loadModulus(limbs: usize, bits: u32, slot: u32): void {
  unrolled = slot
  size = 4 * limbs
  limbBits = bits
  mask = (1 << limbBits) - 1
  unpack(modulus)
  v128.store(modulus + size, i64x2.splat(0))
  v128.store(modulus + size, i64x2.splat(0), 16)
  // Newton's iteration doubles the correct bits, of which an odd number has three as its own inverse.
  const low = load<u32>(modulus)
  let x = low
  for (let correct = 3; correct < 32; correct *= 2) x *= 2 - low * x
  inverse = 0 - x
  reciprocal = 1 / <f64>leading(modulus)
}

/**
 * The multiple of the modulus n to take from factor · left + sign · right so as to leave about n/2
 * to 3n/2. The leading limbs tell it, so a sum needs one pass and no comparison. @inline
 */
export function excessOf(factor: i64, left: usize, sign: i64, right: usize): i64 {
  const estimate = <f64>factor * <f64>leading(left) + <f64>(sign * leading(right))
  return <i64>floor(estimate * reciprocal - 0.5)
}

/** factor · left + sign · right - excess · modulus. */
export function combine(
  target: usize,
  factor: i64,
  left: usize,
  sign: i64,
  right: usize,
  excess: i64,
): void {
  const bits = limbBits
  const low = mask
  let carry: i64 = 0
  for (let at: usize = 0, end = size; at < end; at += 4) {
    carry =
      factor * load<u32>(left + at) +
      sign * load<u32>(right + at) -
      excess * load<u32>(at, modulus) +
      (carry >> bits)
    store<u32>(target + at, <u32>(carry & low))
  }
}

/** Whether a row below twice the modulus is a multiple of it. */
export function isZero(row: usize): bool {
  let fromZero: u32 = 0
  let fromModulus: u32 = 0
  for (let at: usize = 0; at < size; at += 4) {
    fromZero |= load<u32>(row + at)
    fromModulus |= load<u32>(row + at) ^ load<u32>(modulus + at)
  }
  return fromZero == 0 || fromModulus == 0
}
