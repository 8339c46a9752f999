import * as Ball from '@exact-ts/ball'
import * as C from '@exact-ts/ball/complex'
import { bitLength } from '@exact-ts/integer'
import type { Context as PartContext } from '../Context.js'
import { exactly, tooLarge } from '../flags.js'
import {
  type Finite,
  type Float,
  dyadic,
  fromInteger,
  signedZero,
  topOf,
  withSign,
} from '../Float.js'
import { hairBits, roundFinite, roundQuotient } from '../round.js'
import { bitsOf, roundBall } from '../settle.js'
import type { Complex } from './Complex.js'
import type { Part, Parts } from './parts.js'

/** Encloses a value, in any arithmetic. */
type Value = <T>(A: C.Arithmetic<T>) => C.Complex<T>

/** A factor of ±1 for each part, or the sign that it has if it is zero. */
type Signs = readonly [re: number, im: number]

/** Past this exponent all values overflow or underflow alike. */
const FAR_EXPONENT = 5e15

const exponentOf = (scale: bigint): number =>
  Math.max(-FAR_EXPONENT, Math.min(FAR_EXPONENT, Number(scale)))

const roundPlain = (x: Ball.Ball, context: PartContext): Float | undefined =>
  x.rad === 0 ? roundFinite(dyadic(x.mid, x.exp), context) : roundBall(x, context)

/** Where all that follows the first term is a hair, only its sign counts. */
const roundExpansion = (
  x: C.Expansion,
  sign: number,
  w: number,
  context: PartContext,
): Float | undefined => {
  const [first] = x.terms
  if (first !== undefined) {
    const { numerator, denominator } = first.value
    const rest = C.collapse(C.tail(x), w)
    const side = Ball.sign(rest.ball)
    const hair = hairBits(context) + bitLength(numerator) + bitLength(denominator) + 2
    if (side === 0 || (side !== undefined && first.size - rest.scale > hair))
      return roundQuotient(
        dyadic(sign < 0 ? -numerator : numerator, exponentOf(first.scale)),
        fromInteger(denominator),
        (numerator < 0n ? -side : side) as -1 | 0 | 1,
        context,
      )
  }
  const { ball, scale } = C.collapse(x, w)
  return roundPlain(Ball.withSignOf(Ball.shift(ball, exponentOf(scale)), sign), context)
}

/** Both parts ask for the same enclosures. */
const remembered = <A>(compute: (w: number, attempt: number) => A): typeof compute => {
  const known = new Map<number, A>()
  return (w, attempt) => {
    const value = known.get(w) ?? compute(w, attempt)
    known.set(w, value)
    return value
  }
}

/** Two terms of a series tell the side of a hair, unless they cancel, as on a diagonal. */
const termsAt = (attempt: number): number => Math.min(2 + 2 * attempt, 8)

/** A hair may be as thin as the fourth power of an argument's last bit. */
const HAIR_DEGREE = 4

/** Up to this many more bits, a longer ball is quicker than an expansion. */
const MAX_DEPTH = 1000

/** How far down a hair most likely lies: at the square of the least ratio among the inputs and 1. */
const depthOf = (inputs: ReadonlyArray<Finite>): number => {
  const tops = inputs.map(topOf)
  return 2 * (Math.max(0, ...tops) - Math.min(0, ...tops))
}

/**
 * The correctly rounded parts of a value, each times its sign. Ziv's loop tries plain balls at each
 * precision, and then expansions. A part that is exactly zero takes its sign from `zeros`.
 */
export const settle = (
  inputs: ReadonlyArray<Finite>,
  value: Value,
  signs: Signs,
  zeros: (context: PartContext) => Signs = () => signs,
): Parts => {
  const plain = remembered((w) => value(C.balls(w)))
  const fine = remembered((w, attempt) => value(C.expansions({ bits: w, terms: termsAt(attempt) })))
  const part =
    (name: keyof Complex, index: number): Part =>
    (context) => {
      const byBall = (w: number): Float | 'zero' | undefined => {
        const x = plain(w, 0)[name]
        return Ball.isExactZero(x) ? 'zero' : roundPlain(Ball.withSignOf(x, signs[index]), context)
      }
      const byLongerBall = (w: number, depth: number): Float | 'zero' | undefined =>
        depth > MAX_DEPTH ? undefined : byBall(w + depth)
      let attempt = 0
      const byExpansion = (w: number): Float | 'zero' | undefined => {
        const x = fine(w, attempt++)[name]
        return C.isZero(x) ? 'zero' : roundExpansion(x, signs[index], w, context)
      }
      const result = Ball.refine(
        context.precision,
        HAIR_DEGREE * bitsOf(inputs),
        (w) => byBall(w) ?? byLongerBall(w, depthOf(inputs)) ?? byExpansion(w),
      )
      return result === 'zero'
        ? exactly(signedZero(zeros(context)[index]), context)
        : (result ?? tooLarge(context))
    }
  return [part('re', 0), part('im', 1)]
}

/** For a finite z. */
export const toBall = ({ re, im }: Complex): C.ComplexBall => ({
  re: Ball.of(re as Finite),
  im: Ball.of(im as Finite),
})

/** A formula at a finite z. */
export const settleAt = (
  formula: C.Formula,
  z: Complex,
  signs: Signs,
  zeros?: () => Signs,
): Parts => settle([z.re, z.im] as Finite[], (A) => formula(A, C.lift(A, toBall(z))), signs, zeros)

// A ball has no signed zero, so the symmetries put the signs back.

/** For a function that keeps conjugates. */
export const settleMirrored = (formula: C.Formula, { re, im }: Complex): Parts =>
  settleAt(formula, { re, im: withSign(im, 1) }, [1, im.sign])

/** For one that is odd as well. */
export const settleOdd = (formula: C.Formula, { re, im }: Complex): Parts =>
  settleAt(formula, { re: withSign(re, 1), im: withSign(im, 1) }, [re.sign, im.sign])
