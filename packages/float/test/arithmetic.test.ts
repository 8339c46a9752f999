import { roundingModes } from '@exact-ts/core'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, obeys, roundByDefinition, upTo, value } from '../../tooling/test/support.js'

const twoTo = (k) => value(F.pow(2n, k))
const exact = (x) => value(B.toFraction(x))

/** IEEE 754's rounding of a fraction that is not zero, from the definition. */
const model = (q, { precision, rounding, emin, emax, subnormal }) => {
  const onGrid = (k) => {
    const { numerator, denominator } = F.mul(q, twoTo(-k))
    const cut = numerator / denominator
    const mode = rounding !== 'zeroFiveUp' ? rounding : cut % 2n === 0n ? 'expand' : 'trunc'
    return F.mul(roundByDefinition(numerator, denominator, mode), twoTo(k))
  }
  let e = F.abs(q).numerator.toString(2).length - q.denominator.toString(2).length
  if (F.lt(F.abs(q), twoTo(e))) e--
  let rounded = onGrid(e + 1 - precision)
  const tiny = F.lt(F.abs(rounded), twoTo(emin))
  if (tiny) rounded = onGrid(subnormal ? emin + 1 - precision : emin)
  const overflow = F.gte(F.abs(rounded), twoTo(emax + 1))
  const stays = ['trunc', 'zeroFiveUp', F.isNegative(q) ? 'ceil' : 'floor'].includes(rounding)
  if (overflow)
    rounded = F.copySign(
      stays
        ? F.sub(twoTo(emax + 1), twoTo(emax + 1 - precision))
        : F.add(F.abs(q), twoTo(emax + 1)),
      q,
    )
  const lastRounding = F.compare(rounded, q)
  return [
    overflow && !stays ? 'infinite' : F.key(rounded),
    F.sign(q),
    {
      invalid: false,
      divisionByZero: false,
      overflow,
      underflow: tiny && lastRounding !== 0,
      inexact: lastRounding !== 0,
      lastRounding,
    },
  ]
}

const outcome = (context, compute) => {
  const { value: x, flags } = B.track(context, compute)
  return [B.isInfinite(x) ? 'infinite' : F.key(exact(x)), x.sign, flags]
}

describe.each([true, false])('every pair of a tiny format, with subnormals %p', (subnormal) => {
  const values = upTo(1, 27)
    .flatMap((bits) => [bits, bits + 32])
    .map((bits) => value(B.fromBits(bits, B.ieee(3, 3))))
  const operations = {
    add: F.add,
    mul: F.mul,
    div: F.Field.div,
    mod: (a, b) => value(F.mod(a, b)),
    relativeDifference: (a, b) => F.abs(F.Field.div(F.sub(a, b), a)),
  }
  const cases = Object.entries(operations)
    .flatMap(([name, f]) =>
      values.flatMap((x) => values.map((y) => ({ name, x, y, q: f(exact(x), exact(y)) }))),
    )
    .filter(({ q }) => !F.isZero(q))
    .map((all) => ({ ...all, key: F.key(all.q) }))
  test.each(roundingModes)('%s', (rounding) => {
    const context = B.context({ ...B.ieee(3, 3), rounding, subnormal })
    // Many pairs have the same exact result, and the model is slow.
    const expected = new Map()
    for (const { key, q } of cases)
      if (!expected.has(key)) expected.set(key, JSON.stringify(model(q, context)))
    const wrong = cases
      .filter(
        ({ name, x, y, key }) =>
          JSON.stringify(outcome(context, (c) => B[name](x, y, c))) !== expected.get(key),
      )
      .map(({ name, x, y }) => [name, B.toHex(x), B.toHex(y)])
    expect(wrong).toEqual([])
  })
})

test.each([
  ['binary64', fc.double(), (n) => n],
  ['binary32', fc.float(), Math.fround],
])('agrees with the hardware in %s', (format, numbers, narrow) =>
  forAll(numbers, numbers, (a, b) => {
    const [x, y, context] = [B.fromNumber(a), B.fromNumber(b), B[format]]
    const ours = [
      B.add(x, y, context),
      B.sub(x, y, context),
      B.mul(x, y, context),
      B.div(x, y, context),
      B.sqrt(x, context),
      B.rem(x, y, context),
      B.min(x, y),
      B.max(x, y),
      B.floor(x),
      B.ceil(x),
      B.trunc(x),
    ]
    expect(ours.map(B.toNumber)).toEqual(
      [
        a + b,
        a - b,
        a * b,
        a / b,
        Math.sqrt(a),
        a % b,
        Math.min(a, b),
        Math.max(a, b),
        Math.floor(a),
        Math.ceil(a),
        Math.trunc(a),
      ].map(narrow),
    )
    expect([B.equals, B.lt, B.lte, B.gt, B.gte].map((f) => f(x, y))).toEqual([
      a === b,
      a < b,
      a <= b,
      a > b,
      a >= b,
    ])
  }),
)

const finite = T.floatWith({ context: B.ieee(11, 70), finite: true })

