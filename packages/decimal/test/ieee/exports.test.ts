import * as D from '@exact-ts/decimal'
import * as G from '@exact-ts/decimal/ieee'
import * as B from '@exact-ts/float'
import { readFileSync } from 'node:fs'
import { fault, upTo, value } from '../../../tooling/test/support.js'

// Every export is held to the answers that record.py took from Python, or to values worked out from
// the standard. IEEE_CASES names a longer recording.

const LETTERS = {
  invalid: 'v',
  divisionByZero: 'z',
  overflow: 'o',
  underflow: 'u',
  inexact: 'i',
  subnormal: 's',
  clamped: 'c',
  rounded: 'r',
}

/** The record that a text stands for, made without the code under test. */
const g = (text) => {
  const [, minus, s, payload, whole, places = '', exponent = 0] =
    /^(-?)(?:Infinity|(s?)NaN(\d*)|(\d+)(?:\.(\d+))?(?:E(.+))?)$/.exec(text)
  const sign = minus ? -1 : 1
  if (payload !== undefined)
    return { _tag: 'NaN', sign, signalling: s === 's', payload: BigInt(payload) }
  if (whole === undefined) return { _tag: 'Infinite', sign }
  const coefficient = BigInt(whole + places)
  return { _tag: 'Finite', sign, coefficient, exponent: exponent - places.length }
}

const pythonClass = (name) =>
  ({ signallingNaN: 'sNaN', quietNaN: 'NaN' })[name] ??
  name.replace(/^positive/, '+').replace(/^negative/, '-')

/** As Python prints it. The recording checks `toSciString` itself against records made by `g`. */
const printed = (result) => {
  if (typeof result === 'boolean') return result ? 'True' : 'False'
  if (typeof result !== 'object') return pythonClass(`${result}`)
  if (result._tag === 'None') return 'none'
  if (result._tag === 'Some') return `${result.value}`
  return G.isDecimal(result) ? G.toSciString(result) : 'a broken record'
}

const withFlags = (context, body) => {
  const { value, flags } = G.track(context, body)
  const letters = Object.keys(LETTERS).map((name) => (flags[name] ? LETTERS[name] : ''))
  return `${printed(value)} ${letters.join('')}`.trim()
}

const answer = (question) => {
  const [[name, ...texts], settings] = question.split(' @ ').map((part) => part.split(' '))
  const operands = name === 'fromString' ? texts : texts.map(g)
  if (settings === undefined) return printed(G[name](...operands))
  const [precision, rounding, emin, emax, clamp] = settings
  return withFlags(
    G.context({ precision: +precision, rounding, emin: +emin, emax: +emax, clamp: clamp === '1' }),
    (context) => G[name](...operands, context),
  )
}

const holds = (lines) =>
  expect(
    lines.flatMap((line) => {
      const [question, expected] = line.split(' = ')
      return answer(question) === expected ? [] : [`${line}, but got ${answer(question)}`]
    }),
  ).toEqual([])

const recorded = {}
for (const line of readFileSync(
  process.env.IEEE_CASES ?? 'packages/decimal/test/ieee/recorded.txt',
  'utf8',
).match(/.+/g))
  (recorded[line.slice(0, line.indexOf(' '))] ??= []).push(line)

test.each(Object.keys(recorded))('%s agrees with Python', (name) => holds(recorded[name]))

