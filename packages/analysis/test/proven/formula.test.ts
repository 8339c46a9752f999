import { integral, minimum, roots } from '@exact-ts/analysis/proven'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as R from '@exact-ts/real'
import { pipe } from 'fp-ts/lib/function.js'
import { value } from '../../../tooling/test/support.js'
import { expectSharp, formula, over, real, refusal } from './problems.js'

// Each function with an antiderivative, on an interval where it is monotone. `real` gives the values.
// prettier-ignore
test.each([
  ['tan(x)', '-log(cos(x))'],
  ['sec(x) - csc(x)', 'asinh(tan(x)) - log(tan(x/2))'],
  ['cosPi(x)', 'sinPi(x)/pi'],
  ['tanPi(x/2)', '-2*log(cosPi(x/2))/pi'],
  ['asin(x)', 'x*asin(x) + sqrt(1 - x^2)'],
  ['acos(x)', 'x*acos(x) - sqrt(1 - x^2)'],
  ['atan2(1, x - 1)', '(x - 1)*atan2(1, x - 1) + log(hypot(1, x - 1))'],
  ['atan2(-1, 2000*x - 1000)', '((2000*x - 1000)*atan2(-1, 2000*x - 1000) - log(hypot(1, 2000*x - 1000)))/2000'],
  ['atan2(x - 0.1, -1)', 'pi*x - (x - 0.1)*atan(x - 0.1) + log(hypot(1, x - 0.1))'],
  ['atan2(-x, -1000)', '-pi*x + x*atan(x/1000) - 1000*log(hypot(1000, x))'],
  ['sinh(x) + cosh(x)', 'exp(x)'],
  ['tanh(x)', 'log(cosh(x))'],
  ['coth(x) + csch(x)', 'log(cosh(x) - 1)'],
  ['asinh(x)', 'x*asinh(x) - hypot(x, 1)'],
  ['acosh(x + 1)', '(x + 1)*acosh(x + 1) - sqrt(x^2 + 2*x)'],
  ['atanh(x)', 'x*atanh(x) + log(1 - x^2)/2'],
  ['exp2(x) + exp10(x)', '2^x/log(2) + 10^x/log(10)'],
  ['log2(x) + log10(x)', '(x*log(x) - x)*(1/log(2) + 1/log(10))'],
  ['log1p(x)', '(1 + x)*log1p(x) - x'],
  ['log1pexp(x)', '-li2(-exp(x))'],
  ['log1mexp(x)', 'li2(exp(-x))'],
  ['erf(x)', 'x*erf(x) + exp(-x^2)/sqrt(pi)'],
  ['erfc(x)', 'x*erfc(x) - exp(-x^2)/sqrt(pi)'],
  ['reciprocalSqrt(x)', '2*sqrt(x)'],
  ['root(x - 1, -5)', '5/4*root(x - 1, 5)^4'],
])('%s', (text, antiderivative) => {
  const at = (f, x) => `(${R.toString(formula(f)(real(x)))})`
  const [f, problem] = [formula(text), over(0.1, 0.9)]
  expectSharp(value(integral(f, problem)), `${at(antiderivative, 0.9)} - ${at(antiderivative, 0.1)}`)
  expectSharp(value(minimum(f, problem)).minimum, `min(${at(text, 0.1)}, ${at(text, 0.9)})`)
  const found = value(roots((x) => R.sub(f(x), real(at(text, 0.37 + 1e-9))), problem))
  expect(found).toHaveLength(1)
  expectSharp(found[0], 0.37 + 1e-9)
})

describe.each([
  ['roots', roots],
  ['minimum', minimum],
  ['integral', integral],
])('%s', (_, method) => {
  test('calls the function once, in either calling style', () => {
    const f = jest.fn(R.sin)
    expect(pipe(f, method(over(1, 5)))).toEqual(method(R.sin, over(1, 5)))
    expect(f).toHaveBeenCalledTimes(1)
  })

  test('takes a float, a real, a fraction or a bigint as an end', () => {
    const between = (low, high) => value(method(R.cos, { low, high, context: B.binary64 }))
    expect(between(B.fromNumber(0.5), 4n)).toEqual(between(F.unsafeMake(1, 2), R.sqrt(16n)))
  })

  test('refuses a function that asks about its variable, whatever it then does', () => {
    const answers = []
    const branching = (x) => (answers.push(R.sign(R.sub(x, x))), x)
    const throwing = (x) => (value(R.compare(x, 0n)) > 0 ? x : R.negate(x))
    for (const f of [branching, throwing])
      expect(refusal(method(f, over(-1, 1)))).toMatch(/^Unsupported: .* about its variable/)
    expect(refusal(answers[0])).toMatch(/^OutOfDomain: .* holds the variable/)
    expect(refusal(method((x) => R.mul(x, value(R.floor(R.pi))), over(1, 2)))).toBe('Right')
  })

  test('does not take the variable of an outer problem for its own', () => {
    const outer = (x) => (integral((y) => R.mul(x, y), over(0, 1))._tag === 'Left' ? x : 1n)
    expect(refusal(method(outer, over(1, 2)))).toMatch(/^Unsupported/)
  })

  test('refuses bad input', () => {
    expect(refusal(method(R.gamma, over(1, 2)))).toMatch(/^Unsupported: gamma/)
    expect(refusal(method((x) => R.add(x, R.log(-1n)), over(1, 2)))).toMatch(/^OutOfDomain/)
    expect(refusal(method(R.sin, { ...over(1, 2), high: B.infinity }))).toMatch(/^OutOfDomain/)
    expect(() => method(R.sin, { ...over(1, 2), low: 0.5 })).toThrow(TypeError)
    expect(() => method(() => B.one, over(1, 2))).toThrow(TypeError)
    expect(() => method(R.sin, { ...over(1, 2), effort: 0 })).toThrow(RangeError)
  })
})

test('atan2 jumps across the negative axis', () => {
  const f = formula('atan2(x, -1)')
  expectSharp(value(integral(f, over(-1, 2))), 'pi + pi/4 - 2*atan(2) + log(5/2)/2')
  for (const high of [0, 1]) expect(minimum(f, over(-1, high))._tag).toBe('Left')
})

test('a formula may be of any depth', () => {
  const f = (x) => Array.from({ length: 5000 }).reduce((sum) => R.add(sum, 1n), x)
  expectSharp(value(minimum(f, over(0, 1))).minimum, 5000)
})

test('an enclosure holds a value below a context that has no subnormals', () => {
  const context = B.context({ ...B.binary16, subnormal: false })
  expect(value(integral(formula('x/1e9'), over(0, 1, context)))).toEqual({
    low: B.zero,
    high: B.fromNumber(2 ** -14),
  })
})
