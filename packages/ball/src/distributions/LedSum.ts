import * as Ball from '../index.js'
import { type Known, quotient } from '../table/Known.js'

type Ball = Ball.Ball

/**
 * A sum whose lead may be exact and vast, as -x/2 is in the logarithm of a density. One ball could not
 * tell on which side of the lead it lies.
 */
export interface LedSum {
  readonly lead: Ball
  readonly rest: Ball
}

export const totalOf = (sum: Ball | LedSum, w: number): Ball =>
  'lead' in sum ? Ball.add(sum.lead, sum.rest, w) : sum

/** The sum as a hair from its lead, if it is one. */
export const besideLead = ({ lead, rest }: LedSum, w: number): Known | undefined => {
  const side = Ball.sign(rest)
  return lead.rad === 0 && side && Ball.top(rest) < Ball.top(lead) - Math.max(w, lead.bits) - 4
    ? quotient(lead.mid, 1n, lead.exp, lead.mid < 0n ? -side : side)
    : undefined
}

/** x / y, which is exact where it can be, so that it may serve as a lead. */
export const sharpQuotient = (x: Ball, y: Ball, w: number): Ball => {
  const rough = Ball.div(x, y, w)
  if (x.rad !== 0 || y.rad !== 0 || !Ball.isKnown(rough)) return rough
  const middle = Ball.ball(rough.mid, 0, rough.exp, Infinity)
  return Ball.compare(Ball.mul(middle, y, middle.bits + y.bits), x) === 0 ? middle : rough
}
