import * as A from '@exact-ts/analysis'
import * as B from '@exact-ts/float'
import { fault, value } from '../../tooling/test/support.js'

const n = B.fromNumber
const WIDE = B.context({ precision: 900 })
const pi = B.pi(WIDE)

describe.each([24, 170])('at %d bits', (precision) => {
  const context = B.context({ precision })
  const over = (low, high, more) => ({ low: n(low), high: n(high), context, ...more })
  /** The truth lies within the error, and that is within a few units of the last place, or of that of 1. */
  const finds = (result, truth) => {
    const { value: found, error } = value(result)
    expect([
      B.lte(B.abs(B.sub(found, truth, WIDE)), error),
      B.lte(error, B.ldexp(B.max(B.abs(truth), B.one), 2 - precision, WIDE)),
    ]).toEqual([true, true])
  }

  test('roots', () => {
    finds(A.findRoot(B.sin, over(3, 4)), pi)
    finds(
      A.findRoot((x, c) => B.sub(B.exp(x, c), n(1e6), c), over(-1, -2, { extend: true })),
      B.log(n(1e6), WIDE),
    )
    finds(
      A.findRoot((x, c) => B.pow(x, n(3), c), over(-1, 2)),
      B.zero,
    )
    finds(
      A.findRoot((x, c) => B.cbrt(B.sub(x, n(0.3), c), c), over(0, 1)),
      n(0.3),
    )
    expect(value(A.findRoot(B.sin, over(3, 4))).calls).toBeLessThan(16)
    const step = (x) => B.copySign(B.one, B.sub(x, n(0.3), WIDE))
    expect(
      [
        A.findRoot(B.exp, over(0, 1)),
        A.findRoot(B.tan, over(1, 2)),
        A.findRoot(step, over(0, 1)),
        A.findRoot(B.sin, over(3, 4, { maxCalls: 3 })),
        A.findRoot(B.log, over(-1, 2)),
      ].map(fault),
    ).toEqual(['OutOfDomain', 'NoConvergence', 'NoConvergence', 'NoConvergence', 'OutOfDomain'])
  })

  test('integrals', () => {
    const cauchy = (x, c) => B.reciprocal(B.fma(x, x, B.one, c), c)
    finds(
      A.integrate((x, c) => B.reciprocalSqrt(B.fma(x, B.negate(x), B.one, c), c), over(-1, 1)),
      pi,
    )
    finds(A.integrate(B.log, over(1, 0)), B.one)
    finds(A.integrate(cauchy, over(-Infinity, Infinity)), pi)
    finds(A.integrate(B.exp, over(-Infinity, 1)), B.e(WIDE))
    finds(A.integrate(B.sin, over(-1, 1)), B.zero)
    finds(A.romberg(B.exp, over(0, 1)), B.expm1(B.one, WIDE))
    expect(
      [
        A.integrate(B.reciprocal, over(0, 1)),
        A.integrate(B.sqrt, over(0, Infinity)),
        A.integrate(B.sin, over(0, 1e4, { maxCalls: 500 })),
        A.romberg(B.log, over(0, 1)),
        A.romberg(B.sqrt, over(0, 1, { maxCalls: 99 })),
      ].map(fault),
    ).toEqual(['NoConvergence', 'NoConvergence', 'NoConvergence', 'OutOfDomain', 'NoConvergence'])
  })

  test('minima', () => {
    for (const method of [A.minimize, A.goldenSection]) {
      finds(method(B.cos, over(1, 5)), pi)
      finds(
        method((x, c) => B.abs(B.sub(x, n(0.3), c)), over(0, 1)),
        n(0.3),
      )
      finds(method(B.exp, over(1, 2)), B.one)
    }
    expect(3 * value(A.minimize(B.cos, over(1, 5))).calls).toBeLessThan(
      value(A.goldenSection(B.cos, over(1, 5))).calls,
    )
    const bowl = ([x, y], c) =>
      B.add(B.square(B.sub(B.add(x, y, c), pi, c), c), B.square(B.sub(y, B.one, c), c), c)
    expect(value(A.hookeJeeves(bowl, { start: [n(0), n(0)], context })).value).toEqual([
      B.sub(pi, B.one, context),
      B.one,
    ])
  })

  test("autoPrecision finds Rump's example, and gives up on a zero that it cannot prove", () => {
    const [a, b] = [n(77617), n(33096)]
    const rump = (c) => {
      const term = (k, i, j) => B.product([n(k), B.pow(a, n(i), c), B.pow(b, n(j), c)], c)
      return [
        term(333.75, 0, 6),
        term(11, 4, 2),
        term(-1, 2, 6),
        term(-121, 2, 4),
        term(-2, 2, 0),
        term(5.5, 0, 8),
        B.div(a, term(2, 0, 1), c),
      ].reduce((x, y) => B.add(x, y, c))
    }
    finds(A.autoPrecision(rump, { context }), B.div(n(-54767), n(66192), WIDE))
    expect(fault(A.autoPrecision((c) => B.sin(B.pi(c), c), { context, maxPrecision: 3000 }))).toBe(
      'NoConvergence',
    )
  })

  test('an alternating binomial sum', () =>
    finds(
      A.alternatingBinomialSum((k, c) => B.exp(n(k / 64), c), { n: 40, context }),
      B.pow(B.expm1(n(1 / 64), WIDE), n(40), WIDE),
    ))
})
