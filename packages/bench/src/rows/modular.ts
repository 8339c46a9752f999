import { orThrow } from '@exact-ts/core/internal'
import * as I from '@exact-ts/integer'
import * as P from '@exact-ts/primes'
import { ecm, finish, planFor, sigmaOf } from '@exact-ts/primes/internal'
import { gmpEcm, pari } from '../programs.js'
import { type Row, each, timed } from '../Row.js'
import { seededBits } from '../seededBits.js'

const TARGET = 0.6

/** Sizes in bits, and how many operations keep PARI's clock of milliseconds busy. */
const SIZES = [
  [128, 8000],
  [256, 2400],
  [1024, 80],
  [2048, 16],
] as const

/** The inputs are this many, taken in turn. */
const DISTINCT = 8

const listOf = (make: () => bigint): ReadonlyArray<bigint> => Array.from({ length: DISTINCT }, make)

const powerRow = (bits: number, count: number, parity: 'odd' | 'even'): Row => ({
  title: `modPow, ${bits} bits, ${parity} modulus`,
  prepare: () => {
    const random = seededBits()
    const [bases, exponents] = [listOf(() => random(bits - 1)), listOf(() => random(bits))]
    const moduli = listOf(() => (parity === 'odd' ? random(bits) | 1n : random(bits - 1) << 1n))
    const power = (k: number): bigint => orThrow(I.modPow(bases[k], exponents[k], moduli[k]))
    const peer = pari(
      `b=[${bases.join()}];e=[${exponents.join()}];m=[${moduli.join()}]`,
      `vector(${count},i,my(k=(i-1)%${DISTINCT}+1);lift(Mod(b[k],m[k])^e[k]))`,
      'r',
    )
    return {
      count,
      ours: each('exact-ts', count, (i) => power(i % DISTINCT), String),
      peers: [{ ...peer, target: TARGET }],
    }
  },
})

const primeRow = (bits: number, count: number): Row => ({
  title: `isPrime, a prime of ${bits} bits`,
  prepare: () => {
    const random = seededBits()
    const primes = listOf(() => P.nextPrime(random(bits)))
    const peer = pari(
      `p=[${primes.join()}]`,
      `vector(${count},i,ispseudoprime(p[(i-1)%${DISTINCT}+1]))`,
      'r',
    )
    return {
      count,
      ours: each(
        'exact-ts',
        count,
        (i) => P.isPrime(primes[i % DISTINCT]),
        (b) => `${Number(b)}`,
      ),
      peers: [{ ...peer, target: TARGET }],
    }
  },
})

const nextPrimeRow: Row = {
  title: 'nextPrime(10^300)',
  prepare: () => ({
    count: 4,
    ours: each('exact-ts', 4, () => P.nextPrime(10n ** 300n), String),
    peers: [{ ...pari('', 'vector(4,i,nextprime(10^300))', 'r'), target: TARGET }],
  }),
}

/** The first curve to find the factor of the row below. */
const LUCKY_CURVE = 32

const curvesRow: Row = {
  title: 'ECM, a 25-digit factor of 100 digits, each curve at B1 = 50,000 and B2 = 4,000,000',
  prepare: () => {
    const random = seededBits()
    const n = P.nextPrime(random(83)) * P.nextPrime(random(249))
    const bounds = { firstBound: 50_000, secondBound: 4_000_000 }
    // Both run the same few curves, of which the last finds the factor.
    const count = 6
    const firstCurve = LUCKY_CURVE + 1 - count
    const plan = finish(planFor(bounds))
    const sigmas = Array.from({ length: count }, (_, i) => sigmaOf(plan, firstCurve + i))
    return {
      count,
      ours: timed('exact-ts', () => finish(ecm({ n, ...bounds, firstCurve, count })), String),
      peers: [{ ...gmpEcm(n, bounds.firstBound, bounds.secondBound, sigmas), target: 0.5 }],
    }
  },
}

export const modularRows: ReadonlyArray<Row> = [
  ...SIZES.map(([bits, count]) => powerRow(bits, count, 'odd')),
  powerRow(256, 2400, 'even'),
  ...SIZES.map(([bits, count]) => primeRow(bits, count / 2)),
  nextPrimeRow,
  curvesRow,
]
