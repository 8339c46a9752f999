// π(x) by the method of Lagarias, Miller and Odlyzko, with the easy leaves of Deléglise, Rivat and
// Gourdon. With φ(u, b) the count of numbers up to u that none of the first b primes divides, and
// a = π(y) for some y between x^(1/3) and √x:
//
//   π(x) = φ(x, a) + a - 1 - Σ (π(x/p) - π(p) + 1)     over the primes y < p ≤ √x
//   φ(x, a) = Σ μ(m) φ(x/m, 6)                         the ordinary leaves: m ≤ y
//           - Σ μ(m) φ(x/(p(b)·m), b - 1)              the special leaves: m ≤ y < p(b)·m
//
// where m has no factor up to the sixth prime, or up to p(b). One segmented sieve up to x/y gives
// the hard special leaves on its way, and π(x/p) at its end.
import {
  WHEEL_PRIMES,
  buildTables,
  pi,
  primeBitmap,
  primes,
  quotient,
  reservePrimeBitmap,
  signedFactors,
  squarefree,
  squarefreeCount,
} from './countTables'
import { easyLeaves, lastHardIndex } from './easyLeaves'
import { at32, reserve, set32 } from './memory'
import { rankOf, rankWords } from './ranks'
import { clearAllMultiples, clearTurns, numberAt } from './wheel'

/** A segment is a whole number of words and of periods of the wheel primes' pattern. */
const SEGMENT_WORDS: u32 = 4004
const SEGMENT: u32 = 8 * SEGMENT_WORDS
const SPAN: u32 = 30 * SEGMENT

export const words = memory.data(8)
const pattern = reserve(SEGMENT + 16)
const ranks = reserve(4 * SEGMENT_WORDS)
let segment: usize = 0
let x: u64 = 0
let y: u32 = 0

export { reservePrimeBitmap }

function ordinaryLeaves(): i64 {
  memory.fill(pattern, 255, SEGMENT)
  clearAllMultiples(pattern, SEGMENT, 7)
  clearAllMultiples(pattern, SEGMENT, 11)
  clearAllMultiples(pattern, SEGMENT, 13)
  const perSpan = rankWords(pattern, ranks, SEGMENT_WORDS, 0)
  let sum: i64 = 0
  for (let i: u32 = 0; i < squarefreeCount; i++) {
    const u = x / at32(squarefree, i)
    const phi = <i64>((u / SPAN) * perSpan + rankOf(pattern, ranks, <u32>(u % SPAN)))
    sum += <i32>at32(signedFactors, i) > 0 ? phi : -phi
  }
  return sum
}

/** The hard leaves of p(b) in the segment from `low`. `cursor` holds the index of the next m. */
function hardLeaves(b: u32, cursor: usize, low: u64, phiBefore: i64): i64 {
  const p = at32(primes, b)
  const n = <f64>(x / p)
  const spent = <u32>min<u64>(y, max<u64>(x / p / (low + SPAN), max(p, y / p)))
  let sum: i64 = 0
  let i = load<u32>(cursor)
  if (p * p <= y) {
    for (; at32(squarefree, i) > spent; i--) {
      const factor = <i32>at32(signedFactors, i)
      if (<u32>abs(factor) <= p) continue
      const u = quotient(n, at32(squarefree, i), <u32>low)
      sum -= (phiBefore + rankOf(segment, ranks, u)) * ((factor >> 31) | 1)
    }
  } else {
    for (; at32(primes, i) > spent; i--) {
      const u = quotient(n, at32(primes, i), <u32>low)
      sum += phiBefore + rankOf(segment, ranks, u)
    }
  }
  store<u32>(cursor, i)
  return sum
}

/** The hard special leaves, less the sum of π(x/p) over the primes y < p ≤ √x. */
function sievedTerms(root: u32): i64 {
  const limit = x / y
  const lastSieving = pi(<u32>sqrt(<f64>limit) + 1)
  const lastHard = pi(<u32>sqrt(<f64>root) + 1)
  const padding = at32(primes, lastSieving)
  segment = reserve(SEGMENT + 2 * padding) + ((padding + 63) & ~63)
  const phis = reserve(64 + 8 * (lastHard + 1)) + 64
  const cursors = reserve(4 * (lastHard + 1))
  for (let b = WHEEL_PRIMES + 1; b <= lastHard; b++) {
    set32(
      cursors,
      b,
      at32(primes, b) * at32(primes, b) <= y ? squarefreeCount - 1 : lastHardIndex(x, y, b),
    )
  }

  let sum: i64 = 0
  let primesBefore = <i64>lastSieving - 1
  let bit = (4 * root) / 15
  for (let low: u64 = 0; low <= limit; low += SPAN) {
    memory.copy(segment, pattern, SEGMENT)
    for (let b = WHEEL_PRIMES + 1; b <= lastSieving; b++) {
      const p = at32(primes, b)
      if (b <= lastHard && x / p / max(p, y / p) >= low) {
        const phiBefore = load<i64>(phis + 8 * b)
        store<i64>(phis + 8 * b, phiBefore + rankWords(segment, ranks, SEGMENT_WORDS, 0))
        sum += hardLeaves(b, cursors + 4 * b, low, phiBefore)
      }
      clearTurns(segment - <usize>((low / 30) % p), segment + SEGMENT, p)
    }
    const inSegment = rankWords(segment, ranks, SEGMENT_WORDS, 0)
    for (const spent = max<u64>(y, x / (low + SPAN)); numberAt(bit) > spent; bit--) {
      const p = numberAt(bit)
      const isPrime = (((<u32>load<u8>(primeBitmap + (bit >> 3))) >> (bit & 7)) & 1) != 0
      if (isPrime && p <= root) sum -= primesBefore + rankOf(segment, ranks, <u32>(x / p - low))
    }
    primesBefore += inSegment
  }
  return sum
}

/** Replaces x in `words` with π(x). `root` is the floor of √x. An instance serves one call. */
export function countPrimes(root: u32, split: u32): void {
  x = load<u64>(words)
  y = split
  buildTables(root, y)
  const a = <i64>pi(y)
  const top = <i64>pi(root)
  let total = a - 1 + (top * (top - 1) - a * (a - 1)) / 2 + ordinaryLeaves() + sievedTerms(root)
  for (let b = pi(<u32>sqrt(<f64>y)) + 1; b <= <u32>a; b++) total += easyLeaves(x, y, b)
  store<i64>(words, total)
}
