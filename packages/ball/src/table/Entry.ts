import { MAX_EXPONENT } from '@exact-ts/core'
import type { Fraction } from '@exact-ts/fraction'
import { type Ball, UNKNOWN, isKnown, leastSize } from '../Ball.js'
import { unlessGivenUp } from '../refine.js'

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

/** A function of the table. */
export interface Unary extends Bounded {
  readonly arity: 1
  /** Absent where every real number is inside. */
  readonly domain?: (x: Ball) => Verdict
  /** The value where it is a short fraction, which no ball could round in every mode; else nothing. */
  readonly exact?: (x: Fraction) => Fraction | undefined
  /** Encloses the values over a ball inside the domain, at a working precision. It may give up. */
  readonly formula: (x: Ball, w: number) => Ball
}

export interface Binary extends Bounded {
  readonly arity: 2
  readonly domain?: (x: Ball, y: Ball) => Verdict
  readonly exact?: (x: Fraction, y: Fraction) => Fraction | undefined
  readonly formula: (x: Ball, y: Ball, w: number) => Ball
}

export type Entry = Constant | Unary | Binary

/** How an evaluation ends. The ball is unknown where more precision may tell. */
export type Outcome = Ball | 'OutOfDomain' | 'TooLarge'

export const exactValue = (entry: Entry, [x, y]: ReadonlyArray<Fraction>): Fraction | undefined =>
  entry.arity === 0 ? undefined : entry.exact?.(x, y)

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
