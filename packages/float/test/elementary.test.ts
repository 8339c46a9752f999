import * as B from '@exact-ts/float'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { MPFR_MODES } from '../../tooling/test/gmp.js'
import { forAll, randomBits, upTo, value } from '../../tooling/test/support.js'
import { agrees, contexts, dyadic, mpfrContext } from './mpfr.js'

const floats = fc.oneof(
  { weight: 4, arbitrary: T.floatWith({ context: B.ieee(12, 90) }) },
  {
    weight: 1,
    arbitrary: fc
      .tuple(
        fc.constantFrom(1n, -1n, 2n),
        T.integerWith({ maxBits: 20 }),
        fc.integer({ min: 20, max: 400 }),
      )
      .map(([near, m, k]) => dyadic((near << BigInt(k)) + m, -k)),
  },
)
const SPECIALS = [0, -0, 1, -1, 0.5, -0.5, 2, -2, 3, -3, 10, 1000, Infinity, -Infinity, NaN].map(
  B.fromNumber,
)
const named = (names) =>
  names.split(' ').map((entry) => [entry.split(':')[0], entry.split(':').at(-1)])

describe.each(
  named(
    'sqrt cbrt square:sqr reciprocalSqrt:rec_sqrt exp exp2 exp10 expm1 log log2 log10 log1p sin cos tan sec csc cot asin acos atan sinh cosh tanh sech csch coth asinh acosh atanh',
  ),
)('%s', (ours, theirs) => {
  // IEEE 754 and MPFR differ on the reciprocal root of -0.
  const check = (x, context) =>
    void (ours === 'reciprocalSqrt' && B.isZero(x)
      ? expect(B[ours](x, context)).toEqual(B.copySign(B.infinity, x))
      : agrees(theirs, B[ours], [x], context))
  test('special values', () =>
    SPECIALS.forEach((x) => MPFR_MODES.forEach((mode) => check(x, mpfrContext(20, mode)))))
  test('any value', () => forAll(floats, contexts(300), check))
  test('on both sides of each table', () => {
    for (const precision of [480, 490, 1500, 1510, 4570, 4590])
      check(
        dyadic(randomBits(precision)(precision), -precision + (ours === 'acosh' ? 1 : 0)),
        mpfrContext(precision, 'halfEven'),
      )
  })
})

describe.each(named('add sub mul div pow hypot atan2 agm rem:fmod remainder'))(
  '%s',
  (ours, theirs) => {
    const check = (x, y, context) => {
      const isMoot =
        B.isSignalling(x) ||
        B.isSignalling(y) ||
        (ours === 'agm' && (B.isZero(x) || B.isZero(y)) && (B.isNegative(x) || B.isNegative(y)))
      if (!isMoot) agrees(theirs, B[ours], [x, y], context)
    }
    test('special values', () =>
      SPECIALS.forEach((x) =>
        SPECIALS.forEach((y) =>
          ['floor', 'halfEven'].forEach((mode) => check(x, y, mpfrContext(20, mode))),
        ),
      ))
    test('any values', () =>
      fc.assert(fc.property(floats, floats, contexts(300), check), {
        numRuns: 3 * fc.readConfigureGlobal().numRuns,
      }))
  },
)

test('fma, fms and root', () =>
  forAll(
    floats,
    floats,
    floats,
    fc.integer({ min: 1, max: 120 }),
    contexts(200),
    (x, y, z, degree, context) => {
      agrees('fma', B.fma, [x, y, z], context)
      agrees('fms', B.fms, [x, y, z], context)
      agrees('rootn_ui', B.root, [x, degree], context)
      expect(B.sinCos(x, context)).toEqual({ sin: B.sin(x, context), cos: B.cos(x, context) })
    },
  ))

test('exact powers, roots and logarithms are found', () =>
  forAll(
    fc.bigInt(3n, 999n),
    fc.integer({ min: -9, max: 9 }),
    fc.integer({ min: 1, max: 12 }),
    fc.nat(4),
    contexts(130),
    (m, e, n, k, context) => {
      const power = (count) => dyadic(m ** BigInt(count), e * count)
      agrees('pow', B.pow, [power(2 ** k), dyadic(BigInt(n), -k)], context)
      agrees('rootn_ui', B.root, [power(n), n], context)
      if (!B.equals(power(1), 1n))
        expect(B.logBase(power(n), power(k + 1), context)).toEqual(
          B.div(B.fromNumber(n), B.fromNumber(k + 1), context),
        )
    },
  ))

