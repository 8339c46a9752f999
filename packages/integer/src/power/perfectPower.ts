import type { Option } from 'fp-ts/lib/Option.js'
import { asBigInt } from '../internal/argument.js'
import { approximateLog2 } from '../internal/magnitude.js'
import { smallPrimesUpTo } from '../internal/smallPrimes.js'
import { abs } from '../order.js'
import { plainPower } from '../ring/plain.js'
import { power } from './pow.js'
import { ESTIMATED_ROOT_BITS, floorRoot } from './roots.js'

/** The number is `base ** exponent`. */
export interface Power {
  readonly base: bigint
  readonly exponent: number
}

const RESIDUE_TESTS = 3

const isOddPrime = (n: number): boolean => {
  for (let divisor = 3; divisor * divisor <= n; divisor += 2) if (n % divisor === 0) return false
  return true
}

/** Modulo a prime q = 1 + m·k, a k-th power raised to m is 0 or 1, and few other numbers are. */
const hasPowerResidues = (n: bigint, k: number): boolean => {
  for (let m = 2, passed = 0; passed < RESIDUE_TESTS; m += 2) {
    if (!isOddPrime(1 + m * k)) continue
    const q = BigInt(1 + m * k)
    if (plainPower(n % q, BigInt(m), q) > 1n) return false
    passed++
  }
  return true
}

/** The k-th root of n if it is an integer. Cheap tests turn away nearly all other numbers. */
const exactRoot = (n: bigint, log2: number, k: number): bigint | undefined => {
  const degree = BigInt(k)
  if (log2 / k < ESTIMATED_ROOT_BITS) {
    const estimate = 2 ** (log2 / k)
    const nearest = Math.round(estimate)
    if (Math.abs(estimate - nearest) > estimate * 2 ** -44) return undefined
    if (plainPower(BigInt(nearest), degree, 1n << 64n) !== BigInt.asUintN(64, n)) return undefined
  } else if (!hasPowerResidues(n, k)) return undefined
  const root = floorRoot(n, degree)
  return power(root, degree) === n ? root : undefined
}

/**
 * The number as a power with the largest exponent there is, if that is 2 or more. None for 0, 1
 * and -1, which have no largest.
 *
 * @example
 * I.perfectPower(64n) // => O.some({ base: 2n, exponent: 6 })
 * I.perfectPower(-64n) // => O.some({ base: -4n, exponent: 3 })
 * I.perfectPower(12n) // => O.none
 */
export const perfectPower = (n: bigint): Option<Power> => {
  n = asBigInt(n)
  let base = abs(n)
  let exponent = 1
  let log2 = base < 4n ? 0 : approximateLog2(base)
  for (const k of smallPrimesUpTo(Math.ceil(log2))) {
    if (k === 2 && n < 0n) continue
    for (let root; k <= log2 + 0.5 && (root = exactRoot(base, log2, k)) !== undefined;) {
      base = root
      exponent *= k
      log2 = approximateLog2(base)
    }
  }
  if (exponent === 1) return { _tag: 'None' }
  return { _tag: 'Some', value: { base: n < 0n ? -base : base, exponent } }
}
