import * as Ball from '../../index.js'

type Ball = Ball.Ball

/** `ball · 2^scale`: a ball whose exponent has no limit. */
export interface Scaled {
  readonly ball: Ball
  readonly scale: bigint
}

/** Moves the size into the scale, so that the ball is about 1. */
export const scaled = (ball: Ball, scale: bigint): Scaled => {
  if (Ball.isExactZero(ball) || !Ball.isKnown(ball)) return { ball, scale: 0n }
  const top = Ball.top(ball)
  return { ball: Ball.shift(ball, -top), scale: scale + BigInt(top) }
}

export const ZERO: Scaled = { ball: Ball.ZERO, scale: 0n }

export const isZero = (x: Scaled): boolean => Ball.isExactZero(x.ball)

/** Every number of a magnitude up to 2^bits. */
export const within = (bits: bigint): Scaled => ({
  ball: { mid: 0n, rad: 16, exp: -4, bits: 0 },
  scale: bits,
})

/** Further than any precision reaches, and near enough for a ball's exponent. */
const FAR = 2 ** 40

/** x in units of 2^scale, as a plain ball. */
export const ballAt = (x: Scaled, scale: bigint): Ball => {
  if (isZero(x) || !Ball.isKnown(x.ball)) return x.ball
  const shift = Number(x.scale - scale)
  if (shift > FAR) return Ball.UNKNOWN
  return shift < -FAR ? Ball.shift(within(0n).ball, -FAR) : Ball.shift(x.ball, shift)
}

/** The two as plain balls, in the units of the larger. */
export const aligned = (x: Scaled, y: Scaled): readonly [Ball, Ball, scale: bigint] => {
  const { scale } = isZero(y) || (!isZero(x) && x.scale > y.scale) ? x : y
  return [ballAt(x, scale), ballAt(y, scale), scale]
}

export const add = (x: Scaled, y: Scaled, w: number): Scaled => {
  if (isZero(x) || isZero(y)) return isZero(x) ? y : x
  const [a, b, scale] = aligned(x, y)
  return scaled(Ball.add(a, b, w), scale)
}

export const mul = (x: Scaled, y: Scaled, w: number): Scaled =>
  scaled(Ball.mul(x.ball, y.ball, w), x.scale + y.scale)

export const div = (x: Scaled, y: Scaled, w: number): Scaled =>
  scaled(Ball.div(x.ball, y.ball, w), x.scale - y.scale)

export const sqrt = ({ ball, scale }: Scaled, w: number): Scaled =>
  scaled(Ball.sqrt(Ball.shift(ball, Number(scale & 1n)), w), scale >> 1n)

/** Good to `w` bits after the point. */
export const log = ({ ball, scale }: Scaled, w: number): Ball =>
  Ball.add(Ball.log(ball, w), Ball.mulInteger(Ball.ln2(w), scale, w), w)

/** e^(2^64) is further outside the widest range than any product of floats can make up for. */
export const SATURATION_BITS = 64

/**
 * e^x, as 2^k · e^(x - k log 2). An x past 2^`SATURATION_BITS` counts as that: the result is then no
 * enclosure, but it overflows or underflows as the true one does.
 */
export const exp = (x: Scaled, w: number): Scaled => {
  const wide = w + SATURATION_BITS + 8
  const isVast = x.scale > SATURATION_BITS + 4
  if (isVast && !Ball.isNarrow(x.ball)) return scaled(Ball.UNKNOWN, 0n)
  const power = isVast
    ? Ball.withSignOf(Ball.shift(Ball.ONE, SATURATION_BITS), x.ball.mid < 0n ? -1 : 1)
    : ballAt(x, 0n)
  const twos = Ball.midAt(Ball.div(power, Ball.ln2(wide), wide), 0)
  return scaled(
    Ball.exp(Ball.sub(power, Ball.mulInteger(Ball.ln2(wide), twos, wide), wide), w),
    twos,
  )
}
