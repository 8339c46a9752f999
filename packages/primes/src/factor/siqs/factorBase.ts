import { lazy } from '@exact-ts/core/internal'
import { smallPrimesUpTo } from '@exact-ts/integer/internal'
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

/** Up to here the product of two residues fits 31 bits, where the engine's `%` is quickest. */
const MAX_SHORT_MODULUS = 46_340

const times = (a: number, b: number, p: number): number =>
  p <= MAX_SHORT_MODULUS ? Math.imul(a, b) % p : modulo(a * b, p)

const raised = (base: number, exponent: number, p: number): number => {
  let power = 1
  // The factor is chosen by a mask, as a branch on the exponent's bits is unpredictable.
  for (let square = base, rest = exponent; rest > 0; rest >>= 1, square = times(square, square, p))
    power = times(power, 1 + ((square - 1) & -(rest & 1)), p)
  return power
}

/** How many squarings take x to 1, for an x whose order is a power of two. */
const squaringsToOne = (x: number, p: number): number => {
  let count = 0
  for (let power = x; power !== 1; power = times(power, power, p)) count++
  return count
}

/** Tonelli and Shanks, modulo an odd prime below 2^26. Gives -1 if a is no square. */
const squareRootModulo = (a: number, p: number): number => {
  if (a === 0) return 0
  let twos = 31 - Math.clz32((p - 1) & (1 - p))
  const odd = (p - 1) >> twos
  const half = raised(a, odd >> 1, p)
  let root = times(a, half, p)
  let error = times(root, half, p)
  let order = squaringsToOne(error, p)
  if (order === 0) return root
  if (order === twos) return -1
  let unit = 1
  for (let x = 2; squaringsToOne(unit, p) < twos; x++) unit = raised(x, odd, p)
  for (; order > 0; order = squaringsToOne(error, p)) {
    for (; twos > order + 1; twos--) unit = times(unit, unit, p)
    root = times(root, unit, p)
    error = times(times(unit, unit, p), error, p)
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
    const root = squareRootModulo(times(k, own, p), p)
    if (root < 0) continue
    primes[count] = p
    squareRoots[count++] = root
  }
  return { kn: n * BigInt(k), primes, squareRoots }
}
