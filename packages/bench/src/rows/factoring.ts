import { orThrow } from '@exact-ts/core/internal'
import * as P from '@exact-ts/primes'
import { command, pari } from '../programs.js'
import { type Contender, type Row, timed } from '../Row.js'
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

const sieveRow = (digits: number, count: number, target: number): Row => ({
  title: `primeFactors, two equal-sized primes, ${digits} digits`,
  prepare: async () => {
    const { default: divisorOf } = await import('quadraticsievefactorization')
    const ns = semiprimes(Math.floor((digits * Math.log2(10)) / 2 + 0.5), count)
    const both = (n: bigint, d: bigint): ReadonlyArray<bigint> =>
      d * d < n ? [d, n / d] : [n / d, d]
    const peers = [
      pariFactoring(ns),
      factoring('quadraticsievefactorization', ns, (n) => both(n, divisorOf(n))),
    ]
    return { count, ours: ourFactoring(ns), peers: peers.map((peer) => ({ ...peer, target })) }
  },
})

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
  sieveRow(40, 20, 1),
  sieveRow(50, 6, 1),
  sieveRow(60, 3, 2),
]
