import { type Outcome, hardestPeer } from './measure.js'

const HEADLINES = [
  'fraction add, 16 bits',
  'fraction add, 256 bits',
  'fraction add, 4096 bits',
  'parseFraction, as 2 3/16',
  'fraction toNumber, 64 bits',
  'primeChunks to 10^9',
  'primeCount(10^14)',
  'primeFactors, two 32-bit primes',
  'primeFactors, two equal-sized primes, 60 digits',
  'float exp, 1000 digits',
  'decimal price times rate, to cents, added to a total',
]

const WIDTH = 900
const LINE = 26
/** Where a ratio of 1 lies, and how far a factor of ten reaches. */
const AXIS = 600
const DECADE = 120

/** A bar for each headline row against its fastest peer, on a logarithmic scale. */
export const chartOf = (outcomes: ReadonlyArray<Outcome>): string => {
  const bars = outcomes
    .filter(({ title }) => HEADLINES.includes(title))
    .flatMap((outcome) => {
      const hardest = hardestPeer(outcome)
      return hardest === undefined ? [] : [{ title: outcome.title, ...hardest }]
    })
    .map(({ title, peer, ratio }, i) => {
      const [length, y] = [Math.round(DECADE * Math.log10(ratio)), 44 + LINE * i]
      return [
        `<text x="10" y="${y + 14}">${title} <tspan fill="#666">vs ${peer}</tspan></text>`,
        `<rect x="${AXIS + Math.min(0, length)}" y="${y}" width="${Math.abs(length)}" height="18" fill="${length < 0 ? '#c2603c' : '#2f7d6d'}"/>`,
        `<text x="${AXIS + Math.max(0, length) + 6}" y="${y + 14}">${ratio.toFixed(ratio < 10 ? 1 : 0)}×</text>`,
      ].join('')
    })
  const height = 54 + LINE * bars.length
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13">
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
<text x="10" y="24" font-weight="bold">Speed of exact-ts against the fastest peer measured (right of the line is faster; logarithmic)</text>
${bars.join('\n')}
<path d="M${AXIS} 38V${height - 8}" stroke="#333"/>
</svg>
`
}
