import { type Row, each } from './Row.js'
import { seededBits } from './seededBits.js'

// Rows that set one short call beside the same call of each peer that has it.

/** The operations in a run. A row's inputs have two more, as operation i may read up to i + 2. */
const COUNT = 4000

/** One library's way to do the i-th operation. */
export interface Call {
  readonly name: string
  readonly operation: (i: number) => unknown
  readonly show: (result: unknown) => string
  readonly target?: number
  readonly isComparable?: boolean
}

/** Makes a library's calls. `showValue` prints its own values; lists and `Either`s are opened first. */
export const library = <A>(name: string, showValue: (value: A) => string) => {
  const show = (result: unknown): string => {
    if (typeof result !== 'object' || result === null) return String(result)
    if (Array.isArray(result)) return result.map(show).join(' ')
    return 'right' in result ? show(result.right) : showValue(result as A)
  }
  return (operation: Call['operation'], more?: Partial<Call>): Call => ({
    name,
    operation,
    show,
    ...more,
  })
}

/** A row for each entry, whose first call is ours. A peer's target is 1, unless its call sets one. */
export const callRows = <Inputs>(
  prefix: string,
  inputs: () => Promise<Inputs> | Inputs,
  table: Readonly<Record<string, (inputs: Inputs) => ReadonlyArray<Call>>>,
): ReadonlyArray<Row> =>
  Object.entries(table).map(([title, calls]) => ({
    title: `${prefix} ${title}`,
    prepare: async () => {
      const [ours, ...peers] = calls(await inputs()).map(
        ({ name, operation, show, target = 1, isComparable }) => ({
          ...each(name, COUNT, operation, show),
          target: isComparable === false ? undefined : target,
          isComparable,
        }),
      )
      return { count: COUNT, ours, peers }
    },
  }))

/** Seeded choices. */
export interface Draw {
  readonly below: (bound: number) => number
  /** A positive integer with any number of bits up to one of the sizes. */
  readonly magnitude: (sizes: ReadonlyArray<number>) => bigint
  /** The same, but one in four is negative. */
  readonly signed: (sizes: ReadonlyArray<number>) => bigint
}

/** The inputs of a row, the same in every run. */
export const drawn = <A>(make: (draw: Draw) => A): ReadonlyArray<A> => {
  const random = seededBits()
  const below = (bound: number): number => Number(random(32) % BigInt(bound))
  const magnitude: Draw['magnitude'] = (sizes) => random(1 + below(sizes[below(sizes.length)]))
  const signed: Draw['signed'] = (sizes) => (below(4) === 0 ? -1n : 1n) * magnitude(sizes)
  return Array.from({ length: COUNT + 2 }, () => make({ below, magnitude, signed }))
}
