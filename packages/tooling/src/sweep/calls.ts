import { createHash } from 'node:crypto'
import { inspect } from 'node:util'
import { asksForLongWork } from './exclusions.js'
import { POOLS } from './pools.js'
import type { Shape, Target } from './targets.js'

const DRAWS = 40

/** Gives a whole number below its argument. */
type Random = (bound: number) => number

const seeded = (seed: string): Random => {
  let state = createHash('sha256').update(seed).digest().readUInt32LE()
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * bound)
  }
}

const draw = (shape: Shape, random: Random, atEdge: boolean): unknown => {
  const pick = <A>(values: ReadonlyArray<A>): A => values[random(values.length)]
  const part = (of: Shape): unknown => draw(of, random, atEdge && random(2) === 0)
  const size = (): number => (atEdge ? random(4) : 2)
  switch (shape.kind) {
    case 'literal':
      return shape.value
    case 'pool':
      return pick(POOLS[shape.name][atEdge ? 'edges' : 'ordinary'])
    case 'union':
      return draw(pick(shape.members), random, atEdge)
    case 'tuple':
      return shape.members.map(part)
    case 'list':
      return Array.from({ length: size() }, () => part(shape.of))
    case 'matrix': {
      const rows = size()
      const columns = random(2) === 0 ? rows : size()
      const entries = Array.from({ length: rows * columns }, () => part(shape.of))
      return { rows, columns, entries }
    }
    case 'record':
      return Object.fromEntries(shape.fields.map(([key, of]) => [key, part(of)]))
    case 'callback': {
      const result = draw(shape.of, random, atEdge)
      return Object.assign(() => result, { result })
    }
  }
}

export const show = (value: unknown): string =>
  inspect(value, { depth: 6, breakLength: Infinity, compact: true, maxStringLength: 30 }).replace(
    /\d{30,}/g,
    (digits) => `${digits.slice(0, 3)}…${digits.slice(-3)}<${digits.length} digits>`,
  )

/** Lists of arguments, the same for the same seed: each edge alone, then edges together. */
export const callsOf = (target: Target, seed: string): ReadonlyArray<ReadonlyArray<unknown>> => {
  const { name, parameters = [] } = target
  const random = seeded(seed + name)
  const alone = parameters.flatMap((shape, position) => {
    const edges =
      shape.kind === 'pool'
        ? POOLS[shape.name].edges
        : Array.from({ length: DRAWS }, () => draw(shape, random, true))
    return edges.map((edge) =>
      parameters.map((other, i) => (i === position ? edge : draw(other, random, false))),
    )
  })
  const together = Array.from({ length: DRAWS * parameters.length }, () =>
    parameters.map((shape) => draw(shape, random, random(4) > 0)),
  )
  const distinct = new Map([...alone, ...together].map((args) => [show(args), args]))
  return [...distinct.values()].filter((args) => !asksForLongWork(name, args))
}
