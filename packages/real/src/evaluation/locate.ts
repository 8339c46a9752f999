import * as Ball from '@exact-ts/ball'
import * as F from '@exact-ts/fraction'
import { type Step, rationalOf } from '../exact/Form.js'
import { type Inquiry, decide, exactly, needExactWork, signOf } from './decide.js'

const TIE = 'the value may lie exactly on a boundary of the rounding'

/** The bits of a ball's radius above the point. */
const vagueness = (x: Ball.Ball): number => Math.log2(x.rad) + x.exp

/** x · base^exponent. */
export const scaledBy = (
  { computation }: Inquiry,
  x: Step,
  base: bigint,
  exponent: number,
): Step => {
  const { build, rational } = computation
  const [radix, count] = [base, BigInt(exponent)].map((n) => rational(F.fromInteger(n)))
  return build('mul', x, build('pow', radix, count))
}

/**
 * Where y lies among the integers, in halves: 2n if it is n, and 2n + 1 if it is between n and n + 1.
 * Every rounding to a coarser grid follows from that. A y that is too near n to tell is only looked
 * at more closely if the two sides of n do not round alike. `bits` is a guess at the length of n.
 */
export const locate = (
  inquiry: Inquiry,
  y: Step,
  bits: number,
  roundAlike: (a: bigint, b: bigint) => boolean,
): bigint => {
  const value = rationalOf(y.form)
  if (value !== undefined)
    return exactly(inquiry, 2n * F.floor(value) + (F.isInteger(value) ? 0n : 1n))

  const length = decide(inquiry, bits, TIE, (ballOf) => {
    const ball = ballOf(y)
    return Ball.isNarrow(ball) || vagueness(ball) < 0 ? Math.max(0, Ball.top(ball)) : undefined
  })
  const ball = decide(inquiry, length, TIE, (ballOf) =>
    vagueness(ballOf(y)) < -8 ? ballOf(y) : undefined,
  )
  const n = Ball.midAt(Ball.floor(Ball.endsOf(ball)[1]) as Ball.Ball, 0)
  const isWhole = Ball.isInteger(ball)
  if (isWhole !== undefined) return isWhole ? 2n * n : 2n * n + 1n
  needExactWork(inquiry)
  if (roundAlike(2n * n - 1n, 2n * n + 1n)) return 2n * n + 1n
  const { build, rational } = inquiry.computation
  return 2n * n + BigInt(signOf(inquiry, build('sub', y, rational(F.fromInteger(n))), TIE))
}
