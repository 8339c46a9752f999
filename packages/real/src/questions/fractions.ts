import * as Ball from '@exact-ts/ball'
import { type Dual, dual } from '@exact-ts/core'
import { checkSetting, maxResultBits } from '@exact-ts/core/internal'
import * as F from '@exact-ts/fraction'
import { timesPowerOfTwo } from '@exact-ts/fraction/internal'
import { type Answer, type Effort, refuse } from '../Answer.js'
import { ask, decide, exactly } from '../evaluation/decide.js'
import { rationalOf } from '../exact/Form.js'
import { refuseAsFraction } from '../exact/rationality.js'
import type { Operand } from '../Real.js'

/** Exact work is all that there is to do, so it gets this many times its usual share. */
const EXACT_SHARE = 3

/**
 * `toFraction`, with more or less work for long fractions. `Inexact` where the value is known not
 * to be one.
 *
 * @example
 * toFractionWith(pow(4n, F.unsafeMake(-1, 2)), { effort: 10 }) // => F.make(1, 2)
 */
export const toFractionWith: Dual<Operand, Effort, Answer<F.Fraction>> = dual((x, options) =>
  ask(
    x,
    options,
    (inquiry, { form }) => {
      exactly(inquiry, true)
      return (
        rationalOf(form) ??
        refuseAsFraction(inquiry.computation.basis, form, 'the value', 'Inexact')
      )
    },
    EXACT_SHARE,
  ),
)

/**
 * The value, where it is known to be a fraction. `Inexact` where it is known not to be one, and
 * otherwise `Undecided`.
 *
 * @example
 * toFraction(cos(div(pi, 3n))) // => F.make(1, 2)
 */
export const toFraction = (x: Operand): Answer<F.Fraction> => toFractionWith(x, {})

/** How many terms of a continued fraction are wanted. */
export interface TermsOptions extends Effort {
  readonly terms: number
}

/** The work grows as the square of the count; this many take some seconds. */
const MAX_TERMS = 100_000

/** A term takes 3.42 bits on average (Lévy), and a few more make a second pass rare. */
const BITS_PER_TERM = 3.6

const leading = (x: F.Fraction, count: number): bigint[] => {
  const terms: bigint[] = []
  for (const term of F.continuedFraction(x)) {
    if (terms.length === count) break
    terms.push(term)
  }
  return terms
}

/** The numbers that share their leading terms form an interval, so it is enough that the two ends do. */
const termsOf = (ball: Ball.Ball, count: number): bigint[] | undefined => {
  if (!Ball.isKnown(ball)) return undefined
  if (Math.abs(ball.exp) > maxResultBits() / 4) refuse('TooLarge', 'a term would be too long')
  const [low, high] = Ball.endsOf(ball).map(({ mid, exp }) =>
    leading(timesPowerOfTwo(mid, exp), count),
  )
  const isShared = low.length === high.length && low.every((term, i) => term === high[i])
  return isShared && (ball.rad === 0 || low.length === count) ? low : undefined
}

/**
 * `continuedFraction`, with more or less work before it is `Undecided`.
 *
 * @example
 * continuedFractionWith(e, { terms: 6, effort: 10 }) // => E.right([2n, 1n, 2n, 1n, 1n, 4n])
 */
export const continuedFractionWith: Dual<
  Operand,
  TermsOptions,
  Answer<ReadonlyArray<bigint>>
> = dual((x, options) => {
  const { terms } = options
  checkSetting('terms', terms, 0, MAX_TERMS)
  return ask(x, options, (inquiry, root) => {
    const value = rationalOf(root.form)
    if (value !== undefined) return leading(exactly(inquiry, value), terms)
    // Large terms need more bits than the average, and finding them is work that was asked for.
    inquiry.budget *= 1 + terms / 1000
    return decide(
      inquiry,
      terms * BITS_PER_TERM,
      'the value may be a fraction with fewer terms',
      (ballOf) => termsOf(ballOf(root), terms),
    )
  })
})

/**
 * So many leading terms of the simple continued fraction, up to 100,000; fewer for a fraction that
 * has fewer.
 *
 * @example
 * continuedFraction(pi, 5) // => E.right([3n, 7n, 15n, 1n, 292n])
 */
export const continuedFraction: Dual<Operand, number, Answer<ReadonlyArray<bigint>>> = dual(
  (x, terms) => continuedFractionWith(x, { terms }),
)
