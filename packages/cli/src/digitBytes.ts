// Numbers as ASCII, four digits at a time.

const GROUP = 10_000
/** `writeNumber` may write this many bytes past the end that it gives. */
export const MAX_SPILL = 3

/** The four digits of a number below `GROUP`, the first in the lowest byte. */
const digitsOf = (n: number): number => {
  // Each step splits all of a word's fields at once, dividing by a product and a shift.
  const hundreds = (n * 5243) >> 19
  const pairs = hundreds | ((n - 100 * hundreds) << 16)
  const tens = ((pairs * 103) >> 10) & 0x000f_000f
  return tens | ((pairs - 10 * tens) << 8)
}

const ZEROS = 0x3030_3030

const writeShort = (out: DataView, at: number, n: number): number => {
  const digits = digitsOf(n)
  // The bits below the first digit that is not 0, or below the last digit.
  const marked = digits | (1 << 24)
  const skipped = (31 - Math.clz32(marked & -marked)) & 24
  out.setInt32(at, (digits | ZEROS) >> skipped, true)
  return at + 4 - (skipped >> 3)
}

/** Writes a non-negative safe integer, and gives its end. */
export const writeNumber = (out: DataView, at: number, n: number): number => {
  if (n < GROUP) return writeShort(out, at, n | 0)
  const high = Math.floor(n / GROUP)
  const end = high < GROUP ? writeShort(out, at, high | 0) : writeNumber(out, at, high)
  out.setInt32(end, digitsOf((n - high * GROUP) | 0) | ZEROS, true)
  return end + 4
}
