import { approximateLog2, productOfNumbers, smallPowerModulo } from '@exact-ts/integer/internal'
import type { Setting } from './Setting.js'

/**
 * The polynomials ((2Ax + B)² - kn) / 4A that share an A. A is a product of primes q of the base,
 * and B is any signed sum of the terms γ·A/q, with A added where that makes it odd. Polynomial k
 * takes away the terms that the Gray code of k names; never the last, as -B repeats B.
 */
export interface Family {
  /** Where the primes of A stand in the base. */
  readonly indexes: ReadonlyArray<number>
  readonly gammas: ReadonlyArray<number>
}

/** Smaller primes make larger families, but are missed more from the sieve. */
const PREFERRED_PRIME = 2000
/** With fewer primes in an A, a small base has too few families. */
const MIN_FACTORS = 3
/** A's primes are first sought this many places from their ideal size, and this share of its index more. */
const FIRST_REACH = 6
const REACH_SHARE = 0.25
/** How much further from their ideal size A's primes are sought after each failure, in places. */
const WIDENING = 0.05

export const polynomialsIn = ({ indexes }: Family): number => 1 << (indexes.length - 1)

const familyOf = ({ primes, squareRoots }: Setting, indexes: ReadonlyArray<number>): Family => ({
  indexes,
  gammas: indexes.map((own) => {
    const q = primes[own]
    let cofactor = 1
    for (const i of indexes) if (i !== own) cofactor = (cofactor * primes[i]) % q
    return (squareRoots[own] * smallPowerModulo(cofactor, q - 2, q)) % q
  }),
})

/** The index of the first narrow prime that is at least `value`, or else the last. */
const indexNear = ({ primes, narrow }: Setting, value: number): number => {
  let [low, high] = [0, narrow - 1]
  while (low < high) {
    const middle = (low + high) >> 1
    if (primes[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}

/** Gives the family of each index. They are distinct, with A near the size that keeps the values least. */
export const familiesOf = (setting: Setting): ((index: number) => Family) => {
  const { kn, primes, squareRoots, narrow, intervalSize } = setting
  const targetBits = (approximateLog2(kn) + 1) / 2 - Math.log2(intervalSize)
  const preferred = Math.min(PREFERRED_PRIME, primes[narrow >> 1])
  const count = Math.max(MIN_FACTORS, Math.ceil(targetBits / Math.log2(preferred)))
  const centre = indexNear(setting, 2 ** (targetBits / count))
  const [known, used] = [[] as Family[], new Set<number>()]
  let [reach, seed] = [FIRST_REACH + REACH_SHARE * centre, 1]

  const draw = (): number[] => {
    const [low, high] = [Math.max(2, centre - reach), Math.min(narrow, centre + reach)]
    const indexes: number[] = []
    let rest = 2 ** targetBits
    while (indexes.length < count) {
      // Park and Miller's generator, from a fixed seed: every run is the same.
      seed = (seed * 48_271) % 0x7fffffff
      const index =
        indexes.length === count - 1
          ? indexNear(setting, rest)
          : Math.floor(low + (seed / 0x7fffffff) * (high - low))
      rest /= primes[index]
      let at = indexes.length
      for (; at > 0 && indexes[at - 1] > index; at--) indexes[at] = indexes[at - 1]
      indexes[at] = index
    }
    return indexes
  }

  return (index) => {
    while (known.length <= index) {
      const indexes = draw()
      const roundedA = indexes.reduce((product, i) => product * primes[i], 1)
      const isSound = indexes.every((i, j) => squareRoots[i] !== 0 && i !== indexes[j + 1])
      if (isSound && !used.has(roundedA)) known.push(familyOf(setting, indexes))
      else reach += WIDENING
      used.add(roundedA)
    }
    return known[index]
  }
}

/** A family's numbers in full. */
export interface Coefficients {
  readonly a: bigint
  /** B with every term added. */
  readonly b: bigint
  readonly doubledTerms: ReadonlyArray<bigint>
}

export const coefficientsOf = ({ primes }: Setting, { indexes, gammas }: Family): Coefficients => {
  const a = productOfNumbers(indexes.map((i) => primes[i]))
  const terms = indexes.map((i, j) => (a / BigInt(primes[i])) * BigInt(gammas[j]))
  const sum = terms.reduce((total, term) => total + term)
  return { a, b: sum % 2n === 0n ? sum + a : sum, doubledTerms: terms.map((term) => 2n * term) }
}

/** 2Ax + B, for one of a family's polynomials. */
export const rootAt = (
  { a, b, doubledTerms }: Coefficients,
  polynomial: number,
  x: number,
): bigint => {
  let root = a * BigInt(2 * x) + b
  for (let code = polynomial ^ (polynomial >> 1), j = 0; code !== 0; code >>= 1, j++)
    if (code & 1) root -= doubledTerms[j]
  return root
}
