import * as X from '@exact-ts/fraction/extended'
import { parseExtended } from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import { fault, forAll, obeys, value } from '../../tooling/test/support.js'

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
