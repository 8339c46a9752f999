// Scales a recipe, as someone typed it, from four servings to six.
import * as F from 'exact-ts/fraction'
import { type ParseError, type QuantityRange, parseQuantityRangeWith } from 'exact-ts/parse'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

const RECIPE = `1½ cups flour
½–1 tsp salt
4 or 5 eggs
110g-175g rice
0.5 cup milk
2 400g cans of tomatoes
pepper, to taste
500g-1kg potatoes`

const scaled = ({ low, high, rest }: QuantityRange, factor: F.Fraction): string => {
  const ends = F.equals(low, high) ? [low] : [low, high]
  return `${ends.map((end) => pipe(end, F.mul(factor), F.format('s'))).join(' to ')} ${rest}`
}

/** A line with no amount stays as it is; the cook is told of one that could not be read. */
const unscaled = ({ input, reason }: ParseError): string =>
  /\p{N}/u.test(input) ? `${input} (not scaled: ${reason})` : input

const scaleLine = (line: string, factor: F.Fraction): string =>
  pipe(
    line,
    parseQuantityRangeWith({ locale: 'en-GB' }),
    E.match(unscaled, (quantity) => scaled(quantity, factor)),
  )

for (const line of RECIPE.split('\n')) console.log(scaleLine(line, F.unsafeMake(6, 4)))
