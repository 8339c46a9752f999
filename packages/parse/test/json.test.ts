import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import * as Z from '@exact-ts/float/complex'
import * as F from '@exact-ts/fraction'
import * as X from '@exact-ts/fraction/extended'
import * as P from '@exact-ts/parse'
import * as J from '@exact-ts/parse/json'
import * as T from '@exact-ts/testing'
import fc from 'fast-check'
import * as t from 'io-ts'
import { LosslessNumber } from 'lossless-json'
import { fault, forAll, value } from '../../tooling/test/support.js'

const d = D.unsafeMake
const read = (text) => value(J.parseJson(text))
const write = (x) => value(J.stringifyJson(x))
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)

describe('parseJson', () => {
  test.each([
    ['19.90', d(1990, -2)],
    ['-0', d(0, 0)],
    ['-0.00', d(0, -2)],
    ['1e-0', d(1, 0)],
    ['1.50E+3', d(150, 1)],
    ['0e5', d(0, 5)],
    ['1.234', d(1234, -3)],
    ['9007199254740993', d(2n ** 53n + 1n, 0)],
    ['1e1000000', d(1, 1e6)],
    ['\ufeff [1e-1000000]', [d(1, -1e6)]],
  ])('reads %j', (text, x) => expect(read(text)).toEqual(x))

  test.each([
    ['', 'empty', 0],
    ['\ufeff\n', 'empty', 0],
    ['[01]', 'syntax', 2],
    ['[.5]', 'syntax', 1],
    ['[e5]', 'syntax', 1],
    ['[1.]', 'syntax', 3],
    ['[-]', 'syntax', 2],
    ['[+1]', 'syntax', 1],
    ['[NaN]', 'syntax', 1],
    ['\ufeff[1,]', 'syntax', 4],
    ['{"\\x":1}', 'syntax', 2],
    ['["1e1000001", 2, 1e1000001]', 'tooLarge', 17],
    ['0.1e-1000000', 'tooLarge', 0],
    [`0e${'9'.repeat(400)}`, 'tooLarge', 0],
    ['{"a":1,"a":1.0}', 'ambiguous', 7],
    ['{"a":[],"a":{}}', 'ambiguous', 8],
    ['{"a":{"b":1},"\\u0061":2}', 'ambiguous', 13],
    ['{"__proto__":1,"__proto__":2}', 'ambiguous', 15],
  ])('refuses text %#', (input, reason, position) =>
    expect(J.parseJson(input).left).toMatchObject({ reason, position, input }),
  )

  test('a message is short, and gives the line and column', () => {
    expect(J.parseJson('{\n "a": 1\n "b": 2}').left.message).toMatch(/^line 3, column 2: comma/)
    expect(J.parseJson(`${'1'.repeat(9000)}.`).left.message.length).toBeLessThan(150)
    expect(J.parseJson('"a\nb"').left.message).toBe("line 1, column 3: invalid character '\\n'")
    expect(J.parseJson(null).left.message).toBe('expected text but found null')
  })

  test('__proto__ is a key like any other', () => {
    const text = '{"__proto__":{"admin":true},"a":{"__proto__":1.0}}'
    const document = read(text)
    expect([document.admin, D.isDecimal(document.a)]).toEqual([undefined, false])
    expect(write(document)).toBe(text)
  })

  test.each([
    '{"isLosslessNumber":true,"value":"1"}',
    '{"coefficient":1,"exponent":2}',
    '{"_tag":"NegativeZero"}',
    '{"toJSON":1,"constructor":{"a":1},"a":[{"a":"[[\\"a\\":"}]}',
  ])('%s is no more than an object', (text) => expect(write(read(text))).toBe(text))

  test('nesting has a limit, which brackets in strings do not count toward', () => {
    expect(write(read(nested(256)))).toBe(nested(256))
    for (const text of [nested(257), '{"a":'.repeat(100_000)])
      expect(fault(J.parseJson(text))).toBe('tooLarge')
    expect(read(`"\\"${nested(300)}"`)).toBe(`"${nested(300)}`)
  })

  test('a document may be long, and a number only on request', () => {
    expect(read(`[${'19.99,'.repeat(30_000)}1]`)).toHaveLength(30_001)
    const long = `1${'0'.repeat(100_000)}`
    expect(fault(J.parseJson(long.slice(0, -1)))).toBe('Right')
    expect(J.parseJson(long).left.message).toMatch(/maxNumberLength/)
    expect(value(J.parseJsonWith(long, { maxNumberLength: Infinity }))).toEqual(
      d(10n ** 100_000n, 0),
    )
    expect(fault(J.parseJson(' '.repeat(2 ** 25 + 1)))).toBe('tooLarge')
    expect([2, 3].map((maxLength) => fault(J.parseJsonWith({ maxLength })('[1]')))).toEqual([
      'tooLarge',
      'Right',
    ])
  })

  test.each([{ maxLength: -1 }, { maxNumberLength: 0.5 }, { repeatedKeys: 'first' }])(
    '%j is out of range',
    (options) => expect(() => J.parseJsonWith('1', options)).toThrow(RangeError),
  )

  test('agrees with JSON.parse on damaged documents', () => {
    const pieces = [...'{}[]:,"\\-+.eE019 \n\t\0\u00a0u/', '"a":', '"__proto__":', 'null', '\ud800']
    const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...pieces))
    const asNumbers = (_, x) => (D.isDecimal(x) ? Number(`${x.coefficient}e${x.exponent}`) : x)
    const property = fc.property(fc.json(), fc.array(edit, { maxLength: 3 }), (json, edits) => {
      const text = edits.reduce((s, [n, cut, piece]) => {
        const at = n % (s.length + 1)
        return s.slice(0, at) + piece + s.slice(at + cut)
      }, json)
      const ours = J.parseJsonWith(text, { repeatedKeys: 'last' })
      fc.pre(fault(ours) !== 'tooLarge')
      let expected
      try {
        expected = JSON.stringify(JSON.parse(text))
      } catch {
        return ours._tag === 'Left'
      }
      return JSON.stringify(value(ours), asNumbers) === expected
    })
    fc.assert(property, { numRuns: 20 * (fc.readConfigureGlobal().numRuns ?? 100) })
  })
})

