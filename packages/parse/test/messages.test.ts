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
