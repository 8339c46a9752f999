import * as P from '@exact-ts/parse'

// Each row is a refusal, the advice in its message, and the calls that follow that advice.

const call = ([parser, text, options = {}]) => P[`${parser}With`](text, options)
const [en, de] = [{ locale: 'en-US' }, { locale: 'de-DE' }]
const compact = { notation: 'compact' }

/** The same parser and options on other texts. */
const retyped = (parser, text, advice, texts, options) => [
  [parser, text, options],
  advice,
  texts.map((other) => [parser, other, options]),
]
/** The same parser and text with other options. */
const optioned = (parser, text, advice, choices, options) => [
  [parser, text, options],
  advice,
  choices.map((chosen) => [parser, text, { ...options, ...chosen }]),
]
/** The same text and options for other parsers. */
const handed = (parser, text, advice, parsers, options) => [
  [parser, text, options],
  advice,
  parsers.map((other) => [other, text, options]),
]

test.each([
  optioned('parseFraction', '1,000', 'set the locale option', [en, de]),
  optioned('parseAmount', '$1.000', 'set the locale option', [en, de]),
  optioned('parseRange', '1.000-2.000,5', 'set the locale option', [de]),
  optioned('parseQuantity', '2 400g cans', 'set the locale option', [en, de, { locale: 'fr' }]),
  optioned('parseFraction', '1234', 'the maxLength option', [{ maxLength: 4 }], { maxLength: 3 }),
  optioned('parseAmount', '$1.2K', "notation option to 'compact'", [compact]),
  optioned('parseAmount', '2,5 Mio. €', "notation option to 'compact'", [compact], de),
  optioned('parseAmount', '$2B', 'set the locale option', [en], compact),
  handed('parseQuantity', '2-3 cups', 'parseQuantityRange reads it', ['parseQuantityRange']),
  handed('parseQuantity', '110g-175g rice', 'parseQuantityRange', ['parseQuantityRange'], en),
  handed('evaluate', 'sqrt(2)', 'use parseReal', ['parseReal']),
  handed('evaluate', '2 * pi', 'use parseReal', ['parseReal']),
  handed('parseDecimal', '1/3', 'parseFraction reads it', ['parseFraction']),
  handed('parseDecimal', '0.0067(9)', 'parseUncertain reads', ['parseUncertain', 'parseFraction']),
  handed(
    'parseDecimal',
    '-1,20(15)e-3%',
    'parseUncertain',
    ['parseUncertain', 'parseFraction'],
    de,
  ),
  handed('parseDecimal', '1/0.3(3)', 'parseFraction reads them', ['parseFraction']),
  [['parseQuantity', '8.81(2) g'], 'with no unit, parseUncertain', [['parseUncertain', '8.81(2)']]],
  retyped('parseQuantity', '2 400g cans', 'leave out the space', ['2400g cans']),
  retyped('parseQuantity', '0.125 16 oz', 'or put an x', ['0.12516 oz', '0.125 x 16 oz'], en),
  retyped('parseQuantity', '12 500 km', 'or put an x', ['12500 km', '12 x 500 km'], de),
  retyped('parseQuantityRange', '500g-1kg', 'write both in one unit', ['500g-1000g']),
  retyped('parseQuantityRange', '1-14 oz can', '"to" or an x', ['1 to 14 oz can', '1 x 14 oz can']),
  retyped('parseQuantityRange', '2 à 400 g', '"to" or an x', ['2 to 400 g', '2 x 400 g']),
  retyped('parseRange', '3-2', 'put the lower end first', ['2-3']),
  retyped('parseRange', '1/2 to 75%', 'write it on both', ['1/2% to 75%']),
  retyped('parseFraction', '1-3/2', 'with a space', ['1 3/2']),
  retyped('parseFraction', '1 000/3', 'leave out the spaces that group', ['1000/3']),
  retyped('parseAmount', 'INR.75', 'a zero before it, or leave it out', ['INR0.75', 'INR75']),
  retyped('parseAmount', '¥1000-', 'a minus first, or leave the dash out', ['-¥1000', '¥1000']),
  retyped('parseAmount', '€1.234', 'leave out the currency', ['1.234'], { locale: 'en-DE' }),
  retyped('parseUncertain', '1.(3)', 'leave out the point', ['1(3)']),
  retyped('parseUncertain', '50 ± 2%', 'on both, or on neither', ['50% ± 2%', '50 ± 2']),
  retyped('parseUncertain', '8 ± 1e3', 'its own, or put the two in brackets', [
    '8e0 ± 1e3',
    '(8 ± 1)e3',
  ]),
  optioned('evaluate', 'max(1,5, 1)', 'or set the locale option', [de]),
  optioned('parseReal', 'log(8,2)', 'or set the locale option', [de]),
  retyped('parseReal', 'log(8,2)', 'write a point', ['log(8.2)']),
  retyped('evaluate', 'max(1,000,2)', 'a space after each', ['max(1, 000, 2)']),
  retyped('evaluate', '1/2%', 'spaces around the slash, or divide by 100', ['1 / 2%', '1/2/100']),
])('%j advises %j', (refused, advice, followed) => {
  expect(call(refused).left.message).toContain(advice)
  for (const next of followed) expect([next, call(next)._tag]).toEqual([next, 'Right'])
})

test.each(['500g-1kg flour', '3-2 cups', '1 or 2 or 3'])(
  'parseQuantity does not send %j to a parser that refuses it',
  (text) =>
    expect(P.parseQuantity(text).left.message).toBe(P.parseQuantityRange(text).left.message),
)
