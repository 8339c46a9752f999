import { approximateLog2 } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import { families } from './families.js'
import type { PolynomialSieve, Setting } from './PolynomialSieve.js'

/** Modulo n, `root` squared is `large` squared times the product of the factors. */
export interface Relation {
  readonly root: bigint
  /** The factors, as `PolynomialSieve` numbers them. */
  readonly columns: ReadonlyArray<number>
  readonly large: number
}

/** Bits that the sieve does not see: twos, prime powers, and values below the largest. */
export const UNSEEN_BITS = 5

/** Gives a function that sieves on until there are as many relations as it is asked for. */
export const relationSource = (
  setting: Setting,
  sieve: PolynomialSieve,
): ((wanted: number) => Steps<ReadonlyArray<Relation>>) => {
  const { kn, primes, intervalSize, baseSize, unsieved, largeMultiplier } = setting
  const largeBound = primes[baseSize - 1] * largeMultiplier
  const valueBits = approximateLog2(kn) / 2 + Math.log2(intervalSize) - 2.5
  const threshold = Math.round(valueBits - Math.log2(largeBound) - UNSEEN_BITS)
  const allowance = Math.round(2.7 * Math.log2(primes[unsieved]))
  const polynomialWork = intervalSize / 4 + 2 * baseSize
  const polynomialsPerPause = Math.ceil(2e6 / polynomialWork)

  const relations: Relation[] = []
  /** In one of these, which waits for a partner, the large prime stands once and not squared. */
  const partials = new Map<number, Relation>()
  const keep = (relation: Relation): void => {
    const { root, columns, large } = relation
    const partner = partials.get(large)
    if (large === 1) relations.push(relation)
    else if (partner === undefined) partials.set(large, relation)
    else
      relations.push({ root: root * partner.root, columns: columns.concat(partner.columns), large })
  }

  const source = families(setting, intervalSize)
  let polynomials = 0
  return function* (wanted) {
    while (relations.length < wanted) {
      const family = source.next().value
      sieve.startFamily(family)
      // A Gray code changes the sign of one term at a time. The last stays, as -B repeats B.
      for (let k = 1, b = family.b; relations.length < wanted; k++) {
        const positions = sieve.sieve(threshold, allowance)
        for (let i = 0; i < positions.length; i++) {
          const large = sieve.factorAt(positions[i])
          if (large > largeBound) continue
          keep({
            root: family.a * BigInt(2 * positions[i] - intervalSize) + b,
            columns: sieve.columns(),
            large,
          })
        }
        if (++polynomials % polynomialsPerPause === 0) yield polynomialsPerPause * polynomialWork
        const j = 31 - Math.clz32(k & -k)
        if (j === family.terms.length - 1) break
        const raisesB = ((k >> j) & 2) !== 0
        b += (raisesB ? 2n : -2n) * family.terms[j]
        sieve.step(j, raisesB, b)
      }
    }
    return relations
  }
}
