import * as F from '@exact-ts/fraction'
import { parseQuantityRangeWith, parseQuantityWith } from '@exact-ts/parse'
import { outcome } from './outcome.js'

const showOne = ({ value, rest }) => `${F.toString(value)}|${rest}`
const showRange = ({ low, high, rest }) => `${F.toString(low)}|${F.toString(high)}|${rest}`

const range = ([text, expected, locale]) => [text, '!ambiguous', expected, locale]
const single = ([text, value, rest, locale]) => [
  text,
  `${value}|${rest}`,
  `${value}|${value}|${rest}`,
  locale,
]
const refused = (reason) => (text) => [text, reason, reason]

test.each(
  [
    ['2 cups', '2|cups', '2|2|cups'],
    ['4-5 eggs', '!ambiguous', '4|5|eggs'],
    ['½–1 tsp salt', '!ambiguous', '1/2|1|tsp salt'],
    ['1 to 1 ½ cups water', '!ambiguous', '1|3/2|cups water'],
    ['2 or 3 limes', '!ambiguous', '2|3|limes'],
    ['1-1/2 cups', '3/2|cups', '3/2|3/2|cups'],
    ['110g-175g rice', '!ambiguous', '110|175|g rice'],
    ['¾ cup to 1 cup milk', '!ambiguous', '3/4|1|cup milk'],
    ['100g/3½oz butter', '100|g/3½oz butter', '100|100|g/3½oz butter'],
    ['50.00-', '!syntax', '!syntax'],
    ['1.899,-', '!syntax', '!syntax'],
    ['4百万', '!syntax', '!syntax'],
    ['3分の1', '!syntax', '!syntax'],
    ['2 dozen eggs', '2|dozen eggs', '2|2|dozen eggs'],
    ['200克', '200|克', '200|200|克'],
    ['0.125 16 oz bags', '!ambiguous', '!ambiguous'],
    ['2 400g cans', '!ambiguous', '!ambiguous'],
    ['2 400g cans', '2|400g cans', '2|2|400g cans', 'en-GB'],
    ['2 400 g', '2400|g', '2400|2400|g', 'fr-FR'],
    ...[
      ['4- to 5-pound chicken', '4|5|-pound chicken'],
      ['4-inch to 5-inch pieces', '4|5|-inch pieces'],
      ['1 cup to 2 cups', '1|2|cups'],
      ['1 lb. - 2 lbs. beef', '1|2|lbs. beef'],
      ['1 fl oz or 2 fl oz gin', '1|2|fl oz gin'],
      ['1 tomato to 2 tomatoes, diced', '1|2|tomatoes, diced'],
      ['20°C–25°C', '20|25|°C'],
      ['-5 to -3 °C', '-5|-3|°C'],
      ['10-15% cream', '1/10|3/20|cream'],
      ['0-1/2 tsp', '0|1/2|tsp'],
      ['2 to 3 14-ounce cans', '2|3|14-ounce cans'],
      ['14-15 oz can', '14|15|oz can'],
      ['2 tot 3 eieren', '2|3|eieren'],
      ['2-to-3 cups', '2|3|cups'],
      ['1 Tasse bis 2 Tassen', '1|2|Tassen'],
      ['1 leaf to 2 leaves', '1|2|leaves'],
      ['100-500 g', '100|500|g'],
      ['1–8 oz', '1|8|oz'],
      ['2 bis 3 Eier', '2|3|Eier'],
      ['2 à 3 œufs', '2|3|œufs', 'fr'],
      ['200克到300克面粉', '200|300|克面粉'],
      ['2～3個', '2|3|個'],
    ].map(range),
    ...[
      ['1 cup or 250 ml milk', '1', 'cup or 250 ml milk'],
      ['1 large or 2 small onions', '1', 'large or 2 small onions'],
      ['1 can - 14 oz', '1', 'can - 14 oz'],
      ['1 onion - 1 cm dice', '1', 'onion - 1 cm dice'],
      ['1 cup rice to 2 cups water', '1', 'cup rice to 2 cups water'],
      ['200 g ham - 1 cm cubes', '200', 'g ham - 1 cm cubes'],
      ['1 cup - 240 ml', '1', 'cup - 240 ml'],
      ['2 만두', '2', '만두'],
      ['1 百合', '1', '百合'],
      ['2 400g Dosen', '2', '400g Dosen', 'de'],
      ['2 or more eggs', '2', 'or more eggs'],
      ['5 - chopped', '5', '- chopped'],
      ['2- inch piece', '2', '- inch piece'],
      ['2千克', '2', '千克'],
      ['3分', '3', '分'],
      ['2조각', '2', '조각'],
      ['0.125 x 16 oz bags', '1/8', 'x 16 oz bags'],
      ['0.125\u202f16 g', '3129/25000', 'g'],
      ['3.141 592 6 rad', '15707963/5000000', 'rad'],
      ['2 400', '2400', '', 'en-GB'],
      ['1 500 000 g', '1500000', 'g', 'en-GB'],
    ].map(single),
    ...[
      ...[
        '500g-1kg',
        '500 g - 1 kg',
        '1 tsp to 1 tbsp',
        '1 t to 1 T',
        '110g-175 rice',
        '110g/4oz-175g/6oz rice',
      ],
      ...[
        '1-14 oz can',
        '2-400 g tomatoes',
        '1-9 inch pie crust',
        '1-12 oz (340 g) bag',
        '2-15 ounce cans',
        '2 à 400 g',
        '3-2 cups',
        '1 or 2 or 3 eggs',
        '1.250 1 kg',
        '8.81(2) g',
        '1万-2万',
      ],
    ].map((text) => [text, '!ambiguous', text === '1万-2万' ? '!syntax' : '!ambiguous']),
    ...[
      ...[
        '50.00 -',
        '50.00−',
        '50- EUR',
        '50.00-€',
        '50.00- paid',
        '12,– €',
        '12.- Fr',
        '199:-',
        '500/-',
        '5.00 DR',
      ],
      ...[
        '1 e 1/2 xícara',
        '1 taza y media',
        '1 and one-half cups',
        '1과 1/2컵',
        '50.00 EUR-',
        '5 x 10-3 M',
        '9.109 383 7015 e-31 kg',
        '3.14159 26535 rad',
        '1.5億',
        '4 万円',
        '5천원',
        '3分之1',
        '3분의 1',
        '1個半',
        '1 cup and a half',
        '2 or three eggs',
        '3 out of 4',
      ],
    ].map(refused('!syntax')),
  ].map(([text, one, both, locale]) => [text, locale, one, both]),
)('%j in %s is %s, and as a range %s', (text, locale, one, both) => {
  expect(outcome(parseQuantityWith(text, { locale }), showOne)).toBe(one)
  expect(outcome(parseQuantityRangeWith(text, { locale }), showRange)).toBe(both)
})

