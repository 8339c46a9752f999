// Montgomery arithmetic modulo an odd number of up to 30 limbs of 29 bits, on numbered registers.
//
// The limbs leave room in 64 bits to add up a whole column of products without a carry. Nothing is
// ever fully reduced: with 16n below the Montgomery radix, a product of numbers below 4n is below
// 2n, and a sum or difference of two products is below 4n.
import { reserve } from './memory'
import { wordInverse } from './montgomery'

const BITS: u64 = 29
const MASK: u64 = (1 << BITS) - 1
/** The bytes in a register: 32 limbs, each in a word. Register 0 is the modulus. */
const REGISTER: usize = 256

export const registers = reserve(2048 * REGISTER)
const columns = memory.data(2 * <i32>REGISTER + 16)
let size: usize = 0
let inverse: u64 = 0

/** Call it once register 0 is set. The count of limbs is even. */
export function setModulus(limbs: usize): void {
  size = 8 * limbs
  inverse = 0 - wordInverse(load<u64>(registers))
}

/** Two rows of the product at a time, which halves the traffic to `columns`. */
export function mul(target: usize, left: usize, right: usize): void {
  const n = registers
  const a = n + left * REGISTER
  const b = n + right * REGISTER
  const end = size
  for (let j: usize = 0; j < end; j += 16) v128.store(columns + j, i64x2.splat(0))
  for (let i: usize = 0; i < end; i += 16) {
    const a0 = load<u64>(a + i),
      a1 = load<u64>(a + i, 8)
    let lastB = load<u64>(b, 8),
      lastN = load<u64>(n, 8)
    const first = load<u64>(columns) + a0 * load<u64>(b)
    const m0 = (first * inverse) & MASK
    const second =
      load<u64>(columns, 8) +
      a0 * lastB +
      a1 * load<u64>(b) +
      m0 * lastN +
      ((first + m0 * load<u64>(n)) >> BITS)
    const m1 = (second * inverse) & MASK
    let carry = (second + m1 * load<u64>(n)) >> BITS
    for (let j: usize = 16; j < end; j += 8) {
      const sum = load<u64>(j, columns) + carry + a1 * lastB + m1 * lastN
      lastB = load<u64>(b + j)
      lastN = load<u64>(n + j)
      store<u64>(j - 16, sum + a0 * lastB + m0 * lastN, columns)
      carry = 0
    }
    store<u64>(columns + end - 16, carry + a1 * lastB + m1 * lastN)
    store<u64>(columns + end - 8, 0)
  }
  let carry: u64 = 0
  for (let j: usize = 0, out = n + target * REGISTER; j < end; j += 8) {
    carry = load<u64>(j, columns) + (carry >> BITS)
    store<u64>(out + j, carry & MASK)
  }
}

/** left + sign · right + multiple · n. @inline */
function combine(target: usize, left: usize, right: usize, sign: i64, multiple: i64): void {
  let carry: i64 = 0
  for (let at = registers, end = at + size; at < end; at += 8) {
    carry =
      load<i64>(at + left * REGISTER) +
      sign * load<i64>(at + right * REGISTER) +
      multiple * load<i64>(at) +
      (carry >> BITS)
    store<u64>(at + target * REGISTER, carry & MASK)
  }
}

export function add(target: usize, left: usize, right: usize): void {
  combine(target, left, right, 1, 0)
}

export function sub(target: usize, left: usize, right: usize): void {
  combine(target, left, right, -1, 2)
}
