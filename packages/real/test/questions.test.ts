import { roundingModes } from '@exact-ts/core'
import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { parseReal } from '@exact-ts/parse'
import * as R from '@exact-ts/real'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, roundByDefinition, upTo, value } from '../../tooling/test/support.js'

const read = (text) => value(parseReal(text))
const outcome = (answer) => (answer._tag === 'Right' ? answer.right : `!${fault(answer)}`)

test.each([
  ['sqrt(2)', '1.4142135623730950488'],
  ['exp(pi*sqrt(163)) - 640320^3 - 744', '-7.4992740280181431112e-13'],
  ['sin(10^30)', '-0.090116901912138058030'],
  ['(exp(10^-60) - 1) * 10^60', '1.0000000000000000000'],
  ['gamma(asin(tanh(40)))', '0.89056089038153932725'],
  ['sin(pi/2)^2 + cos(pi/2)^2', '1.0000000000000000000'],
  ['asin(sin(pi/2))', '1.5707963267948966192'],
  ['binomial(1/2, 200000)', '-3.1539215661324485643e-9'],
  ['binomial(10^6, 500000)', '7.8995787722769708418e+301026'],
  ['sin(pi)', '0.0000000000000000000'],
  ['cos(pi/3) - 1/2', '0.0000000000000000000'],
  ['sqrt(2)^2 - 2', '0.0000000000000000000'],
  ['sqrt(8) - 2*sqrt(2)', '0.0000000000000000000'],
  ['log(exp(3)) - 3', '0.0000000000000000000'],
  ['beta(3/2, -3/2)', '0.0000000000000000000'],
  ['logBeta(-1/2, 2)', '!OutOfDomain'],
  ['sqrt(1 - pi)', '!OutOfDomain'],
  ['1/sin(pi)', '!DivisionByZero'],
  ['tan(pi/2)', '!OutOfDomain'],
  ['exp(exp(exp(10)))', '!TooLarge'],
  ['sin(1)^2 + cos(1)^2 - 1', '!Undecided'],
])('%s to 20 digits is %s', (text, expected) =>
  expect(outcome(R.toPrecision(read(text), 20, 'halfEven'))).toBe(expected),
)

// The digits are from mpmath.
test.each([
  ['1 - erf(60)', 10, '3.258957252e-1566'],
  ['lgamma(1 + 10^-2000)', 10, '-5.772156649e-2001'],
  ['sin(2^1000000)', 10, '0.6509093334'],
  ['1 - erf(30)', 1000, '2.5646'],
  ['gammaInc(1/3, 500)', 300, '1.12945'],
])('%s, where much cancels, has %d digits', (text, digits, start) =>
  expect(outcome(R.toPrecision(read(text), digits, 'halfEven')).slice(0, start.length)).toBe(start),
)

test('a value a hair from a tie rounds by its side, in every mode', () =>
  forAll(
    fc.bigInt(-9999n, 9999n),
    fc.constantFrom(-1n, 1n),
    fc.constantFrom(...roundingModes),
    (n, side, mode) => {
      const x = R.add(F.unsafeMake(n, 200), R.mul(R.exp(-(10n ** 12n)), side))
      const cents = roundByDefinition(1000n * n + side, 2000n, mode)
      expect(R.toDecimal(x, { places: 2, rounding: mode })).toEqual(D.make(cents, -2))
    },
  ))

test('a function that nears a bound stays on its side', () => {
  const texts = ['tanh(1e9)', '-erf(1e5)', '3 * erfc(-1e5) - 6', 'expm1(-1e9)']
  expect(texts.map((text) => outcome(R.toFixed(read(text), 2, 'floor')))).toEqual([
    '0.99',
    '-1.00',
    '-0.01',
    '-1.00',
  ])
})

test('a tie that is not recognised is only undecided where it matters', () => {
  const one = read('sin(1)^2 + cos(1)^2')
  const zero = R.sub(one, 1n)
  expect(
    [R.toPrecision(one, 3, 'halfEven'), R.toNumber(one), R.toFixed(zero, 500, 'trunc')].map(
      outcome,
    ),
  ).toEqual(['1.00', 1, `0.${'0'.repeat(500)}`])
  expect(
    [R.floor(one), R.toFixed(one, 2, 'ceil'), R.sign(zero), R.continuedFraction(one, 2)].map(fault),
  ).toEqual(Array(4).fill('Undecided'))
  const { low, high } = value(R.enclose(zero, 100))
  expect([B.lte(low, 0n), B.gte(high, 0n), B.toNumber(high) - B.toNumber(low) < 2 ** -100]).toEqual(
    [true, true, true],
  )
})

