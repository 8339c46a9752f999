import type { Fraction } from '@exact-ts/fraction'
import { fromCoprime } from '@exact-ts/fraction/internal'
import * as Ball from '../index.js'
import type { Verdict } from './Entry.js'

type Ball = Ball.Ball

/** For a domain on the positive side of a boundary: `side` is where x lies, and `edge` what the boundary is. */
export const beyond = (side: number | undefined, edge: Verdict): Verdict =>
  side === undefined ? 'unsure' : side > 0 ? 'inside' : side === 0 ? edge : 'outside'

/** For a domain that is everything but a pole. */
export const apartFrom = (side: number | undefined): Verdict =>
  side === undefined ? 'unsure' : side === 0 ? 'pole' : 'inside'

const GRAVEST_FIRST: ReadonlyArray<Verdict> = ['outside', 'unsure', 'pole']

export const both = (a: Verdict, b: Verdict): Verdict =>
  GRAVEST_FIRST.find((verdict) => a === verdict || b === verdict) ?? 'inside'

export const positive = (x: Ball): Verdict => beyond(Ball.sign(x), 'pole')

export const notNegative = (x: Ball): Verdict => beyond(Ball.sign(x), 'inside')

export const notZero = (x: Ball): Verdict => apartFrom(Ball.sign(x))

export const withinOne = (x: Ball, edge: Verdict): Verdict =>
  Ball.top(x) <= 0 ? 'inside' : beyond(Ball.compare(Ball.ONE, Ball.abs(x)), edge)

export const whole = (x: Ball): Verdict => {
  const isInteger = (x.rad === 0 && x.exp >= 0) || Ball.isInteger(x)
  return isInteger === undefined ? 'unsure' : isInteger ? 'inside' : 'outside'
}

export const notWhole = (x: Ball): Verdict => {
  const verdict = whole(x)
  return verdict === 'unsure' ? verdict : verdict === 'inside' ? 'pole' : 'inside'
}

export const count = (n: Ball): Verdict => both(whole(n), notNegative(n))

/** The pole of a function that falls without bound. */
export const downward = (): number => -1

/** The exact case of a function that is rational at one integer alone. */
export const at =
  (point: bigint, value: bigint) =>
  ({ numerator, denominator }: Fraction): Fraction | undefined =>
    numerator === point && denominator === 1n ? fromCoprime(value, 1n) : undefined

/** x as a `number`, if it is an integer from `low` to `high`. */
export const integerIn = (x: Fraction, low: number, high: number): number | undefined => {
  const n = x.denominator === 1n ? Number(x.numerator) : NaN
  return n >= low && n <= high ? n : undefined
}
