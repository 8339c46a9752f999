import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/parse'
import * as J from '@exact-ts/parse/json'
import * as t from 'io-ts'

const accepted = (codec, inputs) => inputs.filter((x) => codec.decode(x)._tag === 'Right')

test('refinements judge a number as the operators do', () => {
  const numbers = [-Infinity, -1e300, -0.5, -0, 0, 5e-324, 0.1, 0.5, 100, 100.5, Infinity, NaN]
  for (const [codec, holds] of [
    [P.positive(t.number), (n) => n > 0],
    [P.nonNegative(t.number), (n) => n >= 0],
    [P.nonZero(t.number), (n) => n < 0 || n > 0],
    [P.between(t.number, 0.1, 100), (n) => n >= 0.1 && n <= 100],
    [P.between(t.number, F.unsafeMake(1, 10), Infinity), (n) => n >= 0.1],
    [P.positive(J.NumberFromJson), (n) => n > 0 && n < Infinity],
  ])
    expect([accepted(codec, numbers), numbers.filter(codec.is)]).toEqual(
      Array(2).fill(numbers.filter(holds)),
    )
})

test('a number as a bound is the decimal that it prints as', () => {
  const Price = P.between(P.DecimalFromString, 0.1, 100)
  expect(accepted(Price, ['0.09', '0.10', '100', '100.01'])).toEqual(['0.10', '100'])
  expect(Price.decode('0').left[0].message).toBe('expected a number from 0.1 to 100 but found 0')
})

test('a bound of the wrong kind throws at once, and a value of the wrong kind is refused', () => {
  for (const bound of ['1', NaN, null, { numerator: '1', denominator: '2' }])
    expect(() => P.between(P.DecimalFromString, bound, 1n)).toThrow(
      /^expected a fraction.* as a bound/,
    )
  for (const codec of [t.string, P.BigFloatFromString])
    expect(P.positive(codec).decode('0x1p0').left[0].message).toMatch(/Positive needs a fraction/)
})
