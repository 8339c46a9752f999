import { bitLength, product } from '@exact-ts/integer'
import {
  compareIntegers,
  floorRoot,
  gcdOf,
  productOfNumbers,
  ringModulo,
  smallPrimesUpTo,
} from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import { passesBpsw } from '../../primality/bpsw.js'
import { word } from '../../primality/kernelWord.js'
import { isWord } from '../../primality/Word.js'
import { repeat } from '../Field.js'
import { type Order, orderSource } from './orders.js'

/** An order that is `cofactor` times `q`. */
export interface Candidate extends Order {
  readonly cofactor: bigint
  readonly q: bigint
}

const primorials: bigint[] = []

/** The product of the primes up to 2^k. It has 1.44 · 2^k bits, so every engine holds it up to k = 19. */
const primorial = (k: number): bigint =>
  (primorials[k] ??= productOfNumbers(smallPrimesUpTo(1 << k)))

/** A bound near bits²: a higher one costs more in division than it saves in tests and steps. */
const smoothnessFor = (bits: number): number => Math.min(19, bitLength(BigInt(bits * bits)) - 1)

/** Takes the small primes out of each order. One long division serves them all. */
function* split(n: bigint, orders: ReadonlyArray<Order>): Steps<ReadonlyArray<Candidate>> {
  const bits = bitLength(n)
  const smoothness = smoothnessFor(bits)
  const sizes = orders.map(({ trace }) => n + 1n - trace)
  const remainder = primorial(smoothness) % product(sizes)
  yield (orders.length * bits * 2 ** smoothness) / 2000
  return orders.map((order, i) => {
    let q = sizes[i]
    for (let shared = remainder % q; (shared = gcdOf(shared, q)) > 1n;) q /= shared
    return { ...order, cofactor: sizes[i] / q, q }
  })
}

/** The steps of rho for each bit. They cost as much as a scarce order does to find. */
const RHO_STEPS_PER_BIT = 16

/** Moves to the cofactor whatever primes a short run of Brent's rho finds in q. */
function* withMoreTakenOut(candidate: Candidate): Steps<Candidate> {
  const { cofactor, q } = candidate
  const [WALKER, MARK, ONE, GAP, GAPS] = [0, 1, 2, 3, 4]
  const ring = ringModulo(q, 5)
  ;[2n, 2n, 1n, 0n, 1n].forEach((value, register) => ring.set(register, value))
  const advance = ring.compile(({ mul, add, sub }) => {
    mul(WALKER, WALKER, WALKER)
    add(WALKER, WALKER, ONE)
    sub(GAP, WALKER, MARK)
    mul(GAPS, GAPS, GAP)
  })
  yield* repeat(q, RHO_STEPS_PER_BIT * bitLength(q), 2, (i) => {
    if ((i & (i - 1)) === 0) ring.copy(MARK, WALKER)
    advance()
  })
  const found = gcdOf(ring.get(GAPS), q)
  return { ...candidate, cofactor: cofactor * found, q: q / found }
}

/** About as many orders as it takes to find a prime q, but few enough for their product to be short. */
const batchFor = (bits: number): number => Math.min(64, Math.ceil(bits / 32))

function* isProbablePrime(q: bigint): Steps<boolean> {
  return isWord(q) ? word().isPrime(q) : yield* passesBpsw(q)
}

/** Gives the next order modulo n whose q is a probable prime that a step may lead to. */
export const candidateSource = (n: bigint, tiers: number): (() => Steps<Candidate | undefined>) => {
  const nextOrders = orderSource(n, tiers)
  const batch = batchFor(bitLength(n))
  const least = (floorRoot(n, 4n) + 2n) ** 2n
  const isInRange = ({ cofactor, q }: Candidate): boolean => cofactor > 1n && q >= least
  let waiting: Candidate[] = []
  let due: Candidate[] = []
  let areScarce = false
  return function* () {
    for (;;) {
      for (let candidate; (candidate = due.pop());) {
        if (isInRange(candidate) && (yield* isProbablePrime(candidate.q))) return candidate
        if (!areScarce) continue
        const deeper = yield* withMoreTakenOut(candidate)
        if (deeper.q < candidate.q && isInRange(deeper) && (yield* isProbablePrime(deeper.q)))
          return deeper
      }
      const orders = yield* nextOrders(batch)
      if (orders.length + waiting.length === 0) return undefined
      areScarce = orders.length < batch
      // The least q is tested first, as it shortens the proof most. While orders are plenty, the
      // worse half waits for the next batch, which is likely to have better ones.
      if (orders.length > 0) waiting = [...waiting, ...(yield* split(n, orders))]
      waiting.sort((x, y) => compareIntegers(y.q, x.q))
      due = waiting.splice(areScarce ? 0 : waiting.length >> 1)
    }
  }
}
