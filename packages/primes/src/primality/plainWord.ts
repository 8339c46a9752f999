import { compareIntegers, gcdOf, plainRing } from '@exact-ts/integer/internal'
import { finish } from '../internal/Steps.js'
import { BPSW_REGISTERS, passesBpswOn } from './bpsw.js'
import type { Word } from './Word.js'

const TRIAL_LIMIT = 100n

const smallFactor = (n: bigint): bigint | undefined => {
  for (let d = 2n; d < TRIAL_LIMIT && d * d <= n; d += d === 2n ? 1n : 2n)
    if (n % d === 0n) return d
  return undefined
}

const isPrime = (n: bigint): boolean =>
  n > 1n &&
  smallFactor(n) === undefined &&
  (n < TRIAL_LIMIT * TRIAL_LIMIT || finish(passesBpswOn(plainRing(n, BPSW_REGISTERS))))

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
  if (isPrime(n)) return [n]
  const divisor = smallFactor(n) ?? rho(n, 1n, 128)
  return [...factor(divisor), ...factor(n / divisor)].sort(compareIntegers)
}

export const plainWord: Word = {
  isPrimeNumber: (n) => isPrime(BigInt(n)),
  isPrime,
  factor,
  factorNumber: (n) => factor(BigInt(n)).map(Number),
}
