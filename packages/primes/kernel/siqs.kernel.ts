// The inner loops of the self-initialising quadratic sieve. src/factor/siqs/PolynomialSieve.ts says
// what they give, and plainPolynomialSieve.ts there is the same work without the tricks.
import { at32, set32 } from './memory'
import {
  MAX_FACTORS,
  NARROW,
  blockSize,
  divisibility,
  intervalSize,
  loadBase,
  logs,
  narrowRoots,
  primes,
} from './siqs/base'
import {
  interval,
  listNarrowDivisors,
  moveNarrowRoots,
  sieveNarrow,
  unsievedLogs,
} from './siqs/narrowPrimes'
import {
  addTerm,
  factorCount,
  indexOf,
  setFamily,
  setNumber,
  sizeAt,
  wordAt,
} from './siqs/polynomial'
import { findRoots } from './siqs/roots'
import { findRuns, listWideDivisors, sieveWide } from './siqs/widePrimes'

export { logs, primes, squareRoots } from './siqs/base'
export { family } from './siqs/polynomial'

/** As in PolynomialSieve.ts. */
const HEADER: u32 = 4
const FULL_LENGTH: u32 = 8192
const MAX_REST: f64 = 9e18
/** No value has more factors than this. */
const MAX_COLUMNS: u32 = 512

export const found = memory.data(4 * (FULL_LENGTH + HEADER + MAX_COLUMNS), 64)
const divisors = memory.data(4 * MAX_COLUMNS)

let length: u32 = 0
let polynomial: u32 = 0
/** What each byte starts at, so that its top bit comes on at the threshold. */
let bias: u32 = 0
let maxMissing: i32 = 0
let maxCofactor: u64 = 0

/** Takes in the setting, once `primes`, `squareRoots` and `logs` are filled. */
export function allocate(baseSize: u32, unsieved: u32, narrow: u32, size: u32): void {
  loadBase(baseSize, unsieved, narrow, size)
  findRuns()
}

export function aim(knWord: u64, kn: f64, threshold: u32, missingBits: i32, cofactor: f64): void {
  setNumber(knWord, kn)
  bias = 128 - threshold
  maxMissing = missingBits
  maxCofactor = <u64>cofactor
}

export function startFamily(factors: u32): void {
  setFamily(factors)
  findRoots()
  polynomial = 0
}

/** Lists a prime of the base as often as it divides `rest`, and gives the quotient. @inline */
function divideOut(rest: u64, index: u32): u64 {
  const inverse = load<u64>(divisibility + 16 * index),
    limit = load<u64>(divisibility + 16 * index, 8)
  for (; rest * inverse <= limit; rest *= inverse) set32(found, length++, index + 2)
  return rest
}

/** Adds the record of a position, if its cofactor is small enough. `total` is all the logarithms there. */
function factorAt(roots: usize, start: u32, offset: u32, total: u32): void {
  const position = start + offset,
    x = <i32>(position - intervalSize / 2)
  let count = listNarrowDivisors(roots, offset, divisors)
  for (let k: u32 = 0; k < count; k++) total -= at32(logs, at32(divisors, k))
  count = listWideDivisors(position, total, divisors, count)

  const record = length,
    size = sizeAt(x)
  let rest = size < 0 ? 0 - wordAt(x) : wordAt(x)
  let product: f64 = 1
  length += HEADER
  if (size < 0) set32(found, length++, 0)
  for (let k: u32 = 0; k < count; k++) {
    const index = at32(divisors, k)
    rest *= load<u64>(divisibility + 16 * index)
    product *= at32(primes, index)
    set32(found, length++, index + 2)
  }
  // Once each prime that the roots name is divided out, what is left of a useful value fits a word.
  if (abs(size) < MAX_REST * product && rest != 0) {
    for (let twos = ctz(rest); twos > 0; twos--) set32(found, length++, 1)
    rest >>= ctz(rest)
    for (let k: u32 = 0; k < count; k++) rest = divideOut(rest, at32(divisors, k))
    for (let j: u32 = 0; j < factorCount; j++) {
      set32(found, length++, indexOf(j) + 2)
      rest = divideOut(rest, indexOf(j))
    }
    if (rest <= maxCofactor) {
      set32(found, record, length)
      set32(found, record + 1, position)
      set32(found, record + 2, (<u32>rest) & 0x3fffffff)
      set32(found, record + 3, <u32>(rest >> 30))
      return
    }
  }
  length = record
}

/** Takes a closer look at a position that reached the threshold. @inline */
function examine(roots: usize, start: u32, offset: u32): void {
  const x = <i32>(start + offset - intervalSize / 2)
  const total = <u32>load<u8>(start + offset, interval) - bias + unsievedLogs(roots, offset)
  const bits = <i32>((reinterpret<u64>(sizeAt(x)) >> 52) & 0x7ff) - 1022
  if (bits - <i32>ctz(wordAt(x)) - <i32>total <= maxMissing && length < FULL_LENGTH)
    factorAt(roots, start, offset, total)
}

function scan(roots: usize, start: u32): void {
  for (let line = start, end = start + blockSize; line < end; line += 64) {
    const a = v128.load(line, interval),
      b = v128.load(line, interval + 16),
      c = v128.load(line, interval + 32),
      d = v128.load(line, interval + 48)
    if (i8x16.bitmask(v128.or(v128.or(a, b), v128.or(c, d))) == 0) continue
    const low = <u32>(i8x16.bitmask(a) | (i8x16.bitmask(b) << 16)),
      high = <u32>(i8x16.bitmask(c) | (i8x16.bitmask(d) << 16))
    for (let mask = (<u64>low) | ((<u64>high) << 32); mask != 0; mask &= mask - 1)
      examine(roots, start, line - start + <u32>ctz(mask))
  }
}

export function sieveNext(): u32 {
  // A Gray code changes the sign of one term at a time. The first polynomial moves by the zero row.
  const j = polynomial == 0 ? MAX_FACTORS : ctz(polynomial)
  const raisesB = ((polynomial >> j) & 2) != 0
  if (polynomial++ != 0) addTerm(j, raisesB ? 2 : -2)
  length = 0
  memory.fill(interval, <u8>bias, intervalSize)
  sieveWide(j, raisesB)
  for (let start: u32 = 0, roots = narrowRoots; start < intervalSize; start += blockSize) {
    moveNarrowRoots(roots, j, raisesB)
    sieveNarrow(roots, start)
    store<u8>(intervalSize - 1, 0, interval)
    scan(roots, start)
    roots += 2 * NARROW
  }
  return length
}
