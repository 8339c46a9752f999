import { bitLength } from '@exact-ts/integer'
import { gcdOf, productOfNumbers } from '@exact-ts/integer/internal'
import { type Steps, productWork, productsPerPause } from '../internal/Steps.js'
import { chunksBetween } from '../sieve/windows.js'
import type { Ring } from './Ring.js'

// What p - 1 and the elliptic-curve method share: which multiples each of their two stages tries.

/** The second stage reaches this many times as far as the first. */
const SECOND_STAGE_RATIO = 80

export interface Plan {
  /** The binary digits of the product of the prime powers up to the first bound. */
  readonly exponent: string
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

function* makePlan(bound: number): Steps<Plan> {
  const stride = bound < 1500 ? 210 : 2310
  const babies = Array.from({ length: stride / 2 }, (_, j) => j).filter(
    (j) => gcdOf(BigInt(j), BigInt(stride)) === 1n,
  )
  const indexOf = new Uint8Array(stride / 2)
  babies.forEach((baby, index) => (indexOf[baby] = index))
  const giants = Math.ceil((SECOND_STAGE_RATIO * bound) / stride)
  const wanted = new Uint8Array(giants * babies.length)
  for (const chunk of chunksBetween(Math.max(bound, stride / 2) + 1, giants * stride)) {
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
  return { exponent: productOfNumbers(primePowers(bound)).toString(2), stride, babies, pairs }
}

/** Plans up to this bound are kept, as they serve many short runs. */
const MAX_KEPT_BOUND = 20_000
const kept = new Map<number, Plan>()

export function* planFor(bound: number): Steps<Plan> {
  const plan = kept.get(bound) ?? (yield* makePlan(bound))
  if (bound <= MAX_KEPT_BOUND) kept.set(bound, plan)
  return plan
}

/** Counts products, and gives the work to report whenever a pause is due; otherwise 0. */
export const meterFor = ({ modulus }: Ring): ((products: number) => number) => {
  const bits = bitLength(modulus)
  const [work, batch] = [productWork(bits), productsPerPause(bits)]
  let pending = 0
  return (products) => {
    if ((pending += products) < batch) return 0
    const due = pending * work
    pending = 0
    return due
  }
}

/** The gcd with the modulus, if it is a proper divisor. */
export const properDivisor = ({ modulus }: Ring, multiple: bigint): bigint | undefined => {
  const divisor = gcdOf(multiple, modulus)
  return divisor === 1n || divisor === modulus ? undefined : divisor
}
