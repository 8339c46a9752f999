import { smallPrimesUpTo } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'

/** A negative fundamental discriminant. */
export interface Discriminant {
  readonly value: number
  /** The prime discriminants that it is the product of: -4, ±8, and the ±p that are 1 modulo 4. */
  readonly factors: ReadonlyArray<number>
  /** The classes in a genus, which is the degree of the polynomial that gives a curve. */
  readonly degree: number
}

/**
 * The list is made in tiers, each when it is first reached, of the discriminants within both bounds
 * that no earlier tier has. Few primes of 300 digits need the second.
 */
const TIERS = [
  { size: 2 ** 13, cost: 400 },
  { size: 2 ** 16, cost: 2500 },
  { size: 2 ** 19, cost: 60_000 },
] as const

export const TIER_COUNT: number = TIERS.length

/**
 * In modular powers. The root of a polynomial costs about twice the square of its degree. One discriminant in `degree`
 * gives orders, and each needs the square roots of its factors, of which the small ones are shared.
 */
const costOf = (degree: number, largestFactor: number): number =>
  degree * (2 * degree + 3) + Math.round((30 * degree * largestFactor) / (largestFactor + 150))

/** At index d, the number of reduced forms of the discriminant -d. */
function* countForms(size: number): Steps<Uint16Array> {
  const counts = new Uint16Array(size + 1)
  for (let a = 1; 3 * a * a <= size; a++) {
    for (let b = 0; b <= a; b++) {
      const first = 4 * a * a - b * b
      if (first <= size) counts[first]++
      const signs = b === 0 || b === a ? 1 : 2
      for (let d = first + 4 * a; d <= size; d += 4 * a) counts[d] += signs
    }
    // The table is kept, and work must not depend on what was proved before: these pauses are free.
    if (a % 16 === 0) yield 0
  }
  return counts
}

const largestPrimeFactors = (size: number): Uint32Array => {
  const largest = new Uint32Array(size + 1)
  for (const p of smallPrimesUpTo(size)) for (let k = p; k <= size; k += p) largest[k] = p
  return largest
}

/** The prime discriminants in -d, or nothing if it is not fundamental. */
const factorsOf = (d: number, largest: Uint32Array): number[] | undefined => {
  const factors: number[] = []
  let rest = -d
  for (let p; (p = largest[Math.abs(rest)]) > 2;) {
    factors.push(p % 4 === 1 ? p : -p)
    rest /= factors[factors.length - 1]
    if (rest % p === 0) return undefined
  }
  if (rest === -4 || Math.abs(rest) === 8) return [...factors, rest]
  return rest === 1 ? factors : undefined
}

function* makeTier(index: number): Steps<ReadonlyArray<Discriminant>> {
  const [tier, earlier] = [TIERS[index], index > 0 ? TIERS[index - 1] : { size: 0, cost: 0 }]
  const classNumbers = yield* countForms(tier.size)
  const largest = largestPrimeFactors(tier.size)
  const byCost: Discriminant[][] = []
  for (let d = 3; d <= tier.size; d++) {
    if (d % 4096 === 0) yield 0
    const factors = classNumbers[d] > 0 ? factorsOf(d, largest) : undefined
    if (factors === undefined) continue
    const degree = classNumbers[d] >> (factors.length - 1)
    const cost = costOf(degree, largest[d])
    if (cost <= tier.cost && (d > earlier.size || cost > earlier.cost))
      (byCost[cost] ??= []).push({ value: -d, factors, degree })
  }
  return byCost.flat()
}

const tiers: Array<ReadonlyArray<Discriminant>> = []

/** The discriminants of a tier, the cheapest first. */
export function* discriminantsOf(tier: number): Steps<ReadonlyArray<Discriminant>> {
  return (tiers[tier] ??= yield* makeTier(tier))
}
