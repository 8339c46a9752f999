// The polynomial being sieved, ((2Ax + B)² - kn) / A. Its values are too long for a word, so each
// number is held twice: modulo 2^64, where an exact division still works, and as a double.
import { at32 } from '../memory'
import { wordInverse } from '../montgomery'
import { MAX_FACTORS, primes } from './base'

/** For each prime of A, its index in the base and then its γ. */
export const family = memory.data(8 * MAX_FACTORS)
/** For each term of B, its word and then its double. */
const terms = memory.data(16 * MAX_FACTORS)

export let factorCount: u32 = 0
export let addsA: u32 = 0
let knWord: u64 = 0,
  aWord: u64 = 0,
  aInverse: u64 = 0,
  bWord: u64 = 0
let kn: f64 = 0,
  a: f64 = 0,
  b: f64 = 0

/** Where prime j of A stands in the base. @inline */
export function indexOf(j: u32): u32 {
  return at32(family, 2 * j)
}

/** Term j of B is this times A over prime j. @inline */
export function gammaOf(j: u32): u32 {
  return at32(family, 2 * j + 1)
}

export function setNumber(word: u64, size: f64): void {
  knWord = word
  kn = size
}

/** Moves to the first polynomial of `family`. */
export function setFamily(count: u32): void {
  factorCount = count
  aWord = 1
  a = 1
  for (let j: u32 = 0; j < count; j++) {
    aWord *= at32(primes, indexOf(j))
    a *= at32(primes, indexOf(j))
  }
  aInverse = wordInverse(aWord)
  bWord = 0
  b = 0
  for (let j: u32 = 0; j < count; j++) {
    const q = at32(primes, indexOf(j))
    store<u64>(terms + 16 * j, aWord * wordInverse(q) * gammaOf(j))
    store<f64>(terms + 16 * j, (a / q) * gammaOf(j), 8)
    addTerm(j, 1)
  }
  addsA = (<u32>~bWord) & 1
  bWord += aWord * addsA
  b += a * addsA
}

export function addTerm(j: u32, multiple: i32): void {
  bWord += load<u64>(terms + 16 * j) * <i64>multiple
  b += load<f64>(terms + 16 * j, 8) * multiple
}

/** The value at x, modulo 2^64. @inline */
export function wordAt(x: i32): u64 {
  const root = aWord * <i64>(2 * x) + bWord
  return (root * root - knWord) * aInverse
}

/** The value at x, nearly. @inline */
export function sizeAt(x: i32): f64 {
  const root = a * <f64>(2 * x) + b
  return (root * root - kn) / a
}
