// Sums that are neither reduced nor fully carried, and so take a few vector steps. Such a row is
// below five times the modulus, and a limb may pass its width by a little: only a product reads it.
import { MAX_ROW, limbBits, mask, modulus, size } from './limbs'

/** Three times the modulus, with a unit lent from each limb to the one below, so that it covers any limb. */
const cover = memory.data(MAX_ROW, 16)
/** The bits that each limb keeps. The leading limb keeps them all, as it may be negative until its carry comes. */
const kept = memory.data(MAX_ROW, 16)

export function prepareLooseSums(): void {
  for (let at: usize = 0; at < size + 12; at += 4) {
    const borrows = at + 4 < size
    const lends = at > 0 && at < size
    store<u32>(
      cover + at,
      3 * load<u32>(modulus + at) + ((<u32>borrows) << (<u32>limbBits)) - <u32>lends,
    )
    store<u32>(kept + at, borrows ? <u32>mask : <u32>-1)
  }
}

/** @inline */
export function looseSum(target: usize, left: usize, right: usize, subtracts: bool): void {
  const bits = <i32>limbBits
  let before = i32x4.splat(0)
  for (let at: usize = 0, end = size; at < end; at += 16) {
    let sum = v128.load(right + at)
    if (subtracts) sum = i32x4.sub(v128.load(at, cover), sum)
    sum = i32x4.add(sum, v128.load(left + at))
    const low = v128.and(sum, v128.load(at, kept))
    const carries = i32x4.shr_u(v128.xor(sum, low), bits)
    v128.store(target + at, i32x4.add(low, v128.shuffle<u32>(before, carries, 3, 4, 5, 6)))
    before = carries
  }
}
