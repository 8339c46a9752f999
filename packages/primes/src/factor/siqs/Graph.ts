import type { Steps } from '../../internal/Steps.js'
import { inParts } from './inParts.js'
import { type Lists, append, emptyLists } from './Lists.js'

/**
 * The large primes, and 1, as vertices; each relation is an edge between two. Around a cycle every
 * large prime occurs twice, so its relations make one that has only the base to account for.
 */
export interface Graph {
  readonly vertexOf: Map<number, number>
  /** The prime of each vertex. */
  readonly primes: number[]
  /** A union-find forest over the vertices. */
  readonly leaders: number[]
  /** Two vertices for each edge. */
  readonly ends: number[]
  /** The edges that closed a cycle. The others make a spanning forest. */
  readonly closers: number[]
}

/** About the work on one edge or vertex, and in walking around one cycle. */
const STEP_WORK = 30
const CYCLE_WORK = 400

export const emptyGraph = (): Graph => ({
  vertexOf: new Map(),
  primes: [1],
  leaders: [0],
  ends: [],
  closers: [],
})

const vertexFor = ({ vertexOf, primes, leaders }: Graph, prime: number): number => {
  const known = prime === 1 ? 0 : vertexOf.get(prime)
  if (known !== undefined) return known
  vertexOf.set(prime, primes.length)
  leaders.push(primes.length)
  return primes.push(prime) - 1
}

const leaderOf = ({ leaders }: Graph, vertex: number): number => {
  let at = vertex
  while (leaders[at] !== at) at = leaders[at] = leaders[leaders[at]]
  return at
}

export const addEdge = (graph: Graph, first: number, second: number): void => {
  const u = vertexFor(graph, first)
  const v = vertexFor(graph, second)
  const a = leaderOf(graph, u)
  const b = leaderOf(graph, v)
  if (a === b) graph.closers.push(graph.ends.length >> 1)
  else graph.leaders[Math.max(a, b)] = Math.min(a, b)
  graph.ends.push(u, v)
}

/**
 * For each vertex but the leaders, its edge toward its leader in the spanning forest. Leaves are
 * plucked one by one; the exclusive or of a vertex's edges is its last edge once the others are gone.
 */
function* edgesToLeaders({ leaders, ends, closers }: Graph): Steps<number[]> {
  const degrees = new Array<number>(leaders.length).fill(0)
  const edges = degrees.slice()
  const count = (edge: number, change: number): void => {
    for (let end = 2 * edge; end < 2 * edge + 2; end++) {
      degrees[ends[end]] += change
      edges[ends[end]] ^= edge
    }
  }
  yield* inParts(ends.length / 2, STEP_WORK, (from, to) => {
    for (let edge = from; edge < to; edge++) count(edge, 1)
  })
  for (const edge of closers) count(edge, -1)
  yield* inParts(leaders.length, STEP_WORK, (from, to) => {
    for (let vertex = from; vertex < to; vertex++) {
      for (let leaf = vertex; degrees[leaf] === 1 && leaders[leaf] !== leaf;) {
        const edge = edges[leaf]
        count(edge, -1)
        edges[leaf] = edge
        leaf ^= ends[2 * edge] ^ ends[2 * edge + 1]
      }
    }
  })
  return edges
}

/** The edges of the cycle that each closer makes. An edge that is listed twice is not in it. */
export function* cyclesOf(graph: Graph): Steps<Lists> {
  const { leaders, ends, closers } = graph
  const toLeader = yield* edgesToLeaders(graph)
  const cycles = emptyLists(2 * closers.length)
  const cycle: number[] = []
  const walk = (closer: number): void => {
    let length = 0
    cycle[length++] = closer
    for (let end = 2 * closer; end < 2 * closer + 2; end++) {
      for (let vertex = ends[end]; leaders[vertex] !== vertex;) {
        const edge = (cycle[length++] = toLeader[vertex])
        vertex ^= ends[2 * edge] ^ ends[2 * edge + 1]
      }
    }
    append(cycles, cycle, 0, length)
  }
  yield* inParts(closers.length, CYCLE_WORK, (from, to) => {
    for (let i = from; i < to; i++) walk(closers[i])
  })
  return cycles
}
