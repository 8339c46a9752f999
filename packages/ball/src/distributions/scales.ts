import * as Ball from '../index.js'
import { type Known, exponential, extreme, integer } from '../table/Known.js'
import { type LedSum, besideLead, totalOf } from './LedSum.js'

// A probability from its logarithm.

type Ball = Ball.Ball

/** The most bits before the point of a logarithm whose exponential is in range. */
const WHOLE_BITS = 56

/** The probability, or if `isLog` its logarithm. */
export const probability = (log: Ball | LedSum, isLog: boolean, w: number): Ball | Known =>
  isLog
    ? (('lead' in log ? besideLead(log, w) : undefined) ?? totalOf(log, w))
    : exponential(1, totalOf(log, w + WHOLE_BITS), w)

/** Likewise 1 less the probability, which may be a hair or even underflow, but is not near 1. */
export const complement = (log: Ball | LedSum, isLog: boolean, w: number): Ball | Known => {
  const p = probability(log, false, w)
  if ('_tag' in p) return isLog ? extreme('Underflow', -1) : integer(1, -1)
  if (isLog) return Ball.log1p(Ball.negate(p), w)
  return Ball.top(p) < -w ? integer(1, -1) : Ball.sub(Ball.ONE, p, 2 * w)
}
