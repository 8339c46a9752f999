import { createHash } from 'node:crypto'
import { inspect } from 'node:util'
import { asksForLongWork, ignoresKinds } from './exclusions.js'
import { type Misfit, kindsOf, misfitsFor, misfitsForList, misfitsForMatrix } from './misfits.js'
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

type Arguments = ReadonlyArray<unknown>

/** A call, and a `control` to hold it against: the same call with ordinary data. */
export type Call = { readonly args: Arguments; readonly control: Arguments } & (
  | { readonly kind: 'edge' }
  | { readonly kind: 'misfit'; readonly mayAnswer: boolean; readonly isSetting: boolean }
)

/** A value with a misfit somewhere in it, and its twin with a fitting value there. */
interface Planted {
  readonly wrong: unknown
  readonly fitting: unknown
  readonly misfit: Misfit
  /** A place for a plain `number` may refuse as it does any setting out of range. */
  readonly isSetting: boolean
}

const plant = (shape: Shape, random: Random): ReadonlyArray<Planted> => {
  const ordinary = draw(shape, random, false)
  const within = (of: Shape, put: (part: unknown) => unknown): ReadonlyArray<Planted> =>
    plant(of, random).map((inner) => ({
      ...inner,
      wrong: put(inner.wrong),
      fitting: put(inner.fitting),
    }))
  const last = (list: unknown, part: unknown): Arguments => [
    ...(list as Arguments).slice(0, -1),
    part,
  ]
  const kinds = kindsOf(shape)
  const whole = misfitsFor(kinds).map((misfit) => ({
    wrong: misfit.value,
    fitting: misfit.meaning ?? ordinary,
    misfit,
    isSetting: kinds.every((kind) => kind === 'number'),
  }))
  const instead = (misfits: ReadonlyArray<Misfit>): ReadonlyArray<Planted> =>
    misfits.map((misfit) => ({ wrong: misfit.value, fitting: ordinary, misfit, isSetting: false }))
  switch (shape.kind) {
    case 'list':
      return [
        ...instead(misfitsForList(ordinary as Arguments)),
        ...within(shape.of, (part) => [part]),
        ...within(shape.of, (part) => last(ordinary, part)),
      ]
    case 'matrix': {
      const matrix = ordinary as { readonly entries: Arguments }
      return [
        ...instead(misfitsForMatrix(matrix)),
        ...within(shape.of, (part) => ({ ...matrix, entries: last(matrix.entries, part) })),
      ]
    }
    case 'tuple':
      return shape.members.flatMap((of, at) =>
        within(of, (part) => (ordinary as Arguments).map((other, i) => (i === at ? part : other))),
      )
    case 'record':
      return [
        ...whole,
        ...shape.fields.flatMap(([key, of]) =>
          within(of, (part) => ({ ...(ordinary as object), [key]: part }))
            // JSON has only null for a setting that is left out.
            .filter(({ misfit, isSetting }) => !(isSetting && misfit.value === null)),
        ),
      ]
    case 'callback':
      return within(shape.of, (result) => Object.assign(() => result, { result }))
    case 'union':
      return kinds.length > 0 ? whole : shape.members.flatMap((of) => plant(of, random))
    default:
      return whole
  }
}

const misfitCalls = (parameters: ReadonlyArray<Shape>, random: Random): ReadonlyArray<Call> =>
  parameters.flatMap((shape, position) =>
    plant(shape, random).flatMap(({ wrong, fitting, misfit, isSetting }) =>
      // Beside an edge too, as a NaN or a zero may settle the answer before the misfit is read.
      [false, true].map((atEdge): Call => {
        const others = parameters.map((other) => draw(other, random, atEdge))
        const around = (value: unknown): Arguments =>
          others.map((other, i) => (i === position ? value : other))
        // A callback need not be called.
        const mayAnswer = misfit.meaning !== undefined || shape.kind === 'callback'
        return {
          kind: 'misfit',
          args: around(wrong),
          control: around(fitting),
          mayAnswer,
          isSetting,
        }
      }),
    ),
  )

/** Whether an argument is data. Settings are contexts, options, and `number`s or text after the subject. */
const isData = (shape: Shape, value: unknown, position: number): boolean => {
  if (shape.kind === 'list' || shape.kind === 'matrix') return true
  if (shape.kind === 'pool' && position === 0) return !shape.name.endsWith('Context')
  // A bound past 2^53 is a setting out of range.
  return typeof value !== 'number' && kindsOf(shape).some((kind) => !/Context|number/.test(kind))
}

/** The calls, the same for the same seed: each edge alone, edges together, then values of the wrong kind. */
export const callsOf = (target: Target, seed: string): ReadonlyArray<Call> => {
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
  const edges = [...distinct.values()].map((args): Call => ({
    kind: 'edge',
    args,
    control: parameters.map((shape, i) =>
      isData(shape, args[i], i) ? draw(shape, random, false) : args[i],
    ),
  }))
  return [...edges, ...(ignoresKinds(name) ? [] : misfitCalls(parameters, random))].filter(
    ({ args, control }) => !asksForLongWork(name, args) && !asksForLongWork(name, control),
  )
}