test('exact results, poles and limits of the functions that Python lacks', () =>
  holds(
    [
      ...['sin', 'tan', 'asin', 'atan', 'sinh', 'tanh', 'asinh', 'atanh'].flatMap((odd) => [
        `${odd} 0 = 0`,
        `${odd} -0 = -0`,
        `${odd} sNaN7 = NaN7 v`,
      ]),
      ...['sin', 'cos', 'tan', 'asin', 'acos', 'atanh'].map((name) => `${name} Infinity = NaN v`),
      'cos 0E+2000000 = 1',
      'cosh -0 = 1',
      'acos 1.0 = 0',
      'acosh 1 = 0',
      'acos -1 = 3.1416 ir',
      'atanh -1 = -Infinity z',
      'atan -Infinity = -1.5708 ir',
      'atan2 0 -1 = 3.1416 ir',
      'atan2 -0 1 = -0',
      'sinh -Infinity = -Infinity',
      'sinh -1E+50 = -Infinity oir',
      'tanh -Infinity = -1',
      'log2 1024 = 10',
      'log2 0 = -Infinity',
      'sin 1E+22 = -0.85220 ir',
      'sin 1E+1000001 = NaN v',
    ].map((line) => line.replace(' = ', ' @ 5 halfEven -99 99 0 = ')),
  ))

test('edges that drawn operands seldom meet', () =>
  holds([
    ...[
      'add 1E+40 1E-40 = 1.00E+40 ir',
      'remainder 3 2 = -1',
      'remainder 5 2 = 1',
      'remainder 999.5 1 = NaN v',
      'rem 1E+900000000 3 = NaN v',
      'rem 1 3E+900000000 = 1',
      'quantize 999.5 1 = NaN v',
      'rescale 1.25 -1.0 = 1.2 ir',
      'rescale 1.25 -1.5 = NaN v',
      'rescale 1.25 1E+900000000 = NaN v',
      'and -1 1 = NaN v',
      'and 21 1 = NaN v',
      'and 12 1 = NaN v',
      'max NaN1 NaN2 = NaN1',
      'maxMagnitude -2 1 = -2',
      'classify 1E-99 = +Normal',
      'classify sNaN = sNaN',
      'exp -1E+9 = 0E-101 uiscr',
      'pow 1E-200 0.5 = 1.0E-100 uisr',
      'pow 1E-198 0.5 = 1.00E-99 ir',
      'round 9.99E+99 = 9.99E+99',
    ].map((line) => line.replace(' = ', ' @ 3 halfEven -99 99 0 = ')),
    'add 1E+900000000 1 @ 3 ceil -999999999 999999999 0 = 1.01E+900000000 ir',
    'atan2 1E-50 2E+3 @ 3 trunc -99 99 0 = 4.99E-54 ir',
    'fromString NaN @ 1 ceil -9 9 1 = NaN',
    'and 11 1 @ 20000000 ceil -9 9 0 = 1',
    'invert 1 @ 20000000 ceil -9 9 0 = NaN v',
    'round 1E+10 @ 20000000 trunc -9 9 0 = NaN v',
    'round 1E+10 @ 20000000 ceil -9 9 0 = Infinity oir',
    'trim 100 = 100',
    'sameQuantum 1 Infinity = False',
    'sameQuantum NaN Infinity = False',
    'compare Infinity Infinity = 0',
    'quantize 1E+10 1E+9 @ 3 ceil -9 9 0 = NaN v',
  ]))

test('a context or a decimal with one part of the wrong kind is refused', () => {
  const contexts = [{ precision: '7' }, { rounding: 0 }].map((part) => ({
    ...G.decimal32,
    ...part,
  }))
  for (const context of [...contexts, undefined, B.binary64])
    expect(() => G.round(G.one, context)).toThrow(/expected a decimal Context.*decimal64/)
  for (const x of [undefined, { ...G.one, coefficient: 1 }, { ...G.one, exponent: 0n }])
    expect(() => G.copy(x)).toThrow('expected a Decimal')
})

const WIDEST = 10 ** 15 - 1
const float = B.fromNumber
const SPECIALS = ['Infinity', '-Infinity', 'NaN5', '-sNaN'].map(g)

const format = (precision, emin, emax) => ({
  precision,
  rounding: 'halfEven',
  emin,
  emax,
  clamp: true,
})

