import * as D from '@exact-ts/decimal'
import * as P from '@exact-ts/parse'
import fc from 'fast-check'
import { forAll, value } from '../../tooling/test/support.js'
import { outcome } from './outcome.js'

const show = ({ value, uncertainty }) => `${D.toString(value)} ${D.toString(uncertainty)}`

test.each([
  ['8.8136(5)', '8.8136 0.0005'],
  ['0.0067(9)', '0.0067 0.0009'],
  ['1.20(15)e-3', '0.00120 0.00015'],
  ['-1.20(15)E+3', '-1200 150'],
  ['1234(56)', '1234 56'],
  ['12.3(1.2)', '12.3 1.2'],
  ['8,81 (2)', '8.81 0.02'],
  ['6.674 30(15) × 10⁻¹¹', '0.0000000000667430 0.0000000000000015'],
  ['6.674 30(15) e-11', '0.0000000000667430 0.0000000000000015'],
  ['9.109 383 7139(28) e-31', '9.1093837139e-31 2.8e-40'],
  ['50.1(2)%', '0.501 0.002'],
  ['8.81 ± 0.02', '8.81 0.02'],
  ['8.81 +/- 0.02', '8.81 0.02'],
  ['−8.81+-.02', '-8.81 0.02'],
  ['(8.81 ± 0.02)e-3', '0.00881 0.00002'],
  ['-(8.81 ± 0.02) x 10^3', '-8810 20'],
  ['(50 ± 2)%', '0.50 0.02'],
  ['50% ± 2%', '0.50 0.02'],
  ['1.2e3 ± 1e2', '1200 100'],
  ['1.2e3 ± 50', '1200 50'],
  ['8.81 ± 2e-2', '8.81 0.02'],
  ['0(0)', '0 0'],
  ...[
    '1.20 ± 0.15e-3',
    '8.5 ± 1.2e-3',
    '6.67 ± 1.5e-11',
    '8 ± 1 × 10^-3',
    '8 ± 1e3',
    '50 ± 2%',
    '50% ± 2',
    '1.(3)',
    '1,234(5)',
  ].map((text) => [text, '!ambiguous']),
  ...[
    '8.81',
    '8.81()',
    '8.81(2',
    '8.81 ± -1',
    '± 1',
    '8.81(2)(3)',
    '1.2e-3(5)',
    '8.81(2) g',
    '1/2 ± 1',
    '(1 ± 2',
  ].map((text) => [text, '!syntax']),
  ['1.0(1)e9999999', '!tooLarge'],
  [`(1e${'9'.repeat(400)} ± 1e1)e-${'9'.repeat(400)}`, '!tooLarge'],
])('%j is %s', (text, expected) => expect(outcome(P.parseUncertain(text), show)).toBe(expected))

test('a bracket counts in the last place, and no parser of decimals takes it for a period', () =>
  forAll(fc.nat(), fc.stringMatching(/^\d{1,12}$/), fc.nat(999), (whole, places, spread) => {
    const text = `${whole}.${places}(${spread})`
    expect(value(P.parseUncertain(text))).toEqual({
      value: { coefficient: BigInt(`${whole}${places}`), exponent: -places.length },
      uncertainty: { coefficient: BigInt(spread), exponent: -places.length },
    })
    for (const { left } of [P.parseDecimal(text), P.parseQuantity(`${text} g`)])
      expect(left).toMatchObject({
        reason: 'ambiguous',
        message: expect.stringContaining('parseUncertain'),
      })
  }))

test('a period with one reading is still read', () => {
  expect(outcome(P.parseFraction('0.1(6)'))).toBe('1/6')
  expect(['0.(9)', '0.49\u0305'].map((text) => outcome(P.parseDecimal(text), D.toString))).toEqual([
    '1',
    '0.5',
  ])
})

test.each([
  ['1.5( 2 )', '1.5 0.2'],
  ['1.5  (2)  e+1', '15 2'],
  ['1.5(2) e2', '150 20'],
  ['( 1.5 ± 2 )e1', '15 20'],
  ['- (-1.5  \\pm  2)', '1.5 2'],
  ['1.5 + / - 2', '1.5 2'],
  ['1.5 ± 2e0', '1.5 2'],
  ['1.5 ± 12e-1', '!ambiguous'],
  ['1,500(2)', '1.500 0.002', 'de'],
])('%j with its spaces and signs is %s', (text, expected, ...[locale]) =>
  expect(outcome(P.parseUncertainWith(text, { locale }), show)).toBe(expected),
)
