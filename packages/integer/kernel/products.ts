// Montgomery products of any length, column by column and four columns at a time, in vectors.
import { MAX_ROW, inverse, limbBits, mask, modulus, size } from './limbs'

/** The multiple of the modulus that clears the lower half of a product. */
const multiple = memory.data(MAX_ROW, 16)

/** The first two of the four columns that two limbs at `x` add to, times those around `y`. @inline */
function lowColumns(x: usize, y: usize): v128 {
  return i64x2.add(
    i64x2.extmul_low_i32x4_u(v128.load32_splat(x), v128.load(y, 4)),
    i64x2.extmul_low_i32x4_u(v128.load32_splat(x, 4), v128.load(y)),
  )
}

/** The other two. @inline */
function highColumns(x: usize, y: usize): v128 {
  return i64x2.add(
    i64x2.extmul_high_i32x4_u(v128.load32_splat(x), v128.load(y, 4)),
    i64x2.extmul_high_i32x4_u(v128.load32_splat(x, 4), v128.load(y)),
  )
}

/**
 * left · right / R modulo n, where R is the radix of a whole row. It is below 2n if they are, as
 * 4n is below R.
 */
export function multiply(target: usize, left: usize, right: usize): void {
  const used = (size + 7) & ~7
  const whole = (size + 15) & ~15
  const bits = limbBits
  let carry: u64 = 0
  let excess = i64x2.splat(0)
  for (let column: usize = 0; column < 2 * whole; column += 16) {
    const first = column > used ? column - used : 0
    let low = i64x2.splat(0)
    let high = low
    let end = left + (left == right ? column >> 1 : min(column + 16, used))
    for (let x = left + first, y = right + column - first - 4; x < end; x += 8, y -= 8) {
      low = i64x2.add(low, lowColumns(x, y))
      high = i64x2.add(high, highColumns(x, y))
    }
    if (left == right) {
      // A square has each product twice, but for those on the diagonal.
      const y = v128.load(end)
      const twice = i32x4.add(y, y)
      const x = v128.shuffle<u32>(y, twice, 0, 4, 4, 4)
      const next = v128.shuffle<u32>(y, y, 1, 1, 1, 1)
      low = i64x2.add(i64x2.add(low, low), i64x2.extmul_low_i32x4_u(x, y))
      high = i64x2.add(i64x2.add(high, high), i64x2.extmul_high_i32x4_u(x, y))
      high = i64x2.add(
        high,
        i64x2.extmul_low_i32x4_u(next, v128.shuffle<u32>(y, twice, 1, 6, 1, 6)),
      )
    }
    // What passes two limbs moves up two columns, which makes room for as many products again.
    const twoLimbs = i64x2.splat((mask << bits) | mask)
    const middle = i64x2.shr_u(low, 2 * <i32>bits)
    low = i64x2.add(v128.and(low, twoLimbs), excess)
    excess = i64x2.shr_u(high, 2 * <i32>bits)
    high = i64x2.add(v128.and(high, twoLimbs), middle)

    end = multiple + min(column, whole)
    for (let x = multiple + first, y = modulus + column - first - 4; x < end; x += 8, y -= 8) {
      low = i64x2.add(low, lowColumns(x, y))
      high = i64x2.add(high, highColumns(x, y))
    }
    const c0 = carry + i64x2.extract_lane(low, 0)
    let c1: u64 = i64x2.extract_lane(low, 1)
    let c2: u64 = i64x2.extract_lane(high, 0)
    let c3: u64 = i64x2.extract_lane(high, 1)
    if (column < whole) {
      const n0: u64 = load<u32>(modulus)
      const n1: u64 = load<u32>(modulus, 4)
      const n2: u64 = load<u32>(modulus, 8)
      const m0 = (c0 * inverse) & mask
      c1 += m0 * n1 + ((c0 + m0 * n0) >> bits)
      const m1 = (c1 * inverse) & mask
      c2 += m0 * n2 + m1 * n1 + ((c1 + m1 * n0) >> bits)
      const m2 = (c2 * inverse) & mask
      c3 += m0 * load<u32>(modulus, 12) + m1 * n2 + m2 * n1 + ((c2 + m2 * n0) >> bits)
      const m3 = (c3 * inverse) & mask
      c3 += m3 * n0
      storeFour(end, m0, m1, m2, m3)
    } else {
      c1 += c0 >> bits
      c2 += c1 >> bits
      c3 += c2 >> bits
      storeFour(target + column - whole, c0 & mask, c1 & mask, c2 & mask, c3 & mask)
    }
    carry = c3 >> bits
  }
}

/** @inline */
function storeFour(at: usize, a: u64, b: u64, c: u64, d: u64): void {
  store<u32>(at, <u32>a)
  store<u32>(at, <u32>b, 4)
  store<u32>(at, <u32>c, 8)
  store<u32>(at, <u32>d, 12)
}
