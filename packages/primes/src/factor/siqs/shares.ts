import { bitLength, product } from '@exact-ts/integer'
import { type Steps, finish } from '../../internal/Steps.js'
import { coefficientsOf, familiesOf, polynomialsIn, rootAt } from './families.js'
import { harvest, polynomialWork } from './harvest.js'
import { polynomialSieveSource } from './kernelPolynomialSieve.js'
import { addRelation, noRelations, progressOf, tryForDivisor } from './relations.js'
import { settingFor } from './Setting.js'

// The quadratic sieve in shares, for many workers. Throughout, n is an odd composite of `MIN_BITS`
// to `MAX_BITS` bits that is no perfect power.

/** `root² - kn` is the product of `factors`, where k is the sieve's multiplier for n. */
export interface SharedRelation {
  readonly root: bigint
  /** With repeats, and -1 for a negative product. Each is below 2^31. */
  readonly factors: ReadonlyArray<number>
}

/** Gathers the relations for one n, in any order and with repeats. */
export interface Collector {
  /** Checks a relation, which may be any value. False if it is not one for n; a repeat is ignored. */
  readonly add: (relation: unknown) => boolean
  /** The share of the relations needed that are in: from 0, and 1 when `divisor` is worth a call. */
  readonly progress: () => number
  /**
   * A proper divisor of n. If there is none yet, `progress` is below 1 afterwards, and more
   * relations are needed. Add none while these steps are paused.
   */
  readonly divisor: () => Steps<bigint | undefined>
  /** About the work in sieving one family, in the unit of `Steps`. */
  readonly familyWork: number
}

const sieverFor = (n: bigint): ((first: number, count: number) => SharedRelation[]) => {
  const setting = finish(settingFor(n))
  if (typeof setting === 'bigint') return () => []
  const factorOf = [-1, 2, ...setting.primes]
  const familyAt = familiesOf(setting)
  return (first, count) => {
    const relations: SharedRelation[] = []
    const { value: sieve, release } = polynomialSieveSource()(setting)
    for (let index = first; index < first + count; index++) {
      const family = familyAt(index)
      const coefficients = coefficientsOf(setting, family)
      sieve.startFamily(family)
      for (let polynomial = 0; polynomial < polynomialsIn(family); polynomial++)
        harvest(setting, sieve, (x, p, q, from, to) => {
          const factors = [p, q].filter((large) => large > 1)
          for (let at = from; at < to; at++) factors.push(factorOf[sieve.found[at]])
          relations.push({ root: rootAt(coefficients, polynomial, x), factors })
        })
    }
    release()
    return relations
  }
}

let last: { readonly n: bigint; readonly siever: ReturnType<typeof sieverFor> } | undefined

/**
 * The relations of `count` families of polynomials, from the one of index `first`; they count from
 * 0. The same arguments give the same relations. The set-up for the last n is kept.
 */
export const sieveFamilies = (
  n: bigint,
  first: number,
  count: number,
): ReadonlyArray<SharedRelation> => {
  if (last?.n !== n) last = { n, siever: sieverFor(n) }
  return last.siever(first, count)
}

const isShaped = (value: unknown, maxFactors: number): value is SharedRelation => {
  const { root, factors } = Object(value) as Record<string, unknown>
  return (
    typeof root === 'bigint' &&
    bitLength(root) <= maxFactors &&
    Array.isArray(factors) &&
    factors.length <= maxFactors &&
    Array.from(factors).every((f) => Number.isInteger(f) && (f === -1 || (f > 1 && f < 2 ** 31)))
  )
}

/** A collector with no relations yet. */
export function* collectorFor(n: bigint): Steps<Collector> {
  const setting = yield* settingFor(n)
  if (typeof setting === 'bigint') {
    const divisor = function* (): Steps<bigint> {
      yield 0
      return setting
    }
    return { add: () => true, progress: () => 1, divisor, familyWork: 1 }
  }
  const { kn, primes } = setting
  const columnOf = new Map([-1, 2, ...primes].map((p, column) => [p, column]))
  const relations = noRelations<bigint>(setting)
  const seen = new Set<bigint>()
  const maxFactors = bitLength(kn)
  return {
    add: (relation) => {
      if (!isShaped(relation, maxFactors)) return false
      const { factors } = relation
      const root = relation.root < 0n ? -relation.root : relation.root
      const [columns, large]: number[][] = [[], []]
      for (const factor of factors) {
        const column = columnOf.get(factor)
        if (column === undefined) large.push(factor)
        else columns.push(column)
      }
      if (large.length > 2 || root * root - kn !== product(factors.map(BigInt))) return false
      if (seen.has(root)) return true
      seen.add(root)
      const [first = 1, second = 1] = large
      addRelation(relations, root, first, second, columns, 0, columns.length)
      return true
    },
    progress: () => progressOf(relations),
    *divisor() {
      return progressOf(relations) < 1 ? undefined : yield* tryForDivisor(relations, (root) => root)
    },
    familyWork: polynomialsIn(familiesOf(setting)(0)) * polynomialWork(setting),
  }
}
