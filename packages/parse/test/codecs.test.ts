import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import * as I from '@exact-ts/integer'
import * as P from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { obeys, value } from '../../tooling/test/support.js'

describe.each([
  ['FractionFromString', P.FractionFromString, F.Eq, T.fraction()],
  ['FractionFromStruct', P.FractionFromStruct, F.Eq, T.fraction()],
  [
    'FractionFromNumber',
    P.FractionFromNumber,
    F.Eq,
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => value(F.fromNumber(n))),
  ],
  ['MixedFromString', P.MixedFromString, F.EqMixedByParts, T.mixed()],
  ['BigIntFromString', P.BigIntFromString, I.Eq, T.integer()],
  ['ExtendedFromString', P.ExtendedFromString, X.Eq, T.extended()],
  ['PrimeFromString', P.PrimeFromString, I.Eq, T.prime()],
  ['fractions in radix 62', P.fractionFromStringWith({ radix: 62 }), F.Eq, T.fraction()],
  [
    'mixed numbers in fr-FR',
    P.mixedFromStringWith({ locale: 'fr-FR' }),
    F.EqMixedByParts,
    T.mixedWith({ maxBits: 10 }),
  ],
  ['integers in radix 16', P.bigIntFromStringWith({ radix: 16 }), I.Eq, T.integer()],
])('%s', (_, codec, eq, values) => {
  obeys(T.codecLaws(codec, eq, values))
  test.each([[5n], [null], [{}], ['?'], [NaN]])('rejects %p with its path', (bad) => {
    for (const line of PathReporter.report(
      t.type({ rows: t.array(codec) }).decode({ rows: [bad] }),
    ))
      expect(line).toMatch(/^rows\.0[.:]/)
  })
})

test.each([
  [P.positive(P.FractionFromString), ['1/9'], ['0', '-1', 'x']],
  [P.nonNegative(P.MixedFromString), ['0', '1 1/2'], ['-0 1/2']],
  [P.nonZero(P.BigIntFromString), ['-1'], ['0']],
  [P.between(P.FractionFromNumber, 0n, 1n), [0, 1], [-0.1, 1.1]],
  [P.PositiveInt, [1, 2 ** 53 - 1], [0, 1.5, 2 ** 53, '1', 1n]],
  [P.Prime, [2, 2n ** 127n - 1n], [1, -7, 4033, 2.5, '7', 2n ** 9689n - 1n]],
])('refinement %#', (codec, good, bad) => {
  for (const input of good) expect(codec.is(value(codec.decode(input)))).toBe(true)
  for (const input of bad)
    expect(PathReporter.report(t.type({ x: codec }).decode({ x: input }))).toEqual([
      expect.stringMatching(/^x: /),
    ])
})

test('a Standard Schema gives each issue the path through the data', () => {
  const { validate } = P.toStandardSchema(
    t.type({ rows: t.array(t.union([t.null, t.type({ amount: P.FractionFromString })])) }),
  )['~standard']
  expect(validate({ rows: [null, { amount: '½' }] })).toEqual({
    value: { rows: [null, { amount: F.unsafeMake(1, 2) }] },
  })
  expect(validate({ rows: [null, { amount: '1/0' }] }).issues).toEqual([
    { message: 'expected null but found an object', path: ['rows', 1] },
    { message: 'the denominator is zero', path: ['rows', 1, 'amount'] },
  ])
})
