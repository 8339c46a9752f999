// The wheel-30 bitmap: byte k stands for the eight numbers 30k + r that are prime to 30, and the
// number n is bit floor(4n / 15).

/** The residue r of bit i, for i from 0 to 7. @inline */
export function residueOf(bit: u32): u32 {
  return (<u32>((<u64>0x1d1713110d0b0701) >> (8 * bit))) & 255
}

/** The number that a bit stands for. @inline */
export function numberAt(bit: u32): u32 {
  return 30 * (bit >> 3) + residueOf(bit & 7)
}

/** Clears p·(30k + w), where p = 30·high + r and `turn` is the address of byte p·k. @inline */
function clearSpoke(turn: usize, high: u32, r: u32, w: u32): void {
  const at = turn + high * w + (r * w) / 30
  store<u8>(at, (<u32>load<u8>(at)) & ~(1 << ((((r * w) % 30) * 4) / 15)))
}

/** With r a constant, so are the eight masks. @inline */
function clearTurnsOfClass(turn: usize, end: usize, p: u32, r: u32): usize {
  const high = p / 30
  for (; turn < end; turn += p) {
    clearSpoke(turn, high, r, 1)
    clearSpoke(turn, high, r, 7)
    clearSpoke(turn, high, r, 11)
    clearSpoke(turn, high, r, 13)
    clearSpoke(turn, high, r, 17)
    clearSpoke(turn, high, r, 19)
    clearSpoke(turn, high, r, 23)
    clearSpoke(turn, high, r, 29)
  }
  return turn
}

/**
 * Clears the multiples of p, a whole turn of the wheel (p bytes) at a time, from the turn at address
 * `turn` until one starts at `end` or later. Gives that one. It writes up to p bytes past `end`.
 * @inline */
export function clearTurns(turn: usize, end: usize, p: u32): usize {
  switch (((p % 30) * 4) / 15) {
    case 0:
      return clearTurnsOfClass(turn, end, p, 1)
    case 1:
      return clearTurnsOfClass(turn, end, p, 7)
    case 2:
      return clearTurnsOfClass(turn, end, p, 11)
    case 3:
      return clearTurnsOfClass(turn, end, p, 13)
    case 4:
      return clearTurnsOfClass(turn, end, p, 17)
    case 5:
      return clearTurnsOfClass(turn, end, p, 19)
    case 6:
      return clearTurnsOfClass(turn, end, p, 23)
    default:
      return clearTurnsOfClass(turn, end, p, 29)
  }
}

/** Clears every multiple of p, p too, from a bitmap that starts at 0. It needs p spare bytes. */
export function clearAllMultiples(bitmap: usize, size: usize, p: u32): void {
  clearTurns(bitmap, bitmap + size, p)
}
