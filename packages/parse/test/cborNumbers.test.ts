import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import { parseFraction } from '@exact-ts/parse'
import * as C from '@exact-ts/parse/cbor'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import { fault, forAll, refuses, upTo, value } from '../../tooling/test/support.js'

const decoded = (hex) => C.decode(Buffer.from(hex, 'hex'))
const read = (hex) => value(decoded(hex))
const exact = (x) => value(C.toFraction(x))
const finite = fc
  .oneof(
    T.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    T.decimal(),
    T.floatWith({ context: B.ieee(12, 90), finite: true }),
    T.fraction(),
  )
  .map(C.fromValue)

test('every half-precision value is written in its three bytes', () => {
  const patterns = upTo(0, 0x7bff).flatMap((bits) => [bits, bits | 0x8000])
  const written = (bits) => C.encode(C.decode(Uint8Array.of(0xf9, bits >> 8, bits & 255)).right)
  expect(
    patterns.filter((bits) => `${written(bits)}` !== `249,${bits >> 8},${bits & 255}`),
  ).toEqual([])
  expect([3 * 2 ** -25, 3 * 2 ** -149, 2 ** -150].map((n) => C.encode(n).length)).toEqual([5, 5, 9])
})

test.each([
  ['c11a514b67b0', 1],
  ['d9010c822001', 268],
  ['dbffffffffffffffff01', 2n ** 64n - 1n],
  ['c482c10101', 1],
  ['c2d8184101', 24],
])('the refusal of %s names tag %s', (hex, tag) =>
  expect(decoded(hex).left.message).toMatch(new RegExp(`tag ${tag}\\b`)),
)

test('the remainder, signs, tests and text are those of fractions', () =>
  forAll(finite, finite, (x, y) => {
    const [p, q] = [exact(x), exact(y)]
    const rest = C.rem(x, y)
    expect(rest.right ? exact(rest.right) : fault(rest)).toEqual(
      F.rem(p, q).right ?? 'DivisionByZero',
    )
    expect([exact(C.abs(x)), exact(C.negate(x)), C.sign(x), C.isZero(x), C.isInteger(x)]).toEqual([
      F.abs(p),
      F.negate(p),
      F.sign(p),
      F.isZero(p),
      F.isInteger(p),
    ])
    expect([C.isFinite(x), C.isNaN(x), C.toNumber(x) + 0]).toEqual([true, false, F.toNumber(p) + 0])
    if (typeof x.value === 'number') expect(Number(C.toString(x))).toBe(x.value)
    else expect(value(parseFraction(C.toString(x)))).toEqual(p)
  }))

test('the special floats behave as numbers do', () => {
  const numbers = [NaN, Infinity, -Infinity, -0, 0, -2.5, 2]
  for (const a of numbers) {
    const x = C.fromValue(a)
    expect([C.abs(x).value, C.negate(x).value, C.sign(x), C.isZero(x)]).toEqual([
      Math.abs(a),
      -a,
      Math.sign(a) + 0,
      a === 0,
    ])
    expect([C.isNaN(x), C.isFinite(x), C.isInteger(x)]).toEqual(
      [Number.isNaN, Number.isFinite, Number.isInteger].map((f) => f(a)),
    )
    for (const b of numbers) {
      const y = C.fromValue(b)
      expect(C.compareValues(x, y).value).toBe(a < b ? -1 : a > b ? 1 : a === b ? 0 : undefined)
      if (b !== 0) expect(C.toNumber(value(C.rem(x, y)))).toBe(a % b)
    }
  }
  const third = C.fromValue(F.unsafeMake(1, 3))
  expect(C.rem(third, C.fromValue(Infinity)).right).toEqual(third)
})

test('negation keeps the kind', () =>
  expect(['f93c00', 'c24101', '01', 'c5820000'].map((hex) => C.negate(read(hex))._tag)).toEqual([
    'Float16',
    'Bignum',
    'Integer',
    'Bigfloat',
  ]))

