import { compareIntegers, gcdOf } from '@exact-ts/integer/internal'
import { plainWord, smallFactor } from '../../primality/plainWord.js'
import type { WordFactoring } from './WordFactoring.js'

/** Pollard's rho with Brent's cycle finding. A batch that finds all of n is run again singly. */
const rho = (n: bigint, constant: bigint, batch: number): bigint => {
  let [tortoise, hare, product] = [2n, 2n, 1n]
  for (let step = 1; ; step++) {
    hare = (hare * hare + constant) % n
    product = (product * (hare - tortoise)) % n
    if ((step & (step - 1)) === 0) tortoise = hare
    const divisor = step % batch === 0 ? gcdOf(product, n) : 1n
    if (divisor === n) return batch > 1 ? rho(n, constant, 1) : rho(n, constant + 1n, 128)
    if (divisor > 1n) return divisor
  }
}

const factor = (n: bigint): bigint[] => {
  if (n === 1n) return []
  if (plainWord.isPrime(n)) return [n]
  const divisor = smallFactor(n) ?? rho(n, 1n, 128)
  return [...factor(divisor), ...factor(n / divisor)].sort(compareIntegers)
}

export const plainWordFactoring: WordFactoring = {
  factor,
  factorNumber: (n) => factor(BigInt(n)).map(Number),
}
