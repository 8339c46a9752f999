import * as Ball from '@exact-ts/ball'
import { type Dual, MAX_PRECISION, dual } from '@exact-ts/core'
import { checkSetting, mapResult } from '@exact-ts/core/internal'
import * as B from '@exact-ts/float'
import { checkContext, dyadic } from '@exact-ts/float/internal'
import type { Answer, Effort } from '../Answer.js'
import { ask, decide, exactly, refine, sizeOf } from '../evaluation/decide.js'
import { locate, scaledBy } from '../evaluation/locate.js'
import { rationalOf } from '../exact/Form.js'
import type { Operand } from '../Real.js'

/** The context to round to. */
export interface FloatOptions extends Effort {
  readonly context: B.Context
}

/** More than the two bits that a second rounding needs, as a narrow ball tells its size only roughly. */
const SPARE_BITS = 5

/**
 * `toFloat`, with more or less work before it is `Undecided`.
 *
 * @example
 * toFloatWith(pi, { context: B.binary64, effort: 10 }) // => E.right(B.fromNumber(Math.PI))
 */
export const toFloatWith: Dual<Operand, FloatOptions, Answer<B.Float>> = dual((x, options) => {
  const context = checkContext(options.context)
  return ask(x, options, (inquiry, root) => {
    const value = rationalOf(root.form)
    if (value !== undefined) return B.fromFraction(exactly(inquiry, value), context)
    const bits = context.precision + SPARE_BITS
    const size = sizeOf(inquiry, root, bits + 2)
    if (Ball.isExactZero(size)) return B.round(B.zero, context)
    const shift = bits - size.exp - size.bits
    const rounded = (halves: bigint): B.Float => B.round(dyadic(halves, -shift - 1), context)
    // The flags differ on the two sides of a float, even where the value does not.
    const isTracked = context.recorder !== undefined
    const halves = locate(
      inquiry,
      scaledBy(inquiry, root, 2n, shift),
      bits,
      (a, b) => !isTracked && B.equals(rounded(a), rounded(b)),
    )
    return rounded(halves)
  })
})

/**
 * The value, rounded once to a context. Outside the context's range it overflows or underflows.
 *
 * @example
 * toFloat(sqrt(2n), B.binary32) // => E.right(B.fromNumber(Math.fround(Math.SQRT2)))
 */
export const toFloat: Dual<Operand, B.Context, Answer<B.Float>> = dual((x, context) =>
  toFloatWith(x, { context }),
)

/**
 * `toNumber`, with more or less work before it is `Undecided`.
 *
 * @param x
 * @param options
 * @example
 * toNumberWith(e, { effort: 10 }) // => E.right(Math.E)
 */
export const toNumberWith: Dual<Operand, Effort, Answer<number>> = dual((x, { effort }) =>
  mapResult(toFloatWith(x, { context: B.binary64, effort }), B.toNumber),
)

/**
 * The nearest `number`. Past the largest it is infinite.
 *
 * @example
 * toNumber(log(10n)) // => E.right(Math.LN10)
 */
export const toNumber = (x: Operand): Answer<number> => toNumberWith(x, {})

/** Two floats that a value lies between, or on. */
export interface Enclosure {
  readonly low: B.Finite
  readonly high: B.Finite
}

/** How narrow an enclosure is to be. */
export interface EnclosureOptions extends Effort {
  readonly bits: number
}

/**
 * `enclose`, with more or less work before a value is taken to be too near zero.
 *
 * @example
 * pipe(encloseWith(3n, { bits: 10, effort: 10 }), E.map(({ low }) => B.toNumber(low))) // => E.right(3)
 */
export const encloseWith: Dual<Operand, EnclosureOptions, Answer<Enclosure>> = dual(
  (x, options) => {
    const { bits } = options
    checkSetting('bits', bits, 1, MAX_PRECISION)
    return ask(x, options, (inquiry, root) => {
      // With bits to spare and the ends rounded outward, the answer does not show which method ran.
      const within = (ball: Ball.Ball, size: number): Ball.Ball | undefined =>
        ball.rad === 0 || Math.log2(ball.rad + 1) + ball.exp < size - bits - 32 ? ball : undefined
      const narrow =
        refine(inquiry, bits, (ballOf) =>
          within(ballOf(root), ballOf(root).exp + ballOf(root).bits),
        ) ?? decide(inquiry, bits, 'too many bits cancel', (ballOf) => within(ballOf(root), 0))
      if (Ball.sign(narrow) === undefined)
        return { low: dyadic(-1n, -bits - 2), high: dyadic(1n, -bits - 2) }
      const [low, high] = Ball.endsOf(narrow).map(({ mid, exp }) => dyadic(mid, exp))
      const outward = (end: B.Finite, mode: 'floor' | 'ceil'): B.Finite => {
        const excess = BigInt(Math.max(0, end.precision - bits - 4))
        const signed = BigInt(end.sign) * end.significand
        return dyadic(
          mode === 'floor' ? signed >> excess : -(-signed >> excess),
          end.exponent + Number(excess),
        )
      }
      return { low: outward(low, 'floor'), high: outward(high, 'ceil') }
    })
  },
)

/**
 * Bounds on x that are less than |x| / 2^bits apart; or, for a value that cannot be told from zero,
 * less than 2^-bits. So it needs no decision about a zero or a tie.
 *
 * @example
 * pipe(enclose(pi, 60), E.map(({ low, high }) => [low, high].map(B.toNumber))) // => E.right([Math.PI, Math.PI])
 */
export const enclose: Dual<Operand, number, Answer<Enclosure>> = dual((x, bits) =>
  encloseWith(x, { bits }),
)
