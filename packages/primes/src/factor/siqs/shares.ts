import { bitLength } from '@exact-ts/integer'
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
          const factors = p > 1 ? [p, q] : q > 1 ? [q] : []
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

const isFactor = (value: unknown): boolean =>
  typeof value === 'number' && (value | 0) === value && (value > 1 || value === -1)

/** Whether a value has the form of a relation, and a size that keeps its check short. */
const isShaped = (value: unknown, kn: bigint, maxFactors: number): value is SharedRelation => {
  const { root, factors } = Object(value) as Record<string, unknown>
  if (typeof root !== 'bigint' || root > kn || -root > kn) return false
  if (!Array.isArray(factors) || factors.length > maxFactors) return false
  for (const factor of factors) if (!isFactor(factor)) return false
  return true
}

/** The product of a few factors, with as many in each `bigint` product as a safe integer holds. */
const productOf = (factors: ReadonlyArray<number>): bigint => {
  let product = 1n
  let packed = 1
  for (const factor of factors) {
    if (Math.abs(packed * factor) > Number.MAX_SAFE_INTEGER) {
      product *= BigInt(packed)
      packed = 1
    }
    packed *= factor
  }
  return product * BigInt(packed)
}

/** Gives the column of a factor, or -1 if the base lacks it. A `Map` takes several times as long. */
const columnsOf = (primes: Int32Array): ((factor: number) => number) => {
  const largest = primes[primes.length - 1]
  const columns = new Int32Array(largest + 2).fill(-1)
  ;[-1, 2, ...primes].forEach((factor, column) => (columns[factor + 1] = column))
  return (factor) => (factor > largest ? -1 : columns[factor + 1])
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
  const columnOf = columnsOf(primes)
  const relations = noRelations<bigint>(setting)
  const seen = new Set<bigint>()
  const maxFactors = bitLength(kn)
  const columns = new Int32Array(maxFactors)
  return {
    add: (relation) => {
      if (!isShaped(relation, kn, maxFactors)) return false
      const { factors } = relation
      const root = relation.root < 0n ? -relation.root : relation.root
      if (root * root - kn !== productOf(factors)) return false
      let count = 0
      let first = 1
      let second = 1
      for (const factor of factors) {
        const column = columnOf(factor)
        if (column >= 0) columns[count++] = column
        else if (first === 1) first = factor
        else if (second === 1) second = factor
        else return false
      }
      const known = seen.size
      if (seen.add(root).size > known)
        addRelation(relations, root, first, second, columns, 0, count)
      return true
    },
    progress: () => progressOf(relations),
    *divisor() {
      return progressOf(relations) < 1 ? undefined : yield* tryForDivisor(relations, (root) => root)
    },
    familyWork: polynomialsIn(familiesOf(setting)(0)) * polynomialWork(setting),
  }
}
