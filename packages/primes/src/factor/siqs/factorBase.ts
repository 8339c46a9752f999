import { lazy } from '@exact-ts/core/internal'
import { smallPowerModulo, smallPrimesUpTo } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import { chooseMultiplier } from './multiplier.js'

export interface FactorBase {
  readonly kn: bigint
  readonly primes: Int32Array
  readonly squareRoots: Int32Array
}

/** The primes up to here are kept: they make the bases of the runs that are too short to repay a sieve. */
const KEPT_PRIMES_UP_TO = 2 ** 14
const keptPrimes = lazy(() => smallPrimesUpTo(KEPT_PRIMES_UP_TO))
const PRIMES_PER_PAUSE = 4096
const PRIME_WORK = 400

/** For a safe integer. The engine's `%` is far slower past 32 bits. */
const modulo = (x: number, p: number): number => (x - Math.floor(x / p) * p) | 0

/** Gives n modulo numbers below 2^23, without making a `bigint` for each. */
const residuesOf = (n: bigint): ((modulus: number) => number) => {
  const digits: number[] = []
  for (let rest = n; rest > 0n; rest >>= 30n) digits.push(Number(BigInt.asUintN(30, rest)))
  return (modulus) => {
    let residue = 0
    for (let i = digits.length - 1; i >= 0; i--)
      residue = modulo(residue * 2 ** 30 + digits[i], modulus)
    return residue
  }
}

/** How many squarings take x to 1, for an x whose order is a power of two. */
const squaringsToOne = (x: number, p: number): number => {
  let count = 0
  for (let power = x; power !== 1; power = modulo(power * power, p)) count++
  return count
}

/** Tonelli and Shanks, modulo an odd prime below 2^26. Gives -1 if a is no square. */
const squareRootModulo = (a: number, p: number): number => {
  if (a === 0) return 0
  let twos = 31 - Math.clz32((p - 1) & (1 - p))
  const odd = (p - 1) >> twos
  const half = smallPowerModulo(a, odd >> 1, p)
  let root = modulo(a * half, p)
  let error = modulo(root * half, p)
  let order = squaringsToOne(error, p)
  if (order === 0) return root
  if (order === twos) return -1
  let unit = 1
  for (let x = 2; squaringsToOne(unit, p) < twos; x++) unit = smallPowerModulo(x, odd, p)
  for (; order > 0; order = squaringsToOne(error, p)) {
    for (; twos > order + 1; twos--) unit = modulo(unit * unit, p)
    root = modulo(root * unit, p)
    error = modulo(modulo(unit * unit, p) * error, p)
  }
  return root
}

/** The first odd primes modulo which kn is a square; or a prime of that size, if one divides n. */
export function* buildFactorBase(n: bigint, size: number): Steps<FactorBase | bigint> {
  const residue = residuesOf(n)
  const k = chooseMultiplier(residue)
  const [primes, squareRoots] = [new Int32Array(size), new Int32Array(size)]
  let candidates = keptPrimes()
  for (let i = 1, count = 0; count < size; i++) {
    if (i === candidates.length) candidates = smallPrimesUpTo(2 * candidates[i - 1])
    if (i % PRIMES_PER_PAUSE === 0) yield PRIMES_PER_PAUSE * PRIME_WORK
    const p = candidates[i]
    const own = residue(p)
    if (own === 0) return BigInt(p)
    const root = squareRootModulo(modulo(k * own, p), p)
    if (root < 0) continue
    primes[count] = p
    squareRoots[count++] = root
  }
  return { kn: n * BigInt(k), primes, squareRoots }
}
