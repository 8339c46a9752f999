// What prime counting looks up: π up to √x, the primes up to y, and the squarefree numbers up to y.
import { at32, reserve, set32 } from './memory'
import { rankOf, rankWords } from './ranks'
import { numberAt } from './wheel'

/** The primes 2 to 13 are never sieved: their pattern repeats every 30,030 numbers. */
export const WHEEL_PRIMES: u32 = 6

export let primeBitmap: usize = 0
let primeRanks: usize = 0
/** Entry b is the b-th prime, from b = 4 on. */
export let primes: usize = 0
/** The squarefree m up to y with no wheel prime in them, ascending; entry 0 is 1. */
export let squarefree: usize = 0
/** For each of those, μ(m) times its least prime factor. */
export let signedFactors: usize = 0
export let squarefreeCount: u32 = 0

/** π(n), for n from 5 to √x. @inline */
export function pi(n: u32): u32 {
  return rankOf(primeBitmap, primeRanks, n)
}

export function reservePrimeBitmap(bytes: u32): usize {
  return (primeBitmap = reserve(bytes + 8))
}

function listPrimes(y: u32): void {
  primes = reserve(4 * (pi(y) + 66))
  for (let word: u32 = 0, b: u32 = 4; word <= y / 240; word++) {
    for (let bits = load<u64>(primeBitmap + 8 * word); bits != 0; bits &= bits - 1)
      set32(primes, b++, numberAt(64 * word + <u32>ctz(bits)))
  }
}

function listSquarefree(y: u32): void {
  // Entry i is for the odd number 2i + 1. Going down the primes leaves the least factor last.
  const table = reserve(2 * y + 4)
  for (let i: u32 = 0; i <= y / 2; i++) set32(table, i, i32.MAX_VALUE)
  for (let b = pi(y); b > 3; b--) {
    const p = at32(primes, b)
    for (let i = p / 2; i <= y / 2; i += p) {
      const entry = <i32>at32(table, i)
      set32(table, i, (<i32>(entry < 0) - <i32>(entry > 0)) * p)
    }
    if (<u64>p * p <= y) for (let i = (p * p) / 2; i <= y / 2; i += p * p) set32(table, i, 0)
  }
  squarefree = reserve(y + 64)
  signedFactors = reserve(y + 64)
  squarefreeCount = 0
  for (let bit: u32 = 0; numberAt(bit) <= y; bit++) {
    const entry = <i32>at32(table, numberAt(bit) / 2)
    if (abs(entry) <= 13) continue
    set32(squarefree, squarefreeCount, numberAt(bit))
    set32(signedFactors, squarefreeCount++, entry)
  }
}

/** Call it once the bitmap of the primes up to `root` is in place. */
export function buildTables(root: u32, y: u32): void {
  const words = root / 240 + 1
  primeRanks = reserve(4 * words)
  rankWords(primeBitmap, primeRanks, words, 3)
  listPrimes(y)
  listSquarefree(y)
}

/**
 * floor(n / m) - offset, modulo 2^32. Below 2^53 the floor of a rounded quotient is exact, and adding
 * 2^52 leaves an integer in the low bits of a double.
 * @inline */
export function quotient(n: f64, m: u32, offset: u32): u32 {
  return <u32>reinterpret<u64>(floor(n / <f64>(<i32>m)) + 4503599627370496.0) - offset
}