const asRange = (text, locale) => outcome(parseQuantityRangeWith(text, { locale }), showRange)
const words = (text) => text.split(' ')

test('every connector makes a range, and one of choice needs the same unit at both ends', () => {
  const choices = words('or oder ou o ó oppure eller tai lub albo nebo vagy или')
  const spans = words('to through thru bis tot til till do až ila до')
  for (const word of [...choices, ...spans]) {
    expect([word, asRange(`1  ${word}  2 g`), asRange(`1 kg ${word} 2 kg`)]).toEqual([
      word,
      '1|2|g',
      '1|2|kg',
    ])
    expect(asRange(`1 kg ${word} 2 g`)).toBe(
      choices.includes(word) ? `1|1|kg ${word} 2 g` : '!ambiguous',
    )
  }
  for (const text of ['1-to-2', '1-or-2', '1 -  to 2', '1〜2', '1…2', '1到2', '1至2', '1から2'])
    expect(asRange(text)).toBe('1|2|')
  for (const locale of words('ca es-MX fr it nl pt'))
    expect(asRange('1  a  2', locale)).toBe('1|2|')
  for (const locale of ['en-CA', 'fry']) expect(asRange('1  a  2', locale)).toBe('!ambiguous')
})

test('a dash after a measure starts a range, and after anything else a remark', () => {
  const measures = words(
    'g kg dl gr gram grams gramme kilo kilogram millilitres centimeter cups spoon teaspoons tablespoon tsp tbsp tblsp ounce pounds pints quart gallon inches foot feet yard mile pinches dashes seconds minute hour days week month year °C Pa',
  )
  for (const unit of measures) {
    expect([unit, asRange(`1 ${unit} - 2 onions`)]).toEqual([unit, '!ambiguous'])
    if (/^[a-z]/.test(unit)) expect(asRange(`1 big ${unit} - 2 onions`)).toBe('!ambiguous')
  }
  for (const word of words(
    'egg can tins jar box onion hiccup cupful program grammar holiday hourly',
  ))
    expect(asRange(`1 ${word} - 2 cm`)).toBe(`1|1|${word} - 2 cm`)
  expect(asRange('1 red fig - 2 cm')).toBe('1|1|red fig - 2 cm')
})

