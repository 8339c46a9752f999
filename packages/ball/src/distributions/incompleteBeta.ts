import * as Ball from '../index.js'

type Ball = Ball.Ball

/** For whole shapes, I(x; a, b) is x^a · Σ C(a + k - 1, k) (1 - x)^k over k below b. All the terms are positive. */
const logLower = (x: Ball, rest: Ball, a: number, b: number, w: number): Ball => {
  let sum = Ball.ONE
  for (let k = b - 1; k > 0; k--)
    sum = Ball.add(
      Ball.ONE,
      Ball.divInteger(Ball.mulInteger(Ball.mul(sum, rest, w), a + k - 1, w), k, w),
      w,
    )
  return Ball.add(Ball.mulInteger(Ball.log(x, w), a, w), Ball.log(sum, w), w)
}

/** The logarithm of I(x; a, b), or of the upper tail I(1 - x; b, a), for an exact x between 0 and 1. */
export const logBetaTail = (
  x: Ball,
  a: number,
  b: number,
  isLower: boolean,
  given: number,
): Ball => {
  const w = given + 96
  const rest = Ball.sub(Ball.ONE, x, w + x.bits)
  return isLower ? logLower(x, rest, a, b, w) : logLower(rest, x, b, a, w)
}
