import * as A from '@exact-ts/analysis'
import * as B from '@exact-ts/float'
import { fault, value } from '../../tooling/test/support.js'

// The expected values are closed forms, or mpmath's.

const n = B.fromNumber
const over = (low, high, more) => ({ low: n(low), high: n(high), context: B.binary64, ...more })
const less = (k) => (x, c) => B.sub(x, n(k), c)
const bell = (x, c) => B.exp(B.negate(B.square(x, c)), c)
const farBell = (x, c) => bell(less(7e9)(x, c), c)
const damped = (x, c) => B.mul(less(0.3)(x, c), bell(x, c), c)
const versine = (x, c) => B.sub(B.one, B.cos(x, c), c)
const well = (at, power, lift) => (x, c) => B.add(B.pow(less(at)(x, c), n(power), c), n(lift), c)
const planck = (x, c) => B.div(x, less(1)(B.exp(x, c), c), c)

const finds = (result, truth) => {
  const { value: found, error } = value(result)
  expect(Math.abs(B.toNumber(found) - truth)).toBeLessThanOrEqual(Math.abs(truth) * 2 ** -52)
  expect(B.toNumber(error)).toBeLessThanOrEqual(Math.abs(truth) * 2 ** -50 || 1e-40)
}

const covers = (result, truth) => {
  const { value: found, error } = value(result)
  expect(Math.abs(B.toNumber(found) - truth)).toBeLessThanOrEqual(B.toNumber(error))
}

describe('findRoot', () => {
  test.each([
    ['x² - 2', well(0, 2, -2), 0, 1e60, Math.SQRT2],
    ['x² - 2', well(0, 2, -2), 0, 1e40, Math.SQRT2],
    ['log x - 1', (x, c) => less(1)(B.log(x, c), c), 1, 1e100, Math.E],
    ['log x + 200', (x, c) => less(-200)(B.log(x, c), c), 1e-300, 1, 1.3838965267367376e-87],
    ['x - 1e-60', less(1e-60), 0, 1, 1e-60],
    ['x - 1e-60', less(1e-60), 1, -1, 1e-60],
    ['x - 1', less(1), 1, 1, 1],
    ['x - 1', less(1), 1, 2, 1],
    ['a damped line', damped, -1, 1e9, 0.3],
    ['a damped line', damped, -1e6, 2e6, 0.3],
    ['sin x - x', (x, c) => B.sub(B.sin(x, c), x, c), -1, 2, 0],
    ['sin(x - 1) - (x - 1)', (x, c) => B.sub(B.sin(less(1)(x, c), c), less(1)(x, c), c), 0, 2.7, 1],
  ])('%s, case %#', (_, f, low, high, root) => finds(A.findRoot(f, over(low, high)), root))

  test('the error covers a hole at zero, a flat stretch and a function without guard bits', () => {
    covers(
      A.findRoot((x, c) => B.div(B.square(x, c), x, c), over(-1, 2)),
      0,
    )
    covers(
      A.findRoot((x, c) => less(1)(well(1, 101, 1)(x, c), c), over(0, 2.7)),
      1,
    )
    covers(
      A.findRoot((x) => n(B.toNumber(x) ** 2 - 2), over(0, 2)),
      Math.SQRT2,
    )
  })

  test('underflow and small jumps are not roots', () => {
    const jump = (at) => (x, c) => B.add(less(at)(x, c), B.copySign(n(1e-6), less(at)(x, c)), c)
    expect(
      [
        A.findRoot(B.exp, over(0, 1, { extend: true })),
        A.findRoot(bell, over(0, 1, { extend: true })),
        A.findRoot((x, c) => B.sub(B.zero, bell(x, c), c), over(0, 1e9)),
        A.findRoot(jump(0), over(-1, 2)),
        A.findRoot(jump(0.3), over(-1, 2)),
      ].map(fault),
    ).toEqual(['OutOfDomain', 'OutOfDomain', 'NoConvergence', 'NoConvergence', 'NoConvergence'])
  })
})

