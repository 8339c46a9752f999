import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as T from '@exact-ts/testing'
import { pipe } from 'fp-ts/lib/function.js'
import { forAll } from '../../../tooling/test/support.js'

const operand = (x) => (typeof x === 'number' ? B.fromNumber(x) : Z.make(...x.map(B.fromNumber)))

test.each([
  ['mul', [Infinity, 1], 2, [Infinity, 2]],
  ['mul', -2, [0, Infinity], [-0, -Infinity]],
  ['mul', 2, Infinity, [Infinity, 0]],
  ['div', [Infinity, 1], 2, [Infinity, 0.5]],
  ['div', [1, -1], -0, [-Infinity, Infinity]],
  ['div', 2, [1, 1], [1, -1]],
  ['add', [1, -0], 2, [3, -0]],
  ['add', 2, [1, -0], [3, -0]],
  ['sub', [1, -0], 2, [-1, -0]],
  ['sub', 2, [1, 0], [1, -0]],
  ['sub', 2, 3, [-1, 0]],
  ['pow', -4, 0.5, [0, 2]],
  ['pow', [1, 2], 3, [-11, -2]],
  ['pow', 2, [3, 0], [8, 0]],
])('%s of %j and %j', (name, z, w, expected) => {
  expect(Z[name](operand(z), operand(w), B.binary64)).toEqual(operand(expected))
  expect(pipe(operand(z), Z[name](operand(w), B.binary64))).toEqual(operand(expected))
})

test.each(['add', 'sub', 'mul', 'div'])(
  '%s with a finite real has the value that it has with x + 0i',
  (name) => {
    const z = T.complexWith({ context: B.binary64, finite: true }).filter((x) => !Z.isZero(x))
    const x = T.floatWith({ context: B.binary64, finite: true }).filter((y) => !B.isZero(y))
    forAll(z, x, T.floatContext(), T.floatContext(), (w, y, re, im) => {
      const f = (a, b) => Z[name](a, b, { re, im })
      return Z.equals(f(w, y), f(w, Z.fromReal(y))) && Z.equals(f(y, w), f(Z.fromReal(y), w))
    })
  },
)

test('an operand of another kind throws', () => {
  for (const wrong of [2, 2n, null, { _tag: 'Finite' }, { re: B.one }])
    expect(() => Z.mul(Z.one, wrong, B.binary64)).toThrow(TypeError)
})

test.each([
  ['proj', [-Infinity, -2], [Infinity, -0]],
  ['proj', [NaN, Infinity], [Infinity, 0]],
  ['proj', [NaN, -2], [NaN, -2]],
  ['proj', [-1, -0], [-1, -0]],
])('%s of %j', (name, z, expected) => expect(Z[name](operand(z))).toEqual(operand(expected)))

test.each([
  [
    [-0, 0],
    [-0, 0],
  ],
  [
    [-Infinity, 5],
    [-1, 0],
  ],
  [
    [Infinity, -Infinity],
    [Math.SQRT1_2, -Math.SQRT1_2],
  ],
])('the sign of %j', (z, expected) =>
  expect(Z.sign(operand(z), B.binary64)).toEqual(operand(expected)),
)

test('chop clears only what is below the tolerance', () =>
  expect(
    [
      [-0.01, 0.5],
      [0.25, -0.25],
      [NaN, -Infinity],
      [-0, 0.2],
    ]
      .map(operand)
      .map(Z.chop(B.fromNumber(0.25))),
  ).toEqual(
    [
      [0, 0.5],
      [0.25, -0.25],
      [NaN, -Infinity],
      [0, 0],
    ].map(operand),
  ))

test('toPrecision rounds each part in the mode', () => {
  expect(Z.toPrecision(operand([2 / 3, -2 / 3]), 3, 'floor')).toBe('0.666-0.667i')
  expect(Z.toPrecision(operand([123456, Infinity]), 2, 'halfEven')).toBe('1.2e+5+Infinityi')
  expect(() => Z.toPrecision(Z.one, 0, 'halfEven')).toThrow(RangeError)
})
