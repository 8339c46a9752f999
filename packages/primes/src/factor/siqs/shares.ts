import { bitLength, product } from '@exact-ts/integer'
import { approximateLog2 } from '@exact-ts/integer/internal'
import { type Steps, finish } from '../../internal/Steps.js'
import { dependencies } from './dependencies.js'
import { buildFactorBase } from './factorBase.js'
import { type Family, families } from './families.js'
import { polynomialSieveSource } from './kernelPolynomialSieve.js'
import { parametersFor } from './parameters.js'
import type { Setting } from './PolynomialSieve.js'
import { type Relation, UNSEEN_BITS } from './relations.js'
import { divisorFrom } from './squareRoot.js'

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

function* settingFor(n: bigint): Steps<Setting | bigint> {
  const parameters = parametersFor(bitLength(n))
  const base = yield* buildFactorBase(n, parameters.baseSize)
  return typeof base === 'bigint' ? base : { ...base, ...parameters }
}

const sieverFor = (n: bigint): ((first: number, count: number) => SharedRelation[]) => {
  const setting = finish(settingFor(n))
  if (typeof setting === 'bigint') return () => []
  const { kn, primes, intervalSize, baseSize, unsieved, largeMultiplier } = setting
  const largeBound = primes[baseSize - 1] * largeMultiplier
  const valueBits = approximateLog2(kn) / 2 + Math.log2(intervalSize) - 2.5
  const threshold = Math.round(valueBits - Math.log2(largeBound) - UNSEEN_BITS)
  const allowance = Math.round(2.7 * Math.log2(primes[unsieved]))
  const factorOf = [-1, 2, ...primes]
  const [source, known] = [families(setting, intervalSize), [] as Family[]]
  return (first, count) => {
    while (known.length < first + count) known.push(source.next().value)
    const relations: SharedRelation[] = []
    const { value: sieve, release } = polynomialSieveSource()(setting)
    for (const family of known.slice(first, first + count)) {
      sieve.startFamily(family)
      for (let k = 1, b = family.b; ; k++) {
        for (const position of sieve.sieve(threshold, allowance)) {
          const large = sieve.factorAt(position)
          if (large > largeBound) continue
          relations.push({
            root: family.a * BigInt(2 * position - intervalSize) + b,
            factors: [...sieve.columns().map((c) => factorOf[c]), ...(large > 1 ? [large] : [])],
          })
        }
        const j = 31 - Math.clz32(k & -k)
        if (j === family.terms.length - 1) break
        const raisesB = ((k >> j) & 2) !== 0
        b += (raisesB ? 2n : -2n) * family.terms[j]
        sieve.step(j, raisesB, b)
      }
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
  const { kn, primes, baseSize, intervalSize } = setting
  const columnOf = new Map([-1, 2, ...primes].map((p, column) => [p, column]))
  const [seen, partials] = [new Set<bigint>(), new Map<number, Relation>()]
  const relations: Relation[] = []
  let wanted = baseSize + 4
  const { terms } = families(setting, intervalSize).next().value
  return {
    add: (relation) => {
      if (!isShaped(relation, bitLength(kn))) return false
      const { root, factors } = relation
      const [large = 1, ...others] = factors.filter((f) => !columnOf.has(f))
      if (others.length > 0 || root * root - kn !== product(factors.map(BigInt))) return false
      if (seen.has(root) || seen.has(-root)) return true
      seen.add(root)
      const columns = factors.flatMap((f) => columnOf.get(f) ?? [])
      const partner = partials.get(large)
      if (large === 1) relations.push({ root, columns, large })
      else if (partner === undefined) partials.set(large, { root, columns, large })
      else
        relations.push({
          root: root * partner.root,
          columns: columns.concat(partner.columns),
          large,
        })
      return true
    },
    progress: () => Math.min(1, relations.length / wanted),
    *divisor() {
      if (relations.length < wanted) return undefined
      const rows = relations.map(({ columns }) => columns)
      for (const chosen of yield* dependencies(rows, baseSize + 2)) {
        const square = chosen.map((index) => relations[index])
        const divisor = divisorFrom(n, primes, square)
        if (divisor !== 1n && divisor !== n) return divisor
        yield 1000 * chosen.length
      }
      wanted = relations.length + 0.02 * baseSize + 8
      return undefined
    },
    familyWork: 2 ** (terms.length - 1) * (intervalSize / 4 + 2 * baseSize),
  }
}
