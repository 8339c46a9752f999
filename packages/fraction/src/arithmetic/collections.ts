import type { Dual } from '@exact-ts/core'
import { map } from '@exact-ts/core/stream'
import {
  type Result,
  fallible,
  fallible2,
  foldBalanced,
  outOfDomain,
  right,
  checkIterable,
} from '@exact-ts/core/internal'
import { sum as integerSum } from '@exact-ts/integer'
import { asBigInt, compareIntegers, lcmOf } from '@exact-ts/integer/internal'
import { type Fraction, type Operand, lift, mention } from '../Fraction.js'
import { div, mul, sum } from './field.js'

/**
 * The least denominator over which all the values can be written.
 *
 * @example
 * F.commonDenominator([F.unsafeMake(1, 4), F.unsafeMake(5, 6)]) // => 12n
 */
export const commonDenominator = (values: Iterable<Operand>): bigint =>
  foldBalanced(
    map(values, (x) => lift(x).denominator),
    1n,
    lcmOf,
  )

/**
 * The arithmetic mean. `OutOfDomain` if there are no values.
 *
 * @example
 * F.mean([1n, 2n]) // => F.make(3, 2)
 */
export const mean = fallible((values: Iterable<Operand>): Result<Fraction> => {
  let count = 0
  const total = sum(map(values, (x) => (count++, x)))
  return count === 0 ? outOfDomain('no values have no mean') : div(total, BigInt(count))
})

/**
 * The sum of the products of the pairs. `OutOfDomain` if the lengths differ.
 *
 * @example
 * F.dot([1n, 2n], [F.unsafeMake(1, 2), F.unsafeMake(1, 3)]) // => F.make(7, 6)
 */
export const dot: Dual<Iterable<Operand>, Iterable<Operand>, Result<Fraction>> = fallible2(
  (first, second) => {
    const [xs, ys] = [Array.from(checkIterable(first)), Array.from(checkIterable(second))]
    if (xs.length !== ys.length)
      return outOfDomain(`a dot product needs equal lengths, not ${xs.length} and ${ys.length}`)
    return right(sum(xs.map((x, i) => mul(x, ys[i]))))
  },
)

/**
 * Splits a whole amount into whole shares, in proportion to the ratios, that add up to it exactly.
 * Each share is cut toward zero, and the units left go to those that lost most, the earlier first.
 * `OutOfDomain` if a ratio is negative or none is positive.
 *
 * @example
 * F.allocate(100n, [1n, 1n, 1n]) // => E.right([34n, 33n, 33n])
 */
export const allocate: Dual<bigint, Iterable<Operand>, Result<ReadonlyArray<bigint>>> = fallible2(
  (amount, ratios) => {
    amount = asBigInt(amount)
    const fractions = Array.from(checkIterable(ratios), lift)
    const negative = fractions.find((ratio) => ratio.numerator < 0n)
    if (negative) return outOfDomain(`the ratio ${mention(negative)} is negative`)
    const scale = commonDenominator(fractions)
    const weights = fractions.map(({ numerator, denominator }) => numerator * (scale / denominator))
    const total = integerSum(weights)
    if (total === 0n) return outOfDomain('no ratio is positive')

    const unit = amount < 0n ? -1n : 1n
    const shares = weights.map((weight) => (amount * weight) / total)
    const losses = weights.map((weight) => (unit * amount * weight) % total)
    const byLoss = [...losses.keys()].sort((i, j) => compareIntegers(losses[j], losses[i]))
    for (const i of byLoss.slice(0, Number(unit * (amount - integerSum(shares))))) shares[i] += unit
    return right(shares)
  },
)
