import * as Ball from '@exact-ts/ball'
import { doubt } from '../refusal.js'

// The nodes and weights of Gauss-Legendre quadrature, as balls.

type Ball = Ball.Ball

/** A positive node on [-1, 1] and its weight. Its mirror image has the same weight. */
export type Node = readonly [x: Ball, weight: Ball]

/** The rounding errors of the recurrence obey e' ≤ 2e + e'' + 3, and so stay below 2^this. */
const errorBits = (n: number): number => Math.ceil(1.28 * n) + 2

/** P(n) and P(n - 1) at an x in [-1, 1], in fixed point. */
const legendre = (n: number, x: bigint, bits: bigint): readonly [bigint, bigint] => {
  let [value, before] = [x, 1n << bits]
  for (let k = 1n, last = BigInt(n); k < last; k++)
    [value, before] = [((2n * k + 1n) * ((x * value) >> bits) - k * before) / (k + 1n), value]
  return [value, before]
}

/** Newton's method in doubles. It uses arithmetic alone, so that every engine starts from the same point. */
const estimate = (n: number, k: number): number => {
  const angle = (Math.PI * (4 * k + 3)) / (4 * n + 2)
  let x = 1
  for (let j = 24; j > 0; j -= 2) x = 1 - (x * angle * angle) / (j * (j - 1))
  for (let step = 0; step < 5; step++) {
    let [value, before] = [x, 1]
    for (let j = 1; j < n; j++)
      [value, before] = [((2 * j + 1) * x * value - j * before) / (j + 1), value]
    x -= (value * (1 - x * x)) / (n * (before - x * value))
  }
  return x
}

/**
 * A polynomial of degree n has a root within n |P / P'| of any point. The weight there is
 * 2 (1 - x²) / (n P(n - 1))², and the slope of P(n - 1) is below n².
 */
const nodeOf = (n: number, k: number, w: number): Node => {
  const lost = 2 * (32 - Math.clz32(n))
  const goals = [w + 3 * lost]
  while (goals[0] > 40 + lost) goals.unshift(Math.ceil((goals[0] + lost) / 2))
  let [x, scale] = [BigInt(Math.round(estimate(n, k) * 2 ** 52)), 52n]
  for (const goal of goals) {
    const bits = BigInt(goal + lost)
    ;[x, scale] = [x << (bits - scale), bits]
    const [value, before] = legendre(n, x, bits)
    x -=
      (value * ((1n << bits) - ((x * x) >> bits))) / (BigInt(n) * (before - ((x * value) >> bits)))
  }
  const bits = Number(scale) + errorBits(n)
  const [value, before] = legendre(n, x << BigInt(errorBits(n)), BigInt(bits)).map((fixed) =>
    Ball.widen(Ball.ball(fixed, 0, -bits, Infinity), -Number(scale), bits),
  )
  const near = Ball.ball(x, 0, -Number(scale), Infinity)
  const gap = (y: Ball): Ball => Ball.sub(Ball.ONE, Ball.square(y, bits), bits)
  const reach = Ball.top(
    Ball.div(
      Ball.mul(value, gap(near), bits),
      Ball.sub(before, Ball.mul(near, value, bits), bits),
      bits,
    ),
  )
  const node = Ball.widen(near, reach, bits)
  const slope = Ball.mulInteger(Ball.widen(before, reach + lost, bits), n, bits)
  return [node, Ball.shift(Ball.div(gap(node), Ball.square(slope, bits), w), 1)]
}

/** For an even n. The balls are seen to be apart, so each holds a root of its own. */
export const gaussNodes = (n: number, w: number): ReadonlyArray<Node> => {
  const nodes = Array.from({ length: n / 2 }, (_, k) => nodeOf(n, k, w))
  const isApart = nodes.every(([x], k) => Ball.compare(x, nodes.at(k + 1)?.[0] ?? Ball.ZERO) === 1)
  return isApart ? nodes : doubt(`the ${n} nodes of a quadrature rule could not be told apart`)
}

/** What `gaussNodes` costs, in products. */
export const costOfNodes = (n: number): number => n * (n + 20)
