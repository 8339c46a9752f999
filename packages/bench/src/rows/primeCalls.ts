import { type Result, orThrow } from '@exact-ts/core/internal'
import * as P from '@exact-ts/primes'
import { command, pari } from '../programs.js'
import { type Row, each, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

// Short calls on the numbers of everyday programs, beside a plain loop or PARI.

const factorsByTrial = (n: number): ReadonlyArray<number> => {
  const factors: number[] = []
  for (; n % 2 === 0; n /= 2) factors.push(2)
  for (let d = 3; d * d <= n; d += 2) for (; n % d === 0; n /= d) factors.push(d)
  if (n > 1) factors.push(n)
  return factors
}

const primesByTrial = (count: number): ReadonlyArray<number> => {
  const primes = [2]
  for (let n = 3; primes.length < count; n += 2) {
    let i = 0
    while (primes[i] * primes[i] <= n && n % primes[i] !== 0) i++
    if (primes[i] * primes[i] > n) primes.push(n)
  }
  return primes
}

const primesByPlainSieve = (limit: number): ReadonlyArray<number> => {
  const primes = [2]
  const composite = new Uint8Array((limit >> 1) + 1)
  for (let p = 3; p <= limit; p += 2) {
    if (composite[p >> 1]) continue
    primes.push(p)
    for (let multiple = p * p; multiple <= limit; multiple += 2 * p) composite[multiple >> 1] = 1
  }
  return primes
}

/** Integers from 4 on, as many of each length as of any other, up to `maxBits`. */
const ofEveryLength = (count: number, maxBits: number): ReadonlyArray<number> => {
  const random = seededBits()
  return Array.from({ length: count }, () =>
    Number(random(3 + (Number(random(32)) % (maxBits - 2)))),
  )
}

const between = (low: number, high: number, count: number): ReadonlyArray<number> => {
  const random = seededBits()
  return Array.from({ length: count }, () => low + (Number(random(48)) % (high - low + 1)))
}

type Listing = (n: number) => ReadonlyArray<number>

const loopRow = (
  title: string,
  inputs: () => ReadonlyArray<number>,
  ours: Listing,
  [name, loop]: readonly [string, Listing],
  target: number,
): Row => ({
  title,
  prepare: () => {
    const ns = inputs()
    return {
      count: ns.length,
      ours: each('exact-ts', ns.length, (i) => ours(ns[i]), String),
      peers: [{ ...each(name, ns.length, (i) => loop(ns[i]), String), target }],
    }
  },
})

const loopRows: ReadonlyArray<Row> = [
  loopRow(
    'primeFactors, numbers below 10^6',
    () => between(1, 999_999, 20_000),
    (n) => orThrow(P.primeFactors(n)),
    ['plain trial division', factorsByTrial],
    1.5,
  ),
  loopRow(
    'primes, the first 50 to 150',
    () => between(50, 150, 2000),
    (count) => P.Stream.toReadonlyArray(P.Stream.take(P.primes(), count)),
    ['plain trial division', primesByTrial],
    1,
  ),
  loopRow(
    'primesUpTo, bounds of up to 18 bits',
    () => ofEveryLength(200, 18),
    (limit) => P.Stream.toReadonlyArray(P.primesUpTo(limit)),
    ['a plain sieve', primesByPlainSieve],
    1,
  ),
]

/** An answer as PARI prints it, without the brackets. */
const show = (value: unknown): string => {
  if (typeof value === 'boolean') return `${Number(value)}`
  if (typeof value !== 'object' || value === null) return String(value)
  if ('_tag' in value)
    return show('value' in value ? value.value : orThrow(value as Result<unknown>))
  return Object.values(value).map(show).join()
}

/** The rows that `ours` and the GP function `theirs` make, on integers of every length up to `bits`. */
const pariRow = (
  name: string,
  ours: (n: number) => unknown,
  theirs: string,
  [count, bits]: readonly [count: number, bits: number] = [20_000, 32],
  asVector = 'x->x',
): Row => ({
  title: `${name}, numbers of up to ${bits} bits`,
  prepare: () => {
    const ns = ofEveryLength(count, bits)
    const peer = pari(`v=[${ns.join()}]`, `apply(${theirs},v)`, `concat(apply(${asVector},r))`)
    return {
      count,
      ours: each('exact-ts', count, (i) => ours(ns[i]), show),
      peers: [{ ...peer, target: 1 }],
    }
  },
})

/** The width of the short ranges. */
const WIDTH = 1000

const pariRows: ReadonlyArray<Row> = [
  pariRow('isPrime', P.isPrime, 'isprime', [200_000, 53]),
  pariRow('nextPrime', P.nextPrime, 'n->nextprime(n+1)', [20_000, 52]),
  pariRow('previousPrime', P.previousPrime, 'n->precprime(n-1)', [20_000, 52]),
  pariRow('factorize', P.factorize, 'factor', undefined, 'm->concat(Vec(m~))~'),
  pariRow('divisors', P.divisors, 'divisors'),
  pariRow('divisorCount', P.divisorCount, 'numdiv'),
  pariRow('divisorSum', P.divisorSum, 'sigma'),
  pariRow('totient', P.totient, 'eulerphi'),
  pariRow('radical', P.radical, 'n->vecprod(factor(n)[,1])'),
  pariRow('moebius', P.moebius, 'moebius'),
  pariRow('isSquareFree', P.isSquareFree, 'issquarefree'),
  // Nearly all of this is long products, which are GMP's in PARI and the engine's here.
  pariRow('primorial', (n) => P.primorial(BigInt(n)), 'n->vecprod(primes([2,n]))', [1000, 14]),
  pariRow('primeCount', P.primeCount, 'primepi', [300, 24]),
  pariRow('nthPrime', P.nthPrime, 'prime', [300, 20]),
  pariRow(
    `primesBetween n and n + ${WIDTH}`,
    (n) => P.Stream.toReadonlyArray(P.primesBetween(n, n + WIDTH)),
    `n->primes([n,n+${WIDTH}])`,
    [500, 48],
  ),
]

const productRow: Row = {
  title: 'fromFactors, numbers of up to 32 bits',
  prepare: () => {
    const ns = ofEveryLength(20_000, 32)
    const factors = ns.map((n) => orThrow(P.factorize(n)))
    const peer = pari(`v=apply(factor,[${ns.join()}])`, 'apply(factorback,v)', 'r')
    return {
      count: ns.length,
      ours: each('exact-ts', ns.length, (i) => P.fromFactors(factors[i]), show),
      peers: [{ ...peer, target: 1 }],
    }
  },
}

/** The peer counts bit patterns, and makes no pairs. */
const twinsRow: Row = {
  title: 'twinPrimes to 10^8',
  prepare: () => ({
    count: 1,
    ours: timed(
      'exact-ts',
      () => P.Stream.size(P.Stream.takeWhile(P.twinPrimes(), ([, q]) => q <= 1e8)),
      String,
    ),
    peers: [command('primesieve -t1, counting', 'primesieve', ['1e8', '-t1', '-q', '-c2'], '')],
  }),
}

export const primeCallRows: ReadonlyArray<Row> = [...loopRows, ...pariRows, productRow, twinsRow]
