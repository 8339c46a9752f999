import * as F from '@exact-ts/fraction'
import { parseQuantity, parseQuantityWith, parseRange } from '@exact-ts/parse'
import { outcome } from './outcome.js'

test.each([
  ['2-3', '2 3'],
  ['1½ to 2', '3/2 2'],
  ['1 or 2', '1 2'],
  ['4- to 5', '4 5'],
  ['3or 4', '3 4'],
  ['6 -8', '6 8'],
  ['¼–½', '1/4 1/2'],
  ['1-1 1/2', '1 3/2'],
  ['1/2-3/4', '1/2 3/4'],
  ['0-1/2', '0 1/2'],
  ['1-3/2', '1 3/2'],
  ['1-1/2', '3/2 3/2'],
  ['1-1/2 to 2', '3/2 2'],
  ['5', '5 5'],
  ['-3 to -1', '-3 -1'],
  ['-3--1', '-3 -1'],
  ['10-15%', '1/10 3/20'],
  ['1 000-2 000', '1000 2000'],
  ['1.000-2.000,5', '!ambiguous'],
  ['1/2 to 75%', '!ambiguous'],
  ['3-2', '!ambiguous'],
  ['-1-1/2', '!ambiguous'],
  ['1,000-2,000', '!ambiguous'],
  ['1-2-3', '!syntax'],
  ['2 to', '!syntax'],
  ['2 3', '!syntax'],
  ['2−3', '!syntax'],
  ['~2', '!syntax'],
])('the range %j is %s', (text, expected) =>
  expect(
    outcome(parseRange(text), ({ low, high }) => `${F.toString(low)} ${F.toString(high)}`),
  ).toBe(expected),
)

const show = ({ value, rest }) => `${F.toString(value)}|${rest}`

test.each([
  ['1 1/2 cups', '3/2|cups'],
  [' ½tsp \n', '1/2|tsp'],
  ['2', '2|'],
  ['2eggs', '2|eggs'],
  ['2 tomatoes', '2|tomatoes'],
  ['1 orange', '1|orange'],
  ['1 and 1/2 cups', '3/2|cups'],
  ['2 14-ounce cans', '2|14-ounce cans'],
  ['1 (14 oz) can', '1|(14 oz) can'],
  ['5, chopped', '5|, chopped'],
  ['1,5 l', '3/2|l'],
  ['9-inch pan', '9|-inch pan'],
  ['100g/3½oz', '100|g/3½oz'],
  ['2 x 400g', '2|x 400g'],
  ['20°C', '20|°C'],
  ['5m²', '5|m²'],
  ['1 000 g', '1000|g'],
  ['0.000 001 g', '1/1000000|g'],
  ['10/day', '10|/day'],
  ['5m2', '5|m2'],
  ['2x400g', '2|x400g'],
  ['1 2% milk', '1|2% milk'],
  ['1 thru 2', '!ambiguous'],
  ['1 and a half cups', '!syntax'],
  ['1 &frac12; cups', '!syntax'],
  ['0.333... cup', '!syntax'],
  ['2-3 cups', '!ambiguous'],
  ['2 to 3 cups', '!ambiguous'],
  ['2 400 g cans', '!ambiguous'],
  ['1,000 g', '!ambiguous'],
  ...[
    '1?4 cup',
    '1 1?2',
    '2 3',
    '1/2/3',
    '2²',
    '2 + 3',
    '1O0 g',
    '1Â½ cups',
    '1 Â½ cups',
    '6â€“8',
    '1\ufffd cups',
    '1.5 1/2 cups',
    'cups',
  ].map((text) => [text, '!syntax']),
])('the quantity %j is %s', (text, expected) =>
  expect(outcome(parseQuantity(text), show)).toBe(expected),
)

test('a locale that groups with spaces settles a quantity', () =>
  expect(outcome(parseQuantityWith('2 400 g', { locale: 'fr' }), show)).toBe('2400|g'))
