// The inner loops of the self-initialising quadratic sieve. src/factor/siqs/PolynomialSieve.ts says
// what each export does. Arrays over the factor base are padded to whole vectors.
import { at32, releaseFrom, reserve, set32 } from './memory'
import { wordInverse } from './montgomery'

const MAX_FACTORS: u32 = 24
const MAX_CANDIDATES: u32 = 1024
/** Hits past the end of the interval go to one of this many spare bytes, so that no branch is needed. */
const SPARE: u32 = 256

/** For each prime of A, its index in the base and then its γ. */
export const family = memory.data(8 * MAX_FACTORS)
export const candidates = memory.data(4 * MAX_CANDIDATES)
export const columns = memory.data(4 * 512)
/** A, B and C of the polynomial Ax² + Bx + C modulo 2^64, and then as doubles. */
export const coefficients = memory.data(48)
const divisors = memory.data(4 * 512)
const interval = reserve((1 << 18) + SPARE)
const arena = reserve(0)

let count: u32 = 0
let familySize: u32 = 0
let columnCount: u32 = 0
let stride: usize = 0
let size: u32 = 0
let firstSieved: u32 = 0
let primes: usize = 0,
  squareRoots: usize = 0,
  baseLogs: usize = 0,
  logs: usize = 0
let inverses: usize = 0,
  quotients: usize = 0,
  repeats: usize = 0
let roots1: usize = 0,
  roots2: usize = 0,
  deltas: usize = 0,
  scratch: usize = 0

/** Gives the address of three arrays for the caller to fill: primes, square roots, logarithms. */
export function allocate(baseSize: u32, intervalSize: u32, unsieved: u32): usize {
  releaseFrom(arena)
  count = baseSize
  stride = 4 * baseSize
  size = intervalSize
  firstSieved = unsieved
  primes = reserve(3 * stride)
  squareRoots = primes + stride
  baseLogs = squareRoots + stride
  logs = reserve(stride)
  inverses = reserve(stride)
  quotients = reserve(stride)
  repeats = reserve(stride)
  roots1 = reserve(stride)
  roots2 = reserve(stride)
  deltas = reserve(MAX_FACTORS * stride)
  return primes
}

export function prepare(): void {
  for (let i: u32 = 0; i < count; i++) {
    const p = at32(primes, i)
    set32(inverses, i, <u32>wordInverse(p))
    set32(quotients, i, u32.MAX_VALUE / p)
    set32(repeats, i, size / p)
  }
  scratch = reserve(4 * at32(primes, count - 1))
}

/** Half of an r below p, modulo p. @inline */
function halve(r: u32, p: u32): u32 {
  return (r + (p & (0 - (r & 1)))) >> 1
}

export function startFamily(factors: u32, addsA: u32): void {
  familySize = factors
  memory.copy(logs, baseLogs, stride)
  // roots1 gathers √(kn) / A, and roots2 gathers B / A.
  memory.copy(roots1, squareRoots, stride)
  for (let i: u32 = 0; i < count; i++) set32(roots2, i, addsA)
  for (let j: u32 = 0; j < factors; j++) {
    const q = at32(primes, at32(family, 2 * j))
    const gamma = <u64>at32(family, 2 * j + 1)
    set32(logs, at32(family, 2 * j), 0)
    // q is small, so tabulate -1/r modulo q; then 1/q modulo p is (1 + p · (-1/p mod q)) / q.
    set32(scratch, 1, q - 1)
    for (let r: u32 = 2; r < q; r++)
      set32(scratch, r, <u32>((<u64>(q - q / r) * at32(scratch, q % r)) % q))
    for (let i: u32 = 0; i < count; i++) {
      const p = at32(primes, i)
      const inverse = (1 + <u64>p * at32(scratch, p % q)) / q
      const delta = <u32>((gamma * inverse) % p)
      const sum = at32(roots2, i) + delta
      set32(deltas + j * stride, i, delta)
      set32(roots1, i, <u32>((inverse * at32(roots1, i)) % p))
      set32(roots2, i, min(sum, sum - p))
    }
  }
  for (let i: u32 = 0; i < count; i++) {
    const p = at32(primes, i)
    const root = halve(at32(roots1, i), p)
    const centre = size / 2 + 2 * p - halve(at32(roots2, i), p)
    set32(roots1, i, (centre + root) % p)
    set32(roots2, i, (centre - root) % p)
  }
}

/** Subtracts modulo p, in four lanes. @inline */
function lower(roots: usize, delta: v128, p: v128): void {
  const moved = i32x4.sub(v128.load(roots), delta)
  v128.store(roots, i32x4.min_u(moved, i32x4.add(moved, p)))
}

export function step(j: u32, raisesB: bool): void {
  const row = deltas + j * stride,
    moduli = primes,
    first = roots1,
    second = roots2
  for (let at: usize = 0, end = stride; at < end; at += 16) {
    const p = v128.load(moduli + at)
    const delta = raisesB ? v128.load(row + at) : i32x4.sub(p, v128.load(row + at))
    lower(first + at, delta, p)
    lower(second + at, delta, p)
  }
}

/** Adds a logarithm to a byte. @inline */
function hit(at: usize, log: u32): void {
  store<u8>(at, <u32>load<u8>(at) + log)
}

