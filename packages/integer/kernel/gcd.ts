/** Stein's binary gcd, for a y that is not zero. */
export function gcd(x: u64, y: u64): u64 {
  if (x == 0) return y
  const twos = ctz(x | y)
  x >>= ctz(x)
  y >>= ctz(y)
  while (x != y) {
    const zeros = ctz(x - y)
    const smaller = min(x, y)
    x = (max(x, y) - smaller) >> zeros
    y = smaller
  }
  return x << twos
}