describe('a vast exponent buys no long work', () => {
  const [tiny, huge] = ['c5823a07fcad7f01', 'c5821a07fcad7f01'].map(read)
  const [small, large] = [D.unsafeMake(-3, -1e6), D.unsafeMake(7, 1e6)].map(C.fromValue)
  const [one, three] = [1n, 3n].map(C.fromValue)

  test('in a conversion to a decimal or to text', () => {
    expect([tiny, value(C.div(one, huge))].map(C.toDecimal).map(fault)).toEqual([
      'TooLarge',
      'TooLarge',
    ])
    expect([tiny, huge, large].map(C.toString)).toEqual([
      '0x1p-134000000',
      '0x1p+133999999',
      '7e+1000000',
    ])
    expect(fault(D.fromFraction(exact(tiny)))).toBe('TooLarge')
  })

  test('in arithmetic', () => {
    const long = value(C.add(read('c5821a03000000' + '01'), one))
    expect([C.mul(long, long), C.rem(huge, long), C.rem(huge, large)].map(fault)).toEqual(
      Array(3).fill('TooLarge'),
    )
    expect([C.rem(huge, three), C.rem(tiny, three)].map(value)).toEqual([
      C.fromValue(B.fromNumber(2)),
      tiny,
    ])
  })

  test('in tests and machine conversions, however many', () => {
    for (let k = 0; k < 300; k++)
      expect(
        [small, large].map((x) => [
          C.toNumber(x),
          C.compareValues(x, one).value,
          C.isInteger(x),
          C.fitsIn(x, 'float64'),
          C.toInteger(x, 'int8', 'saturate').right,
          C.toInteger(x, 'uint64', 'wrap').right,
        ]),
      ).toEqual([
        [-0, -1, false, false, 0n, 0n],
        [Infinity, 1, true, false, 127n, 0n],
      ])
    expect(C.toInteger(large, 'int8', 'checked').left.message).toMatch(/^7e\+1000000 is outside/)
  })
})

describe('a value of the wrong kind is a TypeError', () => {
  const mixed = F.unsafeMakeMixed(-2, 3, 4)
  const strangers = [
    mixed,
    G.fromString('-5', G.decimal64),
    X.fromFraction(F.one),
    { numerator: '1', denominator: '2' },
    { coefficient: '150', exponent: -2 },
    { _tag: 'Rational', value: mixed },
    { _tag: 'Integer', value: '1' },
    { value: 1n },
    [1],
    '1',
    null,
    undefined,
  ]
  const [one, nan] = [1n, NaN].map(C.fromValue)
  const REST = {
    __proto__: null,
    toFloat: [B.binary64],
    toInteger: ['int8', 'wrap'],
    fitsIn: ['int8'],
  }
  const BINARY = ['add', 'sub', 'mul', 'div', 'rem', 'equals', 'compareValues']

  test('but decode, which reads outside data, gives a Left', () =>
    expect(strangers.map((x) => C.decode(x).left._tag)).toEqual(strangers.map(() => 'OutOfDomain')))

  test.each(Object.keys(C).filter((name) => typeof C[name] === 'function' && name !== 'decode'))(
    'in %s',
    (name) => {
      for (const x of ['encode', 'fromValue'].includes(name)
        ? strangers
        : [...strangers, F.one, 1n])
        for (const args of BINARY.includes(name)
          ? [
              [x, one],
              [one, x],
              [nan, x],
            ]
          : [[x, ...(REST[name] ?? [])]])
          expect(() => C[name](...args)).toThrow(
            expect.objectContaining({
              name: 'TypeError',
              message: expect.stringMatching(/^expected a.*; use /),
            }),
          )
    },
  )

  test('whose advice works', () =>
    expect(value(C.decode(C.encode(F.fromMixed(mixed)))).value).toEqual(F.unsafeMake(-11, 4)))
})