describe.each(['minimize', 'goldenSection'])('%s', (name) => {
  test.each([
    [1, 2, 0, -1e100, 2e100],
    [1, 8, 1, 0, 3],
    [1, 4, 1, 0, 3],
    [1e-60, 2, 0, 0, 1],
    [-1e-60, 2, 0, -1, 2],
    [0, 1, 0, 0, 1],
    [0, 2, 0, 0, 0],
  ])('(x - %d)^%d + %d from %d to %d', (at, power, lift, low, high) =>
    finds(A[name](well(at, power, lift), over(low, high)), at),
  )

  test('the error covers a flat stretch', () => {
    covers(A[name](well(1, 100, 1), over(0, 3)), 1)
    covers(A[name](well(0, 2, 1), over(-1, 2)), 0)
  })

  test('a plain of underflow is no minimum', () =>
    expect(fault(A[name]((x, c) => B.negate(bell(x, c)), over(1e10, 2e10)))).toBe('NoConvergence'))
})

test('hookeJeeves reaches a far minimum, and follows a curved valley', () => {
  const from = (...start) => ({ start: start.map((x) => n(x)), context: B.binary64 })
  expect(value(A.hookeJeeves(([x], c) => well(1e9, 2, 0)(x, c), from(0))).value).toEqual([n(1e9)])
  const rosenbrock = ([x, y], c) =>
    B.fma(n(100), B.square(B.sub(y, B.square(x, c), c), c), well(1, 2, 0)(x, c), c)
  expect(value(A.hookeJeeves(rosenbrock, from(-1.2, 1))).value).toEqual([B.one, B.one])
})

describe('integrals', () => {
  test.each([
    ['x / (e^x - 1)', planck, 0, 1, 0.7775046341122482],
    ['x / (e^x - 1)', planck, 0, Infinity, 1.6449340668482264],
    [
      '(1 - cos x) / x²',
      (x, c) => B.div(versine(x, c), B.square(x, c), c),
      0,
      1,
      0.4863853762353227,
    ],
    ['log(1 - cos x)', (x, c) => B.log(versine(x, c), c), 0, 1, -2.721065445281482],
    ['1 / x²', well(0, -2, 0), 1e60, Infinity, 1 / 1e60],
    ['1 / x²', well(0, -2, 0), -Infinity, -1e60, 1 / 1e60],
    ['a shifted decay', (x, c) => B.exp(B.sub(n(1e60), x, c), c), 1e60, Infinity, 1],
    ['0', () => B.zero, 0, 1, 0],
  ])('%s, case %#', (_, f, low, high, area) => finds(A.integrate(f, over(low, high)), area))

  test('mass near zero is found in a vast interval', () => {
    const rootOfPi = 1.772453850905516
    const decay = (x, c) => B.exp(B.negate(x), c)
    finds(A.integrate(bell, over(-1e10, 2e10)), rootOfPi)
    finds(A.integrate(decay, over(0, 1e300)), 1)
    finds(A.romberg(bell, over(-1e12, 2e12)), rootOfPi)
  })

  test('samples that all underflow prove nothing', () =>
    expect(
      [
        A.integrate(farBell, over(1, 2e10)),
        A.integrate(bell, over(1e10, Infinity)),
        A.romberg(farBell, over(1, 2e12)),
      ].map(fault),
    ).toEqual(['NoConvergence', 'NoConvergence', 'NoConvergence']))

  test('romberg takes an interval as wide as a float can be', () => {
    const context = B.context({ precision: 53 })
    const high = B.ldexp(B.one, context.emax - 1, context)
    const area = A.romberg(() => n(0.25), { low: B.zero, high, context })
    expect(value(area).value).toEqual(B.ldexp(high, -2, context))
  })

  test('romberg sees a wave that keeps step with its grid', () => {
    const wave = (x, c) => B.cos(B.mul(B.pi(c), B.add(x, x, c), c), c)
    covers(A.romberg(wave, over(0, 32)), 0)
  })
})
