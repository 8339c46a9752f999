import * as B from '@exact-ts/float'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { loadMpfr } from '../../tooling/test/gmp.js'
import { forAll } from '../../tooling/test/support.js'
import { dyadic } from './mpfr.js'

const n = B.fromNumber
const MODES =
  'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven halfOdd zeroFiveUp'.split(
    ' ',
  )

let mpfr
beforeAll(async () => (mpfr = await loadMpfr()))

/** MPFR's function of πx, to far more bits than any test keeps. */
const wide = (name, x) => {
  const context = { precision: 2000, rounding: 'halfEven' }
  const pi = mpfr('const_pi', [], context).value
  return mpfr(name, [mpfr('mul', [pi, x], context).value], context).value
}

const angles = fc
  .oneof(
    T.floatWith({ context: B.ieee(8, 70) }),
    fc
      .tuple(fc.bigInt(-9n, 9n), fc.bigInt(-99n, 99n), fc.integer({ min: 8, max: 300 }))
      .map(([quarters, m, k]) => dyadic((quarters << BigInt(k)) + m, -k - 2)),
  )
  .filter((x) => B.isFinite(x) && x.exponent < -2)

test.each(['sin', 'cos', 'tan'])('%sPi agrees with MPFR in every mode', (name) =>
  forAll(angles, fc.integer({ min: 2, max: 200 }), (x, precision) => {
    const expected = wide(name, x)
    for (const rounding of MODES) {
      const context = B.context({ precision, rounding })
      expect(B.track(context, (c) => B[`${name}Pi`](x, c))).toEqual(
        B.track(context, (c) => B.round(expected, c)),
      )
    }
  }),
)

// IEEE 754-2019, 9.2.1.
test.each([
  [0, 0, 1, 0],
  [-0, -0, 1, -0],
  [1, 0, -1, -0],
  [-1, -0, -1, 0],
  [2, 0, 1, 0],
  [-2, -0, 1, -0],
  [0.5, 1, 0, Infinity],
  [-0.5, -1, 0, -Infinity],
  [1.5, -1, 0, -Infinity],
  [-1.5, 1, 0, Infinity],
  [2 ** 53 - 1, 0, -1, -0],
  [-1e300, -0, 1, -0],
])('at %d the values are exact in every mode', (x, ...values) => {
  for (const rounding of MODES)
    [B.sinPi, B.cosPi, B.tanPi].forEach((f, i) => {
      const { value, flags } = B.track(B.context({ precision: 5, rounding }), (c) => f(n(x), c))
      expect([value, flags.inexact, flags.divisionByZero]).toEqual([
        n(values[i]),
        false,
        !Number.isFinite(values[i]),
      ])
    })
})

test('tanPi is exact at the odd quarters', () =>
  expect(
    B.trap(B.binary64, ['inexact'], (c) => [0.25, 0.75, -0.25, 1.25].map((x) => B.tanPi(n(x), c)))
      .right,
  ).toEqual([1, -1, -1, 1].map(n)))

test('an infinite angle is outside the domain', () => {
  for (const f of [B.sinPi, B.cosPi, B.tanPi])
    expect(B.trap(B.binary64, ['invalid'], (c) => f(B.infinity, c)).left._tag).toBe('OutOfDomain')
})

test('cosPi of a tiny angle is below 1', () =>
  expect(B.cosPi(dyadic(1n, -1e12), { ...B.binary64, rounding: 'floor' })).toEqual(n(1 - 2 ** -53)))

test('sign', () =>
  expect([-Infinity, -0.5, -0, 0, 5e-324, Infinity, NaN].map((x) => B.sign(n(x)))).toEqual([
    -1,
    -1,
    0,
    0,
    1,
    1,
    NaN,
  ]))
