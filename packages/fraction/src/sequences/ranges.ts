import {
  type Result,
  checkSetting,
  fallible,
  outOfDomain,
  restartable,
  right,
} from '@exact-ts/core/internal'
import { minus, over, plus } from '../arithmetic/field.js'
import { type Fraction, type Operand, fromInteger, lift, fromCoprime } from '../Fraction.js'
import { floor } from '../rounding.js'

function* stepping(start: Fraction, step: Fraction, count: bigint): Generator<Fraction> {
  for (let [value, left] = [start, count]; left > 0n; value = plus(value, step), left--) yield value
}

const steps = (start: Fraction, step: Fraction, count: bigint): Iterable<Fraction> =>
  restartable(() => stepping(start, step, count))

/**
 * `start`, `start + step`, and so on as far as `end`, which is included. Empty if the step leads
 * away from the end; `OutOfDomain` if it is zero.
 *
 * @example
 * pipe(F.range(0n, 1n, F.unsafeMake(1, 2)), E.map((xs) => [...xs].map(F.toString))) // => E.right(['0', '1/2', '1'])
 */
export const range = fallible(
  (start: Operand, end: Operand, step: Operand): Result<Iterable<Fraction>> => {
    const [first, stride] = [lift(start), lift(step)]
    if (stride.numerator === 0n) return outOfDomain('the step of a range is zero')
    return right(steps(first, stride, floor(over(minus(lift(end), first), stride)) + 1n))
  },
)

/**
 * `count` evenly spaced values from `start` to `end`. A single one is `start`.
 *
 * @example
 * [...F.linspace(0n, 1n, 4)].map(F.toString) // => ['0', '1/3', '2/3', '1']
 */
export const linspace = (start: Operand, end: Operand, count: number): Iterable<Fraction> => {
  checkSetting('count', count, 0, Number.MAX_SAFE_INTEGER)
  const gaps = fromInteger(BigInt(Math.max(1, count - 1)))
  return steps(lift(start), over(minus(lift(end), lift(start)), gaps), BigInt(count))
}

function* fareyNeighbours(order: bigint): Generator<Fraction> {
  for (let [a, b, c, d] = [0n, 1n, 1n, order]; ;) {
    yield fromCoprime(a, b)
    if (a === b) return
    const k = (order + b) / d
    ;[a, b, c, d] = [c, d, k * c - a, k * d - b]
  }
}

/**
 * The fractions from 0 to 1 whose denominators are at most `order`, ascending.
 *
 * @example
 * [...F.farey(3)].map(F.toString) // => ['0', '1/3', '1/2', '2/3', '1']
 */
export const farey = (order: number): Iterable<Fraction> => {
  checkSetting('the order', order, 1, Number.MAX_SAFE_INTEGER)
  return restartable(() => fareyNeighbours(BigInt(order)))
}
