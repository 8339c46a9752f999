import type { Dual } from '@exact-ts/core'
import {
  type Result,
  chainResult,
  outOfDomain,
  right,
  checkIterable,
  fallible2,
} from '@exact-ts/core/internal'
import { minus, plus, times } from './arithmetic/field.js'
import { order } from './compare.js'
import { fromNumber } from './convert/number.js'
import {
  type Fraction,
  type Operand,
  lift,
  mention,
  inLowestTerms,
  fromCoprime,
} from './Fraction.js'

/**
 * Hyndman and Fan's definition 7: the value at the index (n - 1) · p of the sorted values. `between`
 * gives the point that lies a part of the way from one to the next. The array is sorted in place.
 */
export const quantileBy = <A>(
  values: A[],
  share: Operand | number,
  compare: (x: A, y: A) => number,
  between: (low: A, high: A, part: Fraction) => Result<A>,
): Result<A> =>
  chainResult(typeof share === 'number' ? fromNumber(share) : right(lift(share)), (p) => {
    if (p.numerator < 0n || p.numerator > p.denominator)
      return outOfDomain(`a quantile is at a share from 0 to 1, not ${mention(p)}`)
    if (values.length === 0) return outOfDomain('no values have no median or other quantile')
    values.sort(compare)
    const position = BigInt(values.length - 1) * p.numerator
    const [index, rest] = [Number(position / p.denominator), position % p.denominator]
    return rest === 0n
      ? right(values[index])
      : between(values[index], values[index + 1], inLowestTerms(rest, p.denominator))
  })

/**
 * The value at a share of the way through the sorted values, on the straight line between the two
 * nearest: a spreadsheet's `PERCENTILE`, and numpy's default. A `number` counts as it prints.
 * `OutOfDomain` if there are no values, or the share is not from 0 to 1.
 *
 * @example
 * F.quantile([4n, 1n, 3n, 2n], F.unsafeMake(1, 4)) // => F.make(7, 4)
 */
export const quantile: Dual<Iterable<Operand>, Operand | number, Result<Fraction>> = fallible2(
  (values, share) =>
    quantileBy(Array.from(checkIterable(values), lift), share, order, (low, high, part) =>
      right(plus(low, times(minus(high, low), part))),
    ),
)

/**
 * The middle value, or the mean of the middle two. `OutOfDomain` if there are no values.
 *
 * @example
 * F.median([4n, 1n, 3n, 2n]) // => F.make(5, 2)
 */
export const median = (values: Iterable<Operand>): Result<Fraction> =>
  quantile(values, fromCoprime(1n, 2n))
