import * as D from '@exact-ts/decimal'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as C from '@exact-ts/parse/cbor'
import * as T from '@exact-ts/testing'
import * as other from 'cbor-x'
import * as cborg from 'cborg'
import fc from 'fast-check'
import { fault, forAll, upTo, value } from '../../tooling/test/support.js'

const bytes = (hex) => Uint8Array.from(Buffer.from(hex, 'hex'))
const floats = T.floatWith({ context: B.ieee(12, 90), finite: true }).filter((x) => !B.isZero(x))
const plain = fc.oneof(T.integer(), fc.double(), T.decimal(), floats, T.fraction())

test('every value reads back, and no prefix of it does', () =>
  forAll(plain, (x) => {
    const encoded = C.encode(x)
    expect(value(C.decode(encoded)).value).toEqual(x)
    for (const length of upTo(0, encoded.length - 1))
      expect(fault(C.decode(encoded.slice(0, length)))).toBe('OutOfDomain')
  }))

test('every half-precision value, and those just beside, reads back', () => {
  const halves = upTo(0, 0x7bff).map((bits) => F.toNumber(value(F.fromBits(bits, 'float16'))))
  expect(
    [...halves, ...halves.slice(0, 2000).map((n) => n + 2 ** -25), 2 ** -30].filter(
      (n) => value(C.decode(C.encode(n))).value !== n,
    ),
  ).toEqual([])
})

test('a second library reads what we write, and the reverse', () => {
  forAll(T.integer(), fc.double(), (n, x) => {
    expect([BigInt(other.decode(C.encode(n))), other.decode(C.encode(x))]).toEqual([n, x])
    expect(value(C.decode(Uint8Array.from(other.encode(n)))).value).toBe(n)
  })
  forAll(T.fraction(), T.decimalWith({ maxBits: 30 }), (q, x) => {
    const { tag, value: parts } = other.decode(C.encode(q))
    expect([tag, ...parts.map(BigInt)]).toEqual([30, q.numerator, q.denominator])
    expect(other.decode(C.encode(x))).toBe(D.toNumber(x))
    const theirs = [
      new other.Tag([q.numerator, q.denominator], 30),
      new other.Tag([x.exponent, x.coefficient], 4),
      new other.Tag([-1, 3], 5),
    ]
    expect(
      theirs.map((item) => value(C.decode(Uint8Array.from(other.encode(item)))).value),
    ).toEqual([q, x, B.fromNumber(1.5)])
  })
})

test('the numbers work inside a document', () =>
  forAll(T.fraction(), T.decimal(), floats, (q, x, y) => {
    const document = { rows: [q, { price: x, y }], big: -(2n ** 70n), note: 'cup' }
    expect(
      cborg.decode(cborg.encode(document, { typeEncoders: C.typeEncoders }), { tags: C.tags }),
    ).toEqual(document)
  }))

test.each([
  ['01', 'Integer'],
  ['c24101', 'Bignum'],
  ['f93c00', 'Float16'],
  ['fa3f800000', 'Float32'],
  ['c49f2003ff', 'Decimal'],
  ['c5822003', 'Bigfloat'],
  ['d81e820204', 'Rational'],
  ['d81e820100', 'DivisionByZero'],
  ['d81e820120', 'OutOfDomain'],
  ['c4821b7fffffffffffffff01', 'TooLarge'],
  ['c5823b7fffffffffffffff01', 'TooLarge'],
  ['c482f93c0001', 'OutOfDomain'],
  ['c483010101', 'OutOfDomain'],
  ['c201', 'OutOfDomain'],
  ['0101', 'OutOfDomain'],
  ['c25b7fffffffffffffff', 'OutOfDomain'],
  ['c49b7fffffffffffffff', 'OutOfDomain'],
  ['c482c2c2c2c2', 'OutOfDomain'],
  ['1c', 'OutOfDomain'],
])('%s is %s', (hex, expected) => {
  const result = C.decode(bytes(hex))
  expect((result.right ?? result.left)._tag).toBe(expected)
})

test('arithmetic and comparison across kinds are those of fractions', () => {
  const numbers = plain.filter((x) => typeof x !== 'number' || Number.isFinite(x)).map(C.fromValue)
  forAll(numbers, numbers, (x, y) => {
    const [p, q] = [x, y].map(C.toFraction).map(value)
    for (const name of ['add', 'sub', 'mul'])
      expect(value(C.toFraction(value(C[name](x, y))))).toEqual(F[name](p, q))
    expect([
      C.div(x, y).right?.value,
      C.compareValues(x, y).value,
      C.fitsIn(x, 'int16'),
      C.fitsIn(x, 'float32'),
      C.toInteger(x, 'uint8', 'wrap'),
    ]).toEqual([
      F.div(p, q).right,
      F.compare(p, q),
      F.fitsIn(p, 'int16'),
      F.fitsIn(p, 'float32'),
      F.toInteger(p, 'uint8', 'wrap'),
    ])
  })
  expect(
    [
      [2n ** 63n, 2n],
      [D.one, 2n],
      [0.1, 2n],
      [0.5, D.one],
      [Infinity, -(10n ** 400n)],
    ].map((pair) => value(C.mul(...pair.map(C.fromValue)))._tag),
  ).toEqual(['Bignum', 'Decimal', 'Bigfloat', 'Rational', 'Float64'])
})

test('a bignum may be of indefinite length (RFC 8949, 3.2.3)', () => {
  expect(
    ['c25f4101ff', 'c35f410140420203ff', 'c25fff', 'c48221c25f4101ff'].map(
      (hex) => value(C.decode(bytes(hex))).value,
    ),
  ).toEqual([1n, -0x010204n, 0n, D.unsafeMake(1, -2)])
  for (const hex of ['c25f', 'c25f4101', 'c25f4201', 'c25f01ff', 'c25f5fffff', 'c25f4101ff00'])
    expect(fault(C.decode(bytes(hex)))).toBe('OutOfDomain')
})

test('short operands do not buy a long division', () => {
  const [x, y] = ['c4821a000f000003', 'c5821a05f5e10003'].map((hex) => value(C.decode(bytes(hex))))
  expect(fault(C.div(x, y))).toBe('TooLarge')
})
