import { plainRing } from '@exact-ts/integer/internal'
import { finish } from '../internal/Steps.js'
import { BPSW_REGISTERS, passesBpswOn } from './bpsw.js'
import type { Word } from './Word.js'

/** Divisors below this rule out seven numbers in eight, for less than one modular power costs. */
const TRIAL_LIMIT = 100n

export const smallFactor = (n: bigint): bigint | undefined => {
  for (let d = 2n; d < TRIAL_LIMIT && d * d <= n; d += d === 2n ? 1n : 2n)
    if (n % d === 0n) return d
  return undefined
}

const isPrime = (n: bigint): boolean =>
  n > 1n &&
  smallFactor(n) === undefined &&
  (n < TRIAL_LIMIT * TRIAL_LIMIT || finish(passesBpswOn(plainRing(n, BPSW_REGISTERS))))

export const plainWord: Word = { isPrimeNumber: (n) => isPrime(BigInt(n)), isPrime }
