import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import { parseFraction } from '@exact-ts/parse'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { loadMpfr } from '../../tooling/test/gmp.js'
import { fault, forAll, obeys, value } from '../../tooling/test/support.js'

// The specification's own test cases run in `npm run conformance`.

let mpfr
beforeAll(async () => (mpfr = await loadMpfr()))

const g = G.fromString(G.context({ precision: 999 }))
const exact = (x) => value(parseFraction(G.toSciString(x)))
const regular = fc
  .tuple(
    T.integerWith({ maxBits: 60 }).filter((n) => n !== 0n),
    fc.integer({ min: -22, max: -1 }),
  )
  .map((parts) => g(parts.join('e')))
const contexts = fc
  .record({ precision: fc.integer({ min: 1, max: 40 }), rounding: T.roundingMode() })
  .map(G.context)
const rounded = (q, { precision, rounding }) =>
  value(parseFraction(F.toPrecision(q, precision, rounding)))
const WIDE = B.context({ precision: 700 })

test('arithmetic rounds the exact fraction once', () =>
  forAll(regular, regular, contexts, (x, y, context) => {
    const [p, q] = [exact(x), exact(y)]
    expect(
      [
        G.add(x, y, context),
        G.mul(x, y, context),
        G.div(x, y, context),
        G.fma(x, y, x, context),
        G.pow(x, g('-3'), context),
      ].map(exact),
    ).toEqual(
      [
        F.add(p, q),
        F.mul(p, q),
        value(F.div(p, q)),
        F.add(F.mul(p, q), p),
        value(F.pow(p, -3)),
      ].map((result) => rounded(result, context)),
    )
  }))

test.each(
  'exp ln:log log10 log2 sqrt sin cos tan asin acos atan sinh cosh asinh acosh atanh tanh'.split(
    ' ',
  ),
)('%s agrees with MPFR', (entry) => {
  const [ours, theirs = ours] = entry.split(':')
  forAll(
    regular.filter(
      (x) =>
        F.lt(F.abs(exact(x)), 150n) &&
        ((ours !== 'sqrt' && !ours.startsWith('log')) || x.coefficient > 10n ** 9n),
    ),
    contexts,
    (x, given) => {
      const expected = mpfr(theirs, [B.fromFraction(exact(x), WIDE)], WIDE).value
      const result = G[ours](x, given)
      const context = ['exp', 'ln', 'log10', 'sqrt'].includes(ours)
        ? { ...given, rounding: 'halfEven' }
        : given
      if (expected._tag === 'Finite')
        expect(exact(result)).toEqual(
          rounded(value(B.toFraction(B.roundToBits(expected, 650, 'halfEven'))), context),
        )
      else expect(result._tag).toBe(expected._tag)
    },
  )
})

test('exact and nearly exact cases', () => {
  const down = G.context({ precision: 5, rounding: 'trunc' })
  expect(
    [
      G.log2(g('0.125'), down),
      G.sin(g('1e-999999'), down),
      G.cos(g('1e-999999'), down),
      G.tanh(g('1e99'), down),
      G.atan2(g('1e-999'), g('4'), down),
      G.pow(g('0.0016'), g('-0.25'), down),
    ].map(G.toSciString),
  ).toEqual(['-3', '9.9999E-1000000', '0.99999', '0.99999', '2.4999E-1000', '5.0000'])
})

test('work follows the result, not the precision', () => {
  const vast = G.context({ precision: 999_999_999 })
  expect(
    [
      G.div(G.one, g('8'), vast),
      G.sqrt(g('1.44'), vast),
      G.div(G.one, g('3'), vast),
      G.exp(G.one, vast),
      G.add(g('1e900000000'), G.one, vast),
    ].map(G.toSciString),
  ).toEqual(['0.125', '1.2', 'NaN', 'NaN', 'NaN'])
})

test.each(['decimal32', 'decimal64', 'decimal128'])(
  '%s goes through its encoding and its text',
  (name) =>
    forAll(T.ieeeDecimalWith({ context: G[name] }), (x) =>
      expect([
        value(G.fromBits(G.toBits(x, G[name]), G[name])),
        G.fromString(G.toSciString(x), G[name]),
      ]).toEqual([x, x]),
    ),
)

test('conversions with floats', () => {
  forAll(fc.double({ noNaN: true, noDefaultInfinity: true }), contexts, (n, context) => {
    const x = B.fromNumber(n)
    expect(exact(G.fromFloat(x, context))).toEqual(rounded(value(F.fromNumberExact(n)), context))
    expect(exact(G.fromFloatShortest(x, B.binary64))).toEqual(value(F.fromNumber(n)))
    expect([
      G.toFloat(g(Object.is(n, -0) ? '-0' : `${n}`), B.binary64),
      value(G.toFloatExact(value(G.fromFloatExact(x)))),
    ]).toEqual([x, x])
  })
  expect([
    fault(G.toFloatExact(g('0.1'))),
    B.toNumber(G.toFloatShortest(g('0.1'), G.context({ precision: 2 }))),
  ]).toEqual(['Inexact', 13 / 128])
})

test('trap', () =>
  expect(
    ['1.50', '1.23456780', '1e999', 'x'].map((text) =>
      fault(G.trap(G.decimal32, ['rounded', 'overflow', 'invalid'], (c) => G.fromString(text, c))),
    ),
  ).toEqual(['Right', 'Inexact', 'Overflow', 'OutOfDomain']))

describe('Ord', () => obeys(T.ordLaws(G.Ord, T.ieeeDecimal())))
