import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import fc from 'fast-check'
import { standIn, tracked } from '../../../tooling/src/oracles/complex/compare.js'
import { recorded } from '../../../tooling/src/oracles/complex/recorded.js'
import { fault, forAll, roundByDefinition, value } from '../../../tooling/test/support.js'

const MODES =
  'ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven halfOdd zeroFiveUp'.split(
    ' ',
  )

const hex = (text) => value(B.fromHex(text))
const show = (x) => (B.isNaN(x) ? 'NaN' : B.toHex(x))
const complex = (re, im) => Z.make(B.fromNumber(re), B.fromNumber(im))
const wide = B.context({ precision: 200 })

/** In binary, `zeroFiveUp` rounds to odd. */
const byDefinition = (x, precision, mode) => {
  if (!B.isFinite(x) || x.precision <= precision) return x
  const [n, drop] = [BigInt(x.sign) * x.significand, x.precision - precision]
  const unit = 1n << BigInt(drop)
  const whole = mode === 'zeroFiveUp' ? (n >> BigInt(drop)) | 1n : roundByDefinition(n, unit, mode)
  return B.ldexp(B.fromInteger(whole), x.exponent + drop, wide)
}

describe("MPC's recorded answers", () => {
  const rows = recorded()
  const names = [...new Set(rows.map(({ name }) => name))]

  test.each(names)('%s rounds by the definition of each mode', (name) => {
    for (const row of rows.filter((given) => given.name === name))
      for (const [index, rounding] of MODES.entries()) {
        const precision = index % 2 === 0 ? 53 : 2 + index
        const truths = row.finer.map((part) => standIn(part, 53))
        // The record is to nearest, and rounding down may turn a zero negative.
        const text = (x) => show(rounding === 'floor' && B.isZero(x) ? B.zero : x)
        const isFresh = !row.parts.some(B.isNaN)
        const ours = tracked(row, B.context({ precision, rounding }))
        const call = `${name}(${row.parts.map(show)}) at ${precision} bits, ${rounding}`
        expect([
          call,
          ours.map(({ value: x, flags }) => [text(x), flags.inexact]),
          isFresh && ours.some(({ flags }) => flags.invalid),
        ]).toEqual([
          call,
          truths.map((x) => [text(byDefinition(x, precision, rounding)), x.precision > precision]),
          isFresh && truths.some(B.isNaN),
        ])
      }
  })

  test.each(['halfEven', 'ceil'])('overflow and underflow in binary16, under %s', (rounding) => {
    const context = { ...B.binary16, rounding }
    const summary = ({ value: x, flags }) => [show(x), flags.overflow, flags.underflow]
    for (const row of rows)
      expect(tracked(row, context).map(summary)).toEqual(
        row.finer.map((part) => summary(B.track(context, (c) => B.round(standIn(part, 53), c)))),
      )
  })
})

// No oracle has the bits for these. With t = 2^-k, each row gives a part's first term, and the sign of
// the next one in its Taylor series, relative to the first.
describe.each([3000, 1e9, 1e15])('a hair from a float, at 2^-%d', (k) => {
  const t = (m = 1, degree = 1) => B.ldexp(B.fromNumber(m), -k * degree, wide)
  const n = B.fromNumber
  test.each([
    ['exp', [t(), t()], [n(1), 1], [t(), 1]],
    // 1 - t⁴/12, as x - y²/2 cancels.
    ['exp', [t(0.5, 2), t()], [n(1), -1], [t(), 1]],
    // y (1 - y⁴/180), as x - y²/6 cancels.
    ['exp', [t(1.5, 2), t(3)], [n(1), -1], [t(3), -1]],
    ['cosh', [t(), t()], [n(1), -1], [t(1, 2), -1]],
    ['sin', [t(), t()], [t(), 1], [t(), -1]],
    ['tan', [t(), t(-1)], [t(), -1], [t(-1), 1]],
    ['asin', [t(), t()], [t(), -1], [t(), 1]],
    ['atanh', [t(1, -1), t(1, -1)], [t(0.5), -1], undefined],
    ['acos', [n(1.25), t(3)], [t(4), -1], undefined],
    ['acos', [n(1), t(1, 2)], [t(), -1], [t(-1), 1]],
    ['log', [n(1), t()], [t(0.5, 2), -1], [t(), -1]],
    ['log10', [n(100), t()], [n(2), 1], undefined],
    ['sqrt', [n(-4), t(-1)], [t(0.25), -1], [n(-2), 1]],
    ['sign', [n(3), t(3)], [n(1), -1], [t(), -1]],
    ['fromPolar', [n(3), t()], [n(3), -1], [t(3), -1]],
    ['pow', [n(1), t(), n(2), n(0)], [n(1), -1], [t(2), 0]],
    ['pow', [n(4), t(), n(1.5), n(0)], [n(8), -1], [t(3), 1]],
    ['pow', [n(2), n(0), t(), n(0)], [n(1), 1], [n(0), 0]],
    ['pow', [n(2), n(0), n(3), t()], [n(8), -1], undefined],
    ['tanh', [t(1, -1), n(1)], [n(1), 1], undefined],
  ])('%s, row %#', (name, parts, ...expected) => {
    for (const rounding of ['expand', 'trunc', 'halfEven']) {
      const context = B.context({ precision: 53, rounding })
      const ours = tracked({ name, parts }, context)
      for (const [index, part] of expected.entries()) {
        if (part === undefined) continue
        const [first, lean] = part
        const isMoved = lean === { expand: 1, trunc: -1 }[rounding]
        const step = lean === first.sign ? B.nextUp : B.nextDown
        expect([show(ours[index].value), ours[index].flags.inexact]).toEqual([
          show(isMoved ? step(first, context) : first),
          lean !== 0,
        ])
      }
    }
  })
})

