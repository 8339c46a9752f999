import { Stream as S, primesUpTo } from '@exact-ts/primes'
import { type Row, timed } from '../Row.js'

const LIMIT = 1e7
const TARGET = 1 / 1.5

const pipeline = (source: Iterable<number>): number =>
  S.reduce(
    S.map(
      S.filter(source, (p) => p % 4 === 1),
      (p) => 2 * p,
    ),
    0,
    (total, n) => total + n,
  )

const loop = (source: Iterable<number>): number => {
  let total = 0
  for (const p of source) if (p % 4 === 1) total += 2 * p
  return total
}

/** Shows the engine many callbacks, stages and sources, as a large program would. */
const runOtherPipelines = (): void => {
  const sources: ReadonlyArray<Iterable<unknown>> = [
    ...[primesUpTo(1e4), primesUpTo(1000n), S.range(1, 1000)],
    ...[[1, 2], [0.5, 1.5], ['a', {}], new Set([1, 2]), 'text'],
  ]
  const callbacks: ReadonlyArray<(a: unknown) => unknown> = [
    ...[String, Number, Boolean, Array.isArray, Number.isInteger],
    ...[(a: unknown) => a, (a: unknown) => [a], (a: unknown) => typeof a, () => 0.5],
  ]
  for (const source of sources)
    for (const f of callbacks) {
      const kept = S.filter(S.map(source, f), f as (a: unknown) => boolean)
      const doubled = S.flatMap(S.drop(S.mapWithIndex(kept, f), 1), (a) => [a, a])
      S.reduce<unknown, unknown>(S.take(doubled, 1000), 0, f)
      Array.from(S.zip(S.windows(source, 2), doubled))
    }
}

const row = (title: string, source: () => Iterable<number>, before?: () => void): Row => ({
  title,
  prepare: () => {
    before?.()
    const values = source()
    return {
      count: 1,
      ours: timed('exact-ts', () => pipeline(values), String),
      peers: [{ ...timed('the same for...of', () => loop(values), String), target: TARGET }],
    }
  },
})

export const streamRows: ReadonlyArray<Row> = [
  row('Stream filter, map and fold over primesUpTo(10^7)', () => primesUpTo(LIMIT)),
  row(
    'Stream filter, map and fold over primesUpTo(10^7), after 72 other pipelines',
    () => primesUpTo(LIMIT),
    runOtherPipelines,
  ),
]
