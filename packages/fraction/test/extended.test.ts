import * as X from '@exact-ts/fraction/extended'
import { parseExtended } from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import { fault, forAll, obeys, refuses, value } from '../../tooling/test/support.js'

const NUMBERS = [-Infinity, -4, -0.5, -0, 0, 0.5, 2, Infinity, NaN]
const flooredRemainder = (a, b) => {
  const r = a % b
  return r === 0 ? (b < 0 ? -0 : 0) : r < 0 !== b < 0 ? r + b : r
}

test.each(
  Object.entries({
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    mul: (a, b) => a * b,
    div: (a, b) => a / b,
    rem: (a, b) => a % b,
    mod: flooredRemainder,
    min: Math.min,
    max: Math.max,
    equals: (a, b) => a === b,
    lt: (a, b) => a < b,
    lte: (a, b) => a <= b,
    gt: (a, b) => a > b,
    gte: (a, b) => a >= b,
  }),
)('%s agrees with the hardware', (name, hardware) => {
  for (const a of NUMBERS) {
    for (const b of NUMBERS) {
      const result = X[name](X.fromNumber(a), X.fromNumberExact(b))
      expect([a, b, typeof result === 'boolean' ? result : X.toNumber(result)]).toEqual([
        a,
        b,
        hardware(a, b),
      ])
    }
  }
})

const read = (text) => value(X.fromString(text))

test('a NaN keeps its payload and sign, and a signalling one comes first', () => {
  expect(
    [
      X.add(read('NaN1'), read('-sNaN2')),
      X.sub(X.one, read('NaN3')),
      X.div(read('NaN1'), read('NaN2')),
    ].map(X.toString),
  ).toEqual(['-NaN2', 'NaN3', 'NaN1'])
})

test('the total order', () => {
  const ordered = [
    '-NaN2',
    '-NaN',
    '-sNaN',
    '-Infinity',
    '-1/2',
    '-0',
    '0',
    '3',
    'Infinity',
    'sNaN',
    'sNaN12',
    'NaN',
  ]
  expect([...ordered].reverse().map(read).sort(X.compare).map(X.toString)).toEqual(ordered)
})

describe('Ord', () => obeys(T.ordLaws(X.Ord, T.extended())))

test('text reads back', () => {
  forAll(T.extended(), (x) =>
    expect([read(X.toString(x)), value(parseExtended(X.toString(x))), X.isExtended(x)]).toEqual([
      x,
      x,
      true,
    ]),
  )
  expect(
    [X.fromString('1.5'), X.fromString('1/0'), X.toFraction(X.nan), X.quietNaN(-1)].map(fault),
  ).toEqual(['OutOfDomain', 'DivisionByZero', 'OutOfDomain', 'OutOfDomain'])
})

test('abs, copySign, reciprocal and Eq treat signs as numbers do', () => {
  for (const a of NUMBERS) {
    const x = X.fromNumber(a)
    expect([X.abs(x), X.reciprocal(x)].map(X.toNumber)).toEqual([Math.abs(a), 1 / a])
    for (const b of NUMBERS) {
      const y = X.fromNumber(b)
      expect([X.toNumber(X.copySign(x, y)), X.Eq.equals(x, y)]).toEqual([
        b < 0 || Object.is(b, -0) ? -Math.abs(a) : Math.abs(a),
        Object.is(a, b),
      ])
    }
  }
})

test('a NaN is made quiet or signalling, and an operation quiets it', () => {
  const [quiet, signalling] = [value(X.quietNaN(7)), value(X.signallingNaN(7))]
  expect([quiet, signalling, X.reciprocal(signalling)].map(X.Show.show)).toEqual([
    'NaN7',
    'sNaN7',
    'NaN7',
  ])
})

test.each([
  null,
  undefined,
  1n,
  { _tag: 'Zero' },
  { _tag: 'Finite' },
  { _tag: 'Finite', value: { numerator: 1, denominator: 1n } },
  { _tag: 'Finite', value: { numerator: 1n, denominator: 1 } },
])('what is no extended fraction is refused: %#', (x) => {
  expect(X.isExtended(x)).toBe(false)
  expect(() => X.isNaN(x)).toThrow('expected an Extended')
})

test.each([
  [() => X.quietNaN(0.5), 'OutOfDomain', 'the payload'],
  [() => X.toFraction(X.nan), 'OutOfDomain', 'NaN is not a fraction'],
  [() => X.toFraction(X.infinity), 'OutOfDomain', 'an infinity is not a fraction'],
  [() => X.fromString('1-2'), 'OutOfDomain', '"1-2" is not'],
  [() => X.fromString('-x'), 'OutOfDomain', '"-x" is not'],
  [() => X.fromString('x'.repeat(100_000)), 'OutOfDomain', 'is not an extended fraction'],
  [() => X.fromString('1'.repeat(100_001)), 'TooLarge', '100000 characters'],
])('a refusal names its cause: %#', (call, tag, cause) => refuses(call(), tag, cause))
