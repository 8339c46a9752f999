import { minimum } from '@exact-ts/analysis/proven'
import * as B from '@exact-ts/float'
import * as R from '@exact-ts/real'
import { value } from '../../../tooling/test/support.js'
import { expectSharp, formula, hundredDigits, over, real, refusal } from './problems.js'

const check = (context) => (f, low, high, truth) => {
  const found = value(minimum(formula(f), over(low, high, context)))
  expectSharp(found.minimum, truth, context)
  const at = R.fromFloat(found.at)
  expect(value(R.compare(at, real(low)))).toBeGreaterThanOrEqual(0)
  expect(value(R.compare(at, real(high)))).toBeLessThanOrEqual(0)
  const allowed = real(`${truth} + ${truth === 0 ? 1 : `6*abs(${truth})`}/2^${context.precision}`)
  expect(value(R.compare(formula(f)(at), allowed))).toBe(-1)
}

test.each([
  ['x*exp(x)', -5, 5, '-1/e'],
  // From mpmath.
  ['sin(x) + sin(10*x/3)', 2.7, 7.5, '-1.899599349152113352000136565220'],
  ['sqrt(x - 1)', 1, 2, 0],
  ['x', 0.1, 1, 0.1],
  ['-x', 0, 'pi', '-pi'],
  ['abs(x - 1/3)', 0, 1, 0],
  ['sqrt(abs(x - 1/3)) + 1', 0, 1, 1],
  ['max(sin(x), cos(x))', 0, 10, '-sqrt(1/2)'],
  ['sin(1/x)', 0.01, 1, -1],
  ['x^4 - 4*x^2 + 4', 0, 2, 0],
  ['x^4 - 4*x^3 + 6*x^2 - 4*x + 1', 0, 3, 0],
  ['(x^2 - 2)^2 + 1e-100', 0, 2, '1e-100'],
  ['x^x', 0, 1, 'exp(-1/e)'],
  ['x^1.5 - x', 0, 1, '-4/27'],
  ['min(x^2, 1 - 3/(1 + 1e40*(x - 0.7)^2))', -1, 1, -2],
  ['x^2 + 10 - 10*cos(2*pi*x)', -5.12, 5.12, 0],
  ['5', 0, 1, 5],
])('%s from %s to %s', check(B.binary64))

describe.each([B.binary16, hundredDigits])('at $precision bits', (context) => {
  test.each([
    ['x*log(x)', 0, 1, '-1/e'],
    ['abs(x^2 - 2) + x/4', 0, 2, 'sqrt(2)/4'],
  ])('%s', check(context))
})

test.each([
  ['exp(x) - 2*x', 0, 2, Math.LN2],
  ['abs(x^2 - 2) + 1', 0, 2, Math.SQRT2],
  ['-sin(x)/x', -10, 10, 0],
])('the place of the minimum of %s is its nearest float', (f, low, high, at) =>
  expect(value(minimum(formula(f), over(low, high))).at).toEqual(B.fromNumber(at)),
)

test.each([
  ['tan(x)', 1, 2, /^DivisionByZero: .* near x = 1.570796327/],
  ['log(x)', 0, 1, /^OutOfDomain: log is infinite at x = 0/],
  ['-exp(exp(x))', 0, 100, /^TooLarge/],
])('%s from %s to %s is refused', (f, low, high, expected) =>
  expect(refusal(minimum(formula(f), over(low, high)))).toMatch(expected),
)
