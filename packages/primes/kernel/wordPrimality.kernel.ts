// Primality below 2^64. It is apart from factoring, which is several times as long.
import { isPrimeAfterTrial } from './bpsw'
import { at32 } from './memory'
import { divides, primes } from './trial'

/** The test divides by this many odd primes, which are those below the limit. */
const QUICK_PRIMES: u32 = 32
const QUICK_LIMIT: u64 = 139

/** A `bigint` passes through here. */
export const word = memory.data(8)

function isPrime(n: u64): bool {
  if ((n & 1) == 0) return n == 2
  for (let i: u32 = 0; i < QUICK_PRIMES; i++) if (divides(i, n)) return n == at32(primes, i)
  return n < QUICK_LIMIT * QUICK_LIMIT ? n > 1 : isPrimeAfterTrial(n)
}

export function isPrimeWord(): bool {
  return isPrime(load<u64>(word))
}

export function isPrimeNumber(n: f64): bool {
  return isPrime(<u64>n)
}
