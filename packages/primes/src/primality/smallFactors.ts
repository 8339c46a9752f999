import { bitLength } from '@exact-ts/integer'
import { smallPrimesUpTo } from '@exact-ts/integer/internal'

// How far it pays to divide follows the cost of the tests that it saves. All numbers here are far
// above the primes that divide them.

/** The table of primes grows as it is needed, up to this. */
const MAX_LIMIT = 2 ** 20

/** Primes whose product is a safe integer, so that one long division serves them all. */
interface Group {
  readonly primes: ReadonlyArray<number>
  readonly product: bigint
}

let table: { readonly limit: number; readonly groups: ReadonlyArray<Group> } | undefined

const groupsUpTo = (limit: number): ReadonlyArray<Group> => {
  const groups: Group[] = []
  let [primes, product]: [number[], number] = [[], 1]
  for (const p of smallPrimesUpTo(limit).slice(1)) {
    if (product * p > 2 ** 52) {
      groups.push({ primes, product: BigInt(product) })
      ;[primes, product] = [[], 1]
    }
    primes.push(p)
    product *= p
  }
  return groups
}

/** Whether `visit` is true of an odd prime up to about `limit`, and n's remainder by it. */
const someRemainder = (
  n: bigint,
  limit: number,
  visit: (p: number, remainder: number) => boolean,
): boolean => {
  if (table === undefined || table.limit < Math.min(limit, MAX_LIMIT)) {
    const size = Math.min(2 * limit, MAX_LIMIT)
    table = { limit: size, groups: groupsUpTo(size) }
  }
  for (const { primes, product } of table.groups) {
    if (primes[0] > limit) break
    const rest = Number(n % product)
    for (const p of primes) if (visit(p, rest - Math.floor(rest / p) * p)) return true
  }
  return false
}

const trialLimit = (bits: number): number => 200 + bits ** 2 / 400

export const hasSmallFactor = (n: bigint): boolean =>
  (n & 1n) === 0n || someRemainder(n, trialLimit(bitLength(n)), (_, remainder) => remainder === 0)

/** The numbers with no small factor among `start`, which is odd, `start + step`, and so on. */
export function* sievedCandidates(start: bigint, step: 2 | -2): Generator<bigint, never> {
  const bits = bitLength(start)
  // About six mean gaps between primes. A remainder serves the whole gap, so more of them pay.
  const width = 2 * bits
  const limit = (trialLimit(bits) * bits) / 20
  for (; ; start += BigInt(step * width)) {
    const struck = new Uint8Array(width)
    someRemainder(start, limit, (p, remainder) => {
      const distance = step > 0 && remainder > 0 ? p - remainder : remainder
      for (let i = (distance & 1 ? distance + p : distance) >> 1; i < width; i += p) struck[i] = 1
      return false
    })
    for (let i = 0; i < width; i++) if (struck[i] === 0) yield start + BigInt(step * i)
  }
}