/** Three digits in ten bits, by IEEE 754's table: digits abcd efgh ijkm, and the row chosen by aei. */
const declet = (n) => {
  const bits = [...`${n}`.padStart(3, '0')].map((d) => (+d).toString(2).padStart(4, '0')).join('')
  const row =
    'bcdfgh0jkm bcdfgh100m bcdjkh101m bcd10h111m jkdfgh110m fgd01h111m jkd00h111m 00d11h111m'.split(
      ' ',
    )[parseInt(bits[0] + bits[4] + bits[8], 2)]
  return BigInt(`0b${row.replace(/[a-m]/g, (letter) => bits['abcdefghijkm'.indexOf(letter)])}`)
}

const ENCODINGS = [
  ...upTo(0, 999).map((n) => ['decimal32', `${n}`, 0x22500000n | declet(n)]),
  ['decimal32', '9999999E90', 0x77f3fcffn],
  ['decimal32', '8000000', 0x6a500000n],
  ['decimal32', '7000000', 0x3e500000n],
  ['decimal32', '-1E-101', 0x80000001n],
  ['decimal32', '-Infinity', 0xf8000000n],
  ['decimal32', 'NaN12', 0x7c000012n],
  ['decimal32', '-sNaN', 0xfe000000n],
  ['decimal64', '1002', 0x2238000000000402n],
  ['decimal64', '9999999999999999E369', 0x77fcff3fcff3fcffn],
  ['decimal128', '1', (0x2208n << 112n) | 1n],
]