test('sum, product, dot, linspace and fromFraction round once', () =>
  forAll(
    fc.array(fc.tuple(finite, finite), { minLength: 1, maxLength: 6 }),
    T.floatContext(),
    (pairs, context) => {
      const [xs, ys] = [pairs.map(([x]) => x), pairs.map(([, y]) => y)]
      const cancelling = [...xs, ...ys, ...xs.map(B.negate)]
      const third = F.Field.div(F.add(F.mul(exact(xs[0]), 2n), exact(ys[0])), F.fromInteger(3n))
      for (const [compute, q] of [
        [(c) => B.sum(cancelling, c), F.sum(ys.map(exact))],
        [(c) => B.product(xs, c), F.product(xs.map(exact))],
        [(c) => B.dot(xs, ys, c), value(F.dot(xs.map(exact), ys.map(exact)))],
        [(c) => B.fromFraction(third, c), third],
      ]) {
        if (F.isZero(q)) expect(B.isZero(compute(context))).toBe(true)
        else
          expect(outcome(context, compute)).toEqual(
            model(q, { ...context, emin: -9999, emax: 9999 }),
          )
      }
      expect(
        B.equals([...B.linspace(xs[0], ys[0], 4, context)][1], B.fromFraction(third, context)),
      ).toBe(true)
    },
  ))

test('exact operations, parts, integers and comparison with fractions', () =>
  forAll(finite, finite, T.fraction(), T.roundingMode(), (x, y, q, mode) => {
    expect([B.addExact, B.subExact, B.mulExact].map((f) => exact(value(f(x, y))))).toEqual(
      [F.add, F.sub, F.mul].map((f) => f(exact(x), exact(y))),
    )
    expect(value(B.toBigInt(x, mode))).toBe(
      roundByDefinition(exact(x).numerator, exact(x).denominator, mode),
    )
    expect(exact(B.modf(x).fractional)).toEqual(F.fractionalPart(exact(x)))
    expect(B.compareValues(x, q).value).toBe(F.compare(exact(x), q))
    if (!B.isZero(y))
      expect(B.remquo(x, y, B.binary64).quotient).toBe(
        Number(F.round(F.Field.div(exact(x), exact(y)), 'halfEven') % 2n ** 31n),
      )
  }))

test('neighbours and units follow the encoding', () => {
  const at = (bits) => value(B.fromBits(bits, B.binary16))
  for (const bits of [...upTo(0, 5), 1023, 1024, 2047, 2048, 0x3bff, 0x3c00, 0x7bfe, 0x7bff]) {
    expect([
      B.nextUp(at(bits), B.binary16),
      B.nextDown(at(bits + 1), B.binary16),
      B.nextToward(B.negate(at(bits + 1)), B.one, B.binary16),
    ]).toEqual([at(bits + 1), at(bits), B.negate(at(bits))])
    if (bits < 0x7bff)
      expect(B.ulp(at(bits), B.binary16)).toEqual(value(B.subExact(at(bits + 1), at(bits))))
  }
  expect([B.epsilon, B.maxValue, B.minValue].map((f) => B.toNumber(f(B.binary64)))).toEqual([
    Number.EPSILON,
    Number.MAX_VALUE,
    Number.MIN_VALUE,
  ])
})

test('flags belong to one call of track', () => {
  const raised = ({ flags }) => Object.keys(flags).filter((name) => flags[name] === true)
  const outer = B.track(B.binary32, (c) => {
    B.div(B.one, B.zero, B.withExtraPrecision(c, 5))
    B.sqrt(B.fromNumber(2), B.binary32)
    return B.track(c, (inner) => B.add(value(B.signallingNaN(7)), B.one, inner))
  })
  expect([raised(outer), raised(outer.value), outer.value.value]).toEqual([
    ['invalid', 'divisionByZero'],
    ['invalid'],
    value(B.quietNaN(7)),
  ])
  const trapped = (x) =>
    fault(
      B.trap(B.binary16, ['underflow', 'overflow', 'invalid'], (c) =>
        B.log(B.exp(B.fromNumber(x), c), c),
      ),
    )
  expect([1, 20, -20].map(trapped)).toEqual(['Right', 'Overflow', 'Underflow'])
})

test('limits and settings', () => {
  const far = (exponent) => B.ldexp(B.one, exponent, B.context({ precision: 2 }))
  expect(
    [
      B.addExact(far(1e12), B.one),
      B.mulExact(far(3e15), far(3e15)),
      B.toFraction(far(-1e12)),
      B.toBigInt(far(1e12), 'floor'),
      B.toFixed(far(1e12), 0, 'floor'),
      B.toFraction(B.nan),
    ].map(fault),
  ).toEqual(['TooLarge', 'Overflow', 'TooLarge', 'TooLarge', 'TooLarge', 'OutOfDomain'])
  for (const options of [
    { precision: 1 },
    { precision: 2.5 },
    { precision: 9, rounding: 'up' },
    { precision: 9, emin: 3, emax: 2 },
  ])
    expect(() => B.context(options)).toThrow(RangeError)
})

test('range includes its end, and random values have the right moments', () => {
  expect(
    [...value(B.range(B.one, B.zero, B.fromNumber(-0.25), B.binary64))].map(B.toNumber),
  ).toEqual([1, 0.75, 0.5, 0.25, 0])
  for (const [draw, mean, square] of [
    [B.randomUniform, 1 / 2, 1 / 3],
    [B.randomNormal, 0, 1],
  ]) {
    let seed = 5n
    const xs = upTo(1, 8000).map(() => B.toNumber(([, seed] = draw(seed, B.binary64))[0]))
    expect(xs.reduce((a, x) => a + x) / xs.length).toBeCloseTo(mean, 1)
    expect(xs.reduce((a, x) => a + x * x, 0) / xs.length).toBeCloseTo(square, 1)
  }
})

describe('Ord', () => obeys(T.ordLaws(B.Ord, T.float())))
