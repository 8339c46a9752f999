import * as B from '@exact-ts/float'
import * as F from '@exact-ts/fraction'
import * as P from '@exact-ts/parse'
import * as J from '@exact-ts/parse/json'
import * as t from 'io-ts'

const Q = P.FractionFromString

describe('the path of a failure leaves out the members of unions and intersections', () => {
  const both = t.intersection([t.type({ a: Q }), t.partial({ b: Q })])
  const either = t.union([t.type({ a: Q }), t.type({ a: Q, b: Q })])
  const Tree = t.recursion('Tree', () => t.union([t.type({ a: Q }), t.type({ a: t.array(Tree) })]))
  const issuesOf = (codec, input) => P.toStandardSchema(codec)['~standard'].validate(input).issues

  test.each([
    ['exact', t.exact(both)],
    ['readonly', t.readonly(either)],
    ['a brand', t.brand(both, () => true, 'Any')],
    ['recursion', t.recursion('R', () => both)],
    [
      'all at once',
      t.readonly(t.brand(t.exact(t.intersection([t.exact(both), both])), () => true, 'Any')),
    ],
    ['a codec that delegates', new t.Type('Own', both.is, both.validate, both.encode)],
  ])('under %s', (_, codec) => {
    expect(issuesOf(codec, { a: 'x' })[0].path).toEqual(['a'])
    expect(issuesOf(t.readonlyArray(codec), [{ a: '1' }, { a: 'x' }])[0].path).toEqual([1, 'a'])
    expect(codec.decode({ a: 'x' }).left[0].message).toMatch(/^a: /)
  })

  test('under our refinements, and at depth', () => {
    const Part = t.type({ a: P.positive(t.union([Q, P.DecimalFromNumber])) })
    expect(issuesOf(Part, { a: 'x' }).map(({ path }) => path)).toEqual([['a'], ['a']])
    expect(issuesOf(Tree, { a: [{ a: 'x' }] }).map(({ path }) => path)).toContainEqual([
      'a',
      0,
      'a',
    ])
  })

  test('but keeps keys that are digits', () =>
    expect(issuesOf(t.exact(t.type({ 0: t.tuple([Q]) })), { 0: ['x'] })[0].path).toEqual(['0', 0]))
})

test.each(
  [...'\x1b\x7f\x85\x9b\u061c\u200f\u2028\u202e\u2066\u{e0041}'].map((c) => [c.codePointAt(0), c]),
)('no message passes on the character %i', (_, c) => {
  const parsers = [
    ...Object.keys(P)
      .filter((name) => /^(parse|evaluate)(?!.*With$)/.test(name))
      .map((name) => P[name]),
    J.parseJson,
  ]
  const texts = [
    `x${c}x`,
    `1${c}x`,
    `1 ${c}/0`,
    `1.000${c},0,0`,
    `{"${c}":1,"${c}":2}`,
    `"\\${c}"`,
    `[1 ${c}]`,
  ]
  const thrown = (body) => {
    try {
      return body()
    } catch (error) {
      return error.message
    }
  }
  const messages = [
    ...parsers.flatMap((parse) =>
      texts
        .map((text) =>
          [P.parseBigFloat, P.parseComplex].includes(parse) ? parse(text, B.binary64) : parse(text),
        )
        .flatMap(({ left }) => (left ? [P.showParseError(left)] : [])),
    ),
    t.record(t.string, Q).decode({ [`k${c}`]: 'x' }).left[0].message,
    J.stringifyJson({ [`k${c}`]: NaN }).left.message,
    B.fromHex(`x${c}`).left.message,
    thrown(() => P.parseFractionWith('1', { locale: `x${c}` })),
    thrown(() => F.toLocaleString(F.one, { locale: `x${c}` })),
  ]
  expect(messages.length).toBeGreaterThan(50)
  expect(messages.filter((message) => message.includes(c))).toEqual([])
})

test('an escape shows which character it was, and words keep their joiners', () => {
  expect(P.parseFraction('x\u202e\x9b').left.message).toContain('"x\\u202e\\u009b"')
  expect(P.parseFraction('می\u200cشود').left.message).toContain('می\u200cشود')
})

const [en, de] = [{ locale: 'en-US' }, { locale: 'de-DE' }]
const context = B.binary64

