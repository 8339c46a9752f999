import * as F from '@exact-ts/fraction'
import { evaluate, evaluateWith, parseReal, parseRealWith } from '@exact-ts/parse'
import * as R from '@exact-ts/real'
import * as E from 'fp-ts/lib/Either.js'
import { outcome } from './outcome.js'

const asReal = (parsed) => outcome(E.flatMap(parsed, R.toFraction))

test.each([
  ['5!', '120'],
  ['-3!^2', '-36'],
  ['2^3!', '64'],
  ['1/3!', '1/6'],
  ['(3!)!', '720'],
  ['3!!', '!ambiguous'],
  ['(-1)!', '!OutOfDomain'],
  ['-7 mod 3', '2'],
  ['1 + 2 * 4 mod 5', '4'],
  ['mod(7/2, -1)', '-1/2'],
  ['1 mod 0', '!DivisionByZero'],
  ['abs(-1,5) + floor(-1/2) + ceil(1/2)', '3/2'],
  ['round(5/2) - round(-5/2) + round(0.49)', '6'],
  ['min(3, 1/2, 2) + max(1,2,3)', '7/2'],
  ...['max(1,5, 1)', 'gcd(12, 18,24)', 'round(2.567,2)'].map((text) => [text, '!ambiguous']),
  ['max(1,000,2)', '!ambiguous'],
  ['gcd(12,18) + lcm(4, 6, 10) + gcd(1/2, 1/3)', '397/6'],
  ['binomial(52, 5)', '2598960'],
  ['binomial(-4, 3) + binomial(1/2, 2) + binomial(3, 5)', '-161/8'],
  ['binomial(10^30, 10^30 - 1)', `1${'0'.repeat(30)}`],
  ['binomial(5, 1/2)', '!OutOfDomain'],
  ['max(1)', '!syntax'],
  ['abs(1, 2)', '!syntax'],
  ['abs 1', '!syntax'],
  ['x + 1', '!syntax'],
  ['constructor(1)', '!syntax'],
  ['1 modulo 2', '!syntax'],
])('%s is %s, as a fraction and as a real', (text, expected) =>
  expect([outcome(evaluate(text)), asReal(parseReal(text))]).toEqual([expected, expected]),
)

test.each(['(10^9)!', '(10^400)!', 'binomial(10^9, 10^8)', 'binomial(1/3, 10^7)'])(
  '%s is too large',
  (text) => expect(outcome(evaluate(text))).toBe('!TooLarge'),
)

test.each([
  ['2 * größe_2 - x', { größe_2: 4n, x: F.unsafeMake(1, 2) }, {}, '15/2'],
  ['e + max(max, 1)', { e: 1n, max: 5n }, {}, '6'],
  ['toString', {}, {}, '!syntax'],
  ['2x', { x: 1n }, {}, '!syntax'],
  ['ff + x + abs(-e)', { x: 1n }, { radix: 16 }, '270'],
  ['max(1,5,2)', {}, { locale: 'de' }, '!ambiguous'],
  ['max(1,5, x)', { x: 1n }, { locale: 'de' }, '3/2'],
])('%s with variables %#', (text, variables, options, expected) => {
  const all = { ...options, variables }
  expect([outcome(evaluateWith(text, all)), asReal(parseRealWith(text, all))]).toEqual([
    expected,
    expected,
  ])
})

test('parseReal computes nothing, so only the text can be at fault', () => {
  expect(['1/0', 'log(-1)', '9^9^9^9', '1e999999999'].map((text) => parseReal(text)._tag)).toEqual(
    Array(4).fill('Right'),
  )
  expect(asReal(parseReal('ln(e) + sin(π) + 1e999999999 / 1e999999998 + 0x1p-1'))).toBe('23/2')
  expect(asReal(parseReal(Array(40_000).fill('1').join('+')))).toBe('40000')
})

test.each([
  ['-(2^3 - 1) * 2 / 4 + 1', '-5/2'],
  ['1/₂', '1/2'],
  ['0x3p-2', '3/4'],
  ['0x3p-2%', '3/400'],
  ['0e99999999999999999', '0'],
  ['1e99999999999999999', '!tooLarge'],
  ['1⁄-2', '-1/2'],
])('the real %j is %s', (text, expected) => expect(asReal(parseReal(text))).toBe(expected))

test('π and ln are other names of pi and log', () =>
  expect(parseReal('ln(π)')).toEqual({ _tag: 'Right', right: R.log(R.pi) }))
