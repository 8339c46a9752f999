import type { Growth } from './growth.js'
import { type Outcome, hardestPeer, ratioTo, worseRatio } from './measure.js'

const rounded = (n: number): string => (n >= 100 ? n.toFixed(0) : n.toPrecision(n >= 1 ? 3 : 2))

const duration = (ms: number): string => {
  const [scale, unit] =
    ms < 1e-3 ? [1e6, 'ns'] : ms < 1 ? [1e3, 'µs'] : ms < 1e3 ? [1, 'ms'] : [1e-3, 's']
  return `${rounded(ms * scale)} ${unit}`
}

const verdict = (isMet: boolean): string => (isMet ? '' : ' **missed**')

const line = (cells: ReadonlyArray<string | number>): string => `| ${cells.join(' | ')} |`

const heading = (...names: ReadonlyArray<string>): string =>
  `${line(names)}\n${line(names.map(() => '---'))}`

export const HEADING = heading(
  'work',
  'exact-ts',
  'peer',
  'its time',
  'its time ÷ ours',
  'loaded',
  'target',
)

/** The lines of a Markdown table, one for each peer. */
export const linesFor = (outcome: Outcome): string => {
  const { title, alone, loaded } = outcome
  const { ms, firstMs, megabytes, comparisons } = alone
  const first = firstMs === undefined ? '' : ` (first call: ${duration(firstMs)})`
  const memory =
    megabytes === undefined
      ? ''
      : `, ${megabytes[0].toFixed(0)} of ${megabytes[1]} MB${verdict(megabytes[0] < megabytes[1])}`
  return comparisons
    .map(({ peer, ms: theirs, target }, i) =>
      line([
        ...(i === 0 ? [title, duration(ms) + first + memory] : ['', '']),
        peer,
        theirs === undefined ? 'not installed' : duration(theirs),
        ...[ratioTo(alone, i), loaded && ratioTo(loaded, i)].map((ratio) =>
          ratio === undefined ? '' : rounded(ratio),
        ),
        target === undefined
          ? ''
          : `${Number(target.toPrecision(2))}${verdict(worseRatio(outcome, i) >= target)}`,
      ]),
    )
    .join('\n')
}

/** For each package, the worst, middle and best of its rows, each against its hardest peer. */
export const summaryOf = (outcomes: ReadonlyArray<Outcome>): ReadonlyArray<string> => [
  heading('package', 'rows', 'worst', 'middle', 'best', 'the worst row'),
  ...[...new Set(outcomes.map(({ group }) => group))].flatMap((group) => {
    const rows = outcomes
      .filter((outcome) => outcome.group === group)
      .flatMap((outcome) => {
        const hardest = hardestPeer(outcome)
        return hardest === undefined ? [] : [{ title: outcome.title, ...hardest }]
      })
      .sort((a, b) => a.ratio - b.ratio)
    if (rows.length === 0) return []
    const ratios = [0, (rows.length - 1) >> 1, rows.length - 1].map((i) => rounded(rows[i].ratio))
    return [line([group, rows.length, ...ratios, `${rows[0].title}, against ${rows[0].peer}`])]
  }),
]

export const GROWTH_HEADING = heading(
  'work',
  'n',
  'time at n',
  'at 10n',
  'ratio',
  'memory at n',
  'at 10n',
)

export const growthLine = ({ title, size, small, large }: Growth): string =>
  line([
    title,
    size.toLocaleString('en-US'),
    duration(small.ms),
    duration(large.ms),
    rounded(large.ms / small.ms),
    ...[small, large].map(({ megabytes }) => `${megabytes.toFixed(0)} MB`),
  ])