describe('stringifyJson', () => {
  test('digits and scale survive the trip', () =>
    forAll(T.integer(), fc.integer({ min: -60, max: 60 }), (c, e) => {
      const text = write([d(c, e)])
      expect(read(text)).toEqual([d(c, e)])
      expect(JSON.parse(text)[0] + 0).toBe(Number(`${c}e${e}`) + 0)
    }))

  test('writes plain data as JSON.stringify does, within exactly the limit given', () =>
    forAll(fc.jsonValue(), fc.nat(4), (x, indent) => {
      const text = JSON.stringify(x, null, indent)
      expect(value(J.stringifyJsonWith(x, { indent, maxLength: text.length }))).toBe(text)
      expect(fault(J.stringifyJsonWith(x, { indent, maxLength: text.length - 1 }))).toBe('TooLarge')
    }))

  test('follows JSON.stringify on toJSON, boxes and what has no form', () => {
    const shared = { toJSON: (key) => `at ${key}` }
    const x = {
      a: [shared, undefined, () => 1, Object(1), Object('s'), -0, new Date(0)],
      b: shared,
      c: undefined,
      d: Symbol('d'),
    }
    expect(write(x)).toBe(JSON.stringify(x))
  })

  test('writes our values', () =>
    expect(
      write([
        d(-15, 2),
        -(2n ** 64n),
        { toJSON: () => d(10, -1) },
        new LosslessNumber('1.0'),
        F.unsafeMake(1, 3),
        { ...d(1, 0), unit: 'm' },
      ]),
    ).toBe(
      '[-1.5e+3,-18446744073709551616,1.0,1.0,"1/3",{"coefficient":1,"exponent":0,"unit":"m"}]',
    ))

  const cycle = { a: [] }
  cycle.a.push(cycle)
  const endless = { toJSON: () => [endless] }
  const broken = { toJSON: () => JSON.parse('') }
  test.each([
    ['NaN', { a: [1, NaN] }, 'OutOfDomain', /^a\.1: JSON has no number NaN$/],
    ['a boxed infinity', Object(-Infinity), 'OutOfDomain', /-Infinity/],
    ['a cycle', cycle, 'OutOfDomain', /^a\.0: the value contains itself$/],
    ['a Map', { m: new Map([[1, 2]]) }, 'OutOfDomain', /^m: .*Map/],
    ['undefined', undefined, 'OutOfDomain', /undefined/],
    ['a toJSON that throws', { broken }, 'OutOfDomain', /^broken: Unexpected end/],
    ['a toJSON without end', endless, 'TooLarge', /nesting/],
    ['deep nesting', JSON.parse(nested(257)), 'TooLarge', /nesting/],
    ['a vast sparse array', new Array(2 ** 31), 'TooLarge', /maxLength/],
    ['an exponent past reading', D.mul(d(1, 1e6), d(1, 1)), 'TooLarge', /exponent/],
  ])('refuses %s', (_, x, _tag, message) =>
    expect(J.stringifyJson(x).left).toEqual({ _tag, message: expect.stringMatching(message) }),
  )

  test('shared parts cannot buy endless work', () => {
    const doubled = Array.from({ length: 200 }).reduce((x) => [x, x], 1)
    expect(fault(J.stringifyJsonWith(doubled, { maxLength: 10_000 }))).toBe('TooLarge')
  })
})

