import {
  type Ball,
  ONE,
  abs,
  add,
  div,
  isNarrow,
  leastSize,
  mul,
  negate,
  shift,
  square,
  sub,
  widen,
  withSignOf,
} from './Ball.js'
import { exp, expm1, log1p } from './elementary.js'
import { byEnds, isWide } from './ends.js'
import { sqrt } from './sqrt.js'

// The hyperbolic functions and their inverses. `abs` only reflects a ball, and each identity holds on
// both sides of 0.

export const coshSinh = (x: Ball, w: number): readonly [cosh: Ball, sinh: Ball] => {
  if (isWide(x)) {
    const [up, down] = [x, negate(x)].map((y) => shift(exp(y, w), -1))
    return [add(up, down, w), sub(up, down, w)]
  }
  const grown = expm1(abs(x), w)
  const shrunk = div(ONE, add(grown, ONE, w), w)
  const sinh = shift(mul(grown, add(shrunk, ONE, w), w), -1)
  return [add(sinh, shrunk, w), withSignOf(sinh, x.mid < 0n ? -1 : 1)]
}

/** 1 - tanh x < 2 e^-2x, which is below 2^-w for x > w. */
export const tanh = (x: Ball, w: number): Ball => {
  const sign = x.mid < 0n ? -1 : 1
  if (leastSize(x) > w) return withSignOf(widen(ONE, -w, w), sign)
  if (isWide(x)) return byEnds(tanh, x, w)
  const grown = expm1(shift(abs(x), 1), w)
  return withSignOf(div(grown, add(grown, shift(ONE, 1), w), w), sign)
}

export const asinh = (x: Ball, w: number): Ball => {
  if (isWide(x)) return byEnds(asinh, x, w)
  const squared = square(x, w)
  const tail = div(squared, add(sqrt(add(squared, ONE, w), w), ONE, w), w)
  return withSignOf(log1p(add(abs(x), tail, w), w), x.mid < 0n ? -1 : 1)
}

export const acosh = (x: Ball, w: number): Ball => {
  const above = sub(x, ONE, w + x.bits)
  if (x.rad !== 0 && (isWide(x) || !isNarrow(above))) return byEnds(acosh, x, w)
  return log1p(add(above, sqrt(mul(above, add(x, ONE, w), w), w), w), w)
}

export const atanh = (x: Ball, w: number): Ball => {
  const gap = sub(ONE, abs(x), w + x.bits)
  if (isWide(x) || !isNarrow(gap)) return byEnds(atanh, x, w)
  return withSignOf(shift(log1p(div(shift(abs(x), 1), gap, w), w), -1), x.mid < 0n ? -1 : 1)
}
