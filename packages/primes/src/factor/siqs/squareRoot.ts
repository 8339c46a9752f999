import { gcdOf, powerModulo } from '@exact-ts/integer/internal'
import type { Relation } from './relations.js'

/** Relations whose product is a square y² give x² ≡ y², and so perhaps a divisor in x - y. */
export const divisorFrom = (
  n: bigint,
  primes: Int32Array,
  relations: ReadonlyArray<Relation>,
): bigint => {
  const exponents = new Int32Array(primes.length + 2)
  let [x, y] = [1n, 1n]
  for (const { root, columns, large } of relations) {
    x = (x * root) % n
    y = (y * BigInt(large)) % n
    for (const column of columns) exponents[column]++
  }
  exponents.forEach((exponent, column) => {
    if (column === 0 || exponent === 0) return
    const prime = BigInt(column === 1 ? 2 : primes[column - 2])
    y = (y * (exponent === 2 ? prime : powerModulo(prime, BigInt(exponent / 2), n))) % n
  })
  return gcdOf(x - y, n)
}
