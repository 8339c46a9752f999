import * as A from '@exact-ts/analysis'
import * as Tol from '@exact-ts/analysis/tolerance'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as MC from '@exact-ts/linalg/complex'
import * as M from '@exact-ts/linalg/real'
import { fault, value } from '../../tooling/test/support.js'
import { formula } from './battery/formula.js'

const n = B.fromNumber
const context = B.binary64
const over = (low, high) => ({ low: n(low), high: n(high) })
const miss = ({ value: found }, truth) => Math.abs(B.toNumber([found].flat()[0]) - truth)

describe.each([
  ['findRoot', 'x^3-2', over(0, 5), Math.cbrt(2), 9],
  ['integrate', '1/(1+25*x^2)', over(0, 1), Math.atan(5) / 5, 150],
  ['romberg', '1/(1+25*x^2)', over(0, 1), Math.atan(5) / 5, 100],
  ['minimize', 'abs(x-pi)+1', over(0, 6), Math.PI, 20],
  ['goldenSection', 'cos(x)', over(0, 6), Math.PI, 20],
  ['hookeJeeves', '(x-pi)^2+(y-1)^2', { start: [n(0), n(0)] }, Math.PI, 50],
])('%s', (method, text, where, truth, maxCalls) => {
  const solve = (more) => A[method](formula(text), { ...where, context, ...more })

  test('stops sooner for a tolerance', () => {
    const found = value(solve({ tolerance: Tol.absolute(1e-5) }))
    expect(miss(found, truth)).toBeLessThanOrEqual(B.toNumber(found.error))
    expect(B.toNumber(found.error)).toBeLessThanOrEqual(1e-5)
    expect(found.calls).toBeLessThan(value(solve()).calls)
  })

  test('carries its best estimate when the calls run out', () => {
    const { _tag, best } = solve({ maxCalls }).left
    expect([_tag, best.calls]).toEqual(['NoConvergence', maxCalls])
    expect(miss(best, truth)).toBeLessThanOrEqual(Math.min(0.1, B.toNumber(best.error)))
  })

  test('refuses a tolerance that the context cannot hold', () =>
    expect(miss(solve({ tolerance: Tol.digits(30) }).left.best, truth)).toBeLessThan(1e-15))
})

test('bad settings', () => {
  const options = { ...over(0, 1), context }
  expect(() => A.integrate(B.exp, { ...options, tolerance: 1e-6 })).toThrow(TypeError)
  const halfAPlace = { _tag: 'Places', count: 0.5 }
  expect(() => A.integrate(B.exp, { ...options, tolerance: halfAPlace })).toThrow(/places/)
  expect(() => A.integrate(B.exp, { ...options, breakpoints: [0.5] })).toThrow(TypeError)
  expect(() => A.hookeJeeves(() => B.one, { start: '', context })).toThrow(TypeError)
  expect(fault(A.romberg(B.exp, { ...options, breakpoints: [B.nan] }))).toBe('OutOfDomain')
})

test.each(['integrate', 'romberg'])(
  '%s owns up to a function that computes in doubles',
  (method) => {
    const found = value(A[method]((x) => n(Math.exp(B.toNumber(x))), { ...over(0, 1), context }))
    expect(miss(found, Math.E - 1)).toBeLessThanOrEqual(B.toNumber(found.error))
    expect(B.toNumber(found.error)).toBeLessThan(1e-14)
  },
)

test('zeros alone do not vouch for an unbounded interval', () => {
  const farTent = formula('max(0,1-abs(x-3000))')
  const whole = { ...over(0, Infinity), context }
  expect(value(A.integrate(farTent, whole)).error).toEqual(B.infinity)
})

describe('autoPrecision', () => {
  const settled = (compute, more) => value(A.autoPrecision(compute, { context, ...more }))

  test.each([62, 300])("gives term %d of Muller's recurrence", (count) => {
    const step = formula('111-1130/y+3000/(y*x)')
    const muller = (c) => {
      let terms = [n(2), n(-4)]
      for (let k = 1; k < count; k++) terms = [terms[1], step(terms, c)]
      return terms[1]
    }
    const part = (k) => B.fromInteger(4n * 5n ** BigInt(k) - 3n * 6n ** BigInt(k))
    expect(settled(muller).value).toEqual(B.div(part(count + 1), part(count), context))
  })

  test('sees two terms that are lost alike', () => {
    const lost = (tiny) => (c) => formula('1+((1+2*x)-(1+x))/x')(tiny, c)
    expect(settled(lost(n(1e-60))).value).toEqual(n(2))
    const vanishing = B.ldexp(B.one, -20_000, B.context({ precision: 2 }))
    expect(fault(A.autoPrecision(lost(vanishing), { context }))).toBe('NoConvergence')
  })

  test('gives an error of zero for exact work alone', () =>
    expect(
      ['3*7', '1/3*3'].map((text) => B.isZero(settled((c) => formula(text)([], c)).error)),
    ).toEqual([true, false]))

  test('lets a matrix function see one mode from start to end', () => {
    const hilbert = (c) => M.makeBy(4, 4, (i, j) => B.reciprocal(n(i + j + 1), c))
    expect(settled((c) => value(M.determinant(hilbert(c), c))).value).toEqual(n(1 / 6_048_000))
    const single = MC.makeBy(1, 1, () => Z.make(B.one, B.one))
    expect(settled((c) => MC.normOne(single, c)).value).toEqual(n(Math.SQRT2))
  })

  test('settles work that takes only the precision from its context', () => {
    const found = settled(({ precision }) => B.sqrt(n(2), B.context({ precision })))
    expect([found.value, B.isZero(found.error)]).toEqual([n(Math.SQRT2), false])
  })

  test('says so if the result stays NaN', () =>
    expect(A.autoPrecision((c) => B.sqrt(n(-1), c), { context }).left.message).toMatch(/still NaN/))

  test('ends a loop that rounding up would keep going', () => {
    const series = (c) => {
      for (let [sum, term] = [B.zero, B.one]; ; term = B.div(term, n(3), c)) {
        const next = B.add(sum, term, c)
        if (B.equals(next, sum)) return sum
        sum = next
      }
    }
    expect(settled(series).value).toEqual(n(1.5))
  })

  test('settles on an inexact zero within a tolerance', () => {
    const found = settled((c) => B.sin(B.pi(c), c), { tolerance: Tol.places(20) })
    expect([miss(found, 0) <= B.toNumber(found.error), B.toNumber(found.error) < 5e-21]).toEqual([
      true,
      true,
    ])
  })
})
