// Fractions whose parts fit a machine word. The operands a/b and c/d are four 64-bit integers at
// address 0, and the result replaces a/b.
import { gcd } from '../../integer/kernel/gcd'

function storeReduced(numerator: i64, denominator: i64, common: i64): void {
  store<i64>(0, numerator / common)
  store<i64>(8, denominator / common)
}

/** For a positive denominator. The parts come as doubles that hold safe integers. */
export function reduce(numerator: f64, denominator: f64): void {
  storeReduced(<i64>numerator, <i64>denominator, gcd(<u64>abs(numerator), <u64>denominator))
}

/** For parts of 32 bits. One gcd of the products is quicker here than two of the parts. */
export function mul(): void {
  const numerator = load<i64>(0) * load<i64>(16)
  const denominator = load<i64>(8) * load<i64>(24)
  storeReduced(numerator, denominator, gcd(abs(numerator), denominator))
}

/** For parts of 32 bits. */
export function add(): void {
  const b = load<i64>(8)
  const d = load<i64>(24)
  const shared = <i64>gcd(b, d)
  const numerator = load<i64>(0) * (d / shared) + load<i64>(16) * (b / shared)
  storeReduced(numerator, (b / shared) * d, shared == 1 ? 1 : gcd(abs(numerator) % shared, shared))
}
