import * as B from '@exact-ts/float'
import * as S from '@exact-ts/float/special'
import * as F from '@exact-ts/fraction'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { forAll, randomBits, upTo, value } from '../../tooling/test/support.js'
import { agrees, contexts, dyadic, mpfrContext } from './mpfr.js'

const n = B.fromNumber
const lgamma = (x, context) => S.lgamma(x, context).value
const SPECIALS = [0, -0, 1, -1, 0.5, -0.5, 2, -2, 3, -3, 2.5, -1.5, Infinity, -Infinity, NaN].map(n)
/** Magnitudes up to 2^top, and the neighbours of small integers. */
const upToBits = (top) =>
  fc.oneof(
    {
      weight: 4,
      arbitrary: fc
        .tuple(T.integerWith({ maxBits: 70 }), fc.integer({ min: -12, max: top }))
        .map(([m, k]) => B.ldexp(B.frexp(B.fromInteger(m)).mantissa, k, B.binary128)),
    },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.bigInt(-6n, 6n), fc.bigInt(-9n, 9n), fc.integer({ min: 10, max: 300 }))
        .map(([near, m, k]) => dyadic((near << BigInt(k)) + m, -k)),
    },
  )

describe.each([
  ['gamma', S.gamma, 16],
  ['lgamma', lgamma, 60],
  ['digamma', S.digamma, 60],
  ['erf', S.erf, 6],
  ['erfc', S.erfc, 12],
  ['zeta', S.zeta, 9],
  ['eint', S.ei, 16],
  ['li2', S.li2, 40],
  ['j0', S.j0, 40],
  ['j1', S.j1, 40],
  ['y0', S.y0, 40],
  ['y1', S.y1, 40],
  ['ai', S.ai, 6],
])('%s', (name, f, top) => {
  test('special values', () =>
    SPECIALS.forEach((x) => agrees(name, f, [x], mpfrContext(20, 'floor'))))
  test('any value', () =>
    forAll(upToBits(top), contexts(200), (x, context) => agrees(name, f, [x], context)))
  test('across each change of method', () => {
    for (const k of upTo(-60, 60))
      agrees(name, f, [n(Math.sign(k) * 1.085 ** Math.abs(k) * 0.45)], mpfrContext(40, 'halfEven'))
  })
  test('at high precision', () =>
    agrees(name, f, [dyadic(randomBits()(1200), -1197)], mpfrContext(1200, 'ceil')))
})

test.each([
  ['erfc', S.erfc, 1000],
  ['j0', S.j0, 1e6],
  ['gamma', S.gamma, -170.5],
  ['zeta', S.zeta, -99.5],
  ['ai', S.ai, 100],
  ['ai', S.ai, -200],
  ['lgamma', lgamma, -2.4570247382208006],
  ['digamma', S.digamma, 1.4616321449683622],
  ['j0', S.j0, 2.404825557695773],
  ['y0', S.y0, 0.8935769662791675],
  ['eint', S.ei, 0.3725074107813666],
  ['ai', S.ai, -2.338107410459767],
  ['li2', S.li2, 12.595170369845016],
  ['gamma', S.gamma, 1e9],
  ['gamma', S.gamma, 3e9 + 0.5],
])('%s far out, or next to a zero (%#)', (name, f, x) =>
  agrees(name, f, [n(x)], mpfrContext(100, 'halfEven')),
)

test('Bessel functions of any order', () =>
  forAll(upToBits(9), fc.integer({ min: -70, max: 70 }), contexts(150), (x, order, context) => {
    for (const name of ['jn', 'yn'])
      if (!B.isZero(x)) agrees(name, (k, y, c) => S[name](y, k, c), [order, x], context)
  }))

test('beta of vast opposite integers is past the limits', () => {
  const vast = B.ldexp(B.one, 1e15, B.context({ precision: 2 }))
  expect(B.isNaN(S.beta(B.negate(vast), vast, B.binary64))).toBe(true)
})

