// Scales a recipe, as someone typed it, from four servings to six.
import * as F from 'exact-ts/fraction'
import { parseQuantity } from 'exact-ts/parse'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

const RECIPE = ['1½ cups flour', '3/4 tsp salt', '2 eggs', '0,5 cup milk', 'pepper, to taste']

/** A line with no amount stays as it is. */
const scaleLine = (line: string, factor: F.Fraction): string =>
  pipe(
    parseQuantity(line),
    E.match(
      () => line,
      ({ value, rest }) => `${pipe(value, F.mul(factor), F.format('s'))} ${rest}`,
    ),
  )

for (const line of RECIPE) console.log(scaleLine(line, F.unsafeMake(6, 4)))