describe('codecs on a parsed document', () => {
  test('a document comes back as it was written', () => {
    const Order = t.type({
      id: J.BigIntFromJson,
      prices: t.array(P.nonNegative(J.DecimalFromJson)),
      quantity: P.PositiveInt,
      weight: J.NumberFromJson,
      share: P.FractionFromNumber,
    })
    const text =
      '{"id":9007199254740993,"prices":[19.90,1.50e+3,0.1234567890123456789],"quantity":3,"weight":0.30000000000000004,"share":0.125}'
    const order = value(Order.decode(read(text)))
    expect(order).toEqual({
      id: 2n ** 53n + 1n,
      prices: [d(1990, -2), d(150, 1), d(1234567890123456789n, -19)],
      quantity: 3,
      weight: 0.1 + 0.2,
      share: F.unsafeMake(1, 8),
    })
    expect(Order.is(order)).toBe(true)
    expect(value(Order.decode(Order.encode(order)))).toEqual(order)
    expect(write(Order.encode(order))).toBe(text)
  })

  test.each([
    [P.DecimalFromString, '2.50', d(250, -2)],
    [P.decimalFromStringWith({ locale: 'de' }), '2.500', d(2500, -3)],
    [P.DecimalFromNumber, '2.50', d(250, -2)],
    [P.fixedDecimal({ digits: 4, places: 2 }), '2.5', d(250, -2)],
    [P.PositiveInt, '3.0', 3],
    [P.Prime, '97', 97],
    [P.Prime, `${2n ** 61n - 1n}`, 2n ** 61n - 1n],
    [J.BigIntFromJson, '1e308', 10n ** 308n],
    [J.BigIntFromJson, '0e999999', 0n],
  ])('codec %# reads a JSON number', (codec, text, x) =>
    expect(value(codec.decode(read(text)))).toEqual(x),
  )

  test.each([
    [P.PositiveInt, '2.50', 'expected a positive integer but found 2.50'],
    [P.PositiveInt, '9007199254740993', 'expected a positive integer but found 9007199254740993'],
    [P.FractionFromNumber, '1e999999', '1e+999999 is too large for a number; DecimalFromJson'],
    [P.FractionFromStruct, '1.0', 'expected an object but found 1.0'],
    [J.NumberFromJson, '9007199254740993', 'has more digits than a number holds; DecimalFromJson'],
    [J.NumberFromJson, '1e-400', 'is too near zero'],
    [J.BigIntFromJson, '1.5', 'expected an integer but found 1.5'],
    [J.BigIntFromJson, '1e309', 'past the limit of 308'],
    [J.DecimalFromJson, '{"coefficient":1,"exponent":0}', 'expected a number but found an object'],
    [t.string, '1.50', 'expected string but found 1.50'],
  ])('codec %# says why it refuses', (codec, text, message) =>
    expect(P.toStandardSchema(codec)['~standard'].validate(read(text)).issues).toEqual([
      { message: expect.stringContaining(message), path: [] },
    ]),
  )

  test('a number is taken only where it can be trusted', () => {
    expect([1.5, 0.1 + 0.2].map((n) => J.DecimalFromJson.decode(n)._tag)).toEqual(['Right', 'Left'])
    expect([7, 2 ** 53].map((n) => J.BigIntFromJson.decode(n)._tag)).toEqual(['Right', 'Left'])
    expect([J.NumberFromJson.is(NaN), J.NumberFromJson.decode(NaN)._tag]).toEqual([false, 'Left'])
    expect(() => J.NumberFromJson.encode(Infinity)).toThrow(RangeError)
  })
})