test('beta and the incomplete gamma function', () => {
  // B(n, b) is (n - 1)!/(b (b + 1) … (b + n - 1)), and B(∞, b) has the sign of Γ(b). MPFR has the other sign for these.
  expect([-0.5, -1.5].map((b) => S.beta(B.infinity, n(b), B.binary64).sign)).toEqual([-1, 1])
  expect(S.beta(n(1), n(-1), B.binary64)).toEqual(n(-1))
  expect(S.beta(n(3), n(-3), B.binary64)).toEqual(n(-1 / 3))
  const pairs = SPECIALS.flatMap((a) => SPECIALS.map((b) => [a, b]))
  for (const pair of pairs.filter(
    (both) =>
      !['-1,1', '-3,3', '-0.5,Infinity', '-1.5,Infinity'].includes(
        both.map(B.toNumber).sort().join(),
      ),
  ))
    agrees('beta', S.beta, pair, mpfrContext(20, 'halfEven'))
  forAll(upToBits(7), upToBits(7), contexts(100), (a, b, context) => {
    if (B.isZero(a) || B.isZero(b)) return
    if (![a, b].some(B.isInteger) && Math.min(a.exponent, b.exponent) > -90)
      agrees('beta', S.beta, [a, b], context)
    agrees('gamma_inc', S.gammaInc, [a, B.abs(b)], context)
  })
  for (const a of upTo(-4, 4))
    for (const x of [0.25, 3, 90])
      agrees('gamma_inc', S.gammaInc, [n(a), n(x)], mpfrContext(60, 'trunc'))
})

test('pochhammer, binomial, beta and bernoulli round their exact fractions once', () => {
  const rising = (q, count) => F.product(upTo(0, count - 1).map((k) => F.add(q, BigInt(k))))
  const check = (x, count, context) => {
    const q = value(B.toFraction(x))
    const same = (result, expected) =>
      expect(B.equals(result, B.fromFraction(expected, context))).toBe(true)
    same(S.pochhammer(x, count, context), rising(q, count))
    same(
      S.binomial(x, count, context),
      value(F.div(rising(F.sub(q, BigInt(count - 1)), count), rising(F.one, count))),
    )
    if (count > 0 && !F.isZero(rising(q, count)))
      same(S.beta(x, n(count), context), value(F.div(rising(F.one, count - 1), rising(q, count))))
  }
  forAll(
    fc.oneof(upToBits(8), T.floatWith({ context: B.ieee(12, 5), finite: true })),
    fc.nat(14),
    T.floatContext(),
    check,
  )
  for (const x of [dyadic(-(3n ** 200n), -310), dyadic(3n ** 200n, 0), dyadic(-(3n ** 200n), 0)])
    check(x, 1701, B.context({ precision: 80, rounding: 'ceil' }))
  for (const k of [0, 1, 2, 7, 300, 302, 1000])
    expect(S.bernoulli(k, B.context({ precision: 90 }))).toEqual(
      B.fromFraction(value(F.bernoulli(k)), B.context({ precision: 90 })),
    )
})

test('the functions that MPFR lacks agree with their definitions', () => {
  const wide = B.context({ precision: 1500 })
  forAll(
    upToBits(8).filter((x) => !B.isZero(x)),
    upToBits(8).filter((x) => !B.isZero(x)),
    contexts(150),
    (x, y, context) => {
      const [a, b] = [B.abs(x), B.abs(y)]
      expect(
        [
          S.log1pexp(x, context),
          S.log1mexp(a, context),
          S.logBeta(a, b, context),
          S.factorial(x, context),
        ].map(B.toHex),
      ).toEqual(
        [
          B.log1p(B.exp(x, wide), context),
          B.log1p(B.negate(B.exp(B.negate(a), wide)), context),
          B.log(S.beta(a, b, B.context({ precision: 700 })), context),
          S.gamma(B.add(x, B.one, wide), context),
        ].map(B.toHex),
      )
    },
  )
})