/** Hits the two addresses, but for one past the interval, its spare byte. @inline */
function hitOrSpare(first: usize, second: usize, spare: usize, log: u32): void {
  hit(min(first, spare), log)
  hit(min(second, spare + 1), log)
}

function addLogarithms(): void {
  const start = interval,
    end = start + size
  const moduli = primes,
    weights = logs,
    times = repeats,
    firsts = roots1,
    seconds = roots2
  let at: usize = 4 * firstSieved
  for (const last = stride; at < last && load<u32>(times + at) != 0; at += 4) {
    const p = load<u32>(moduli + at),
      log = load<u32>(weights + at)
    let first = start + load<u32>(firsts + at),
      second = start + load<u32>(seconds + at)
    // Neighbouring primes hit equally often but for the last time, so this loop is predictable.
    let left = load<u32>(times + at)
    do {
      hit(first, log)
      hit(second, log)
      first += p
      second += p
    } while (--left != 0)
    hitOrSpare(first, second, end + (at & (SPARE - 1)), log)
  }
  for (const last = stride; at < last; at += 4) {
    hitOrSpare(
      start + load<u32>(firsts + at),
      start + load<u32>(seconds + at),
      end + (at & (SPARE - 1)),
      load<u32>(weights + at),
    )
  }
}

/** A mask of the four primes from index `at / 4` that have a root at the position. @inline */
function rootsAt(position: v128, at: usize): i32 {
  const shifted = i32x4.add(position, v128.load(primes + at))
  const inverse = v128.load(inverses + at)
  const least = i32x4.min_u(
    i32x4.mul(i32x4.sub(shifted, v128.load(roots1 + at)), inverse),
    i32x4.mul(i32x4.sub(shifted, v128.load(roots2 + at)), inverse),
  )
  return i32x4.bitmask(i32x4.le_u(least, v128.load(quotients + at)))
}

function listDivisors(position: u32, among: u32): u32 {
  const lanes = i32x4.splat(position)
  let found: u32 = 0
  for (let i: u32 = 0; i < among; i += 4) {
    for (let mask = rootsAt(lanes, 4 * i); mask != 0; mask &= mask - 1)
      set32(divisors, found++, i + ctz(mask))
  }
  return found
}

function divideOut(rest: u64, index: u32): u64 {
  for (const p = at32(primes, index); rest % p == 0; rest /= p)
    set32(columns, columnCount++, index + 2)
  return rest
}

function dividesA(index: u32): bool {
  for (let j: u32 = 0; j < familySize; j++) if (at32(family, 2 * j) == index) return true
  return false
}

/**
 * The value is too long for a word, but an exact division works modulo 2^64 and a double tracks the
 * size. Once each prime that the roots name is divided out, what is left of a useful value fits.
 */
export function factorAt(position: u32): f64 {
  const x = <i64>position - <i64>(size / 2)
  let rest = <u64>(
    ((load<i64>(coefficients) * x + load<i64>(coefficients, 8)) * x + load<i64>(coefficients, 16))
  )
  let estimate =
    (load<f64>(coefficients, 24) * <f64>x + load<f64>(coefficients, 32)) * <f64>x +
    load<f64>(coefficients, 40)
  columnCount = 0
  if (estimate < 0) {
    rest = 0 - rest
    set32(columns, columnCount++, 0)
  }
  const found = listDivisors(position, count)
  for (let k: u32 = 0; k < found; k++) {
    const index = at32(divisors, k)
    if (dividesA(index)) continue
    rest *= wordInverse(at32(primes, index))
    estimate /= at32(primes, index)
    set32(columns, columnCount++, index + 2)
  }
  if (abs(estimate) > 4e18 || rest == 0) return Infinity
  // The relation is for 4A times the value.
  for (let twos = ctz(rest) + 2; twos > 0; twos--) set32(columns, columnCount++, 1)
  rest >>= ctz(rest)
  for (let k: u32 = 0; k < found; k++) rest = divideOut(rest, at32(divisors, k))
  for (let j: u32 = 0; j < familySize; j++) {
    set32(columns, columnCount++, at32(family, 2 * j) + 2)
    rest = divideOut(rest, at32(family, 2 * j))
  }
  return <f64>rest
}

export function countColumns(): u32 {
  return columnCount
}

export function sieve(threshold: u32, allowance: u32): u32 {
  // A byte's top bit comes on when it is within the allowance for the primes that are not sieved.
  memory.fill(interval, <u8>(128 - threshold + allowance), size)
  addLogarithms()
  let found: u32 = 0
  for (let line = interval, end = line + size; line < end; line += 64) {
    const any = v128.or(
      v128.or(v128.load(line), v128.load(line, 16)),
      v128.or(v128.load(line, 32), v128.load(line, 48)),
    )
    if (i8x16.bitmask(any) == 0) continue
    for (let at = line; at < line + 64; at += 16) {
      for (let mask = i8x16.bitmask(v128.load(at)); mask != 0; mask &= mask - 1) {
        const position = <u32>(at - interval) + ctz(mask)
        let total = <u32>load<u8>(interval + position)
        for (let k = listDivisors(position, firstSieved); k > 0; k--)
          total += at32(logs, at32(divisors, k - 1))
        if (total >= 128 + allowance && found < MAX_CANDIDATES) set32(candidates, found++, position)
      }
    }
  }
  return found
}