// In each text a § stands where the error must point, and is taken out before the text is read.
test.each([
  ...[
    ['§', 'empty', 'the text is empty'],
    ['§ \n', 'empty', 'the text is empty'],
    ['§x', 'syntax', 'expected a number but found "x" in "x"'],
    ['-§', 'syntax', 'found the end of the text'],
    ['1 §x', 'syntax', 'expected the end of the number'],
    ['1§\u0007', 'syntax', 'found U+0007'],
    ['1§\u030a', 'syntax', 'found U+030A'],
    ['\u200e𝟙§😀', 'syntax', 'found "😀"'],
    ['𝟙𝟚/\u200e§', 'syntax', 'expected a denominator'],
    ['1/§0', 'zeroDenominator', 'the denominator is zero'],
    ['1 1/§2.5', 'syntax', 'must be whole, not "2.5"'],
    ['1¹/§2.5', 'syntax', 'must be whole'],
    ['-1§+1/2', 'ambiguous', '"1+1/2" could be a mixed number or a sum'],
    ['0§-1/2', 'ambiguous', 'a mixed number or a range'],
    ['1§-2/2', 'ambiguous', 'a mixed number or a range'],
    ['12§,345', 'ambiguous', '12345 (as in en-US) or 12.345 (as in de-DE)'],
    ['1§,23,4', 'syntax', '"1,23,4" are neither one decimal mark nor groups'],
    ['1§.234,5', 'syntax', 'not those of en-US, whose decimal mark is "."', en],
    ['1.234/§2,5', 'ambiguous', 'disagree on whether a point is decimal'],
    ['1§ 000/3', 'ambiguous', '"1 000" could be one number or a whole part and a numerator'],
    ['0.3\u0305§4', 'syntax', 'no digit after a period'],
    ['0b§2', 'syntax', 'a digit in radix 2'],
    ['§1e1000001', 'tooLarge', 'the exponent of "1e1000001" is past the limit of 1000000'],
    ['1/§1e-1000001', 'tooLarge', '"1e-1000001"'],
    ['123§4', 'tooLarge', '4 characters, past the limit of 3', { maxLength: 3 }],
    ['1/2§ ', 'syntax', 'is not strict; that would be "1/2"', { strict: true }],
    ['1 §01/2', 'syntax', 'that would be "1 1/2"', { strict: true }],
  ].map((row) => ['parseFraction', ...row]),
  ['parseInteger', ' §1/2', 'syntax', '" 1/2" is not an integer'],
  ['parseExtended', 'inf §x', 'syntax', 'the end of the number'],
  ['parseExtended', 'Inf§', 'syntax', 'that would be "Infinity"', { strict: true }],
  ['parseDecimal', '§1.5e-1000000', 'tooLarge', 'the exponent of "1.5e-1000000" is past'],
  ['parseDecimal', '§1/3', 'syntax', '"1/3" has no end in decimal'],
  ['parseDecimal', '1/0.3§(3)', 'ambiguous', 'the bracket in "0.3(3)" could hold'],
  ['parseDecimal', '§01,5', 'syntax', 'that would be "1,5"', { ...de, strict: true }],
  ['parseRange', '1 §x', 'syntax', '"-", "to", "or" or the end'],
  ['parseRange', '1-2 §x', 'syntax', 'the end of the range'],
  ['parseRange', '3-§2', 'ambiguous', 'runs backward'],
  ['parseRange', '10% to §1/2', 'ambiguous', 'on one end or on both'],
  ['parseRange', '1 to §02', 'syntax', '"02" is not strict', { strict: true }],
  ...[
    ['§x', 'syntax', 'expected a number'],
    ['1§', 'syntax', '"±" or an uncertainty in brackets'],
    ['1 ± §x', 'syntax', 'expected an uncertainty'],
    ['1(§)', 'syntax', 'the digits of an uncertainty'],
    ['1(2§', 'syntax', 'expected ")"'],
    ['(1 ± 2§', 'syntax', 'expected ")"'],
    ['1(2) §g', 'syntax', 'the end of the measurement'],
    ['1.§(3)', 'ambiguous', 'an uncertainty or digits that repeat'],
    ['5 ± 2§%', 'ambiguous', 'on one number or on both'],
    ['5 ± 2§e3', 'ambiguous', 'on the uncertainty or on both numbers'],
    ['1(§2', 'tooLarge', 'the limit of 2', { maxLength: 2 }],
  ].map((row) => ['parseUncertain', ...row]),
  ...[
    ['1+§-2i', 'syntax', 'expected a number', { context }],
    ['1+2§', 'syntax', 'one real part and one imaginary part', { context }],
    ['(1+2i§', 'syntax', 'expected ")"', { context }],
    ['1+2i§)', 'syntax', 'the end of the number', { context }],
  ].map((row) => ['parseComplex', ...row]),
  ...[
    ['1§ cup to 2 tbsp', 'ambiguous', 'ends differ in their units'],
    ['1 or 2§ or 3', 'ambiguous', 'more than two numbers'],
    ['2§ à 400 g', 'ambiguous', 'a range or a count and a size'],
    ['2§ 400 g', 'ambiguous', '"2 400" could be one number or a count and a size'],
    ['12§ 500 km', 'ambiguous', 'a count and a size; leave', de],
    ['0.125§ 16 oz', 'ambiguous', '"0.125 16" could be one number'],
    ['1 §and a half', 'syntax', 'a unit or a word that is no part of the number'],
  ].map((row) => ['parseQuantityRange', ...row]),
  ...[
    ['§$', 'syntax', 'expected an amount'],
    ['$5 §€', 'syntax', 'names a currency twice'],
    ['5 §kg', 'syntax', 'expected a currency but found "kg"'],
    ['§No.5', 'syntax', 'expected a currency but found "No."'],
    ['§INR. 5', 'syntax', 'expected a currency but found "INR."'],
    ['$5 §or 6', 'syntax', 'one amount in plain digits but found "or 6"'],
    ['USD§.5', 'ambiguous', 'the point could be decimal or could end the currency'],
    ['5§x5', 'syntax', 'the end of the amount'],
    ['5.50§,-', 'syntax', 'has places, and a dash'],
    ['§--5', 'syntax', 'one sign or one pair of brackets but found "--"'],
    ['$5§+', 'syntax', 'found "+"'],
    ['¥5§-', 'ambiguous', 'could close the sum'],
    ['$1§.234', 'ambiguous', '1234 (as in de-DE) or 1.234 (as in en-US)'],
    ['€§1.234', 'ambiguous', 'could be 1234 or 1.234, as en-DE', { locale: 'en-DE' }],
    ['5§K', 'syntax', 'is in compact notation'],
    ['5§T', 'ambiguous', '10^3 or 10^9 or 10^12; set the locale', { notation: 'compact' }],
    ['Rp5§M', 'ambiguous', '10^6 or 10^9', { notation: 'compact' }],
    ['$1§2', 'tooLarge', 'the limit of 2', { maxLength: 2 }],
  ].map((row) => ['parseAmount', ...row]),
  ...[
    ['1 §2', 'syntax', 'expected an operator but'],
    ['(1 §]', 'syntax', 'an operator or ")"'],
    ['mod(1§)', 'syntax', 'an operator or ","'],
    ['max(1§)', 'syntax', 'an operator or ","'],
    ['abs§ 1', 'syntax', '"(" after abs'],
    ['1+§f (1)', 'syntax', 'unknown function "f"'],
    ['§x', 'syntax', 'unknown name "x"'],
    ['1/2 §3/4', 'syntax', 'an operator'],
    ['1/-2§%', 'ambiguous', 'on the fraction or on the divisor'],
    ['3!§!', 'ambiguous', 'a double factorial'],
    ['mod(1,2§,3)', 'ambiguous', 'more than one comma could separate'],
    ['min(1,2§,3)', 'ambiguous', 'a space after each', de],
    ['min(1, 2§,3)', 'ambiguous', 'or set the locale option'],
    ...['round', 'floor', 'ceil'].map((f) => [`${f}(1§,2)`, 'ambiguous', `${f} does not take`]),
  ].map((row) => ['evaluate', ...row]),
  ['parseReal', 'ln(1§,2)', 'ambiguous', 'which ln does not take'],
])('%s points at its fault in %j', (parser, marked, reason, cause, ...[options = {}]) => {
  const input = marked.replace('§', '')
  expect(P[`${parser}With`](input, options).left).toEqual({
    _tag: 'ParseError',
    reason,
    input,
    position: marked.indexOf('§'),
    message: expect.stringContaining(cause),
  })
})

