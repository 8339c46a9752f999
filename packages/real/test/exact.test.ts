import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { parseReal } from '@exact-ts/parse'
import * as R from '@exact-ts/real'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, value } from '../../tooling/test/support.js'

const read = (text) => value(parseReal(text))
const outcome = (answer, show = String) =>
  answer._tag === 'Right' ? show(answer.right) : `!${fault(answer)}`

// Each is an identity of school algebra or of a table of integrals.
test.each([
  ['sqrt(1000003^2 * 1000033) - 1000003 * sqrt(1000033)', '0'],
  ['sqrt(2) * sqrt(3) / sqrt(6)', '1'],
  ['(1 + sqrt(2)) * (1 - sqrt(2))', '-1'],
  ['(1 + sqrt(5))/2 - 2/(1 + sqrt(5))', '1'],
  ['(((1 + sqrt(5))/2)^30 - ((1 - sqrt(5))/2)^30) / sqrt(5)', '832040'],
  ['cbrt(2)^3 + (1.05^(1/12))^12', '61/20'],
  ['(-8)^(2/3) + root(-1/32, -5)', '2'],
  ['root(32, 5/2) + root(-3, -1/2) + root(0, 1/2) + root(-8, 3/2)', '73/9'],
  ['sqrt(1 + pi)^2 - pi', '1'],
  ['hypot(3 * pi, 4 * pi) / pi', '5'],
  ['log(6) - log(2) - log(3)', '0'],
  ['log(1000003 * 1000033) - log(1000003) - log(1000033)', '0'],
  ['log10(0.001) + log2(sqrt(8)) + logBase(27, 9)', '0'],
  ['exp(2 * log(3)) + exp(1)^2 / exp(2) + 2^(log(5)/log(2) * 0)', '11'],
  ['log(exp(sin(1))) - sin(1)', '0'],
  ['exp(log(1 + pi)) - pi', '1'],
  ['sin(10^30 * pi + pi/6)', '1/2'],
  ['tan(pi/12) + sqrt(3)', '2'],
  ['4 * cos(pi/5) - sqrt(5)', '1'],
  ['(asin(sqrt(3)/2) + acos(-1/2) + atan(1) + atan2(-1, -sqrt(3))) / pi', '5/12'],
  ['sinPi(7/6) + cosPi(1) + tanPi(-1/4)', '-5/2'],
  ['gamma(1/2)^2 / pi + gamma(-3/2) / sqrt(pi)', '7/3'],
  ['zeta(4) / pi^4 + zeta(-1)', '-13/180'],
  ['sin(1 + pi) - sin(pi + 1)', '0'],
  ['sin(1) / sin(1)', '1'],
  ['abs(3 - pi) - max(pi, e) + min(3, pi)', '0'],
  ['floor(pi) / 10 + ceil(-e) + round(-2.5)', '-47/10'],
  ['(pi mod 1) - pi', '-3'],
  ['10^(10^9) / 10^(10^9 - 2)', '100'],
  ['binomial(1000, 998) + pochhammer(-3, 10^9) + beta(2, -3)', '2997001/6'],
  ['0^0', '1'],
  ['sin(1) * 2/sin(1) + e^pi - exp(pi)', '2'],
  ['3^(10^6) mod 7 + (-1)^(10^200000) + gcd(2^(10^6), 6)', '7'],
  ['30000!/29999! + binomial(-1, 10^5) + binomial(20000, 10000) / binomial(19999, 9999)', '30003'],
  ['(-8)^tanh(log(2)/2)', '!Undecided'],
  ['gcd(sin(1)^2 + cos(1)^2, 6)', '!Undecided'],
  ...['sqrt(2)', 'pi', 'log(2)', 'e + sqrt(2)', '2^(1/3) + sqrt(3)'].map((text) => [
    text,
    '!Inexact',
  ]),
  ...['pi + e', 'euler', 'sin(1)^2 + cos(1)^2'].map((text) => [text, '!Undecided']),
  ['9^9^9', '!TooLarge'],
])('%s is the fraction %s', (text, expected) =>
  expect(outcome(R.toFraction(read(text)), F.toString)).toBe(expected),
)

test.each([
  ...[
    '0 * log(-1)',
    'sqrt(-pi)^2',
    'log(1 - pi) - log(1 - pi)',
    'exp(log(-sin(1)))',
    '(-8)^(1/2)',
    '(-2)^pi',
  ]
    .concat([
      'asin(pi)',
      'gamma(-3)',
      'log(sin(pi))',
      'tan(3 * pi/2)',
      'root(2, 0)',
      'root(-1, 2/3)',
      'root(-2, pi)',
      'gcd(pi, 2)',
      'jn(1, 1/2)',
      'logBase(2, 1)',
    ])
    .concat(['binomial(5, -1)', 'atan2(0, 0)', 'zeta(cos(0))', 'beta(-1, 1/2)', '(-1)!'])
    .map((text) => [text, 'OutOfDomain']),
  ...['0 / 0', '0 * (1/(sqrt(4) - 2))', '0^-1', '0^(-1/2)', 'pi mod 0'].map((text) => [
    text,
    'DivisionByZero',
  ]),
  ['0 / (sin(1)^2 + cos(1)^2 - 1)', 'Undecided'],
  ['0 * sqrt(sin(1)^2 + cos(1)^2 - 1)', 'Undecided'],
])('no cancelling hides that %s is %s', (text, tag) => {
  for (const question of [R.sign, R.toFraction, R.toFixed(2, 'floor'), R.enclose(10)])
    expect(fault(question(read(text)))).toBe(tag)
})

// From mpmath.
test.each([
  ['root(2, pi)', '1.2468689889006383055'],
  ['root(sqrt(2), -e)', '0.88029579375909250208'],
  ['root(0, pi) + root(1, pi)', '1.0000000000000000000'],
])('a degree may be irrational: %s is %s', (text, digits) =>
  expect(outcome(R.toPrecision(read(text), 20, 'halfEven'))).toBe(digits),
)

test('rational work stays exact', () =>
  forAll(T.fraction(), T.fraction(), fc.integer({ min: 0, max: 9 }), (x, y, n) => {
    const [top, bottom] = [
      x.numerator * y.denominator - y.numerator * x.denominator,
      x.denominator * y.denominator,
    ]
    expect(R.toFraction(R.pow(R.sub(x, y), n))).toEqual(
      F.make(top ** BigInt(n), bottom ** BigInt(n)),
    )
  }))

test('a multiple of a square root is found under any square', () =>
  forAll(fc.bigInt(1n, 2n ** 70n), fc.bigInt(1n, 2n ** 70n), (a, b) =>
    expect(R.compare(R.sqrt(a * a * b), R.mul(R.sqrt(b), a))).toEqual({ _tag: 'Right', right: 0 }),
  ))

test('decimals and floats come in exactly, at any exponent', () => {
  const vast = B.ldexp(B.fromInteger(3n), 2 ** 50, B.context({ precision: 2 }))
  expect(
    value(R.toFloat(R.fromFloat(vast), B.context({ precision: 2, rounding: 'floor' }))),
  ).toEqual(vast)
  expect(value(R.toPrecision(R.fromDecimal(D.unsafeMake(125, -999_999)), 2, 'halfEven'))).toBe(
    '1.2e-999997',
  )
  for (const x of [B.nan, B.infinity]) expect(fault(R.sign(R.fromFloat(x)))).toBe('OutOfDomain')
  expect(fault(R.sign(R.pow(2n, 0.5)))).toBe('OutOfDomain')
})
