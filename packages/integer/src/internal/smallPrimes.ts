/** The primes up to a modest limit, by the plain sieve of Eratosthenes over the odd numbers. */
export const smallPrimesUpTo = (limit: number): ReadonlyArray<number> => {
  const primes = limit < 2 ? [] : [2]
  const composite = new Uint8Array((limit >> 1) + 1)
  for (let p = 3; p <= limit; p += 2) {
    if (composite[p >> 1]) continue
    primes.push(p)
    for (let multiple = p * p; multiple <= limit; multiple += 2 * p) composite[multiple >> 1] = 1
  }
  return primes
}