test('more effort decides what less does not, as the message says', () => {
  const x = read('cos(1e-300) - 1')
  expect(R.signWith(x, { effort: 1e-4 }).left.message).toContain('the effort option')
  expect(value(R.signWith(x, { effort: 1 }))).toBe(-1)
  for (const effort of [0, -1, NaN, Infinity, '1'])
    for (const question of [R.signWith, R.toFractionWith])
      expect(() => question(x, { effort })).toThrow(RangeError)
})

test('a shared part is evaluated once: 200 steps of Muller’s recurrence', () => {
  for (const start of [R.sqrt(2n), R.pi]) {
    let [a, b] = [start, R.fromInteger(-4n)]
    for (let i = 0; i < 200; i++)
      [a, b] = [b, R.add(R.sub(111n, R.div(1130n, b)), R.div(3000n, R.mul(a, b)))]
    // From any start but a few, it tends to the largest root of x³ - 111x² + 1130x - 3000.
    expect(value(R.toFixed(b, 30, 'halfEven'))).toBe(`100.${'0'.repeat(30)}`)
    expect(R.toString(b).length).toBeLessThan(1e6)
  }
})

test('depth is no danger: 50,000 square roots, added one at a time', () => {
  const terms = upTo(1, 50_000)
  const total = terms.reduce((sum, n) => R.add(sum, R.sqrt(BigInt(n))), R.fromInteger(0n))
  expect(value(R.toNumber(total))).toBeCloseTo(
    terms.reduce((sum, n) => sum + Math.sqrt(n), 0),
    5,
  )
  expect([R.isReal(total), R.toString(total).endsWith('+ sqrt(50000)')]).toEqual([true, true])
})

test('a long formula that is exactly zero is still recognised', () => {
  const terms = upTo(1, 1500).map((n) =>
    R.sub(R.sqrt(4n * BigInt(n)), R.mul(R.sqrt(BigInt(n)), 2n)),
  )
  expect([R.sign(R.sum(terms)), R.floor(R.sum(terms))].map(outcome)).toEqual([0, 0n])
})

test('fractions that double in length at each step turn to balls', () => {
  let x = R.fromFraction(F.unsafeMake(1, 3))
  for (let i = 0; i < 100; i++) x = R.mul(R.mul(x, 4n), R.sub(1n, x))
  // The logistic map at 4 doubles an angle.
  const closed = read('sin(2^100 * asin(sqrt(1/3)))^2')
  expect(value(R.toFixed(x, 30, 'floor'))).toBe(value(R.toFixed(closed, 30, 'floor')))
})

test('continued fractions', () => {
  expect(value(R.continuedFraction(R.sqrt(7n), 401))).toEqual([
    2n,
    ...Array(100).fill([1n, 1n, 1n, 4n]).flat(),
  ])
  expect(value(R.continuedFraction(R.e, 3001)).slice(-3)).toEqual([1n, 2000n, 1n])
  expect(value(R.continuedFraction(F.unsafeMake(-7, 3), 9))).toEqual([-3n, 1n, 2n])
})

test('toFloat tells a tracked context what it did, once', () => {
  const flagsOf = (text) => B.track(B.binary16, (c) => R.toFloat(read(text), c)).flags
  expect(flagsOf('sqrt(4)')).toMatchObject({ inexact: false })
  expect(flagsOf('pi')).toMatchObject({ inexact: true, lastRounding: -1, overflow: false })
  const threeQuarters = B.track(B.binary16, (c) => R.toFloat(read('sinh(log(2))'), c))
  expect([fault(threeQuarters.value), threeQuarters.flags.inexact]).toEqual(['Undecided', false])
  expect(flagsOf('exp(12)')).toMatchObject({ overflow: true })
})

test('an answer too long to hold is refused', () =>
  expect(
    [R.floor(read('exp(1e12)')), R.toDecimal(read('exp(1e12)'), { digits: 3 })].map(fault),
  ).toEqual(['TooLarge', 'TooLarge']))

test('a real is plain data, and its text reads back as the same number', () =>
  forAll(T.real(), (x) => {
    const copies = [structuredClone(x), read(R.toString(x))]
    expect(copies.map(R.isReal)).toEqual([true, true])
    for (const copy of copies)
      expect(outcome(R.toFixed(R.sub(copy, x), 30, 'halfEven'))).toBe(`0.${'0'.repeat(30)}`)
  }))

test('a value of another kind is no real', () => {
  const cycle = { _tag: 'Call', name: 'sin', operands: [] }
  cycle.operands.push(cycle)
  const strangers = [1.5, '2', null, D.one, B.one]
  expect([...strangers, cycle, { ...cycle, name: 'nope', operands: [] }].filter(R.isReal)).toEqual(
    [],
  )
  for (const x of strangers) expect(() => R.add(R.pi, x)).toThrow(TypeError)
})
