import { approximateLog2, productOfNumbers, smallPowerModulo } from '@exact-ts/integer/internal'
import type { FactorBase } from './factorBase.js'

/**
 * The polynomials ((2Ax + B)² - kn) / 4A that share an A. A is a product of primes q of the base,
 * and B is any signed sum of the terms γ·A/q, with A added where that makes it odd.
 */
export interface Family {
  readonly a: bigint
  /** Where the primes of A stand in the base. */
  readonly indexes: ReadonlyArray<number>
  readonly gammas: ReadonlyArray<number>
  readonly terms: ReadonlyArray<bigint>
  readonly addsA: boolean
  /** B with every term added. */
  readonly b: bigint
}

/** Smaller primes make larger families, but are missed more from the sieve. */
const PREFERRED_PRIME = 1000

const familyOf = ({ primes, squareRoots }: FactorBase, indexes: ReadonlyArray<number>): Family => {
  const a = productOfNumbers(indexes.map((i) => primes[i]))
  const cofactors = indexes.map((i) => a / BigInt(primes[i]))
  const gammas = indexes.map((i, j) => {
    const q = primes[i]
    return (squareRoots[i] * smallPowerModulo(Number(cofactors[j] % BigInt(q)), q - 2, q)) % q
  })
  const terms = cofactors.map((cofactor, j) => cofactor * BigInt(gammas[j]))
  const sum = terms.reduce((total, term) => total + term)
  const addsA = sum % 2n === 0n
  return { a, indexes, gammas, terms, addsA, b: addsA ? sum + a : sum }
}

/** The index of the first prime that is at least `value`, or else the last. */
const indexNear = (primes: Int32Array, value: number): number => {
  const index = primes.findIndex((p) => p >= value)
  return index < 0 ? primes.length - 1 : index
}

/** Distinct families, with A near the size that keeps the values over the interval least. */
export function* families(base: FactorBase, intervalSize: number): Generator<Family, never> {
  const { kn, primes, squareRoots } = base
  const targetBits = (approximateLog2(kn) + 1) / 2 - Math.log2(intervalSize)
  const count = Math.max(
    3,
    Math.ceil(targetBits / Math.log2(Math.min(PREFERRED_PRIME, primes[primes.length >> 2]))),
  )
  const centre = indexNear(primes, 2 ** (targetBits / count))
  const used = new Set<bigint>()
  // Park and Miller's generator, from a fixed seed: every run is the same.
  let seed = 1
  for (let reach = 8 + centre / 4; ;) {
    const [low, high] = [Math.max(2, centre - reach), Math.min(primes.length, centre + reach)]
    const indexes = Array.from({ length: count - 1 }, () =>
      Math.floor(low + ((seed = (seed * 48_271) % 0x7fffffff) / 0x7fffffff) * (high - low)),
    )
    indexes.push(
      indexNear(primes, 2 ** indexes.reduce((bits, i) => bits - Math.log2(primes[i]), targetBits)),
    )
    const isSound = new Set(indexes).size === count && indexes.every((i) => squareRoots[i] !== 0)
    const family = isSound ? familyOf(base, indexes) : undefined
    if (family === undefined || used.has(family.a)) {
      reach += 0.05
      continue
    }
    used.add(family.a)
    yield family
  }
}
