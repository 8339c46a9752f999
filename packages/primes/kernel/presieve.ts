// Pre-sieving. The multiples of a few small primes repeat with the period of their product, so a
// window starts as the AND of sixteen such patterns instead of having each multiple cleared.
import { at32, reserve, set32 } from './memory'
import { clearAllMultiples, numberAt } from './wheel'

export const LARGEST_PRESIEVED: u32 = 163
const PATTERNS: u32 = 16
/** Primes share a pattern while their product is within this, so that all the patterns stay in the cache. */
const MAX_PERIOD: u32 = 26_000
/** Each pattern runs on this far past its period, so that a block is read without wrapping. */
const BLOCK: u32 = 4096

const periods = memory.data(4 * PATTERNS)
const patterns = memory.data(4 * PATTERNS)
/** The true bitmap of the first 240 numbers, since the patterns clear their own primes. */
let firstWord: u64 = 0

function isSmallPrime(n: u32): bool {
  return n > 1 && (n < 49 || (n % 7 != 0 && n % 11 != 0 && (n == 13 || n % 13 != 0)))
}

export function preparePatterns(): void {
  for (let bit: u32 = 0; bit < 64; bit++)
    if (isSmallPrime(numberAt(bit))) firstWord |= (<u64>1) << bit
  let rest = firstWord
  for (let i: u32 = 0; i < PATTERNS; i++) {
    const pattern = reserve(MAX_PERIOD + BLOCK + LARGEST_PRESIEVED)
    memory.fill(pattern, 255, MAX_PERIOD + BLOCK)
    let period: u32 = 1
    for (let p = numberAt(<u32>ctz(rest)); period * p <= MAX_PERIOD; p = numberAt(<u32>ctz(rest))) {
      clearAllMultiples(pattern, MAX_PERIOD + BLOCK, p)
      period *= p
      rest &= rest - 1
    }
    set32(periods, i, period)
    set32(patterns, i, <u32>pattern)
  }
}

function patternAt(i: u32, byte: u64): usize {
  return <usize>at32(patterns, i) + <usize>(byte % at32(periods, i))
}

/** Fills a window whose first byte is number `first` of the whole bitmap. It writes whole vectors. */
export function presieve(window: usize, size: u32, first: u64): void {
  for (let start: u32 = 0; start < size; start += BLOCK) {
    const block = window + start
    const length = min(BLOCK, size - start)
    memory.fill(block, 255, length)
    for (let i: u32 = 0; i < PATTERNS; i += 4) {
      const a = patternAt(i, first + start)
      const b = patternAt(i + 1, first + start)
      const c = patternAt(i + 2, first + start)
      const d = patternAt(i + 3, first + start)
      for (let at: u32 = 0; at < length; at += 16) {
        const four = v128.and(
          v128.and(v128.load(a + at), v128.load(b + at)),
          v128.and(v128.load(c + at), v128.load(d + at)),
        )
        v128.store(block + at, v128.and(v128.load(block + at), four))
      }
    }
  }
  for (let byte = first; byte < 8; byte++)
    store<u8>(window + <usize>(byte - first), <u8>(firstWord >> (8 * byte)))
}
