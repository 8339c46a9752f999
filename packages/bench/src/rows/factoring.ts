import { orThrow } from '@exact-ts/core/internal'
import * as P from '@exact-ts/primes'
import { factorizeInParallelWith } from '@exact-ts/primes/parallel'
import { command, pari } from '../programs.js'
import { type Contender, type Peer, type Row, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

const semiprimes = (bits: number, count: number): ReadonlyArray<bigint> => {
  const random = seededBits()
  return Array.from({ length: count }, () => P.nextPrime(random(bits)) * P.nextPrime(random(bits)))
}

const factoring = (
  name: string,
  ns: ReadonlyArray<bigint>,
  factor: (n: bigint) => ReadonlyArray<bigint>,
): Contender =>
  timed(
    name,
    () => ns.map(factor),
    (all) => all.map((factors, i) => `${ns[i]}: ${factors.join(' ')}`).join('\n'),
  )

const ourFactoring = (ns: ReadonlyArray<bigint>): Contender =>
  factoring('exact-ts', ns, (n) => orThrow(P.primeFactors(n)))

const pariFactoring = (ns: ReadonlyArray<bigint>): Contender =>
  pari(
    `ns=[${ns.join()}]`,
    'apply(factor,ns)',
    'strjoin(vector(#ns,i,Str(ns[i],": ",r[i][1,1]," ",r[i][2,1])),"\\n")',
  )

const titleFor = (digits: number): string =>
  `primeFactors, two equal-sized primes, ${digits} digits`

const ofDigits = (digits: number, count: number): ReadonlyArray<bigint> =>
  semiprimes(Math.round((digits * Math.log2(10)) / 2), count)

const javaScriptFactoring = async (ns: ReadonlyArray<bigint>): Promise<Contender> => {
  const { default: divisorOf } = await import('quadraticsievefactorization')
  return factoring('quadraticsievefactorization', ns, (n) => {
    const d = divisorOf(n)
    return d * d < n ? [d, n / d] : [n / d, d]
  })
}

/** Against PARI, and against the quickest package for JavaScript where it has a target. */
const sieveRow = (digits: number, count: number, target: number, packageTarget?: number): Row => ({
  title: titleFor(digits),
  prepare: async () => {
    const ns = ofDigits(digits, count)
    const peers: Peer[] = [{ ...pariFactoring(ns), target }]
    if (packageTarget !== undefined)
      peers.push({ ...(await javaScriptFactoring(ns)), target: packageTarget })
    return { count, ours: ourFactoring(ns), peers, runsOnce: count === 1 }
  },
})

const LONG_EFFORT = 20

const longRow: Row = {
  title: `factorizeWith an effort of ${LONG_EFFORT}, two equal-sized primes, 80 digits`,
  isOnRequest: true,
  prepare: () => {
    const ns = ofDigits(80, 1)
    return {
      count: 1,
      runsOnce: true,
      maxMegabytes: 500,
      ours: factoring('exact-ts', ns, (n) =>
        orThrow(P.factorizeWith(n, { effort: LONG_EFFORT })).map(({ prime }) => prime),
      ),
      peers: [{ ...pariFactoring(ns), target: 2 }],
    }
  },
}

const onThreads = (name: string, ns: ReadonlyArray<bigint>, threads: number): Contender => ({
  name,
  run: async () => {
    const start = performance.now()
    const lines: string[] = []
    for (const n of ns) {
      const powers = orThrow(await factorizeInParallelWith(n, { threads })())
      lines.push(`${n}: ${powers.map(({ prime }) => prime).join(' ')}`)
    }
    return { ms: performance.now() - start, answer: () => lines.join('\n') }
  },
})

const threadsRow: Row = {
  title: 'factorizeInParallel on two threads, two equal-sized primes, 65 digits',
  prepare: async () => {
    const ns = ofDigits(65, 2)
    // Each thread compiles the sieve for itself, so both sides warm up, and the threads last.
    const practice = ofDigits(62, 3)
    await ourFactoring(practice).run()
    await onThreads('exact-ts', practice, 2).run()
    return {
      count: ns.length,
      runsOnce: true,
      ours: onThreads('exact-ts', ns, 2),
      peers: [{ ...ourFactoring(ns), name: 'primeFactors', target: 1.7, isYardstick: true }],
    }
  },
}

export const factoringRows: ReadonlyArray<Row> = [
  {
    title: 'primeFactors, two 32-bit primes',
    prepare: () => {
      const ns = semiprimes(32, 1000)
      return {
        count: ns.length,
        ours: ourFactoring(ns),
        peers: [
          { ...command('GNU factor', 'factor', [], ns.join('\n')), target: 1 },
          { ...pariFactoring(ns), target: 2 },
        ],
      }
    },
  },
  sieveRow(24, 200, 1.5),
  sieveRow(30, 100, 1.5),
  sieveRow(40, 20, 3, 1),
  sieveRow(50, 6, 3, 1),
  sieveRow(60, 3, 3, 2),
  sieveRow(70, 1, 3),
  longRow,
  threadsRow,
]
