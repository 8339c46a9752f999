// The primes from about the size of a block on, most of whose roots miss the interval. Vectors pack
// the hits into a list, so that only those cost a scalar step.
import { at32, set32 } from '../memory'
import {
  baseSize,
  deltas,
  firstRoots,
  firstWide,
  intervalSize,
  logs,
  primes,
  secondRoots,
} from './base'
import { hit } from './narrowPrimes'

/** The most primes in a run, so that its list of hits stays in the cache. */
const MAX_RUN: u32 = 2048
/** More than the largest base has: 32 full runs, and a few for each logarithm. */
const MAX_RUNS: u32 = 128

/** The bounds, as offsets in the arrays, of runs of primes with one logarithm and one `reachOf`. */
const runs = memory.data(4 * MAX_RUNS)
let runCount: u32 = 0
const hits = memory.data(4 * MAX_RUN + 16, 64)
/** For each mask of eight lanes, the shuffle that brings those lanes to the front. */
const packings = memory.data(16 * 256, 64)

for (let mask: u32 = 0; mask < 256; mask++) {
  for (let rest = mask, at = packings + 16 * mask; rest != 0; rest &= rest - 1, at += 2)
    store<u16>(at, 0x0100 + 0x0202 * ctz(rest))
}

/** The most times that a root of the prime at an offset can hit the interval. @inline */
function reachOf(at: usize): u32 {
  return (intervalSize - 1) / load<u32>(at, primes) + 1
}

export function findRuns(): void {
  runCount = 0
  let start: usize = 4 * firstWide
  set32(runs, 0, start)
  for (let at = start + 16, end: usize = 4 * baseSize; at <= end; at += 16) {
    if (
      at == end ||
      at - start == 4 * MAX_RUN ||
      load<u32>(at, logs) != load<u32>(start, logs) ||
      reachOf(at) != reachOf(start)
    )
      set32(runs, ++runCount, (start = at))
  }
}

/** Appends those of eight positions that are below the limit to the list that ends at `to`. @inline */
function pack(to: usize, first: v128, second: v128, limit: v128): usize {
  const positions = i16x8.narrow_i32x4_u(first, second)
  const mask = i16x8.bitmask(i16x8.le_u(positions, limit))
  v128.store(to, i8x16.swizzle(positions, v128.load(mask << 4, packings)), hits)
  return to + 2 * popcnt(mask)
}

/** Subtracts modulo p. @inline */
function lowered(root: v128, delta: v128, p: v128): v128 {
  const moved = i32x4.sub(root, delta)
  return i32x4.min_u(moved, i32x4.add(moved, p))
}

/** Moves the roots of a run, and lists their first hits. Gives the bytes in the list. @inline */
function moveRun(start: usize, end: usize, row: usize, raisesB: bool, limit: v128): usize {
  let to: usize = 0
  for (let at = start; at < end; at += 16) {
    const p = v128.load(at, primes)
    const delta = raisesB ? v128.load(row + at) : i32x4.sub(p, v128.load(row + at))
    const first = lowered(v128.load(at, firstRoots), delta, p),
      second = lowered(v128.load(at, secondRoots), delta, p)
    v128.store(at, first, firstRoots)
    v128.store(at, second, secondRoots)
    to = pack(to, first, second, limit)
  }
  return to
}

/** Lists the hits that come a number of primes after the roots. */
function listLaterHits(start: usize, end: usize, turn: u32, limit: v128): usize {
  const turns = i32x4.splat(turn)
  let to: usize = 0
  for (let at = start; at < end; at += 16) {
    const shift = i32x4.mul(v128.load(at, primes), turns)
    const first = i32x4.add(v128.load(at, firstRoots), shift),
      second = i32x4.add(v128.load(at, secondRoots), shift)
    to = pack(to, first, second, limit)
  }
  return to
}

function applyHits(end: usize, log: u32): void {
  let at: usize = 0
  for (; at + 8 <= end; at += 8) {
    hit(load<u16>(at, hits), log)
    hit(load<u16>(at, hits + 2), log)
    hit(load<u16>(at, hits + 4), log)
    hit(load<u16>(at, hits + 6), log)
  }
  for (; at < end; at += 2) hit(load<u16>(at, hits), log)
}

/**
 * Moves the roots as twice term j is added to B, or taken away, and adds the logarithms at every
 * position but the last: in 16 bits, that one cannot be told from those past it.
 */
export function sieveWide(j: u32, raisesB: bool): void {
  const row = deltas + 4 * baseSize * j,
    limit = i16x8.splat(<i16>(intervalSize - 2))
  for (let run: u32 = 0; run < runCount; run++) {
    const start = at32(runs, run),
      end = at32(runs, run + 1),
      log = load<u32>(start, logs)
    applyHits(
      raisesB ? moveRun(start, end, row, true, limit) : moveRun(start, end, row, false, limit),
      log,
    )
    for (let turn = reachOf(start) - 1; turn > 0; turn--)
      applyHits(listLaterHits(start, end, turn, limit), log)
  }
}

/**
 * Appends to a list of `count` the indexes of the primes that have a root at a position, and gives
 * the new count. Their logarithms add up to `left`, which rules out most runs.
 */
export function listWideDivisors(position: u32, left: u32, list: usize, count: u32): u32 {
  const lanes = i32x4.splat(position)
  for (let run: u32 = 0; run < runCount && left != 0; run++) {
    const start = at32(runs, run),
      end = at32(runs, run + 1),
      log = load<u32>(start, logs)
    for (let turn = reachOf(start); turn > 0 && (left == log || left >= 2 * log); turn--) {
      const turns = i32x4.splat(turn - 1)
      for (let at = start; at < end; at += 16) {
        const root = turn == 1 ? lanes : i32x4.sub(lanes, i32x4.mul(v128.load(at, primes), turns))
        let mask = i32x4.bitmask(
          v128.or(
            i32x4.eq(root, v128.load(at, firstRoots)),
            i32x4.eq(root, v128.load(at, secondRoots)),
          ),
        )
        if (mask == 0) continue
        for (; mask != 0; mask &= mask - 1, left -= log)
          set32(list, count++, <u32>(at >> 2) + ctz(mask))
        if (left != log && left < 2 * log) break
      }
    }
  }
  return count
}
