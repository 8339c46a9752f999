// Fractions whose parts fit a machine word. The operands a/b and c/d are four 64-bit integers at
// address 0, and the result replaces a/b.
import { gcd as binaryGcd } from '../../integer/kernel/gcd'

/** The gcds of all pairs of bytes. Most fractions that people write need no other, and it has no branch to mispredict. */
const TABLE: usize = 64

/** Call it once, when there are two pages of memory. */
export function prepare(): void {
  for (let d: usize = 1; d < 256; d++) {
    for (let x: usize = 0; x < 256; x += d)
      for (let y: usize = 0; y < 256; y += d) store<u8>((x << 8) | y, d, TABLE)
  }
}

function gcd(x: u64, y: u64): u64 {
  return (x | y) < 256 ? <u64>load<u8>(<usize>((x << 8) | y), TABLE) : binaryGcd(x, y)
}

function storeReduced(numerator: i64, denominator: i64, common: i64): void {
  store<i64>(0, numerator / common)
  store<i64>(8, denominator / common)
}

/** For a positive denominator. The parts come as doubles that hold safe integers. */
export function reduce(numerator: f64, denominator: f64): void {
  storeReduced(<i64>numerator, <i64>denominator, gcd(<u64>abs(numerator), <u64>denominator))
}

/** For parts of 32 bits. Past the table, one gcd of the products is quicker than two of the parts. */
export function mul(): void {
  const a = load<i64>(0),
    b = load<i64>(8),
    c = load<i64>(16),
    d = load<i64>(24)
  const areBytes = (abs(a) | b | abs(c) | d) < 256
  storeReduced(
    a * c,
    b * d,
    areBytes ? gcd(abs(a), d) * gcd(abs(c), b) : binaryGcd(abs(a * c), b * d),
  )
}

/** For parts of 32 bits. */
export function add(): void {
  const b = load<i64>(8)
  const d = load<i64>(24)
  const shared = <i64>gcd(b, d)
  const numerator = load<i64>(0) * (d / shared) + load<i64>(16) * (b / shared)
  storeReduced(numerator, (b / shared) * d, gcd(abs(numerator) % shared, shared))
}
