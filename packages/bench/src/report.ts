import type { Measurement } from './measure.js'

const rounded = (n: number): string => (n >= 100 ? n.toFixed(0) : n.toPrecision(n >= 1 ? 3 : 2))

const duration = (ms: number): string => {
  const [scale, unit] =
    ms < 1e-3 ? [1e6, 'ns'] : ms < 1 ? [1e3, 'µs'] : ms < 1e3 ? [1, 'ms'] : [1e-3, 's']
  return `${rounded(ms * scale)} ${unit}`
}

const verdict = (isMet: boolean): string => (isMet ? '' : ' **missed**')

export const HEADING =
  '| work | exact-ts | peer | its time | its time ÷ ours | target |\n| --- | --- | --- | --- | --- | --- |'

/** The lines of a Markdown table, one for each peer. */
export const linesFor = ({ title, ms, firstMs, megabytes, comparisons }: Measurement): string => {
  const first = firstMs === undefined ? '' : ` (cold: ${duration(firstMs)})`
  const memory =
    megabytes === undefined
      ? ''
      : `, ${megabytes[0].toFixed(0)} of ${megabytes[1]} MB${verdict(megabytes[0] < megabytes[1])}`
  return comparisons
    .map(({ peer, ms: theirs, target }, i) => {
      const own = i === 0 ? [title, duration(ms) + first + memory] : ['', '']
      const goal =
        target === undefined
          ? ''
          : `${Number(target.toPrecision(2))}${verdict(theirs === undefined || theirs / ms >= target)}`
      return `| ${[...own, peer, ...(theirs === undefined ? ['not installed', ''] : [duration(theirs), rounded(theirs / ms)]), goal].join(' | ')} |`
    })
    .join('\n')
}
