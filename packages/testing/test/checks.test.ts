import * as F from '@exact-ts/fraction'
import { FractionFromNumber, FractionFromString } from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import * as N from 'fp-ts/lib/number.js'

const fractions = T.fraction()
const digits = fc.nat(3)
const ring = (changes) => T.ringLaws({ ...F.Ring, ...changes }, F.Eq, fractions)
const field = (changes) => T.fieldLaws({ ...F.Field, ...changes }, F.Eq, fractions)

test.each([
  ['equals is reflexive', T.eqLaws(N.Eq, fc.constantFrom(1, NaN))],
  ['equals is symmetric', T.eqLaws({ equals: (a, b) => a <= b }, digits)],
  ['equals is transitive', T.eqLaws({ equals: (a, b) => Math.abs(a - b) <= 1 }, digits)],
  ['compare gives -1, 0 or 1', T.ordLaws({ ...N.Eq, compare: (a, b) => a - b }, digits)],
  [
    'compare is antisymmetric',
    T.ordLaws({ ...N.Eq, compare: (a, b) => (a === b ? 0 : 1) }, digits),
  ],
  [
    'compare is transitive',
    T.ordLaws({ ...N.Eq, compare: (a, b) => [0, 1, -1][(a - b + 3) % 3] }, fc.nat(2)),
  ],
  ['compare agrees with equals', T.ordLaws({ ...N.Eq, compare: () => 0 }, digits)],
  [
    'concat is associative',
    T.monoidLaws(
      N.MonoidSum,
      N.Eq,
      fc.nat(99).map((n) => n / 10),
    ),
  ],
  ['empty is an identity', T.monoidLaws({ concat: F.add, empty: F.one }, F.Eq, fractions)],
  ['add is commutative', ring({ add: (a) => a })],
  ['sub undoes add', ring({ sub: F.add })],
  ['mul distributes over add', ring({ mul: F.add })],
  ['zero annihilates', ring({ mul: F.max })],
  ['one is not zero', field({ one: F.zero })],
  ['mul is commutative', field({ mul: (a) => a })],
  ['div undoes mul', field({ div: (a, b) => F.wholePart(F.Field.div(a, b)) })],
  ['mod is zero', field({ mod: (a, b) => F.mod(a, b).right })],
  ['degree is 1', field({ degree: () => 0 })],
  [
    'is accepts every value',
    T.codecLaws({ ...FractionFromString, is: F.isInteger }, F.Eq, fractions),
  ],
  ['decode undoes encode', T.codecLaws(FractionFromNumber, F.Eq, fractions)],
  [
    'the trip survives JSON',
    T.codecLaws({ is: F.isFraction, encode: (x) => x, decode: F.div(1n) }, F.Eq, fractions),
  ],
])('a wrong instance breaks "%s"', (name, laws) => {
  expect(T.checkLaws(laws).left.map((law) => law.name)).toContain(name)
})

const board = {
  input: fc.nat(1000),
  implementation: (n) => n + n,
  reference: (n) => 2 * n,
  eq: N.Eq,
  runs: 300,
  seed: 7,
}

test('a scoreboard counts its bins', () => {
  const { runs, seed, hits } = T.scoreboard({
    ...board,
    bins: { odd: (n) => n % 2 === 1, even: (_, twice) => twice % 4 === 0 },
  }).right
  expect([runs, seed, hits.odd + hits.even]).toEqual([300, 7, 300])
})

test('a scoreboard fails on a shrunk mismatch, a throw, or an empty bin', () => {
  expect(
    T.scoreboard({ ...board, implementation: (n) => Math.min(2 * n, 100) }).left,
  ).toMatchObject({ _tag: 'Mismatch', input: 51, expected: 102, actual: 100, seed: 7 })
  expect(
    T.scoreboard({ ...board, implementation: (n) => 2 * Number(n.toFixed(n)) }).left,
  ).toMatchObject({ _tag: 'Threw', input: 101 })
  expect(
    T.scoreboard({ ...board, bins: { any: () => true, negative: (n) => n < 0 } }).left,
  ).toMatchObject({ _tag: 'Uncovered', bins: ['negative'] })
})
