import { type Ring, gcdOf, productOfNumbers } from '@exact-ts/integer/internal'
import type { Steps } from '../internal/Steps.js'
import { chunksBetween } from '../sieve/windows.js'

// What p - 1 and the elliptic-curve method share: which multiples each of their two stages tries.

/** The first stage takes every prime power up to its bound, and the second one more prime up to its. */
export interface Bounds {
  readonly firstBound: number
  readonly secondBound: number
}

/** At this ratio the second stage costs about half of a curve's first. */
const SECOND_STAGE_RATIO = 80

export const boundsFrom = (firstBound: number): Bounds => ({
  firstBound,
  secondBound: SECOND_STAGE_RATIO * firstBound,
})

export interface Plan {
  /** The product of the prime powers up to the first bound, and its binary digits. */
  readonly exponent: bigint
  readonly bits: string
  /** Each prime of the second stage is `giant * stride ± baby`. */
  readonly stride: number
  readonly babies: ReadonlyArray<number>
  /** For each giant from 1 on, the indexes of the babies that make a prime with it. */
  readonly pairs: ReadonlyArray<Uint8Array>
}

const primePowers = (bound: number): number[] =>
  [...chunksBetween(2, bound)].flatMap((chunk) =>
    Array.from(chunk, (p) => {
      let power = p
      while (power * p <= bound) power *= p
      return power
    }),
  )

/** A stride is a primorial, and the plan skips the primes below half of it: the first stage must cover those. */
const WIDE_STRIDE_FROM = 1500

function* makePlan({ firstBound, secondBound }: Bounds): Steps<Plan> {
  const stride = firstBound < WIDE_STRIDE_FROM ? 210 : 2310
  const babies = Array.from({ length: stride / 2 }, (_, j) => j).filter(
    (j) => gcdOf(BigInt(j), BigInt(stride)) === 1n,
  )
  const indexOf = new Uint8Array(stride / 2)
  babies.forEach((baby, index) => (indexOf[baby] = index))
  const giants = secondBound > firstBound ? Math.ceil(secondBound / stride) : 0
  const wanted = new Uint8Array(giants * babies.length)
  for (const chunk of chunksBetween(Math.max(firstBound, stride / 2) + 1, giants * stride)) {
    for (const p of chunk) {
      const giant = Math.round(p / stride)
      wanted[(giant - 1) * babies.length + indexOf[Math.abs(p - giant * stride)]] = 1
    }
    yield 0
  }
  const indexes = Uint8Array.from(babies.keys())
  const pairs: Uint8Array[] = []
  for (let giant = 0; giant < giants; giant++) {
    pairs.push(indexes.filter((index) => wanted[giant * babies.length + index] === 1))
    if (giant % 512 === 511) yield 0
  }
  const exponent = productOfNumbers(primePowers(firstBound))
  return { exponent, bits: exponent.toString(2), stride, babies, pairs }
}

/** The latest few plans are kept, up to a few megabytes each, as one serves many batches and numbers. */
const KEPT_PLANS = 8
const MAX_KEPT_BOUND = 1e8
const kept = new Map<string, Plan>()

export function* planFor(bounds: Bounds): Steps<Plan> {
  const key = `${bounds.firstBound} ${bounds.secondBound}`
  const plan = kept.get(key) ?? (yield* makePlan(bounds))
  kept.delete(key)
  if (Math.max(bounds.secondBound, SECOND_STAGE_RATIO * bounds.firstBound) <= MAX_KEPT_BOUND)
    kept.set(key, plan)
  if (kept.size > KEPT_PLANS) kept.delete([...kept.keys()][0])
  return plan
}

/** Given one giant's pairs, multiplies `product` by the gap from `giant` to each of those babies. */
export const gapMultiplier = (
  ring: Ring,
  { product, gap, giant }: Readonly<Record<'product' | 'gap' | 'giant', number>>,
  babies: ReadonlyArray<number>,
): ((indexes: Uint8Array) => void) => {
  const programs = babies.map((baby) =>
    ring.compile(({ looseSub, mul }) => {
      looseSub(gap, giant, baby)
      mul(product, product, gap)
    }),
  )
  return (indexes) => {
    for (let i = 0; i < indexes.length; i++) programs[indexes[i]]()
  }
}

/** The gcd with n, if it is a proper divisor. */
export const properDivisor = (n: bigint, multiple: bigint): bigint | undefined => {
  const divisor = gcdOf(multiple, n)
  return divisor === 1n || divisor === n ? undefined : divisor
}
