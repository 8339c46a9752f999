import { MAX_SPECIAL_PRECISION } from '@exact-ts/core'
import * as Ball from '../../index.js'
import { type Formula, viaLogarithm } from '../../table/Known.js'
import { logGamma } from '../gamma.js'
import { gammaDomain, signOfGamma } from './gamma.js'

type Ball = Ball.Ball

/** `sign · Π Γ(above) / Π Γ(below)`. */
export interface GammaQuotient {
  readonly sign: number
  readonly above: ReadonlyArray<Ball>
  readonly below: ReadonlyArray<Ball>
}

/** For rounding, sums and products of up to this many bits are formed exactly. */
export const MAX_EXACT_BITS = 2 ** 19

/** Enough for the sum of two exact balls that are not far apart, and of a safe integer. */
export const EXACT_SUM_BITS = MAX_EXACT_BITS + 64

export const areFarApart = (x: Ball, y: Ball): boolean =>
  Math.max(Ball.top(x), Ball.top(y)) - Math.min(x.exp, y.exp) > MAX_EXACT_BITS

/** Enough bits for sums of the arguments to be exact, and for terms as large as x log x to cancel. */
export const widenedFor = (xs: ReadonlyArray<Ball>, w: number): number => {
  const wide = w + Math.max(0, ...xs.map(Ball.top)) + 20
  return wide > MAX_SPECIAL_PRECISION ? Ball.giveUp() : wide
}

export const plus = (x: Ball, y: Ball, w: number): Ball => Ball.add(x, y, w + x.bits + y.bits)

export const oneLess = (x: Ball, w: number): Ball => plus(Ball.ONE, Ball.negate(x), w)

/** The logarithm of the magnitude. Each term gets only the bits that its own size needs, as a small argument is dear at many. */
export const logQuotient = ({ above, below }: GammaQuotient, given: number): Ball => {
  const w = widenedFor([...above, ...below], given)
  const total = (xs: ReadonlyArray<Ball>): Ball =>
    xs.reduce((sum, x) => Ball.add(sum, logGamma(x, widenedFor([x], given)), w), Ball.ZERO)
  return Ball.sub(total(above), total(below), w)
}

export const signOfQuotient = ({ sign, above, below }: GammaQuotient): number =>
  [...above, ...below].reduce((product, x) => product * signOfGamma(x), sign)

/** Unknown where an argument may be a pole. */
export const valueOf = (q: GammaQuotient, w: number): Ball =>
  [...q.above, ...q.below].some((x) => gammaDomain(x) !== 'inside')
    ? Ball.UNKNOWN
    : Ball.withSignOf(Ball.exp(logQuotient(q, w), w), signOfQuotient(q))

/** For exact arguments, of which none is a pole. */
export const vastQuotient = (q: GammaQuotient): Formula =>
  viaLogarithm(signOfQuotient(q), 0, (w) => logQuotient(q, w))
