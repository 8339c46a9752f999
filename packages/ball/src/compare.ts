import { type Ball, ONE, ZERO, ball, integer, isKnown, midAt, sub, top } from './Ball.js'
import { endsOf } from './ends.js'

// What is certain of every number in a ball. Each gives nothing where its numbers differ.

export const sign = (x: Ball): -1 | 0 | 1 | undefined => {
  if (x.bits === 0) return x.rad === 0 ? 0 : undefined
  // A `bigint` and a `number` compare exactly.
  return x.mid > x.rad ? 1 : -x.mid > x.rad ? -1 : undefined
}

/** The sign of x - y. */
export const compare = (x: Ball, y: Ball): -1 | 0 | 1 | undefined =>
  sign(sub(x, y, x.bits + y.bits + 8))

export const compareToOne = (x: Ball): -1 | 0 | 1 | undefined => compare(x, ONE)

const floorOfPoint = (x: Ball): Ball => {
  if (x.exp >= 0) return x
  return top(x) <= 0 ? (x.mid < 0n ? integer(-1) : ZERO) : ball(midAt(x, 0), 0, 0, Infinity)
}

/** The greatest integer that is not above x, as an exact ball. */
export const floor = (x: Ball): Ball | undefined => {
  if (x.rad === 0) return floorOfPoint(x)
  if (!isKnown(x)) return undefined
  const [low, high] = endsOf(x).map(floorOfPoint)
  return compare(low, high) === 0 ? low : undefined
}

export const isInteger = (x: Ball): boolean | undefined => {
  const below = floor(x)
  const side = below && compare(x, below)
  return side === undefined ? undefined : side === 0
}

/** For an exact ball that holds an integer. */
export const isOdd = (n: Ball): boolean => n.exp <= 0 && midAt(n, 0) % 2n !== 0n