/** Exports that are not a function from decimals to a decimal, a text or a truth. */
const spelledOut = {
  zero: () => expect(G.zero).toEqual(g('0')),
  negativeZero: () => expect(G.negativeZero).toEqual(g('-0')),
  one: () => expect(G.one).toEqual(g('1')),
  infinity: () => expect(G.infinity).toEqual(g('Infinity')),
  negativeInfinity: () => expect(G.negativeInfinity).toEqual(g('-Infinity')),
  nan: () => expect(G.nan).toEqual(g('NaN')),
  decimal32: () => expect(G.decimal32).toEqual(format(7, -95, 96)),
  decimal64: () => expect(G.decimal64).toEqual(format(16, -383, 384)),
  decimal128: () => expect(G.decimal128).toEqual(format(34, -6143, 6144)),
  context: () => {
    expect(G.context({ precision: 3 })).toEqual({ ...format(3, -WIDEST, WIDEST), clamp: false })
    for (const [name, wrong] of [
      ['precision', 0],
      ['precision', 1e9],
      ['emin', 1],
      ['emin', -1e15],
      ['emax', -1],
      ['emax', 1e15],
      ['rounding', 'up'],
    ])
      expect(() => G.context({ precision: 3, [name]: wrong })).toThrow(name)
  },
  withExtraPrecision: () => {
    expect(G.withExtraPrecision(G.decimal32, 2)).toEqual(format(9, -95, 96))
    expect(withFlags(G.decimal32, (c) => G.div(G.one, g('3'), G.withExtraPrecision(c, 2)))).toBe(
      '0.333333333 ir',
    )
  },
  track: () => {
    const lastRounding = (name, ...texts) =>
      G.track(G.context({ precision: 2, emax: 9 }), (c) => G[name](...texts.map(g), c)).flags
        .lastRounding
    for (const [name, below, above, ...rest] of [
      ['round', '1.24', '1.26'],
      ['round', '-1.26', '-1.24'],
      ['round', '-1E+10', '1E+10'],
      ['quantize', '1.4', '1.6', '1'],
      ['roundToIntegral', '-1.6', '-1.4'],
      ['pow', '2', '6.1', '0.5'],
    ])
      expect([below, above].map((x) => lastRounding(name, x, ...rest))).toEqual([-1, 1])
    expect(lastRounding('round', '1.20')).toBe(0)
    expect(withFlags(G.decimal32, (c) => G.sqrt(G.div(g('-1'), G.zero, c), c))).toBe('NaN vz')
  },
  trap: () => {
    expect(fault(G.trap(G.decimal32, ['invalid'], (c) => G.ln(g('-1'), c)))).toBe('OutOfDomain')
    for (const [condition, error, x, y] of [
      ['invalid', 'OutOfDomain', '0', '0'],
      ['divisionByZero', 'DivisionByZero', '1', '0'],
      ['overflow', 'Overflow', '1E+96', '0.1'],
      ['underflow', 'Underflow', '1E-95', '3'],
      ['inexact', 'Inexact', '1', '3'],
      ['subnormal', 'Underflow', '1E-95', '2'],
      ['clamped', 'Inexact', '1E+96', '1'],
      ['rounded', 'Inexact', '10000000', '1'],
    ]) {
      const quotient = (a, b) => G.trap(G.decimal32, [condition], (c) => G.div(g(a), g(b), c))
      expect([fault(quotient(x, y)), value(quotient('1', '4'))]).toEqual([error, g('0.25')])
    }
  },
  isDecimal: () => {
    expect([g('-0'), g('1.5'), ...SPECIALS].filter((x) => !G.isDecimal(x))).toEqual([])
    const broken = [{ sign: 0 }, { coefficient: -1n }, { coefficient: 1 }, { exponent: 0.5 }]
    expect(
      [
        ...broken.map((change) => ({ ...g('1'), ...change })),
        ...[{ ...g('NaN'), payload: -1n }, null, undefined, '1', D.one, B.one],
      ].filter(G.isDecimal),
    ).toEqual([])
  },
  Eq: () => {
    for (const [x, y, order] of totalOrder()) expect(G.Eq.equals(x, y)).toBe(order === 0)
  },
  Ord: () => {
    for (const [x, y, order] of totalOrder())
      expect([G.Ord.compare(x, y), G.Ord.equals(x, y)]).toEqual([order, order === 0])
  },
  Show: () => expect(G.Show.show(g('-120E+3'))).toBe('-1.20E+5'),
  fromInteger: () => expect([-120n, 0n, 7n].map(G.fromInteger)).toEqual(['-120', '0', '7'].map(g)),
  fromDecimal: () =>
    expect([D.unsafeMake(-150, -2), D.unsafeMake(0, 3), 7n].map(G.fromDecimal)).toEqual(
      ['-1.50', '0E+3', '7'].map(g),
    ),
  toDecimal: () => {
    expect(value(G.toDecimal(g('-1.50')))).toEqual({ coefficient: -150n, exponent: -2 })
    expect(['NaN', '-Infinity', '1E+99999999999'].map((x) => G.toDecimal(g(x)).left)).toMatchObject(
      [
        { _tag: 'OutOfDomain', message: 'NaN has no exact value' },
        { _tag: 'OutOfDomain', message: 'an infinity has no exact value' },
        { _tag: 'TooLarge' },
      ],
    )
  },
  fromFloat: () => {
    const read = (x) => withFlags(G.decimal32, (c) => G.fromFloat(float(x), c))
    expect([0.375, 1024, -0, 0.1, -(2 ** -330), 2 ** 400, -Infinity].map(read)).toEqual([
      '0.375',
      '1024',
      '-0',
      '0.1000000 ir',
      '-4.6E-100 uisr',
      'Infinity oir',
      '-Infinity',
    ])
    for (const x of [5e-324, 1e300, -1e-200])
      expect(G.fromFloat(float(x), G.context({ precision: 20 }))).toEqual(
        g(x.toExponential(19).toUpperCase()),
      )
  },
  fromFloatExact: () => {
    expect([0.1, -1024, -Infinity].map((x) => value(G.fromFloatExact(float(x))))).toEqual(
      [(0.1).toFixed(55), '-1024', '-Infinity'].map(g),
    )
    for (const exponent of [2e8, -1e8])
      expect(fault(G.fromFloatExact(B.ldexp(B.one, exponent, B.context({ precision: 2 }))))).toBe(
        'TooLarge',
      )
  },
  fromFloatShortest: () => {
    expect(
      [0.1 + 0.2, -5e-324, 1200, -0, Infinity].map((x) =>
        G.fromFloatShortest(float(x), B.binary64),
      ),
    ).toEqual(['0.30000000000000004', '-5E-324', '1.2E+3', '-0', 'Infinity'].map(g))
    expect(G.fromFloatShortest(float(Math.fround(0.1)), B.binary32)).toEqual(g('0.1'))
  },
  toFloat: () => {
    for (const text of ['0.1', '-0', '9007199254740993', '2.5E-324', '-2E+308', '-Infinity'])
      expect(B.toNumber(G.toFloat(g(text), B.binary64))).toBe(Number(text))
    expect(B.track(B.binary64, (c) => G.toFloat(g('0.1'), c)).flags.inexact).toBe(true)
  },
  toFloatExact: () => {
    for (const text of ['-0.375', '1E+22', '0E+999999999', 'Infinity'])
      expect(B.toNumber(value(G.toFloatExact(g(text))))).toBe(Number(text))
    expect(['0.1', '1E+999999999', '1E-999999999'].map((x) => fault(G.toFloatExact(g(x))))).toEqual(
      ['Inexact', 'TooLarge', 'Inexact'],
    )
  },
  toFloatShortest: () => {
    for (const n of upTo(101, 140)) {
      const bits = (m) => m.toString(2).replace(/0+$/, '').length
      // Three digits of n · 100 are those of the integers within 50 of it, and a tie goes to even.
      const reach = n % 2 === 0 ? 50 : 49
      const near = upTo(100 * n - reach, 100 * n + reach)
      const found = B.toNumber(G.toFloatShortest(g(`${n}E+2`), G.context({ precision: 1 })))
      expect([near.includes(found), bits(found)]).toEqual([true, Math.min(...near.map(bits))])
    }
    expect(SPECIALS.map(G.toFloatShortest(G.decimal32))).toEqual(SPECIALS)
  },
  toBits: () => {
    expect(ENCODINGS.filter(([name, x, bits]) => G.toBits(g(x), G[name]) !== bits)).toEqual([])
    expect(G.toBits(g('1E+96'), { ...G.decimal32, clamp: false })).toBe(0x47f00000n)
    for (const change of [{ precision: 8 }, { emin: -96 }, { emin: -96, emax: 97 }])
      expect(() => G.toBits(G.one, { ...G.decimal32, ...change })).toThrow('interchange format')
  },
  fromBits: () => {
    const read = (bits, name = 'decimal32') => printed(value(G.fromBits(bits, G[name])))
    expect(ENCODINGS.filter(([name, x, bits]) => read(bits, name) !== printed(g(x)))).toEqual([])
    expect([0x225003ffn, 0x2250016en, 0x79ffffffn].map((bits) => read(bits))).toEqual([
      '999',
      '888',
      'Infinity',
    ])
    for (const bits of [-1n, 1n << 32n])
      expect(G.fromBits(bits, G.decimal32).left.message).toMatch('32-bit format')
    expect(G.fromBits(0.5, G.decimal32).left.message).toMatch('the bit pattern')
  },
}

/** Every pair from a list in the standard's total order, with how they compare. */
const totalOrder = () => {
  const positive = '0.0 0 0E+1 0.9 1.00 1.0 1 1E+1 Infinity sNaN sNaN1 NaN NaN2'.split(' ')
  const all = [...positive.map((text) => `-${text}`).reverse(), ...positive]
  return all.flatMap((x, i) => all.map((y, j) => [g(x), g(y), Math.sign(i - j)]))
}

test.each(Object.keys(spelledOut))('%s gives the values worked out for it', (name) =>
  spelledOut[name](),
)

test('every export has a test', () =>
  expect(Object.keys(G).sort()).toEqual(Object.keys({ ...recorded, ...spelledOut }).sort()))
