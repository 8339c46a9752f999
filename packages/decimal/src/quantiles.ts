import type { Dual } from '@exact-ts/core'
import { type Result, mapResult, checkIterable, fallible2 } from '@exact-ts/core/internal'
import type { Fraction } from '@exact-ts/fraction'
import { quantileBy } from '@exact-ts/fraction/internal'
import { toRatio } from './allocate.js'
import { add, mul, sub } from './arithmetic.js'
import { order } from './compare.js'
import { type Decimal, type Operand, lift } from './Decimal.js'
import { divExact } from './division.js'

/**
 * The value at a share of the way through the sorted values, on the straight line between the two
 * nearest: a spreadsheet's `PERCENTILE`, and numpy's default. It has their places, and more only
 * where it needs them. A `number` counts as it prints. `OutOfDomain` if there are no values, or the
 * share is not from 0 to 1; `Inexact` if a share such as 1/3 gives digits that never end.
 *
 * @example
 * pipe(D.quantile([4n, 1n, 3n, 2n], 0.9), E.map(D.toString)) // => E.right('3.7')
 */
export const quantile: Dual<
  Iterable<Operand>,
  Operand | Fraction | number,
  Result<Decimal>
> = fallible2((values, share) =>
  quantileBy(
    Array.from(checkIterable(values), lift),
    typeof share === 'number' ? share : toRatio(share),
    order,
    (low, high, { numerator, denominator }) =>
      mapResult(divExact(mul(sub(high, low), numerator), denominator), add(low)),
  ),
)

/**
 * The middle value, or the exact mean of the middle two. `OutOfDomain` if there are no values.
 *
 * @example
 * D.median(['19.90', '5.00'].map(D.unsafeFromString)) // => D.make(1245, -2)
 */
export const median = (values: Iterable<Operand>): Result<Decimal> => quantile(values, 0.5)
