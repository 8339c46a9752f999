// Trial division of a word, by products in place of divisions.
import { set32 } from './memory'
import { wordInverse } from './montgomery'

/** The odd primes below 1,024. */
export const TRIAL_PRIMES: u32 = 171

export const primes = memory.data(4 * TRIAL_PRIMES)
/** p divides n just when n · p⁻¹ mod 2^64 is at most floor((2^64 - 1) / p). Here are those pairs. */
const divisibility = memory.data(16 * TRIAL_PRIMES)

for (let n: u32 = 3, count: u32 = 0; count < TRIAL_PRIMES; n += 2) {
  let divisor: u32 = 3
  while (divisor * divisor <= n && n % divisor != 0) divisor += 2
  if (divisor * divisor <= n) continue
  store<u64>(divisibility + 16 * count, wordInverse(n))
  store<u64>(divisibility + 16 * count + 8, u64.MAX_VALUE / n)
  set32(primes, count++, n)
}

/** The inverse of the i-th odd prime modulo 2^64. @inline */
export function inverseOf(i: u32): u64 {
  return load<u64>(divisibility + 16 * i)
}

/** Whether the i-th odd prime divides n. @inline */
export function divides(i: u32, n: u64): bool {
  return n * inverseOf(i) <= load<u64>(divisibility + 16 * i + 8)
}