test('a whole power of a Gaussian integer is its exact value, rounded once', () =>
  forAll(
    fc.bigInt(-40n, 40n),
    fc.bigInt(1n, 40n),
    fc.integer({ min: -60, max: 60 }),
    fc.integer({ min: 2, max: 150 }),
    fc.constantFrom(...MODES),
    (a, b, n, precision, rounding) => {
      let [x, y] = [1n, 0n]
      for (let k = 0; k < Math.abs(n); k++) [x, y] = [x * a - y * b, x * b + y * a]
      const context = B.context({ precision, rounding })
      const part = (top) => B.fromFraction(F.unsafeMake(top, n < 0 ? x * x + y * y : 1n), context)
      const power = Z.pow(Z.make(B.fromInteger(a), B.fromInteger(b)), B.fromNumber(n), context)
      return Z.equals(power, Z.make(part(x), part(n < 0 ? -y : y)))
    },
  ))

test('vast exponents', () => {
  const context = B.context({ precision: 53 })
  const pow = (z, w) => Z.Show.show(Z.pow(z, hex(w), context))
  expect(pow(Z.i, '0x1p+1000000000')).toBe('0x1p+0-0x0p+0i')
  expect(pow(complex(1, 1), '0x1p+50')).toBe(`0x1p+${2 ** 49}+0x0p+0i`)
  expect(pow(complex(1, 1), '0x1p+100')).toBe('Infinity+0x0p+0i')
  expect(pow(complex(1, 1), '-0x1p+100')).toBe('0x0p+0+0x0p+0i')
  // e^(2.8e15) is outside the widest range, but its product with the sine is not.
  const { re, im } = Z.exp(Z.make(B.fromNumber(2.8e15), hex('0x1p-3000000000000000')), context)
  expect([B.isInfinite(re), B.isFinite(im)]).toEqual([true, true])
})

test('flags of special values', () => {
  const raised = (f) =>
    Object.entries(B.track(B.binary64, f).flags).flatMap(([name, is]) =>
      is === true ? [name] : [],
    )
  const signalling = value(B.signallingNaN(0))
  expect(raised((c) => Z.log10(Z.zero, c))).toEqual(['divisionByZero'])
  expect(raised((c) => Z.atan(Z.i, c))).toEqual(['divisionByZero'])
  expect(raised((c) => Z.pow(Z.zero, B.fromNumber(-1), c))).toEqual(['invalid', 'divisionByZero'])
  expect(raised((c) => Z.mul(complex(Infinity, Infinity), Z.one, c))).toEqual([])
  expect(raised((c) => Z.sin(complex(NaN, 1), c))).toEqual([])
  expect(raised((c) => Z.exp(Z.make(B.negativeInfinity, signalling), c))).toEqual(['invalid'])
  expect(raised((c) => Z.pow(signalling, Z.zero, c))).toEqual(['invalid'])
})

test('work past the limits is TooLarge under trap', () => {
  const vast = hex('0x1p+100000000')
  expect(
    [
      (c) => Z.exp(Z.make(B.one, vast), c),
      (c) => Z.sin(Z.make(vast, B.infinity), c),
      (c) => Z.pow(complex(2, 1), vast, c),
      (c) => Z.div(Z.one, Z.make(B.one, hex('0x1p+3000000000000000')), c),
      (c) => Z.exp(complex(1, Infinity), c),
    ].map((f) => fault(B.trap(B.binary64, ['invalid'], f))),
  ).toEqual(['TooLarge', 'TooLarge', 'TooLarge', 'TooLarge', 'OutOfDomain'])
})

test('asin(1.25 + 0.75i), at which MPC does not return, is that of mpmath', () =>
  expect(Z.asin(complex(1.25, 0.75), B.binary64)).toEqual(
    complex(0.9117382909684877, 1.0317185344477802),
  ))
