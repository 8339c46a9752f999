import { gcdOf } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import { dependencies } from './dependencies.js'
import { type Graph, addEdge, cyclesOf, emptyGraph } from './Graph.js'
import { inParts } from './inParts.js'
import { type Lists, append, appendSum, countOf, emptyLists } from './Lists.js'
import type { Setting } from './Setting.js'

/**
 * Congruences root² ≡ a product of primes of the base and of up to two large ones (mod n). Few of
 * the roots are ever needed, so each relation keeps only an `Origin` to work its root out from.
 */
export interface Relations<Origin> {
  readonly setting: Setting
  readonly origins: Origin[]
  /** The factors in the base, as `PolynomialSieve` numbers them. */
  readonly columns: Lists
  readonly graph: Graph
  /** The cycles to have before the next try at a divisor. */
  wanted: number
}

/** Some primes occur in no cycle, or in one that they rule out, so fewer cycles than primes leave a surplus. */
const CYCLES_PER_PRIME = 0.98
const SURPLUS = 8
/** After a failure, this many more cycles for each prime are gathered, and the surplus again. */
const RETRY_PER_PRIME = 0.015
/** Room to start with, for each prime of the base. */
const COLUMNS_PER_PRIME = 48
/** A remainder costs several products of this length. */
const FACTORS_PER_REMAINDER = 4
/** About the work on one relation or cycle, in each pass over them. */
const RELATION_WORK = 600

export const noRelations = <Origin>(setting: Setting): Relations<Origin> => ({
  setting,
  origins: [],
  columns: emptyLists(COLUMNS_PER_PRIME * setting.primes.length),
  graph: emptyGraph(),
  wanted: Math.ceil(CYCLES_PER_PRIME * setting.primes.length) + SURPLUS,
})

/** Adds a relation with the columns in a part of `source`. A large prime that it lacks is 1. */
export const addRelation = <Origin>(
  { origins, columns, graph }: Relations<Origin>,
  origin: Origin,
  first: number,
  second: number,
  source: ArrayLike<number>,
  from: number,
  to: number,
): void => {
  origins.push(origin)
  append(columns, source, from, to)
  addEdge(graph, first, second)
}

/** The share of the wanted cycles that are there, up to 1. */
export const progressOf = <Origin>({ graph, wanted }: Relations<Origin>): number =>
  Math.min(1, graph.closers.length / wanted)

/** A row for each cycle: the columns that occur in it an odd number of times. */
function* rowsOf(columns: Lists, cycles: Lists, width: number): Steps<Lists> {
  const rows = emptyLists(COLUMNS_PER_PRIME * width)
  const parity = new Uint8Array(width)
  yield* inParts(countOf(cycles), RELATION_WORK, (from, to) => {
    for (let i = from; i < to; i++)
      appendSum(rows, columns, cycles.items, cycles.starts[i], cycles.starts[i + 1], parity)
  })
  return rows
}

/** The relations that occur an odd number of times in some cycles. */
const relationsIn = (cycles: Lists, chosen: ReadonlyArray<number>, count: number): Int32Array => {
  const sum = emptyLists(0)
  appendSum(sum, cycles, Int32Array.from(chosen), 0, chosen.length, new Uint8Array(count))
  return sum.items.subarray(0, sum.starts[1])
}

/** The square root of the product of some relations' values, as safe integers to multiply. */
function* rootFactors<Origin>(
  { setting: { primes }, columns: { starts, items }, graph }: Relations<Origin>,
  square: Int32Array,
): Steps<number[]> {
  const exponents = new Int32Array(primes.length + 2)
  const isUnpaired = new Uint8Array(graph.primes.length)
  const factors = [1]
  const include = (prime: number): void => {
    const packed = factors[factors.length - 1] * prime
    if (packed > Number.MAX_SAFE_INTEGER) factors.push(prime)
    else factors[factors.length - 1] = packed
  }
  const count = (relation: number): void => {
    for (let at = starts[relation], stop = starts[relation + 1]; at < stop; at++)
      exponents[items[at]]++
    for (let end = 2 * relation; end < 2 * relation + 2; end++)
      if ((isUnpaired[graph.ends[end]] ^= 1) === 0) include(graph.primes[graph.ends[end]])
  }
  yield* inParts(square.length, RELATION_WORK, (from, to) => {
    for (let i = from; i < to; i++) count(square[i])
  })
  for (let column = 1; column < exponents.length; column++) {
    const prime = column === 1 ? 2 : primes[column - 2]
    for (let left = exponents[column]; left > 0; left -= 2) include(prime)
  }
  return factors
}

function* productModulo(n: bigint, count: number, factorAt: (i: number) => bigint): Steps<bigint> {
  let product = 1n
  yield* inParts(count, RELATION_WORK, (from, to) => {
    for (let i = from; i < to; i++) {
      product *= factorAt(i)
      if (i % FACTORS_PER_REMAINDER === 0) product %= n
    }
  })
  return product % n
}

/** A proper divisor of n; or else nothing, and more cycles are wanted. */
export function* tryForDivisor<Origin>(
  relations: Relations<Origin>,
  rootOf: (origin: Origin) => bigint,
): Steps<bigint | undefined> {
  const { setting, origins, columns, graph } = relations
  const { n } = setting
  const width = setting.primes.length + 2
  const cycles = yield* cyclesOf(graph)
  for (const chosen of yield* dependencies(yield* rowsOf(columns, cycles, width), width)) {
    const square = relationsIn(cycles, chosen, origins.length)
    const x = yield* productModulo(n, square.length, (i) => rootOf(origins[square[i]]))
    const factors = yield* rootFactors(relations, square)
    const y = yield* productModulo(n, factors.length, (i) => BigInt(factors[i]))
    // x² ≡ y², so at least half of the time x - y has some of the primes of n, but not all.
    const divisor = gcdOf(x - y, n)
    if (divisor !== 1n && divisor !== n) return divisor
  }
  relations.wanted = countOf(cycles) + Math.ceil(RETRY_PER_PRIME * width) + SURPLUS
  return undefined
}
