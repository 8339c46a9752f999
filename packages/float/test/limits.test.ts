import * as A from '@exact-ts/analysis'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as S from '@exact-ts/float/special'

const n = B.fromNumber
const trapped = (body) => B.trap(B.binary64, ['invalid'], body).left?._tag

test('trap tells work past the limits from a value outside the domain', () => {
  expect(trapped((c) => S.jn(n(1e5), 100000, c))).toBe('TooLarge')
  expect(trapped((c) => B.track(c, (inner) => S.jn(n(1e5), 100000, inner)))).toBe('TooLarge')
  expect(trapped((c) => S.yn(n(-1), 100000, c))).toBe('OutOfDomain')
})

test('track shows work past the limits as invalid, and nothing more', () =>
  expect(B.track(B.binary64, (c) => S.jn(n(1e5), 100000, c))).toEqual(
    B.track(B.binary64, (c) => B.sqrt(n(-1), c)),
  ))

test.each([
  ['an angle', (c) => B.sin(B.ldexp(B.one, 2 ** 23, B.context({ precision: 2 })), c)],
  [
    'two vast arguments',
    (c) => S.beta(B.fromInteger(1n << 70000n), B.fromInteger(3n << 70000n), c),
  ],
  ['a long product', (c) => S.pochhammer(n(0.5), 1e6, { ...c, precision: 2 ** 17 })],
  [
    'an incomplete gamma function',
    (c) => S.gammaInc(n(1e12), n(1e12), { ...c, precision: 2 ** 17 }),
  ],
  ['a density', (c) => A.poissonDensity(B.one, { rate: B.one }, { ...c, precision: 2 ** 17 })],
])('so it does for %s', (_, body) => expect(trapped(body)).toBe('TooLarge'))

test('and in decimal', () => {
  const tagOf = (f, text) =>
    G.trap(G.decimal64, ['invalid'], (c) => f(G.fromString(text, G.context({ precision: 9 })), c))
      .left._tag
  expect([tagOf(G.sin, '1e2000000'), tagOf(G.asin, '2')]).toEqual(['TooLarge', 'OutOfDomain'])
})
