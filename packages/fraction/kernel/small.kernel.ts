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

/** Stein's binary gcd, until the table can finish it. For a y that is not zero. @inline */
function gcd(x: u32, y: u32): u32 {
  let twos: u32 = 0
  if ((x | y) > 255) {
    if (x == 0) return y
    twos = ctz(x | y)
    x >>= ctz(x)
    y >>= ctz(y)
    while ((x | y) > 255) {
      if (x == y) return x << twos
      const zeros = ctz(x - y)
      const smaller = min(x, y)
      x = (max(x, y) - smaller) >> zeros
      y = smaller
    }
  }
  return (<u32>load<u8>((x << 8) | y, TABLE)) << twos
}

/** Most results have nothing to cancel, and a division costs more than the branch. @inline */
function storeReduced(numerator: i64, denominator: i64, common: i64): void {
  if (common != 1) {
    numerator /= common
    denominator /= common
  }
  store<i64>(0, numerator)
  store<i64>(8, denominator)
}

/** For a positive denominator. The parts come as doubles that hold safe integers. */
export function reduce(numerator: f64, denominator: f64): void {
  const x = <u64>abs(numerator)
  const y = <u64>denominator
  storeReduced(<i64>numerator, y, (x | y) < 256 ? gcd(<u32>x, <u32>y) : binaryGcd(x, y))
}

/** For parts of 32 bits. A common factor can only lie across the operands. */
export function mul(): void {
  const a = load<i64>(0),
    b = load<i64>(8),
    c = load<i64>(16),
    d = load<i64>(24)
  storeReduced(a * c, b * d, <i64>gcd(<u32>abs(a), <u32>d) * <i64>gcd(<u32>abs(c), <u32>b))
}

/** For parts of 32 bits. All that can cancel lies in the gcd of the denominators. */
export function add(): void {
  const a = load<i64>(0),
    b = load<u32>(8),
    c = load<i64>(16),
    d = load<u32>(24)
  const shared = gcd(b, d)
  if (shared == 1) return storeReduced(a * d + c * b, <i64>b * d, 1)
  const rest = b / shared
  const numerator = a * (d / shared) + c * rest
  storeReduced(numerator, <i64>rest * d, gcd(<u32>(abs(numerator) % shared), shared))
}
