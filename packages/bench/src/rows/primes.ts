import { checkPrimeSync } from 'node:crypto'
import { orThrow } from '@exact-ts/core/internal'
import * as P from '@exact-ts/primes'
import { countInParallelWith } from '@exact-ts/primes/parallel'
import { command, pari } from '../programs.js'
import { type Contender, type Peer, type Row, each, timed } from '../Row.js'

const primesieve = (low: number | bigint, high: number | bigint, target: number): Peer => ({
  ...command('primesieve -t1, counting', 'primesieve', ['-t1', '-q', `${low}`, `${high}`], ''),
  target,
})

const chunkRow = (
  title: string,
  low: number,
  high: number,
  target: number,
  maxMegabytes: number,
): Row => ({
  title,
  prepare: () => ({
    count: 1,
    maxMegabytes,
    ours: timed(
      'exact-ts',
      () => P.Stream.reduce(P.primeChunks(low, high), 0, (count, chunk) => count + chunk.length),
      String,
    ),
    peers: [primesieve(low, high, target)],
  }),
})

function* counting(count: number): Generator<number> {
  for (let i = 0; i < count; i++) yield i
}

const onlyYielding = (): number => {
  let count = 0
  for (const n of counting(5_761_455)) if (n >= 0) count++
  return count
}

const readingPrimes = (): number => {
  let count = 0
  for (const p of P.primesUpTo(1e8)) if (p >= 0) count++
  return count
}

const primalityRow = (
  count: number,
  peer: (odd: ReadonlyArray<bigint>) => Contender,
  target: number,
): Row => ({
  title: `isPrime, ${count} odd numbers near 2^63`,
  prepare: () => {
    const odd = Array.from({ length: count }, (_, i) => 2n ** 63n + BigInt(2 * i + 1))
    return {
      count,
      ours: each(
        'exact-ts',
        count,
        (i) => P.isPrime(odd[i]),
        (b) => `${Number(b)}`,
      ),
      peers: [{ ...peer(odd), target }],
    }
  },
})

const onThreads = (name: string, threads: number): Contender => ({
  name,
  run: async () => {
    const start = performance.now()
    const count = await countInParallelWith({ low: 0, high: 1e10 }, { threads })()
    return { ms: performance.now() - start, answer: () => `${count}` }
  },
})

export const primeRows: ReadonlyArray<Row> = [
  chunkRow('primeChunks to 10^9', 0, 1e9, 0.8, 100),
  chunkRow('primeChunks over [10^15, 10^15 + 10^9]', 1e15, 1e15 + 1e9, 0.5, 200),
  {
    title: 'a bigint stream over [10^18, 10^18 + 10^8]',
    prepare: () => {
      const [low, high] = [10n ** 18n, 10n ** 18n + 10n ** 8n]
      return {
        count: 1,
        maxMegabytes: 200,
        ours: timed('exact-ts', () => P.Stream.size(P.primesBetween(low, high)), String),
        peers: [primesieve(low, high, 0.33)],
      }
    },
  },
  {
    title: 'primesUpTo(10^8) in a for...of',
    prepare: () => ({
      count: 1,
      ours: timed('exact-ts', readingPrimes, String),
      peers: [
        {
          ...timed('a generator that only yields', onlyYielding, String),
          isYardstick: true,
          target: 1 / 1.5,
        },
      ],
    }),
  },
  {
    title: 'sieving 10^10 on two threads',
    prepare: () => ({
      count: 1,
      ours: onThreads('exact-ts', 2),
      peers: [{ ...onThreads('one thread', 1), isYardstick: true, target: 1.6 }],
    }),
  },
  {
    title: 'primeCount(10^14)',
    prepare: () => ({
      count: 1,
      maxMegabytes: 200,
      ours: timed('exact-ts', () => orThrow(P.primeCount(1e14)), String),
      peers: [{ ...command('primecount -t1', 'primecount', ['-t1', '1e14'], ''), target: 1 / 2 }],
    }),
  },
  {
    title: '`exact factor` on the numbers from 2 to 2,000,000',
    prepare: () => {
      const input = Array.from({ length: 1_999_999 }, (_, i) => `${i + 2}\n`).join('')
      return {
        count: 1,
        ours: command('exact-ts', process.execPath, ['dist/esm/cli/main.js', 'factor'], input),
        peers: [{ ...command('GNU factor', 'factor', [], input), target: 0.5 }],
      }
    },
  },
  primalityRow(
    10_000,
    (odd) =>
      each(
        'crypto.checkPrimeSync',
        odd.length,
        (i) => checkPrimeSync(odd[i]),
        (b) => `${Number(b)}`,
      ),
    50,
  ),
  primalityRow(
    1_000_000,
    (odd) => pari(`v=vector(${odd.length},i,2^63+2*i-1)`, 'apply(ispseudoprime,v)', 'r'),
    1,
  ),
]