test.each([
  ['6161', 'OutOfDomain', 'not a number, but of type string'],
  ['c101', 'OutOfDomain', 'has tag 1; those of numbers are 2, 3, 4, 5, 30'],
  ['0101', 'OutOfDomain', 'more bytes follow the number, from byte 1'],
  ['19', 'OutOfDomain', 'not a well-formed number'],
  ['c201', 'OutOfDomain', 'a bignum holds bytes'],
  ['c3820101', 'OutOfDomain', 'a bignum holds bytes'],
  ['c2c240', 'OutOfDomain', 'expected bytes but found tag 2'],
  ['c25f01ff', 'OutOfDomain', 'a chunk of bytes or a break at byte 2'],
  ['c25f5fffff', 'OutOfDomain', 'a chunk of bytes or a break at byte 2'],
  ['c4c240', 'OutOfDomain', 'expected an array but found tag 2'],
  ['c48201c401', 'OutOfDomain', 'expected an integer but found tag 4'],
  ['c48201c201', 'OutOfDomain', 'a bignum holds bytes'],
  ['c48101', 'OutOfDomain', 'a decimal fraction holds an array of two integers'],
  ['c5820160', 'OutOfDomain', 'a bigfloat holds an array'],
  ['d81e01', 'OutOfDomain', 'a rational holds an array'],
  ['d81e820120', 'OutOfDomain', 'the denominator -1 is negative'],
  ['d81e820100', 'DivisionByZero', 'a zero denominator'],
  ['c5821b7fffffffffffffff01', 'TooLarge', 'past the widest range of a float'],
])('the bytes %s are refused with their cause', (hex, tag, cause) =>
  refuses(decoded(hex), tag, cause),
)

/** Each kind that can hold n, which is a multiple of a quarter. */
const kindsOf = (n) =>
  [n, value(D.fromNumber(n)), B.fromNumber(n), value(F.fromNumber(n))]
    .concat(Number.isInteger(n) ? [BigInt(n), { _tag: 'Bignum', value: BigInt(n) }] : [])
    .map(C.fromValue)

test.each([-300, -2.5, 0, 0.25, 1, 127])('%d is the same in every kind', (n) => {
  for (const x of kindsOf(n)) {
    expect([C.sign(x), C.isZero(x), C.isInteger(x), C.isFinite(x), C.isNaN(x)]).toEqual([
      Math.sign(n),
      n === 0,
      Number.isInteger(n),
      true,
      false,
    ])
    expect([C.toNumber(C.abs(x)), C.toNumber(C.negate(x)) + 0, C.negate(x)._tag]).toEqual([
      Math.abs(n),
      0 - n,
      x._tag,
    ])
    expect([value(C.toInteger(x, 'int8', 'wrap')), C.fitsIn(x, 'int8')]).toEqual([
      BigInt(Int8Array.of(n)[0]),
      Int8Array.of(n)[0] === n,
    ])
    expect(C.toString(x)).toBe(x._tag === 'Rational' ? F.toString(x.value) : `${n}`)
  }
})

test('every pair of kinds computes and compares as numbers do', () => {
  const operations = { add: -5.5, sub: -9.5, mul: -15, div: -3.75, rem: -1.5 }
  for (const x of kindsOf(-7.5)) {
    for (const y of kindsOf(2)) {
      expect(Object.keys(operations).map((f) => C.toNumber(value(C[f](x, y))))).toEqual(
        Object.values(operations),
      )
      expect([C.compareValues(y, C.abs(x)).value, C.equals(x, y)]).toEqual([-1, false])
    }
    for (const zero of kindsOf(0)) refuses(C.rem(x, zero), 'DivisionByZero', 'zero')
    for (const n of [-Infinity, NaN])
      expect(
        Object.keys(operations).map((f) => C.toNumber(value(C[f](x, C.fromValue(n))))),
      ).toEqual([-7.5 + n, -7.5 - n, -7.5 * n, -7.5 / n, -7.5 % n])
  }
})

