// How time and memory grow with the size of the input: each work at one size, and at ten times it.
import { spawnSync } from 'node:child_process'
import * as D from '@exact-ts/decimal'
import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/primes'

export interface Usage {
  readonly ms: number
  /** The most that the process held, with the input and Node itself. */
  readonly megabytes: number
}

export interface Growth {
  readonly title: string
  readonly size: number
  readonly small: Usage
  readonly large: Usage
}

/** Does the work. If that is in another process, it gives the kilobytes that the process held. */
type Work = () => number | undefined

interface Growing {
  readonly title: string
  readonly size: number
  readonly prepare: (n: number) => Work | Promise<Work>
}

const RUNS = 2

export const measureUsage = async ({ prepare }: Growing, n: number): Promise<Usage> => {
  const work = await prepare(n)
  let [ms, kilobytes] = [Infinity, 0]
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now()
    const held = work()
    ms = Math.min(ms, performance.now() - start)
    kilobytes ||= held ?? process.resourceUsage().maxRSS
  }
  return { ms, megabytes: kilobytes / 1024 }
}

const listOf = <A>(n: number, make: (scattered: number) => A): A[] =>
  Array.from({ length: n }, (_, i) => make((7919 * i) % 1_000_003))

const price = (k: number): string => `${k % 10_000}.${10 + (k % 90)}`

const on =
  <A>(make: (n: number) => A, use: (input: A) => unknown) =>
  (n: number): Work => {
    const input = make(n)
    return () => void use(input)
  }

const parsing =
  (name: 'parseDecimal' | 'parseFraction', make: (n: number) => ReadonlyArray<string>) =>
  async (n: number): Promise<Work> => {
    const parse = (await import('@exact-ts/parse'))[name]
    const texts = make(n)
    return () => {
      if (!texts.every((text) => parse(text)._tag === 'Right')) throw new Error(`${name} refused`)
      return undefined
    }
  }

const REPORT_MEMORY =
  'data:text/javascript,import fs from "fs";process.on("exit",()=>console.error(/VmHWM:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/status"))[1]))'

const commandOn =
  (command: string, line: (k: number) => string) =>
  (n: number): Work => {
    const input = listOf(n, line).join('\n')
    return () => {
      const { status, stderr } = spawnSync(
        process.execPath,
        ['--import', REPORT_MEMORY, 'dist/esm/cli/main.js', command],
        { input, encoding: 'utf8', stdio: ['pipe', 'ignore', 'pipe'] },
      )
      if (status !== 0) throw new Error(`exact ${command} failed: ${stderr}`)
      return Number(stderr)
    }
  }

const fractions = (n: number): F.Fraction[] => listOf(n, (k) => F.unsafeMake(k, 1 + (k % 97)))

export const GROWTH: ReadonlyArray<Growing> = [
  {
    title: 'parseDecimal of n prices',
    size: 1e5,
    prepare: parsing('parseDecimal', (n) => listOf(n, price)),
  },
  {
    title: 'parseFraction of one text of n digits',
    size: 9000,
    prepare: parsing('parseFraction', (n) => {
      const digits = listOf(n, (k) => 1 + (k % 9)).join('')
      return [`${digits.slice(0, n / 2)}/${digits.slice(n / 2)}`]
    }),
  },
  {
    title: 'sum of n prices',
    size: 1e5,
    prepare: on((n) => listOf(n, (k) => D.unsafeMake(k, -2)), D.sum),
  },
  {
    title: 'sum of 1/1 ... 1/n',
    size: 1e4,
    prepare: on((n) => Array.from({ length: n }, (_, i) => F.unsafeMake(1, i + 1)), F.sum),
  },
  {
    title: 'sorting n fractions',
    size: 1e5,
    prepare: on(fractions, (xs) => [...xs].sort(F.Ord.compare)),
  },
  {
    title: 'a filter and a fold over the primes up to n',
    size: 1e8,
    prepare: on(P.primesUpTo<number>, (ps) =>
      P.Stream.size(P.Stream.filter(ps, (p) => p % 4 === 1)),
    ),
  },
  { title: '`exact sum` of n lines', size: 1e5, prepare: commandOn('sum', price) },
  {
    title: '`exact eval` of n lines',
    size: 1e5,
    prepare: commandOn('eval', (k) => `${k % 100}/7 + ${price(k)}`),
  },
]
