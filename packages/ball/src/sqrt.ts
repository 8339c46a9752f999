import { squareRoot } from '@exact-ts/integer/internal'
import { type Ball, ball, isExactZero, isNarrow } from './Ball.js'
import { byEnds } from './ends.js'

/**
 * |√(a + r) - √a| ≤ |r| / √a, where a ≥ 2^(bits - 1), and the integer root loses less than 1.
 * Unknown if x holds a negative number.
 */
export const sqrt = (x: Ball, w: number): Ball => {
  if (isExactZero(x)) return x
  if (!isNarrow(x) || x.mid < 0n) return byEnds(sqrt, x, w)
  const least = x.rad === 0 ? Math.max(0, 2 * w - x.bits) : x.bits + 4
  const scale = least + Math.abs((x.exp - least) % 2)
  const { root } = squareRoot(x.mid << BigInt(scale), x.bits + scale)
  const fromX = x.rad === 0 ? 0 : x.rad * 2 ** ((scale - x.bits + 1) / 2)
  return ball(root, fromX + 1, (x.exp - scale) / 2, w + 1)
}
