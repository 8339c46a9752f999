import { gcdOf } from '@exact-ts/integer/internal'
import type { Steps } from '../../internal/Steps.js'
import { dependencies } from './dependencies.js'
import { type Graph, addEdge, cyclesOf, emptyGraph } from './Graph.js'
import { type Lists, append, countOf, emptyLists, oddItems } from './Lists.js'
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
const CYCLES_PER_PRIME = 0.96
const SURPLUS = 6
/** After a failure, this many more cycles for each prime are gathered, and the surplus again. */
const RETRY_PER_PRIME = 0.015
/** Room to start with, for each prime of the base. */
const COLUMNS_PER_PRIME = 48
const RELATIONS_PER_PAUSE = 2048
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

/** Relations whose product is a square y² give x² ≡ y², and so perhaps a divisor in x - y. */
function* divisorFrom<Origin>(
  { setting: { n, primes }, origins, columns, graph }: Relations<Origin>,
  chosen: ReadonlyArray<number>,
  rootOf: (origin: Origin) => bigint,
): Steps<bigint> {
  const exponents = new Array<number>(primes.length + 2).fill(0)
  const isUnpaired = new Uint8Array(graph.primes.length)
  let [x, y, packed] = [1n, 1n, 1]
  const include = (prime: number): void => {
    if (packed * prime > Number.MAX_SAFE_INTEGER) {
      y = (y * BigInt(packed)) % n
      packed = 1
    }
    packed *= prime
  }
  for (let i = 0; i < chosen.length; i++) {
    const relation = chosen[i]
    x = (x * rootOf(origins[relation])) % n
    for (let at = columns.starts[relation]; at < columns.starts[relation + 1]; at++) {
      const column = columns.items[at]
      if (++exponents[column] % 2 === 0 && column > 0) include(column > 1 ? primes[column - 2] : 2)
    }
    for (let end = 2 * relation; end < 2 * relation + 2; end++)
      if ((isUnpaired[graph.ends[end]] ^= 1) === 0) include(graph.primes[graph.ends[end]])
    if ((i + 1) % RELATIONS_PER_PAUSE === 0) yield RELATIONS_PER_PAUSE * RELATION_WORK
  }
  return gcdOf(x - y * BigInt(packed), n)
}

/** A row for each cycle: the columns that occur in it an odd number of times. */
function* rowsOf(columns: Lists, cycles: Lists, width: number): Steps<Lists> {
  const rows = emptyLists(COLUMNS_PER_PRIME * width)
  const parity = new Uint8Array(width)
  for (let i = 0; i < countOf(cycles); i++) {
    const cycle: number[] = []
    for (let at = cycles.starts[i]; at < cycles.starts[i + 1]; at++) cycle.push(cycles.items[at])
    const row = oddItems(columns, cycle, parity)
    append(rows, row, 0, row.length)
    if ((i + 1) % RELATIONS_PER_PAUSE === 0) yield RELATIONS_PER_PAUSE * RELATION_WORK
  }
  return rows
}

/** A proper divisor of n; or else nothing, and more cycles are wanted. */
export function* tryForDivisor<Origin>(
  relations: Relations<Origin>,
  rootOf: (origin: Origin) => bigint,
): Steps<bigint | undefined> {
  const { setting, origins, columns, graph } = relations
  const width = setting.primes.length + 2
  const cycles = yield* cyclesOf(graph)
  const parity = new Uint8Array(origins.length)
  for (const chosen of yield* dependencies(yield* rowsOf(columns, cycles, width), width)) {
    const divisor = yield* divisorFrom(relations, oddItems(cycles, chosen, parity), rootOf)
    if (divisor !== 1n && divisor !== setting.n) return divisor
  }
  relations.wanted = countOf(cycles) + Math.ceil(RETRY_PER_PRIME * width) + SURPLUS
  return undefined
}