test('what is no text is refused by every kind of parser', () => {
  for (const parse of [P.parseFraction, P.parseDecimal, P.parseAmount, J.parseJson])
    expect(parse(null).left).toMatchObject({
      reason: 'syntax',
      message: 'expected text but found null',
      input: '',
    })
})

test.each([
  ['ab\tc', 3, 'ab c', 3],
  ['a\u200eb\u0301c', 4, 'ab\u0301c', 2],
  ['円😀x', 3, '円😀x', 4],
  ['x'.repeat(72), 36, 'x'.repeat(72), 36],
  [`a${'x'.repeat(72)}z`, 37, `...${'x'.repeat(72)}...`, 39],
])('the caret stands under the fault in %j', (input, position, line, column) =>
  expect(P.showParseError({ _tag: 'ParseError', message: 'm', input, position })).toBe(
    `m\n  ${line}\n  ${' '.repeat(column)}^`,
  ),
)

test('an error with no place is shown as its message', () =>
  expect(P.showParseError({ _tag: 'TooLarge', message: 'm' })).toBe('m'))

test.each([
  [() => P.parseFractionWith('1', { maxLength: -1 }), 'maxLength must'],
  [() => P.parseAmountWith('1', { notation: 'short' }), 'the notation must'],
  [() => J.parseJsonWith('1', { maxLength: -1 }), 'maxLength must'],
  [() => J.parseJsonWith('1', { maxNumberLength: -1 }), 'maxNumberLength must'],
  [() => J.parseJsonWith('1', { repeatedKeys: 'first' }), 'repeatedKeys must'],
  [() => J.stringifyJsonWith(1, { indent: 11 }), 'indent must'],
  [() => J.stringifyJsonWith(1, { maxLength: -1 }), 'maxLength must'],
  [() => P.fixedDecimal({ digits: 0, places: 0 }), 'digits must'],
  [() => P.fixedDecimal({ digits: 1, places: 2 }), 'places must'],
  [() => P.between(Q, '1', 2), 'a bigint or a number as a bound, not "1"'],
])('a wrong setting is named: %#', (call, message) => expect(call).toThrow(message))
