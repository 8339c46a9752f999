export const factorsByTrial = (n) => {
  const factors = []
  for (let d = 2; d * d <= n; d++) for (; n % d === 0; n /= d) factors.push(d)
  return n > 1 ? [...factors, n] : factors
}

/** The primes in a range, by the plainest sieve there is. */
export const sieved = (low, high) => {
  const composite = new Uint8Array(Math.max(0, high - low + 1))
  for (let d = 2; d * d <= high; d += d === 2 ? 1 : 2) {
    for (let at = Math.max(d * d - low, (d - (low % d)) % d); at < composite.length; at += d)
      composite[at] = 1
  }
  const primes = []
  for (let i = 0; i < composite.length; i++) if (!composite[i] && low + i > 1) primes.push(low + i)
  return primes
}