test.each(named('pi:const_pi ln2:const_log2 euler:const_euler catalan:const_catalan'))(
  'the constant %s',
  (ours, theirs) => {
    for (const precision of [...upTo(2, 70), 333, 5000])
      for (const mode of MPFR_MODES) agrees(theirs, B[ours], [], mpfrContext(precision, mode))
  },
)

test('e, and the functions at the top end', () => {
  agrees('exp', (_, context) => B.e(context), [B.one], mpfrContext(3000, 'floor'))
  for (const precision of [40_000, 151_000])
    for (const name of ['exp', 'sin', 'log', 'atan'])
      agrees(
        name,
        B[name],
        [dyadic(randomBits()(90_000), -89_999)],
        mpfrContext(precision, 'halfEven'),
      )
})

test('an angle next to a multiple of π', () => {
  const near = B.mul(
    B.pi(B.context({ precision: 3000 })),
    B.fromNumber(1e6),
    B.context({ precision: 2900 }),
  )
  for (const name of ['sin', 'tan', 'cos'])
    agrees(name, B[name], [near], mpfrContext(53, 'halfEven'))
})

test('vast exponents are quick and right', () => {
  const [wide, up] = [B.context({ precision: 53 }), B.context({ precision: 53, rounding: 'ceil' })]
  const [vast, tiny] = [1e12, -1e12].map((exponent) => B.ldexp(B.one, exponent, wide))
  const next = (x) => B.nextUp(x, wide)
  expect([
    B.add(vast, B.one, wide),
    B.add(vast, B.one, up),
    B.expm1(tiny, up),
    B.cos(tiny, up),
    B.hypot(vast, tiny, up),
    B.pow(B.fromNumber(3), tiny, up),
  ]).toEqual([vast, next(vast), next(tiny), B.one, next(vast), next(B.one)])
  expect(
    [
      B.log2(tiny, wide),
      B.rem(vast, B.fromNumber(7), wide),
      B.exp(vast, wide),
      B.atan(vast, wide),
    ].map(B.toNumber),
  ).toEqual([-1e12, 2, Infinity, Math.PI / 2])
  expect(B.track(wide, (c) => B.sin(vast, c))).toMatchObject({
    value: B.nan,
    flags: { invalid: true },
  })
  const all =
    'sqrt cbrt reciprocalSqrt exp exp2 exp10 expm1 log log10 log1p atan sinh cosh tanh sech csch coth asinh'.split(
      ' ',
    )
  expect(all.filter((name) => [vast, tiny].some((x) => B.isNaN(B[name](x, up))))).toEqual([])
})

test.each([
  ['degrees', 360],
  ['grads', 400],
])('angles in %s', (unit, turn) => {
  const wide = B.context({ precision: 200 })
  const snapped = (x) =>
    Math.abs(B.toNumber(x)) < 1e-50 ? 0 : Math.abs(B.toNumber(x)) > 1e50 ? Infinity : B.toNumber(x)
  for (const k of upTo(-100, 100)) {
    const angle = B.fromNumber(5 * k)
    const radians = B.div(B.mul(B.pi(wide), angle, wide), B.fromNumber(turn / 2), wide)
    expect([B.sinIn, B.cosIn, B.tanIn].map((f) => snapped(f(angle, unit, B.binary64)))).toEqual(
      [B.sin, B.cos, B.tan].map((f) => snapped(f(radians, wide))),
    )
    expect(B.toNumber(B.toRadians(angle, unit, B.binary64))).toBe(B.toNumber(radians))
    const x = B.fromNumber(k / 100)
    expect([B.asinIn, B.acosIn, B.atanIn].map((f) => B.toNumber(f(x, unit, B.binary64)))).toEqual(
      [B.asin, B.acos, B.atan].map((f) =>
        B.toNumber(B.div(B.mul(f(x, wide), B.fromNumber(turn / 2), wide), B.pi(wide), wide)),
      ),
    )
  }
  expect(
    value(B.trap(B.binary64, ['inexact'], (c) => B.cosIn(B.fromNumber(turn * 2 ** 900), unit, c))),
  ).toEqual(B.one)
})
