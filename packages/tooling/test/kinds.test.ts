import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import * as I from '@exact-ts/integer'
import * as L from '@exact-ts/linalg/real'
import * as P from '@exact-ts/parse'
import { isPrime } from '@exact-ts/primes'
import { verdict } from '../src/sweep/verdict.js'
import { value } from './support.js'

const revived = (x) =>
  JSON.parse(JSON.stringify(x, (_, part) => (typeof part === 'bigint' ? `${part}` : part)))

const [price, half, mixed] = [
  D.unsafeMake(150, -2),
  F.unsafeMake(1, 2),
  F.unsafeMakeMixed(-2, 3, 4),
]

test.each([
  [() => D.add(revived(price), revived(price)), /a Decimal.*coefficient: "150".*DecimalFromString/],
  [() => D.add(G.fromInteger(-5n), 1n), /a Decimal.*toDecimal/],
  [() => D.MonoidSum.concat(price, half), /a Decimal.*fromFraction/],
  [() => D.mul(price, 1.08), /not 1\.08.*fromNumber/],
  [() => F.toMathML({ numerator: '<b>', denominator: 2n }), /a Fraction.*FractionFromStruct/],
  [() => F.Ord.compare(half, { numerator: 1, denominator: 2 }), /a Fraction/],
  [() => F.sum(['1/2']), /parseFraction/],
  [() => F.toString(revived(mixed)), /a Mixed.*MixedFromString/],
  [() => F.make('1', 2), /a bigint or a number/],
  [() => X.add(X.nan, half), /an Extended.*fromFraction/],
  [() => G.add(G.one, price, G.decimal64), /decimal\/ieee.*fromDecimal/],
  [() => B.mul(B.nan, 2, B.binary64), /a Float.*fromNumber/],
  [() => B.sqrt(B.one, G.decimal64), /a binary Context/],
  [() => Z.exp(B.one, B.binary64), /a Complex.*fromReal/],
  [() => I.sum(['1', '2']), /a bigint.*BigIntFromString/],
  [() => isPrime('7'), /a bigint or a number/],
  [() => L.diagonal([null]), /a Float, not null/],
  [() => P.FractionFromStruct.encode(price), /a Fraction.*toFraction/],
])('a value of the wrong kind throws: %#', (call, message) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(message)
})

test('the advice works', () => {
  expect(value(P.FractionFromStruct.decode(revived(half)))).toEqual(half)
  expect(value(P.DecimalFromString.decode(revived(P.DecimalFromString.encode(price))))).toEqual(
    price,
  )
  expect(D.toString(D.add(value(G.toDecimal(G.fromInteger(-5n))), 1n))).toBe('-4')
  expect(F.add(D.toFraction(price), half)).toEqual(F.fromInteger(2n))
})

test('a Mixed serves as a fraction, and a whole number as an integer', () => {
  expect(F.add(mixed, 3)).toEqual(F.unsafeMake(1, 4))
  expect(F.MonoidSum.concat(mixed, half)).toEqual(F.unsafeMake(-9, 4))
  expect(P.FractionFromStruct.encode(mixed)).toEqual({ numerator: '-11', denominator: '4' })
  expect(D.toString(D.mul(price, 3))).toBe('4.50')
  expect([I.abs(-5), I.gcd(4, 6), I.toRadix(255, 16)]).toEqual([5, 2n, 'ff'])
})

describe('the sweep', () => {
  const answer = { ending: 'answer', value: 1 }
  const thrown = (error, deliberate = true) => ({ ending: 'throw', error, deliberate })
  const judge = (call, outcome, control) =>
    verdict({ givesEither: true }, { ...call, args: [outcome], control: [control] }, ([end]) =>
      Promise.resolve(end),
    )

  test('wants our own TypeError for a value of the wrong kind', async () => {
    const misfit = { kind: 'misfit', mayAnswer: false, isSetting: false }
    expect(await judge(misfit, thrown(new TypeError()), answer)).toBe(false)
    expect(await judge(misfit, thrown(new TypeError(), false), answer)).toMatch(/wrong kind/)
    expect(await judge(misfit, answer, answer)).toMatch(/wrong kind/)
  })

  test('lets a function that gives an Either throw on a setting, but not on data', async () => {
    const refusal = thrown(new RangeError())
    expect(await judge({ kind: 'edge' }, refusal, refusal)).toBe(false)
    expect(await judge({ kind: 'edge' }, refusal, answer)).toMatch(/on data/)
  })
})
