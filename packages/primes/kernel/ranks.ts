// Counting in constant time on a wheel-30 bitmap: beside each word of it stands the count of the
// one bits before that word.
import { at32, set32 } from './memory'
import { numberAt } from './wheel'

/** For each r below 240, the bits of a word that stand for r or less. */
const masks = memory.data(8 * 240)
for (let r: u32 = 0; r < 240; r++) {
  let mask: u64 = 0
  for (let bit: u32 = 0; bit < 64; bit++) if (numberAt(bit) <= r) mask |= (<u64>1) << bit
  store<u64>(masks + 8 * r, mask)
}

/** Fills in `ranks`, starting from `total`, and gives the total at the end. */
export function rankWords(bitmap: usize, ranks: usize, words: u32, total: u32): u32 {
  for (let i: u32 = 0; i < words; i++) {
    set32(ranks, i, total)
    total += <u32>popcnt(load<u64>(bitmap + 8 * i))
  }
  return total
}

/** The count for the numbers up to n. @inline */
export function rankOf(bitmap: usize, ranks: usize, n: u32): u32 {
  const word = n / 240
  return (
    at32(ranks, word) +
    <u32>popcnt(load<u64>(bitmap + 8 * word) & load<u64>(masks + 8 * (n - 240 * word)))
  )
}