test('vast and tiny arguments give a result, and work past the limits gives NaN', () => {
  const context = B.context({ precision: 53, rounding: 'ceil' })
  const [vast, tiny] = [1e12, -1e12].map((exponent) => B.ldexp(B.one, exponent, context))
  const lost = (names, x) => names.split(' ').filter((name) => B.isNaN(S[name](x, context)))
  expect(
    lost('gamma factorial digamma erf erfc zeta ei li2 j0 j1 y0 y1 ai log1mexp log1pexp', tiny),
  ).toEqual([])
  expect(
    lost('gamma factorial digamma erf erfc zeta ei li2 j0 ai log1mexp log1pexp', vast),
  ).toEqual(['j0'])
  expect(
    [
      S.gamma(n(0.5), B.context({ precision: 1e6 })),
      S.jn(n(1e8), 1e8, context),
      S.jn(n(1e5), 1e5, context),
      S.yn(n(1e5), 1e5, context),
      S.jn(n(1e9), 2 ** 31, context),
    ].filter((x) => !B.isNaN(x)),
  ).toEqual([])
})

const twoTo = (k) => dyadic(1n, k)

// From mpmath at 400 bits or more: by quadrature for gammaInc, and by DLMF 10.8.1 for yn(1, 10^6).
test.each([
  ['gammaInc', n(1e6), n(1e6), dyadic(8334490081087499n, 18488811)],
  ['gammaInc', n(1e10), n(1e10), dyadic(6651976368645137n, 317765859011)],
  ['gammaInc', n(1e10), n(5e9), dyadic(1662998515097417n, 317765859014)],
  ['gammaInc', n(-1e6), n(1), dyadic(434314951365823n, -70)],
  ['gammaInc', n(-1e5), n(1e5), dyadic(8055096754004517n, -1805304)],
  ['gammaInc', twoTo(-1e5), n(1), dyadic(1976034810389477n, -53)],
  ['gammaInc', twoTo(-1e5), dyadic((1n << 3000n) + 1n, -3000), dyadic(1976034810389477n, -53)],
  ['yn', n(1), 1e6, dyadic(-2653657023009317n, 19488812)],
  ['yn', n(3000), 2500, dyadic(-5616368360423527n, -58)],
  ['yn', n(3e6), 1000, dyadic(-2108976620978255n, -62)],
  ['jn', twoTo(60), 1e6, dyadic(-1762668629602663n, -81)],
  ['beta', twoTo(400), n(-2.5), dyadic(-8514584002634115n, 947)],
  ['beta', twoTo(60000), n(0.5), dyadic(7982422502469483n, -30052)],
  ['binomial', twoTo(53), 2 ** 53 - 1, twoTo(53)],
  ['binomial', n(-2), 2 ** 53 - 1, n(-(2 ** 53))],
  ['gammaInc', n(5e14), n(5e14), B.infinity],
  ['gammaInc', twoTo(1e12), twoTo(1e12), B.infinity],
  ['gammaInc', twoTo(1e12), twoTo(2e12), B.zero],
])('%s at large and small arguments, case %#', (name, x, y, expected) =>
  expect(B.toHex(S[name](x, y, B.context({ precision: 53 })))).toBe(B.toHex(expected)),
)

// The sides follow from the series: B(1/2, t) = 1/t + log 4 + ..., B(5/2, t) = 1/t - 1.28...,
// B(t, t) = 2/t - 2ζ(2) t + ..., and Γ(-1, t) = 1/t + log t + ...
test.each([
  ['beta', n(0.5), twoTo(-1e5), 1e5, 1],
  ['beta', n(0.5), twoTo(-3e4), 3e4, 1],
  ['beta', n(2.5), twoTo(-1e5), 1e5, -1],
  ['beta', twoTo(-5000), twoTo(-5000), 5001, -1],
  ['gammaInc', n(-1), twoTo(-1e5), 1e5, -1],
])('%s a hair from a power of two, case %#', (name, x, y, k, side) =>
  expect(
    ['floor', 'ceil'].map((rounding) =>
      B.toHex(S[name](x, y, B.context({ precision: 53, rounding }))),
    ),
  ).toEqual(
    (side > 0
      ? [twoTo(k), dyadic(2n ** 52n + 1n, k - 52)]
      : [dyadic(2n ** 53n - 1n, k - 53), twoTo(k)]
    ).map(B.toHex),
  ),
)
