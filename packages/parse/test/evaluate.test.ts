import * as F from '@exact-ts/fraction'
import { evaluate, evaluateWith } from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { forAll, refuses, value } from '../../tooling/test/support.js'
import { outcome } from './outcome.js'

test.each([
  ['2 3/4 + 1/2', '13/4'],
  ['3/4 * 2', '3/2'],
  ['1 - 1/2', '1/2'],
  ['1-1/2', '1/2'],
  ['2 1/4 - 1 1/2', '3/4'],
  ['-1 + 1/2', '-1/2'],
  ['0.1 + 0.2', '3/10'],
  ['1/2 ÷ 1/4', '2'],
  ['1/2 / 1/4', '2'],
  ['1/2/3', '1/6'],
  ['2/3^2', '2/9'],
  ['(2/3)^-2', '9/4'],
  ['-2^2', '-4'],
  ['2^3^2', '512'],
  ['64^(1/3)', '4'],
  ['1½ × 4', '6'],
  ['5 13/25 / 2 4/10', '23/10'],
  ['15% * 80', '12'],
  ['1/(2-2)', '!DivisionByZero'],
  ['2^(1/2)', '!Inexact'],
  ['9^9^9^9', '!TooLarge'],
  ['(1 + 2', '!syntax'],
  ['1 +', '!syntax'],
  ['1.000 + 1.000,5', '!ambiguous'],
  ['1.5 + 1,5', '3'],
  ['3/4 1/2', '!syntax'],
  ['6/1½', '4'],
  ['1e3/2%', '!ambiguous'],
  ['9^1⁄2', '3'],
  ['2 -3/4', '5/4'],
  ['1 -1/2', '1/2'],
  ['6 / 2/3', '9'],
  ['6/2 / 3', '1'],
  ['6/ 2/3', '9'],
  ['8 ÷ 2 * 4', '16'],
  ['2^-1/2', '1/4'],
  ['3/-4', '-3/4'],
  ['2**3', '8'],
  ['1 - -−1', '0'],
  ['[1 + {2}] * (3)', '9'],
  ['-1 1/2 + 1', '-1/2'],
  ['1 1/2^2', '9/4'],
  ['1/2×10^3', '500'],
  ['0.1(6) * 6', '1'],
  ['1 +\n2', '3'],
  ['100 / 50%', '200'],
  ['100/50%', '!ambiguous'],
  ['1,000 + 1', '!ambiguous'],
  ['', '!empty'],
  ['2(3)', '!syntax'],
  ['(1]', '!syntax'],
  ['7 % 3', '!syntax'],
  ['2³/4', '!syntax'],
  ['1/0 +', '!syntax'],
  ['1 1/0', '!zeroDenominator'],
  ['(-4)^(1/2)', '!OutOfDomain'],
  ['1^(10^100)', '1'],
])('%j is %s', (text, expected) => expect(outcome(evaluate(text))).toBe(expected))

test('any tree has the value of its parts', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      T.fractionWith({ maxBits: 40 }).map((x) => [F.format(x, 's'), x]),
      fc
        .tuple(tie('tree'), fc.constantFrom(['+', F.add], ['-', F.sub], ['*', F.mul]), tie('tree'))
        .map(([[a, x], [sign, f], [b, y]]) => [`(${a} ${sign} ${b})`, f(x, y)]),
    ),
  }))
  forAll(tree, ([text, expected]) => expect(value(evaluate(text))).toEqual(expected))
})

test('nesting is limited, and length is not', () => {
  const nest = (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`
  expect(
    [
      nest(256),
      nest(257),
      `${'1^'.repeat(300)}1`,
      `${'-'.repeat(99_999)}1`,
      `${'1+'.repeat(49_999)}1`,
    ].map((text) => outcome(evaluate(text))),
  ).toEqual(['1', '!tooLarge', '!tooLarge', '-1', '50000'])
})

test('the budget covers the whole expression', () => {
  expect(evaluate('3^1000000')._tag).toBe('Right')
  for (const step of ['3^1000000*0', '1e999999*0', '0*⅟1e1000000'])
    expect(outcome(evaluate(Array(5000).fill(step).join('+')))).toBe('!TooLarge')
})

test.each([
  ['abs(-1/2) + floor(-1/2) + ceil(5/2)', '5/2'],
  ['round(5/2) - round(-1/2)', '4'],
  ['factorial (3) + 3 !', '12'],
  ['min(3, 1, 2) + max(1,3,2)', '4'],
  ['gcd(12,18,8) * lcm(2,3,4)', '24'],
  ['max((1,5), [2,5], {0,5})', '5/2'],
  ['max(1,2) + max(3,4)', '6'],
  ['max(1,2000,3)', '2000'],
  ['max((1),200,3)', '200'],
  ['mod(7,5, 2)', '3/2'],
  ['abs(1,5)', '3/2'],
  ['floor((1,5))', '1'],
  ['floor(1,5)', '1', { locale: 'de' }],
  ['max(1,5, 1)', '3/2', { locale: 'de' }],
  ['binomial(5, 2) + binomial(-2, 3)', '6'],
  ['binomial(1/2, 3)', '1/16'],
  ['7\n mod 4', '3'],
  ['7 modx', '!syntax'],
  ['2 ** 3 ÷ 4 × 3', '6'],
  ['1/2/ 2/4', '1'],
  ['1 / 50%', '2'],
  ['1/ 50%', '2'],
  ['2*50%', '1'],
  ['1/2½', '2/5'],
  ['1⁄2^2', '1/4'],
  ['1/₂^2', '1/4'],
  ['2¹/₂', '5/2'],
  ['%5', '!syntax'],
  ['1 100/3', '103/3'],
  ['abs\n(x_1)', '2', { variables: { x_1: -2n } }],
  ['abs + abs(abs)', '0', { variables: { abs: -2n } }],
  ['abs(-ab)', '171', { radix: 16 }],
  ['abs', `${10 * 36 * 36 + 11 * 36 + 28}`, { radix: 36 }],
  ['(1/0) + 1', '!DivisionByZero'],
  ['1 + (1/0)', '!DivisionByZero'],
  ['-1+1/2', '-1/2'],
  ['+2 - +1', '1'],
  ['2*10^2^2', '20000'],
  ['2/*3', '!syntax'],
  ['¹²/₂₅', '12/25'],
  ['mod(7,400)', '7'],
  ['floor(1, 5)', '!syntax'],
  ['1 100/3 / 2', '103/6'],
  ['1 100/12 1', '!ambiguous'],
])('%j comes to %s', (text, expected, ...[options = {}]) =>
  expect(outcome(evaluateWith(text, options))).toBe(expected),
)

test.each([
  ['(1/2)!', 'OutOfDomain', 'a factorial needs a whole number from 0, not 1/2'],
  ['binomial(3, -1)', 'OutOfDomain', 'binomial needs a whole number from 0, not -1'],
  ...['9999999!', '9^99999999', 'binomial(1e9, 1e7)', 'binomial(1/3, 100000)'].map((text) => [
    text,
    'TooLarge',
    'too large to work out quickly',
  ]),
  [`${'('.repeat(257)}1${')'.repeat(257)}`, 'tooLarge', 'nested deeper than 256'],
])('%j is refused with its cause', (text, tag, cause) => refuses(evaluate(text), tag, cause))

test('brackets may nest 256 deep', () =>
  expect(outcome(evaluate(`${'('.repeat(256)}1${')'.repeat(256)}`))).toBe('1'))

test('brackets side by side do not count as nesting', () =>
  expect(outcome(evaluate(Array(300).fill('(1)').join('+')))).toBe('300'))
