import { bitLength, kronecker } from '@exact-ts/integer'
import { floorSqrt } from '@exact-ts/integer/internal'
import { type Steps, productWork } from '../../internal/Steps.js'
import { squareRoot } from '../Field.js'
import { type Discriminant, discriminantsOf } from './discriminants.js'

/** Some curve modulo n with complex multiplication by the discriminant has n + 1 - trace points. */
export interface Order {
  readonly discriminant: Discriminant
  /** The square roots, modulo n, of the discriminant's factors. */
  readonly roots: ReadonlyMap<number, bigint>
  readonly trace: bigint
}

/** Cornacchia's algorithm: t and v with t² + d v² = 4n, from a square root of -d modulo n. */
const cornacchia = (
  n: bigint,
  d: bigint,
  root: bigint,
  limit: bigint,
): readonly [t: bigint, v: bigint] | undefined => {
  let [previous, t] = [2n * n, (root - d) % 2n === 0n ? root : n - root]
  while (t > limit) [previous, t] = [t, previous % t]
  const rest = 4n * n - t * t
  if (rest % d !== 0n) return undefined
  const v = floorSqrt(rest / d)
  return v * v * d === rest ? [t, v] : undefined
}

/** The traces of a curve and its twists, of which -3 has six and -4 has four. */
const tracesOf = (discriminant: number, t: bigint, v: bigint): ReadonlyArray<bigint> =>
  (discriminant === -3
    ? [t, (t + 3n * v) / 2n, (t - 3n * v) / 2n]
    : discriminant === -4
      ? [t, 2n * v]
      : [t]
  ).flatMap((trace) => [trace, -trace])

/** The discriminants that are looked at between pauses, and the work for each. */
const SCAN_BATCH = 256
const SCAN_WORK = 200

/** Orders are scarce once they take this many square roots each. */
const ROOTS_PER_ORDER = 3

/** Gives the next orders modulo n: as many as asked, fewer where they are scarce, and at last none. */
export const orderSource = (
  n: bigint,
  tiers: number,
): ((count: number) => Steps<ReadonlyArray<Order>>) => {
  const bits = bitLength(n)
  const limit = floorSqrt(4n * n)
  const symbols = new Map<number, boolean>()
  const roots = new Map<number, bigint>()
  const isSquare = (factor: number): boolean => {
    if (!symbols.has(factor)) symbols.set(factor, kronecker(BigInt(factor), n) === 1)
    return symbols.get(factor) === true
  }
  let [tier, index] = [0, 0]
  return function* (count) {
    const orders: Order[] = []
    const mostRoots = roots.size + ROOTS_PER_ORDER * count
    for (; tier < tiers; tier++, index = 0) {
      const discriminants = yield* discriminantsOf(tier)
      while (index < discriminants.length) {
        if (orders.length >= (roots.size > mostRoots ? 1 : count)) return orders
        const discriminant = discriminants[index++]
        if (index % SCAN_BATCH === 0) yield SCAN_BATCH * SCAN_WORK
        // Only then is n in the principal genus, where one class in `degree` is the principal one.
        if (!discriminant.factors.every(isSquare)) continue
        let root = 1n
        for (const factor of discriminant.factors) {
          const part = roots.get(factor) ?? (yield* squareRoot(BigInt(factor), n))
          roots.set(factor, part)
          root = (root * part) % n
        }
        const solution = cornacchia(n, BigInt(-discriminant.value), root, limit)
        yield (bits * productWork(bits)) / 16
        if (solution !== undefined)
          for (const trace of tracesOf(discriminant.value, ...solution))
            orders.push({ discriminant, roots, trace })
      }
    }
    return orders
  }
}