test.each([
  ['1 cup - 250 ml, warm', '1|1|cup - 250 ml, warm'],
  ['250 g - 1 cup (heaped)', '250|250|g - 1 cup (heaped)'],
  ['1 loaf to 2 loaves', '1|2|loaves'],
  ['1 box to 2 boxes', '1|2|boxes'],
  ['1 tomato to 2 tomatoes', '1|2|tomatoes'],
  ['1 Tasse to 2 Tassen', '1|2|Tassen'],
  ['1 Brot to 2 Brote', '1|2|Brote'],
  ['1 Packung to 2 Packungen', '1|2|Packungen'],
  ['1 liter to 2 literer', '1|2|literer'],
  ['1 burk to 2 burkar', '1|2|burkar'],
  ['1 skive to 2 skiver', '1|2|skiver'],
  ['1 tin to 2 tiner', '1|1|tin to 2 tiner'],
  ['1 fl. oz. to 2 fl oz; cold', '1|2|fl oz; cold'],
  ['1 big red onion to 2 big red onions', '1|2|big red onions'],
  ['1 m² to 2 m²', '1|2|m²'],
  ['1 km/h to 2 km/h', '1|2|km/h'],
  ['1 mile/hour to 2 knots', '!ambiguous'],
  ['1 T to 2 t', '!ambiguous'],
  ['1 L to 2 l', '1|2|l'],
  ['1個から2個ずつ', '1|2|個ずつ'],
  ['1 カップ-2 カップ半分', '1|2|カップ半分'],
  ['1 g to .5 g', '!ambiguous'],
  ['-2 to -1 °C', '-2|-1|°C'],
  ['1 g to taste', '1|1|g to taste'],
  ['1 / kg', '1|1|/ kg'],
  ['1  /  2 kg', '1/2|1/2|kg'],
  ['1 kg \n', '1|1|kg'],
  ['1 (2 oz)', '1|1|(2 oz)'],
  ['2  1.5-l jugs', '2|2|1.5-l jugs'],
  ['2 12" pans', '2|2|12" pans'],
  ['2x4 board', '2|2|x4 board'],
  ['5m2', '5|5|m2'],
  ['2 to three-inch', '2|2|to three-inch'],
  ['5 x 10-30', '5|5|x 10-30'],
  ['5千克', '5|5|千克'],
  ['5兆瓦', '5|5|兆瓦'],
  ['5조각', '5|5|조각'],
  ['5 百合', '5|5|百合'],
  ['1個半熟', '1|1|個半熟'],
  ['5 CRATES', '5|5|CRATES'],
  ['5 - ripe', '5|5|- ripe'],
  ['5.50-inch', '11/2|11/2|-inch'],
  ['2\u00a0400 g', '2400|2400|g'],
  ['2 040 g', '2040|2040|g'],
  ['2 400', '2400|2400|', 'en'],
  ['2 400g', '2|2|400g', 'de'],
  ['0.125\u200916 g', '3129/25000|3129/25000|g'],
  ['0.125 05 g', '2501/20000|2501/20000|g'],
  ...[
    '1-4 oz',
    '12-48 lbs',
    '2-8pounds',
    '1-4-ounce',
    '2-8 fl. oz',
    '2-8 floz',
    '2-9 gram',
    '2 - 8 ml',
  ].map((text) => [text, '!ambiguous']),
  ['2-4 oz.  cans', '!ambiguous'],
  ['2-7 oz', '2|7|oz'],
  ['2-3 oz cans', '2|3|oz cans'],
  ['2-4 oz candy', '2|4|oz candy'],
  ['2-4 oz pecans', '2|4|oz pecans'],
  ['0-8 oz', '0|8|oz'],
  ['13-52 oz', '13|52|oz'],
  ['1.5-8 oz', '3/2|8|oz'],
  ['2-8 garlic', '2|8|garlic'],
  ...[
    '1 Â½ cup',
    '1 12\ufffd',
    '1l2',
    '1 &#189;',
    '1&frac12;',
    '0.333...',
    '1  E+5',
    '5x10−3',
    '1 & one half',
    '1and  a half',
    '1 AND three-quarters',
    '3  out  of  4',
    '1 point 5',
    '1 taza y media',
    '1 e mezzo',
    '1 e meia',
    '1 et demie',
    '1  cups  und  1 / 2',
    '1 kopp och ½',
    '1 cup and one-half',
    '1 cup and half',
    '2  to  twelve',
    '5 -- €',
    '5 - ',
    '500/=',
    '5.00 DR. ',
    '5.00CR',
    '5 kr -',
    '5- kr',
    '5.50- paid',
    '5千',
    '5조',
    '5  百万 yen',
    '3 ぶんの 1',
    '1과 1/2',
    '1 時間半',
    '1 * 2',
  ].map((text) => [text, '!syntax']),
  ['1万-2万', '!syntax'],
  ['1 g à 2 g', '1|1|g à 2 g'],
  ['1 a b c d to 2 a b c d', '1|1|a b c d to 2 a b c d'],
  ['1 fig - 2 cm', '!ambiguous'],
  ['1 teacup - 2 cm', '1|1|teacup - 2 cm'],
  ['1 g/100 ml to 2 g/100 ml', '!ambiguous'],
  ['1 g-or-2 kg', '1|1|g-or-2 kg'],
  ['1 T to 2 T', '1|2|T'],
  ['1L to 2l', '1|2|l'],
  ['2 to 8 oz', '2|8|oz'],
  ['2-8 lb', '!ambiguous'],
  ['2 1.25 l jugs', '2|2|1.25 l jugs'],
  ['10 to 20%', '1/10|1/5|'],
  ['10% to 20', '1/10|1/5|'],
  ['1 1/2 to 2%', '3/200|1/50|'],
  ['5 kr - each', '5|5|kr - each'],
  ['1.125- ripe', '9/8|9/8|- ripe'],
  ...[
    '1Â½',
    '1  out of 4',
    '1 and  one half',
    '1 cup and 11/16',
    '1 cup and 1/2',
    '2 to  two',
    '2  or two',
    '5--€',
    '5  百万',
    '3分之一',
    '1과1/2',
    '5kr-',
    '5-kr',
    '1  e-5 m',
  ].map((text) => [text, '!syntax']),
])('as a range %j is %s', (text, expected, ...[locale]) =>
  expect(asRange(text, locale)).toBe(expected),
)
