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
