import { MAX_EXPONENT } from '@exact-ts/core'
import type { Fraction } from '@exact-ts/fraction'
import { type Ball, UNKNOWN, isKnown, leastSize } from '../Ball.js'
import { unlessGivenUp } from '../refine.js'
import type { Foresight } from './Known.js'
import type { Point } from './Point.js'

/** Where all the numbers of the arguments lie. At a `pole` the function grows without bound. */
export type Verdict = 'inside' | 'outside' | 'pole' | 'unsure'

interface Bounded {
  /** Integers that the values come nearer to than any precision can tell, and never reach. */
  readonly above?: number
  readonly below?: number
}

export interface Constant extends Bounded {
  readonly arity: 0
  readonly formula: (w: number) => Ball
}

/** The function is `factor · x^power · (1 + lean · c · x^order)` there, where c is positive and below 8. */
export interface NearZero {
  readonly power: -1 | 0 | 1
  readonly order: 1 | 2
  readonly lean: -1 | 1
  /** A multiple of 1/2, and 1 by default. */
  readonly factor?: number
}

/** How a function nears its limits, where it does so exponentially. */
export interface Approach {
  /** The value is within a modest multiple of e^-rate of a finite limit, or about e^rate on its way to an infinite one. */
  readonly rate: (x: number) => number
  /** 1 if the value is farther from zero than a finite limit; by default it is nearer. */
  readonly lean?: 1
}

/** A function of the table. The fields from `limits` on are for rounding to a format: see `foresee`. */
export interface Unary extends Bounded {
  readonly arity: 1
  /** Absent where every real number is inside. */
  readonly domain?: (x: Ball) => Verdict
  /**
   * The value where it is a short fraction, which no ball could round in every mode; else nothing.
   * One far longer than `precision` bits is not short.
   */
  readonly exact?: (x: Fraction, precision?: number) => Fraction | undefined
  /** Encloses the values over a ball inside the domain, at a working precision. It may give up. */
  readonly formula: (x: Ball, w: number) => Ball
  /** At -∞ and ∞; NaN or absent where there is none. A zero has the sign of the values near it. */
  readonly limits?: readonly [number, number]
  readonly approach?: Approach
  readonly nearZero?: NearZero
  /** The sign of the infinity at a pole; 0 or absent where it has none. */
  readonly pole?: (x: Point) => number
  /** Inside the domain: the other results that `formula` could not settle, or would give up on. */
  readonly shortcut?: (x: Point, precision: number) => Foresight | undefined
}

export interface Binary extends Bounded {
  readonly arity: 2
  readonly domain?: (x: Ball, y: Ball) => Verdict
  readonly exact?: (x: Fraction, y: Fraction) => Fraction | undefined
  readonly formula: (x: Ball, y: Ball, w: number) => Ball
  /** The limit where an operand is zero or infinite, if the other fields do not tell it. */
  readonly edge?: (x: Point, y: Point, precision: number) => Foresight | undefined
  readonly shortcut?: (x: Point, y: Point, precision: number) => Foresight | undefined
}

export type Entry = Constant | Unary | Binary

/** How an evaluation ends. The ball is unknown where more precision may tell. */
export type Outcome = Ball | 'OutOfDomain' | 'TooLarge'

export const exactValue = (entry: Entry, [x, y]: ReadonlyArray<Fraction>): Fraction | undefined =>
  entry.arity === 0 ? undefined : entry.arity === 1 ? entry.exact?.(x) : entry.exact?.(x, y)

export const evaluate = (entry: Entry, operands: ReadonlyArray<Ball>, w: number): Outcome => {
  if (!operands.every(isKnown)) return UNKNOWN
  const [x, y] = operands
  const verdict = entry.arity === 0 ? 'inside' : (entry.domain?.(x, y) ?? 'inside')
  if (verdict !== 'inside') return verdict === 'unsure' ? UNKNOWN : 'OutOfDomain'
  const value = unlessGivenUp(() =>
    entry.arity === 0
      ? entry.formula(w)
      : entry.arity === 1
        ? entry.formula(x, w)
        : entry.formula(x, y, w),
  )
  if (value === undefined) return 'TooLarge'
  if (Math.abs(value.exp) <= MAX_EXPONENT) return value
  // A vast ball about 0 holds small numbers too.
  return value.exp > 0 && leastSize(value) === 0 ? UNKNOWN : 'TooLarge'
}
