let top: usize = (__heap_base + 63) & ~63

/** Reserves zeroed memory above all that is reserved. A page costs nothing until it is touched. */
export function reserve(bytes: usize): usize {
  const start = top
  top = (top + bytes + 63) & ~63
  const missing = <i32>((top >> 16) + 1) - memory.size()
  if (missing > 0 && memory.grow(missing) < 0) unreachable()
  return start
}

/** Gives back, and zeroes, all that was reserved from `start` on. */
export function releaseFrom(start: usize): void {
  memory.fill(start, 0, top - start)
  top = start
}

/** Entry i of an array of 32-bit integers. @inline */
export function at32(array: usize, i: u32): u32 {
  return load<u32>(array + 4 * i)
}

/** Sets entry i of an array of 32-bit integers. @inline */
export function set32(array: usize, i: u32, value: u32): void {
  store<u32>(array + 4 * i, value)
}
