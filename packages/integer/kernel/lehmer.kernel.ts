// Lehmer's gcd on 32-bit limbs, least significant first.
//
// Memory is six slots: a, b, and the magnitudes p, q, r, s of the cofactors, which keep
// a = p·a₀ - q·b₀ and b = s·b₀ - r·a₀. src/gcd/kernel.ts relies on this layout.
import { gcd } from './gcd'

const SLOT: usize = 16384
const A: usize = 0
const B: usize = SLOT
const P: usize = 2 * SLOT
const Q: usize = 3 * SLOT
const R: usize = 4 * SLOT
const S: usize = 5 * SLOT

/** Leaves the gcd of the first 64 bits of a and b in a. */
export function gcdWords(): void {
  store<u64>(A, gcd(load<u64>(A), load<u64>(B)))
}

/** The 63 bits that start `zeros` bits below the top of a number that is `size` bytes long. */
function leading(number: usize, size: usize, zeros: u64): u64 {
  const top = number + size
  return ((load<u64>(top - 8) << zeros) | (((<u64>load<u32>(top - 12)) << zeros) >> 32)) >> 1
}

/** (x, y) becomes (u0·x + v0·y, u1·x + v1·y), which must fit. @inline */
function combine<T>(x: usize, y: usize, size: usize, u0: T, v0: T, u1: T, v1: T): void {
  let first = <T>0
  let second = <T>0
  for (let at: usize = 0; at < size; at += 4) {
    const xLimb = <T>load<u32>(x + at)
    const yLimb = <T>load<u32>(y + at)
    first = u0 * xLimb + v0 * yLimb + (first >> 32)
    second = u1 * xLimb + v1 * yLimb + (second >> 32)
    store<u32>(x + at, <u32>first)
    store<u32>(y + at, <u32>second)
  }
}

/**
 * Reduces a and b, of `size` bytes, until both fit in `stop` bytes (8 or more) or the next quotient
 * is too large to find from the leading bits. Gives the new size. The cofactors are kept up to date
 * if `cofactorSize`, their size in bytes, is not zero.
 */
export function reduce(size: usize, stop: usize, cofactorSize: usize): usize {
  while (size > stop) {
    const topLimbs = load<u32>(A + size - 4) | load<u32>(B + size - 4)
    if (topLimbs == 0) {
      size -= 4
      continue
    }
    let x = leading(A, size, clz(topLimbs))
    let y = leading(B, size, clz(topLimbs))
    if (min(x, y) >> 32 == 0) break

    // While x and y stay above 2^32 the cofactors stay below 2^31, so the bits that were cut off
    // cannot make either full number negative.
    let u0: u64 = 1,
      v0: u64 = 0,
      u1: u64 = 0,
      v1: u64 = 1
    while (true) {
      let quotient = x / y
      x -= quotient * y
      if (x >> 32 == 0) break
      u0 += quotient * u1
      v0 += quotient * v1
      quotient = y / x
      y -= quotient * x
      if (y >> 32 == 0) break
      u1 += quotient * u0
      v1 += quotient * v0
    }
    if ((v0 | u1) == 0) break

    combine<i64>(A, B, size, u0, -(<i64>v0), -(<i64>u1), v1)
    if (cofactorSize == 0) continue
    const last = cofactorSize - 4
    if (load<u32>(P + last) | load<u32>(Q + last) | load<u32>(R + last) | load<u32>(S + last)) {
      cofactorSize += 4
    }
    for (let column = P; column <= Q; column += SLOT) {
      combine<u64>(column, column + R - P, cofactorSize, u0, v0, u1, v1)
    }
  }
  return size
}
