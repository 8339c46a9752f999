import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'

expect.addSnapshotSerializer(T.serializer)
expect.addEqualityTesters([T.equalityTester])
expect.extend(T.matchers)

const [part, price] = [F.unsafeMake(3, 4), D.unsafeMake(1990, -2)]
const thrownBy = (body) => {
  try {
    body()
  } catch (error) {
    return error
  }
}

test.each([
  ['-2 6/8', F.unsafeMakeMixed(-2, 6, 8)],
  ['0.1', B.fromNumber(0.1)],
  ['18446744073709551617 (65 bits)', B.fromInteger(2n ** 64n + 1n)],
  ['-1.50', G.fromString('-1.50', G.decimal64)],
  ['[3/4,-0,Infinity,NaN]', [X.fromFraction(part), X.negativeZero, B.infinity, B.nan]],
  ['new Map([[3/4,new Set([19.90])]])', new Map([[part, new Set([price])]])],
  ['{"numerator":2n,"denominator":4n}', { numerator: 2n, denominator: 4n }],
  ['{"numerator":3n,"denominator":4n,"unit":"cup"}', { ...part, unit: 'cup' }],
  ['{"_tag":"NegativeZero","unit":"cup"}', { ...X.negativeZero, unit: 'cup' }],
])('show gives %s', (text, value) => expect(T.show(value)).toBe(text))

test('show survives a cycle', () => {
  const ring = { part }
  expect(T.show(Object.assign(ring, { ring }))).toBe('{"part":3/4,"ring":[cyclic]}')
})

test('a snapshot shows the text', () =>
  expect([part, price]).toMatchInlineSnapshot(`
    [
      3/4,
      19.90,
    ]
  `))

test('the tester ignores the scale, but not the value, the kind or a further field', () => {
  expect({ price }).toEqual({ price: D.unsafeMake(199, -1) })
  expect(F.unsafeMakeMixed(1, 2, 4)).toEqual(F.unsafeMakeMixed(1, 1, 2))
  expect(price).not.toEqual(D.unsafeMake(1991, -2))
  expect(D.one).not.toEqual(F.one)
  expect({ ...price, code: 'EUR' }).not.toEqual({ ...price, code: 'USD' })
})

test('the matcher fails with the text, and with a result that JSON can carry', () => {
  expect([price, part]).toEqualValue([D.unsafeMake(199, -1), expect.anything()])
  const error = thrownBy(() => expect([part]).toEqualValue([price]))
  expect(error.message).toContain('Expected: [19.90]\nReceived: [3/4]')
  expect(JSON.parse(JSON.stringify(error)).matcherResult.pass).toBe(false)
  expect(() => expect(part).not.toEqualValue(part)).toThrow('Expected: not 3/4')
  expect(() => expect(F.one).toEqualValue(D.one)).toThrow('Decimal(1)\nReceived: Fraction(1)')
  const many = Array(30).fill(part)
  expect(() => expect([...many, price]).toEqualValue([...many, part])).toThrow(/\+ +"19\.90"/)
})

test('assertLaws reports each broken law with its values, and what it threw', () => {
  const lawsOf = (concat) => T.monoidLaws({ concat, empty: F.zero }, F.Eq, fc.constant(part))
  expect(T.assertLaws(lawsOf(F.add))).toBeUndefined()
  expect(thrownBy(() => T.assertLawsWith(lawsOf(F.mul), { seed: 7 })).message).toBe(
    '1 of 2 laws broken (seed 7)\n  empty is an identity\n    fails for [3/4,3/4,3/4]',
  )
  expect(() => T.assertLaws(lawsOf((a) => F.Field.div(a, F.zero)))).toThrow(
    /threw RangeError: .*zero/,
  )
})

test("the counterexamples of a scoreboard and of one's own property show the text", () => {
  const board = { input: fc.constant(part), implementation: F.negate, reference: F.abs, eq: F.Eq }
  expect(T.scoreboard(board).left.message).toMatch(/^expected 3\/4 but got -3\/4 for 3\/4/)
  const check = (holds) => () =>
    fc.assert(fc.property(fc.constant(price), holds), { reporter: T.reporter })
  expect(check(D.isZero)).toThrow('Counterexample: [19.90]')
  expect(check(D.isPositive)).not.toThrow()
})