test('a tag with a value of another kind is no CBOR number', () => {
  const misfits = [
    ...['Integer', 'Bignum', 'Decimal', 'Bigfloat', 'Rational'].map((_tag) => ({ _tag, value: 1 })),
    ...['Float16', 'Float32', 'Float64'].map((_tag) => ({ _tag, value: 1n })),
    { _tag: 'Bigfloat', value: B.nan },
    { _tag: 'Ratio', value: F.one },
    ...[{ numerator: 1 }, { denominator: 1 }, { denominator: 0n }, { whole: 1n }].map((part) => ({
      _tag: 'Rational',
      value: { ...F.one, ...part },
    })),
  ]
  for (const x of misfits) {
    expect(() => C.sign(x)).toThrow(/expected a CBOR number.*fromValue/)
    expect(() => C.fromValue(x)).toThrow(/expected a bigint, a number.*fromMixed/)
  }
})

test('a float prints in decimal as far as a double reaches, and in hexadecimal beyond', () => {
  const twoTo = (k) => C.toString(C.fromValue(B.ldexp(B.one, k, B.context({ precision: 2 }))))
  expect([twoTo(1074), twoTo(1075)]).toEqual([`${2n ** 1074n}`, '0x1p+1075'])
  expect([-0, C.abs(C.fromValue(-0))].map(C.fromValue).map(C.toString)).toEqual(['-0', '0'])
})

test('a result has the narrowest kind that holds both operands', () => {
  const [integer, decimal, float, ratio] = [3n, D.unsafeMake(150, -2), 0.5, F.unsafeMake(1, 3)]
  expect(
    [
      [integer, integer],
      [integer, decimal],
      [decimal, decimal],
      [integer, float],
      [decimal, float],
      [ratio, integer],
    ].map((pair) => value(C.add(...pair.map(C.fromValue)))),
  ).toEqual([
    { _tag: 'Integer', value: 6n },
    { _tag: 'Decimal', value: D.unsafeMake(450, -2) },
    { _tag: 'Decimal', value: D.unsafeMake(300, -2) },
    { _tag: 'Bigfloat', value: B.fromNumber(3.5) },
    { _tag: 'Rational', value: F.fromInteger(2n) },
    { _tag: 'Rational', value: F.unsafeMake(10, 3) },
  ])
  expect([0, -0, Infinity, -1].map((n) => C.fromValue(B.fromNumber(n))._tag)).toEqual([
    'Bigfloat',
    'Float64',
    'Float64',
    'Bigfloat',
  ])
  expect(['01', 'fa3f800001', 'fb3ff0000000000001'].map(read).map(C.fromValue)).toEqual([
    { _tag: 'Integer', value: 1n },
    { _tag: 'Float32', value: 1 + 2 ** -23 },
    { _tag: 'Float64', value: 1 + 2 ** -52 },
  ])
})

test('a comparison is an Option, and has no value beside a NaN', () =>
  expect([2, NaN].map((n) => C.compareValues(C.fromValue(1n), C.fromValue(n)))).toEqual([
    { _tag: 'Some', value: -1 },
    { _tag: 'None' },
  ]))

test('millions of bits are printed in hexadecimal, and refused where the work is long', () => {
  const long = (1n << 4_000_000n) + 1n
  const digits = `0x1${'0'.repeat(999_999)}1`
  expect([long, -long].map(C.fromValue).map(C.toString)).toEqual([digits, `-${digits}`])
  const ratio = C.fromValue({ numerator: long + 2n, denominator: long })
  for (const f of [C.add, C.sub, C.mul, C.div, C.rem])
    refuses(f(ratio, ratio), 'TooLarge', 'too large to work with quickly')
  const tiny = B.ldexp(B.one, -1_000_001, B.context({ precision: 2 }))
  for (const x of [ratio, tiny, { numerator: 1n, denominator: 1n << 1_000_001n }])
    refuses(C.toDecimal(C.fromValue(x)), 'TooLarge', 'more than 1000000 decimal places')
})

test('a decimal keeps its scale, and what is no bytes is refused', () => {
  const price = D.unsafeMake(150, -2)
  expect(C.toDecimal(C.fromValue(price)).right).toEqual(price)
  refuses(C.decode([1]), 'OutOfDomain', 'expected a Uint8Array but found an array')
  expect(Array.from(C.encode(-3 * 2 ** -24))).toEqual([0xf9, 0x80, 3])
})
