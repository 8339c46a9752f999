// Primality below 2^32, where a Montgomery product is a third of the work. No composite below
// 4,759,123,141 is a strong probable prime to the bases 2, 7 and 61 (Jaeschke).
import { wordInverse } from './montgomery'

/** a · b / 2^32 modulo n, where `inverse` is that of n modulo 2^32. @inline */
function mul(a: u64, b: u64, n: u64, inverse: u32): u64 {
  const product = a * b
  const rest = <i64>(product >> 32) - <i64>((<u64>(<u32>product * inverse) * n) >> 32)
  return rest + (n & (rest >> 63))
}

/** Whether x, a base to the odd part of n - 1, is 1 or is squared to -1 in time. */
function isStrong(x: u64, one: u64, n: u64, inverse: u32): bool {
  if (x == one) return true
  for (let i = ctz(n - 1); i > 1 && x != n - one; i--) x = mul(x, x, n, inverse)
  return x == n - one
}

/** For an odd n above 61 and below 2^32. The three powers go side by side, as none waits for another. */
export function passesThreeBases(n: u64): bool {
  const inverse = <u32>wordInverse(n)
  const one = ((<u64>1) << 32) % n
  let a = (2 * one) % n,
    b = (7 * one) % n,
    c = (61 * one) % n
  let x = a,
    y = b,
    z = c
  for (let rest = (n >> ctz(n - 1)) >> 1; rest != 0; rest >>= 1) {
    const mask = 0 - (rest & 1)
    a = mul(a, a, n, inverse)
    b = mul(b, b, n, inverse)
    c = mul(c, c, n, inverse)
    x = mul(x, one ^ ((one ^ a) & mask), n, inverse)
    y = mul(y, one ^ ((one ^ b) & mask), n, inverse)
    z = mul(z, one ^ ((one ^ c) & mask), n, inverse)
  }
  return (
    isStrong(x, one, n, inverse) && isStrong(y, one, n, inverse) && isStrong(z, one, n, inverse)
  )
}