describe('replacer', () => {
  const logged = (x) => JSON.parse(JSON.stringify({ x }, J.replacer)).x

  test.each([
    ['BigIntFromString', T.integer()],
    ['FractionFromString', T.fraction()],
    ['MixedFromString', T.mixed()],
    ['ExtendedFromString', T.extended()],
    ['DecimalFromString', T.decimal()],
    ['BigFloatFromString', fc.double().map((n) => B.fromNumber(n))],
    ['BigFloatFromString', fc.constant(value(B.signallingNaN(12)))],
    ['ComplexFromStruct', fc.double().map((n) => Z.make(B.fromNumber(n), B.negativeZero))],
  ])('writes what %s stores', (name, values) =>
    forAll(values, (x) => void expect(logged(x)).toEqual(P[name].encode(x))),
  )

  test.each(['-7.50E+5', '-0.0', '-Infinity', 'NaN', '-sNaN12'])('writes IEEE %s', (text) =>
    expect(logged(G.fromString(text, G.decimal64))).toBe(text),
  )

  test('loses no field of a record that only looks like ours', () => {
    expect(logged({ ...F.unsafeMake(1, 2), unit: 'cup' })).toEqual({
      numerator: '1',
      denominator: '2',
      unit: 'cup',
    })
    expect(logged({ ...X.infinity, id: 1 })).toEqual({ _tag: 'Infinite', sign: 1, id: 1 })
  })
})

test.each([
  ['[1,\n 2,\n  §x]', 'syntax', 'line 3, column 3: '],
  ['\n§x', 'syntax', 'line 2, column 1: '],
  ['\ufeff[§x', 'syntax', 'line 1, column 3: array item expected'],
  ['§ \n', 'empty', 'the text is empty'],
  ['["-1\\"", -0.9E+5, 10,§-1e1000001]', 'tooLarge', 'the exponent of "-1e1000001" is past'],
  ['[123,§1234]', 'tooLarge', '4 characters, past the limit of 3', { maxNumberLength: 3 }],
  ['123§4', 'tooLarge', '4 characters, past the limit of 3', { maxLength: 3 }],
  ['{"a":{"a":1},"b":[],§"\\u0061":2,"b":3}', 'ambiguous', 'the key "a" is repeated'],
  [`${'['.repeat(256)}§{`, 'tooLarge', 'the nesting is past the limit of 256'],
])('parseJson points at its fault: %#', (marked, reason, cause, ...[options = {}]) =>
  expect(J.parseJsonWith(marked.replace('§', ''), options).left).toMatchObject({
    reason,
    position: marked.indexOf('§'),
    message: expect.stringContaining(cause),
  }),
)

test('stringifyJson may fill its limit to the last character', () => {
  for (const x of [{ ab: [1, 'c', null, true], d: {}, e: undefined }, [], 'a', [[false]], 'a\n'])
    for (const indent of [0, 2]) {
      const text = JSON.stringify(x, null, indent)
      expect(value(J.stringifyJsonWith(x, { indent, maxLength: text.length }))).toBe(text)
      expect(J.stringifyJsonWith(x, { indent, maxLength: text.length - 1 }).left).toEqual({
        _tag: 'TooLarge',
        message: expect.stringMatching(/^the text would pass the limit/),
      })
    }
})

const inside = (depth, x) => (depth === 0 ? x : { k: inside(depth - 1, x) })
const loop = []
loop.push(loop)

test.each([
  [NaN, 'OutOfDomain', /^JSON has no number NaN$/],
  [undefined, 'OutOfDomain', /no form for this undefined value/],
  [{ a: [new Set()] }, 'OutOfDomain', /^a\.0: JSON has no Map or Set/],
  [loop, 'OutOfDomain', /^0: the value contains itself/],
  [inside(12, NaN), 'OutOfDomain', /^(k\.){11}k: /],
  [inside(257, 1), 'TooLarge', /^(k\.){12}\.\.: the nesting is past/],
  [{ coefficient: 1n, exponent: 2e6 }, 'TooLarge', /the exponent of 1e\+2000000 is past/],
])('stringifyJson names what it cannot write: %#', (x, _tag, message) =>
  expect(J.stringifyJson(x).left).toEqual({ _tag, message: expect.stringMatching(message) }),
)

test('the options of parseJson lift its limits and let a key repeat', () =>
  expect(
    J.parseJsonWith('{"a":1,"a":2}', { repeatedKeys: 'last', maxLength: Infinity }).right,
  ).toEqual({ a: d(2, 0) }))

test('a colon or a long number in the wrong place is a short syntax error', () => {
  for (const text of ['"a":1', '["a":1]', '{"\\x":1}', `${'1'.repeat(100)}.`]) {
    const { _tag, left } = J.parseJson(text)
    expect([_tag, left.reason, left.message.length < 140]).toEqual(['Left', 'syntax', true])
  }
})
