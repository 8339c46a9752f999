import { smallPowerModulo, smallPrimesUpTo } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import { primesFrom } from '../../streams.js'

export interface FactorBase {
  /** The number times a small multiplier: 1 modulo 8. */
  readonly kn: bigint
  /** The odd primes modulo which `kn` is a square. */
  readonly primes: Int32Array
  readonly squareRoots: Int32Array
  /** Rounded base-2 logarithms. */
  readonly logs: Int32Array
}

const MAX_MULTIPLIER = 400
const SCORED_PRIMES_UP_TO = 400

const legendre = (a: number, p: number): number => smallPowerModulo(a, p >> 1, p)

/** Knuth and Schroeppel: the k for which small primes do the most, against the growth of kn. */
const chooseMultiplier = (n: bigint): number => {
  const primes = smallPrimesUpTo(SCORED_PRIMES_UP_TO).slice(1)
  const residues = primes.map((p) => Number(n % BigInt(p)))
  let [best, bestScore] = [1, -Infinity]
  for (let k = Number(n & 7n); k < MAX_MULTIPLIER; k += 8) {
    if (primes.some((p) => k % (p * p) === 0)) continue
    let score = -Math.log(k) / 2
    primes.forEach((p, i) => {
      const symbol = legendre(k * residues[i], p)
      if (symbol <= 1) score += symbol === 1 ? (2 * Math.log(p)) / (p - 1) : Math.log(p) / p
    })
    if (score > bestScore) [best, bestScore] = [k, score]
  }
  return best
}

/** Tonelli and Shanks, for a square a modulo an odd prime below 2^26. */
const squareRootModulo = (a: number, p: number): number => {
  let twos = 31 - Math.clz32((p - 1) & (1 - p))
  const odd = (p - 1) >> twos
  let root = smallPowerModulo(a, (odd + 1) / 2, p)
  let error = smallPowerModulo(a, odd, p)
  if (error <= 1) return root
  let nonSquare = 2
  while (legendre(nonSquare, p) === 1) nonSquare++
  for (let unit = smallPowerModulo(nonSquare, odd, p); twos > 1; twos--) {
    const square = (unit * unit) % p
    if (smallPowerModulo(error, 1 << (twos - 2), p) !== 1)
      [root, error] = [(root * unit) % p, (error * square) % p]
    unit = square
  }
  return root
}

/** The factor base; or a prime of that size, if one divides n. */
export function* buildFactorBase(n: bigint, size: number): Steps<FactorBase | bigint> {
  const kn = n * BigInt(chooseMultiplier(n))
  const [primes, squareRoots, logs] = [0, 1, 2].map(() => new Int32Array(size))
  let count = 0
  for (const p of primesFrom(3)) {
    const residue = Number(kn % BigInt(p))
    if (residue === 0 && n % BigInt(p) === 0n) return BigInt(p)
    if (legendre(residue, p) > 1) continue
    primes[count] = p
    squareRoots[count] = squareRootModulo(residue, p)
    // A prime of the multiplier has one root, which the sieve counts twice.
    logs[count] = Math.round(Math.log2(p) / (residue === 0 ? 2 : 1))
    if (++count === size) break
    if (count % 1024 === 0) yield 2e6
  }
  return { kn, primes, squareRoots, logs }
}
