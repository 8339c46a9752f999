import { roots } from '@exact-ts/analysis/proven'
import * as B from '@exact-ts/float'
import * as R from '@exact-ts/real'
import { upTo, value } from '../../../tooling/test/support.js'
import { expectSharp, formula, hundredDigits, over, refusal } from './problems.js'

const check = (context) => (f, low, high, truths) => {
  const found = value(roots(formula(f), over(low, high, context)))
  expect(found).toHaveLength(truths.length)
  found.forEach((root, i) => expectSharp(root, truths[i], context))
}

test.each([
  ['sin(1/x)', 0.01, 1, upTo(1, 31).map((k) => `1/(${32 - k}*pi)`)],
  ['sin(x)', 0, 'pi', [0, 'pi']],
  ['x - 0.1', 0.1, 1, [0.1]],
  ['x^2 - 2', 2, -2, ['-sqrt(2)', 'sqrt(2)']],
  ['(x^2 - 2)^2*exp(x)', 0, 2, ['sqrt(2)']],
  ['9*x^2 - 6*x + 1', 0, 3, ['1/3']],
  ['cos(x) + 1', 0, 10, ['pi', '3*pi']],
  ['x - sin(x)', -1, 2, [0]],
  ['sqrt(x) - x', 0, 1, [0, 1]],
  ['x^1.5 - x^2/2', 0, 5, [0, 4]],
  ['abs(x - 1/3)', 0, 1, ['1/3']],
  ['min(x - 1, 3 - x^2)', -3, 3, [1, 'sqrt(3)']],
  ['sin(x)/x', -4, 4, ['-pi', 'pi']],
  ['x*log(x)', 0, 2, [0, 1]],
  ['x^2 - 1e-400', -1, 1, ['-1e-200', '1e-200']],
  ['(x - 1)^2 - 1e-60', 0, 2, ['1 - 1e-30', '1 + 1e-30']],
  ['x^2 + 1e-60', -1, 1, []],
  ['exp(x) - 2', '-1e300', '1e300', ['log(2)']],
  ['exp(-x^2)', '-1e9', '1e9', []],
  ['1 - 2*exp(-1e20*(x - 0.7)^2)', 0, 1, ['0.7 - sqrt(log(2))/1e10', '0.7 + sqrt(log(2))/1e10']],
  ['x^(1/3 + 2/3^201) + 1/2', -1, 1, ['-(1/2)^(1/(1/3 + 2/3^201))']],
  ['x - 2', 2, 2, [2]],
])('%s from %s to %s', check(B.binary64))

describe.each([B.binary16, hundredDigits])('at $precision bits', (context) => {
  test.each([['sin(x) - 1/2', 0, 7, ['pi/6', '5*pi/6', '13*pi/6']]])('%s', check(context))
})

test('a root that is a float is given exactly, also from a polynomial that is multiplied out', () => {
  let coefficients = [1n]
  for (let k = 1n; k <= 7n; k++)
    coefficients = [...coefficients, 0n].map((c, i) => c - k * (coefficients[i - 1] ?? 0n))
  const f = (x) => coefficients.reduce((sum, c) => R.add(R.mul(sum, x), c), 0n)
  expect(value(roots(f, over(0, 11)))).toEqual(
    upTo(1, 7).map((k) => ({ low: B.fromNumber(k), high: B.fromNumber(k) })),
  )
})

test.each([
  ['x^4 - 4*x^2 + 4', 0, 2, /^Undecided: a root cannot be isolated near x = 1.414213562/],
  ['max(x, 0)', -1, 1, /^Undecided: .* zero everywhere between x = -1 and 0$/],
  ['tan(x)', 1, 2, /^DivisionByZero: .* near x = 1.570796327/],
  ['sin(1/x)', -1, 0, /^DivisionByZero: .* at x = 0,/],
  ['abs(x)/x', -1, 1, /^OutOfDomain: .* at x = 0, and jumps/],
  ['sqrt(x^2)/x + x', -1, 1, /^OutOfDomain: .* at x = 0, and jumps/],
  ['asin(x)', 0, 2, /^OutOfDomain: .* at x = 2: the argument of asin/],
  ['floor(x) - 1/2', 0, 2, /^Unsupported/],
])('%s from %s to %s is refused', (f, low, high, expected) =>
  expect(refusal(roots(formula(f), { ...over(low, high), effort: 0.05 }))).toMatch(expected),
)
