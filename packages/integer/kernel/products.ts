// Montgomery products of any length, four rows at a time in vectors. With R the radix of a whole
// row (a multiple of four limbs), the product of a and b is ab/R modulo n; it is below 2n if they are, as 4n is below R.
import { MAX_ROW, inverse, limbBits, mask, modulus, size } from './limbs'

/** The 64-bit sums of the columns of a product. Between products they are zero. */
const columns = memory.data(4 * MAX_ROW + 64, 16)
const doubled = memory.data(MAX_ROW + 32, 16) + 16

/** Adds four limbs times the cells from `row` to `end` to the columns from `at` on. @inline */
function addRows(at: usize, limbs: v128, row: usize, end: usize): void {
  const x0 = v128.shuffle<u32>(limbs, limbs, 0, 0, 0, 0)
  const x1 = v128.shuffle<u32>(limbs, limbs, 1, 1, 1, 1)
  const x2 = v128.shuffle<u32>(limbs, limbs, 2, 2, 2, 2)
  const x3 = v128.shuffle<u32>(limbs, limbs, 3, 3, 3, 3)
  row -= 12
  do {
    const y0 = v128.load(row, 12)
    const y1 = v128.load(row, 8)
    const y2 = v128.load(row, 4)
    const y3 = v128.load(row)
    const low = i64x2.add(
      i64x2.add(i64x2.extmul_low_i32x4_u(x0, y0), i64x2.extmul_low_i32x4_u(x1, y1)),
      i64x2.add(i64x2.extmul_low_i32x4_u(x2, y2), i64x2.extmul_low_i32x4_u(x3, y3)),
    )
    v128.store(at, i64x2.add(v128.load(at), low))
    const high = i64x2.add(
      i64x2.add(i64x2.extmul_high_i32x4_u(x0, y0), i64x2.extmul_high_i32x4_u(x1, y1)),
      i64x2.add(i64x2.extmul_high_i32x4_u(x2, y2), i64x2.extmul_high_i32x4_u(x3, y3)),
    )
    v128.store(at, i64x2.add(v128.load(at, 16), high), 16)
    at += 32
    row += 16
  } while (row < end)
}

/** Adds the multiple of the modulus that clears the lower columns, and carries through the upper. */
function reduce(target: usize): void {
  let carry: u64 = 0
  let at = columns
  for (const end = columns + 2 * size; at < end; at += 32) {
    const n0: u64 = load<u32>(modulus)
    const n1: u64 = load<u32>(modulus, 4)
    const n2: u64 = load<u32>(modulus, 8)
    const n3: u64 = load<u32>(modulus, 12)
    carry += load<u64>(at)
    const m0 = (carry * inverse) & mask
    carry = ((carry + m0 * n0) >> limbBits) + (load<u64>(at, 8) + m0 * n1)
    const m1 = (carry * inverse) & mask
    carry = ((carry + m1 * n0) >> limbBits) + (load<u64>(at, 16) + m0 * n2 + m1 * n1)
    const m2 = (carry * inverse) & mask
    carry = ((carry + m2 * n0) >> limbBits) + (load<u64>(at, 24) + m0 * n3 + m1 * n2 + m2 * n1)
    const m3 = (carry * inverse) & mask
    carry = (carry + m3 * n0) >> limbBits
    v128.store(at, i64x2.splat(0))
    v128.store(at, i64x2.splat(0), 16)
    addRows(at + 32, i32x4(<i32>m0, <i32>m1, <i32>m2, <i32>m3), modulus + 16, modulus + size)
  }
  for (const end = target + size; target < end; target += 4, at += 8) {
    carry += load<u64>(at)
    store<u64>(at, 0)
    store<u32>(target, <u32>(carry & mask))
    carry >>= limbBits
  }
}

export function multiply(target: usize, left: usize, right: usize): void {
  for (let i: usize = 0; i < size; i += 16)
    addRows(columns + 2 * i, v128.load(left + i), right, right + size)
  reduce(target)
}

/** Each four limbs multiply themselves, and twice the limbs above them. */
export function square(target: usize, source: usize): void {
  for (let i: usize = 0; i < size + 16; i += 16)
    v128.store(doubled + i, i32x4.shl(v128.load(source + i), 1))
  for (let i: usize = 0; i < size; i += 16) {
    const limbs = v128.load(source + i)
    v128.store(doubled + i - 16, i64x2.splat(0))
    v128.store(doubled + i, limbs)
    addRows(columns + 4 * i, limbs, doubled + i, doubled + size)
  }
  reduce(target)
}
