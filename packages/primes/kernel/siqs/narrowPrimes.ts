// The primes below the size of a block, which hit each block at least once. `roots` is the address
// of a block's part of `narrowRoots`.
import { set32 } from '../memory'
import {
  BLOCK,
  NARROW,
  blockSize,
  firstSieved,
  firstWide,
  narrowDeltas,
  narrowInverses,
  narrowLogs,
  narrowPrimes,
  narrowQuotients,
  narrowRepeats,
} from './base'

/** Hits past the end of a block go to one of this many spare bytes, so that no branch is needed. */
const SPARE: u32 = 256
/** A byte for each position, and the spare ones. */
export const interval = memory.data(2 * BLOCK + SPARE, 64)
const keptBytes = memory.data(SPARE, 64)

/** Adds a logarithm at a position. @inline */
export function hit(position: usize, log: u32): void {
  store<u8>(position, <u32>load<u8>(position, interval) + log, interval)
}

/** Subtracts modulo p. @inline */
function lower(at: usize, delta: v128, p: v128): void {
  const moved = i16x8.sub(v128.load(at), delta)
  v128.store(at, i16x8.min_u(moved, i16x8.add(moved, p)))
}

/** Moves the roots as twice term j is added to B, or taken away. */
export function moveNarrowRoots(roots: usize, j: u32, raisesB: bool): void {
  const row = narrowDeltas + j * NARROW
  for (let at: usize = 0, end: usize = 2 * firstWide; at < end; at += 16) {
    const p = v128.load(at, narrowPrimes)
    const delta = raisesB ? v128.load(row + at) : i16x8.sub(p, v128.load(row + at))
    lower(roots + at, delta, p)
    lower(roots + at + NARROW, delta, p)
  }
}

/** Adds the logarithms of the sieved primes to the block that starts at a position. */
export function sieveNarrow(roots: usize, start: usize): void {
  const end = start + blockSize
  // The spare bytes of one block are the first of the next.
  for (let at: usize = 0; at < SPARE; at += 16)
    v128.store(at, v128.load(end + at, interval), keptBytes)
  for (let at: usize = 2 * firstSieved, last: usize = 2 * firstWide; at < last; at += 2) {
    const p = <usize>load<u16>(at, narrowPrimes),
      log = <u32>load<u16>(at, narrowLogs)
    let first = start + load<u16>(roots + at),
      second = start + load<u16>(roots + at, NARROW)
    // Neighbouring primes hit equally often but for the last time, so this loop is predictable.
    let left = <u32>load<u16>(at, narrowRepeats)
    do {
      hit(first, log)
      hit(second, log)
      first += p
      second += p
    } while (--left != 0)
    const spare = end + (at & (SPARE - 1))
    hit(min(first, spare), log)
    hit(min(second, spare + 1), log)
  }
  for (let at: usize = 0; at < SPARE; at += 16)
    v128.store(end + at, v128.load(at, keptBytes), interval)
}

/** All ones for each of eight primes that has a root at an offset in the block. @inline */
function rootsAt(roots: usize, offset: v128, at: usize): v128 {
  const shifted = i16x8.add(offset, v128.load(at, narrowPrimes))
  const inverse = v128.load(at, narrowInverses)
  const least = i16x8.min_u(
    i16x8.mul(i16x8.sub(shifted, v128.load(roots + at)), inverse),
    i16x8.mul(i16x8.sub(shifted, v128.load(roots + at, NARROW)), inverse),
  )
  return i16x8.le_u(least, v128.load(at, narrowQuotients))
}

/** What the primes that are not sieved would have added at an offset in the block. @inline */
export function unsievedLogs(roots: usize, offset: u32): u32 {
  const lanes = i16x8.splat(<i16>offset)
  let sums = i16x8.splat(0)
  for (let at: usize = 0, end: usize = 2 * firstSieved; at < end; at += 16)
    sums = i16x8.add(sums, v128.and(rootsAt(roots, lanes, at), v128.load(at, narrowLogs)))
  const four = <u64>(i64x2.extract_lane(sums, 0) + i64x2.extract_lane(sums, 1))
  return <u32>((four * 0x0001000100010001) >> 48)
}

/** Lists the indexes of the primes that have a root at an offset in the block, and counts them. */
export function listNarrowDivisors(roots: usize, offset: u32, list: usize): u32 {
  const lanes = i16x8.splat(<i16>offset)
  let count: u32 = 0
  for (let at: usize = 0, end: usize = 2 * firstWide; at < end; at += 16) {
    for (let mask = i16x8.bitmask(rootsAt(roots, lanes, at)); mask != 0; mask &= mask - 1) {
      const index = <u32>(at >> 1) + ctz(mask)
      set32(list, count, index)
      // The roots of A's primes mean nothing.
      count += <u32>(load<u16>(2 * index, narrowLogs) != 0)
    }
  }
  return count
}
