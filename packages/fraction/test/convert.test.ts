import * as F from '@exact-ts/fraction'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, refuses, upTo, value } from '../../tooling/test/support.js'

const q = F.unsafeMake
const finite = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0)

test('numbers come in as printed, or exactly', () => {
  expect(
    [
      F.fromNumber(999999.99),
      F.fromNumber(1e-10),
      F.fromNumber(1e23),
      F.fromNumberExact(999999.99),
      F.fromNumberExact(5e-324),
    ].map(value),
  ).toEqual([
    q(99999999, 100),
    q(1, 1e10),
    q(10n ** 23n, 1),
    q(4294967253050327, 4294967296),
    q(1, 2n ** 1074n),
  ])
  for (const from of [F.fromNumber, F.fromNumberExact]) {
    forAll(finite, (x) => F.isFraction(value(from(x))) && F.toNumber(value(from(x))) === x)
    expect([NaN, Infinity, -Infinity].map(from).map(fault)).toEqual(Array(3).fill('OutOfDomain'))
  }
})

test("toNumber agrees with the engine's reading of decimals", () =>
  forAll(T.integer(), fc.integer({ min: -400, max: 320 }), (n, exponent) => {
    expect(F.toNumber(F.mul(n, value(F.pow(10n, exponent))))).toBe(Number(`${n}e${exponent}`))
  }))

test.each([
  [
    'float64',
    0x7fefffffffffffffn,
    F.toNumber,
    (bits) => new Float64Array(BigUint64Array.of(bits).buffer)[0],
  ],
  [
    'float32',
    0x7f7fffffn,
    F.toFloat32,
    (bits) => new Float32Array(Uint32Array.of(Number(bits)).buffer)[0],
  ],
])('%s: at and beside the midpoint of any two neighbours', (_, largest, convert, floatOf) =>
  forAll(fc.bigInt(0n, largest - 1n), (bits) => {
    const [low, high] = [floatOf(bits), floatOf(bits + 1n)]
    const middle = value(F.mean([low, high].map(F.fromNumberExact).map(value)))
    const hair = q(1, 3n ** 800n)
    expect([F.sub(middle, hair), middle, F.add(middle, hair)].map(convert)).toEqual([
      low,
      bits % 2n === 0n ? low : high,
      high,
    ])
  }),
)

test('overflow starts half a unit past the largest number', () => {
  const edge = 2n ** 1024n - 2n ** 970n
  expect([edge - 1n, edge, -edge].map(F.toNumber)).toEqual([Number.MAX_VALUE, Infinity, -Infinity])
})

test('every half-precision value goes both ways', () => {
  for (const bits of upTo(0, 0x7bff)) {
    const expected =
      bits < 1024 ? bits * 2 ** -24 : (1024 + (bits % 1024)) * 2 ** ((bits >> 10) - 25)
    const x = value(F.fromBits(bits, 'float16'))
    if (F.toNumber(x) !== expected || F.toBits(x, 'float16') !== BigInt(bits))
      throw new Error(`bits ${bits}`)
  }
  expect([0x7c00, 0xfe00, 0x10000, -1].map(F.fromBits('float16')).map(fault)).toEqual(
    Array(4).fill('OutOfDomain'),
  )
  expect([65504n, 65505n, 65536n, q(1, 3)].map(F.fitsIn('float16'))).toEqual([
    true,
    false,
    false,
    false,
  ])
})

test.each([
  ['int8', Int8Array, -128n, 127n],
  ['uint8', Uint8Array, 0n, 255n],
  ['int16', Int16Array, -32768n, 32767n],
  ['uint32', Uint32Array, 0n, 4294967295n],
  ['int64', BigInt64Array, -(2n ** 63n), 2n ** 63n - 1n],
  ['uint64', BigUint64Array, 0n, 2n ** 64n - 1n],
])('toInteger at the ends of %s', (type, Typed, min, max) => {
  for (const n of [min - 1n, min, max, max + 1n]) {
    const inside = n >= min && n <= max
    const x = F.add(n, q(n < 0n ? -1 : 1, 2))
    expect(value(F.toInteger(x, type, 'wrap'))).toBe(
      BigInt(Typed.of(type.endsWith('64') ? n : Number(n))[0]),
    )
    expect(value(F.toInteger(x, type, 'saturate'))).toBe(inside ? n : n < min ? min : max)
    expect(
      [
        F.toInteger(x, type, 'checked'),
        F.toInteger(n, type, 'exact'),
        F.toInteger(x, type, 'exact'),
      ].map(fault),
    ).toEqual([inside ? 'Right' : 'Overflow', inside ? 'Right' : 'Overflow', 'Inexact'])
    expect(F.fitsIn(n, type)).toBe(inside)
  }
})

test("integers wrap, and floats round, as the engine's typed arrays do", () => {
  const arrays = [Int8Array, Int16Array, Int32Array, Uint8Array, Uint16Array, Uint32Array]
  for (const n of [-(2 ** 31) - 1, -129, 255, 2 ** 16 + 5, 2 ** 31])
    for (const array of arrays)
      expect(value(F.toInteger(BigInt(n), array.name.slice(0, -5).toLowerCase(), 'wrap'))).toBe(
        BigInt(array.of(n)[0]),
      )
  for (const n of [0.1, -0.1, 2 / 3, 1, -1e-45, 3.5e38, -1e300, 2 ** 24 + 1, 2 ** 24 + 3])
    expect(F.toBits(value(F.fromNumberExact(n)), 'float32')).toBe(
      BigInt(new Uint32Array(Float32Array.of(n).buffer)[0]),
    )
  expect(value(F.fromBits(0x8001, 'float16'))).toEqual(q(-1, 2 ** 24))
  expect(['float16', 'float32'].map((type) => F.fitsIn(2049n, type))).toEqual([false, true])
})

test('a numerator past 2^53 is not rounded before it is divided', () =>
  expect(F.toNumber(q(2n ** 53n + 1n, 7n))).toBe(1286742750677284.75))

test.each([
  [() => F.fromNumber(NaN), 'OutOfDomain', 'NaN is not a finite number'],
  [() => F.fromNumberExact(-Infinity), 'OutOfDomain', '-Infinity is not a finite number'],
  [() => F.fromBits(0.5, 'float16'), 'OutOfDomain', 'the bit pattern'],
  [() => F.fromBits(65536, 'float16'), 'OutOfDomain', '65536 is not the bits of a float16'],
  [() => F.fromBits(0xfc00, 'float16'), 'OutOfDomain', '0xfc00 is infinite'],
  [() => F.fromBits(0x7c01, 'float16'), 'OutOfDomain', '0x7c01 is NaN'],
  [() => F.toInteger(q(1, 2), 'int8', 'exact'), 'Inexact', '1/2 is not an integer'],
  [() => F.toInteger(128n, 'int8', 'checked'), 'Overflow', 'int8, -128 to 127'],
])('a refusal names its cause: %#', (call, tag, cause) => refuses(call(), tag, cause))

test.each([
  [() => F.toBits(1n, 'int8'), 'the type'],
  [() => F.fitsIn(1n, 'int7'), 'the type'],
  [() => F.toInteger(1n, 'float32', 'wrap'), 'the type'],
  [() => F.toInteger(1n, 'int8', 'clamp'), 'the policy'],
])('a wrong setting is named: %#', (call, name) => expect(call).toThrow(`${name} must be one of`))
