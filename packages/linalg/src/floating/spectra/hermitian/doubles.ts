import type { Line } from './fixed.js'

export type Doubles = Float64Array

/** As many bits as a double can use, and some to spare for entries below 1. */
const KEPT_BITS = 80

export const toDoubles = (line: Line, point: number): Doubles => {
  const [shift, xs] = [BigInt(point - KEPT_BITS), new Float64Array(line.length)]
  for (let k = 0; k < line.length; k++) xs[k] = Number(line[k] >> shift) / 2 ** KEPT_BITS
  return xs
}

export const dotOfDoubles = (xs: Doubles, ys: Doubles): number => {
  let sum = 0
  for (let k = 0; k < xs.length; k++) sum += xs[k] * ys[k]
  return sum
}

/** Adds weight · ys to xs, in place. */
export const addMultiple = (xs: Doubles, weight: number, ys: Doubles): void => {
  for (let k = 0; k < xs.length; k++) xs[k] += weight * ys[k]
}

/** The real vectors that span the multiples of a vector: itself and, if it is complex, i times it. */
export const realSpan = (xs: Doubles, width: number): Doubles[] =>
  width === 1 ? [xs] : [xs, xs.map((_, k) => (k % 2 === 0 ? -xs[k + 1] : xs[k - 1]))]
