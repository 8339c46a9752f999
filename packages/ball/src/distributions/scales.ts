import * as Ball from '../index.js'
import { type Known, exponential, extreme, integer } from '../table/Known.js'

// A probability from its logarithm.

type Ball = Ball.Ball

/** The probability, or if `isLog` its logarithm. */
export const probability = (log: Ball, isLog: boolean, w: number): Ball | Known =>
  isLog ? log : exponential(1, log, w)

/** Likewise 1 less the probability, which may be a hair or even underflow, but is not near 1. */
export const complement = (log: Ball, isLog: boolean, w: number): Ball | Known => {
  const p = exponential(1, log, w)
  if ('_tag' in p) return isLog ? extreme('Underflow', -1) : integer(1, -1)
  if (isLog) return Ball.log1p(Ball.negate(p), w)
  return Ball.top(p) < -w ? integer(1, -1) : Ball.sub(Ball.ONE, p, 2 * w)
}
