// Factoring below 2^64. Numbers pass through `words`.
import { isPrimeAfterTrial } from './bpsw'
import { at32, set32 } from './memory'
import { setModulus } from './montgomery'
import { rho } from './rho'
import { tryCurve } from './smallEcm'
import { TRIAL_PRIMES, divides, inverseOf, primes } from './trial'

/** No trial prime is past this. */
const TRIAL_LIMIT: u64 = 1024
/** Up to this many bits, rho is quicker than elliptic curves. */
const RHO_BITS: u32 = 42
const CURVES: u32 = 200

export const words = memory.data(8 * 64)
/** The test of `divides` modulo 2^32, in whole vectors: the inverses, and the bounds. Spare lanes match no odd n. */
const LANES: u32 = TRIAL_PRIMES + 1
const shortInverses = memory.data(4 * LANES, 16)
const shortBounds = memory.data(4 * LANES, 16)
set32(shortInverses, TRIAL_PRIMES, 1)
let found: u32 = 0

for (let i: u32 = 0; i < TRIAL_PRIMES; i++) {
  set32(shortInverses, i, <u32>inverseOf(i))
  set32(shortBounds, i, u32.MAX_VALUE / at32(primes, i))
}

/** Keeps the factors in order. */
function record(p: u64): void {
  let at = words + 8 * found++
  for (; at > words && load<u64>(at - 8) > p; at -= 8) store<u64>(at, load<u64>(at - 8))
  store<u64>(at, p)
}

/** A proper divisor of an odd composite. */
function divisorOf(n: u64): u64 {
  const root = <u64>nearest(sqrt(<f64>n))
  if (root * root == n) return root
  setModulus(n)
  const bits: u32 = 64 - <u32>clz(n)
  let divisor: u64 = 1
  if (bits > RHO_BITS) {
    divisor = rho(1, 256)
    const bound: u32 = 7 * (bits - RHO_BITS) + 40
    for (let curve: u32 = 0; curve < CURVES && (divisor == 1 || divisor == n); curve++)
      divisor = tryCurve(6 + curve, primes, bound)
  }
  for (let constant: u64 = 1; divisor == 1 || divisor == n; constant++)
    divisor = rho(constant, 1 << 30)
  return divisor
}

function split(n: u64): void {
  if (n < TRIAL_LIMIT * TRIAL_LIMIT || isPrimeAfterTrial(n)) return record(n)
  const divisor = divisorOf(n)
  split(divisor)
  split(n / divisor)
}

/** Records the trial primes that divide an odd n, and gives the rest. */
function divideOut(n: u64): u64 {
  for (let i: u32 = 0; i < TRIAL_PRIMES && <u64>at32(primes, i) * at32(primes, i) <= n; i++) {
    for (; divides(i, n); n *= inverseOf(i)) record(at32(primes, i))
  }
  return n
}

/** `divideOut` below 2^32, four primes at a time. */
function divideOutShort(n: u32): u32 {
  const all = i32x4.splat(n)
  for (let i: u32 = 0; i < TRIAL_PRIMES && at32(primes, i) * at32(primes, i) <= n; i += 4) {
    const products = i32x4.mul(all, v128.load(4 * i, shortInverses))
    let hits = i32x4.bitmask(i32x4.le_u(products, v128.load(4 * i, shortBounds)))
    for (; hits != 0; hits &= hits - 1) {
      const hit = i + ctz(hits)
      do {
        record(at32(primes, hit))
        n *= at32(shortInverses, hit)
      } while (n * at32(shortInverses, hit) <= at32(shortBounds, hit))
    }
  }
  return n
}

/** Replaces the positive number in `words` with its prime factors, ascending, and counts them. */
export function factorWord(): u32 {
  let n = load<u64>(words)
  found = 0
  for (; (n & 1) == 0; n >>= 1) record(2)
  n = n >> 32 == 0 ? divideOutShort(<u32>n) : divideOut(n)
  if (n > 1) split(n)
  return found
}

/** As `factorWord` for a positive safe integer, but it leaves doubles. */
export function factorNumber(n: f64): u32 {
  store<u64>(words, <u64>n)
  for (let at = words, end = words + 8 * factorWord(); at < end; at += 8)
    store<f64>(at, <f64>load<i64>(at))
  return found
}
