import { integral } from '@exact-ts/analysis/proven'
import * as B from '@exact-ts/float'
import { value } from '../../../tooling/test/support.js'
import { expectSharp, formula, hundredDigits, over, refusal } from './problems.js'

// A decimal is from mpmath, at 60 digits.

const check = (context) => (f, low, high, truth) =>
  expectSharp(value(integral(formula(f), over(low, high, context))), truth, context)

// prettier-ignore
test.each([
  ['exp(x)', 0, 1, 'e - 1'],
  ['floor(x + 0.7)', 0, 1, '0.7'],
  ['sqrt(x)', 0, 1, '2/3'],
  ['0.92*cosh(x) - cos(x)', -1, 1, '1.84*sinh(1) - 2*sin(1)'],
  ['1/(x^4 + x^2 + 0.9)', -1, 1, '1.582232963729672933117468949026'],
  ['x^1.5', 0, 1, '0.4'],
  ['1/(1 + x^4)', 0, 1, '(pi + 2*asinh(1))/sqrt(32)'],
  ['2/(2 + sin(10*pi*x))', 0, 1, '2/sqrt(3)'],
  ['1/(1 + x)', 0, 1, 'log(2)'],
  ['1/(1 + exp(x))', 0, 1, '1 + log(2/(1 + e))'],
  ['x/(exp(x) - 1)', 0, 1, '0.777504634112248276417586545425'],
  ['sin(100*pi*x)/(pi*x)', 0.1, 1, '0.009098637539166842915557830641'],
  ['sqrt(50)*exp(-50*pi*x^2)', 0, 10, '(1 - erfc(sqrt(5000*pi)))/2'],
  ['25*exp(-25*x)', 0, 10, '1 - exp(-250)'],
  ['50/(pi*(2500*x^2 + 1))', 0, 10, 'atan(500)/pi'],
  ['50*(sin(50*pi*x)/(50*pi*x))^2', 0.01, 1, '0.112139303741637410270729817163'],
  ['cos(cos(x) + 3*sin(x) + 2*cos(2*x) + 3*sin(2*x) + 3*cos(3*x))', 0, 'pi', '0.838676342694429614542554699585'],
  ['1/(x^2 + 1.005)', -1, 1, '2*atan(1/sqrt(1.005))/sqrt(1.005)'],
  ['sech(10*(x - 0.2))^2 + sech(100*(x - 0.4))^4 + sech(1000*(x - 0.6))^6', 0, 1, '0.210802735500549277375643255705'],
])("Kahaner's bounded problems: %s", check(B.binary64))

test.each([
  ['abs(x^2 - 2)', 0, 2, '(8*sqrt(2) - 4)/3'],
  ['max(sin(x), cos(x))', 0, 'pi', '1 + sqrt(2)'],
  ['min(1/x, 1)', 0, 'e', '2'],
  ['abs(x - 1/3)/(x - 1/3)', 0, 1, '1/3'],
  ['ceil(x) + round(x) + mod(x, 1)', -1, 2, '3 + 1.5 + 1.5'],
  ['sqrt(x - x^2)', 0, 1, 'pi/8'],
  ['cbrt(x)', -1, 8, '45/4'],
  ['x^pi', 0, 1, '1/(pi + 1)'],
  ['sin(x)/x', -10, 10, '3.316695188437748098661943758779'],
  ['1/x - cot(x)', 0, 'pi/2', 'log(pi/2)'],
  ['sqrt(x)*log(x)', 0, 1, '-4/9'],
  ['x^x', 0, 1, '0.783430510712134407059264386526'],
  ['atan(1/x)', 0, 1, 'pi/4 + log(2)/2'],
  ['exp(-1e12*(x - 1/3)^2)', 0, 1, 'sqrt(pi)/1e6'],
  ['1/(1 + x^2)', '-1e30', '1e30', '2*atan(1e30)'],
  ['sin(300*x)', 0, 1, '(1 - cos(300))/300'],
  ['sin(x) + 1e-40', 0, '2*pi', '2e-40*pi'],
  ['expm1(x)', -1, 1, '2*sinh(1) - 2'],
  ['x', 1, '1 + 1e-200', '1e-200 + 1e-400/2'],
  ['x^2', 1, 0, '-1/3'],
])('%s from %s to %s', check(B.binary64))

describe.each([B.binary16, hundredDigits])('at $precision bits', (context) => {
  test.each([
    ['1/(1 + 25*x^2)', -1, 1, '2*atan(5)/5'],
    ['abs(x - 1/3)*exp(x)', 0, 1, '2*exp(1/3) - e/3 - 4/3'],
  ])('%s', check(context))
})

test.each([
  ['x^3*cos(x)', '-pi', 'pi'],
  ['exp(x)', 2, 2],
])('%s from %s to %s is exactly 0', (f, low, high) =>
  expect(value(integral(formula(f), over(low, high)))).toEqual({ low: B.zero, high: B.zero }),
)

test('a zero that is not recognised is held to twice the precision', () => {
  const { low, high } = value(integral(formula('cos(x)'), { ...over(0, 'pi'), effort: 0.1 }))
  expect([B.toNumber(low) <= 0, B.toNumber(high) >= 0]).toEqual([true, true])
  expect(B.toNumber(high) - B.toNumber(low)).toBeLessThan(2 ** -106)
})

test.each([
  ['1/sqrt(x)', 0, 1, /^DivisionByZero: .* at x = 0,/],
  ['log(x)', 0, 1, /^OutOfDomain: log is infinite at x = 0,/],
  ['1/x', -1, 1, /^DivisionByZero: .* at x = 0,/],
  ['1/(x^2 - 2)', 0, 2, /^DivisionByZero: .* near x = 1.414213562,/],
  ['x/max(x, 0)', -1, 1, /^DivisionByZero/],
  ['0*log(x - 5)', 0, 1, /^OutOfDomain: .* at x = 0:/],
  ['sqrt((x - 0.7)^2 - 1e-30)', 0, 1, /^OutOfDomain: .* x = 0.7:/],
  ['exp(x)', 0, 1000, /^Overflow/],
])('%s from %s to %s is refused', (f, low, high, expected) =>
  expect(refusal(integral(formula(f), over(low, high)))).toMatch(expected),
)

test('too much work is refused, and more effort does it', () => {
  const within = (effort) => refusal(integral(formula('sin(200*x)'), { ...over(0, 1), effort }))
  expect(within(0.001)).toMatch(/^Undecided: the work ran out between x = .*effort/)
  expect(within(0.1)).toBe('Right')
})
