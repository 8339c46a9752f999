import { bitLength } from '@exact-ts/integer'
import { powerBits } from '@exact-ts/integer/internal'
import type { Fraction } from '../Fraction.js'

// Work is estimated from sizes before it is done, and not timed, so that a computation has the same
// outcome on every machine. A unit is near a nanosecond on a fast one.

export type Operator = '+' | '-' | '*' | '/' | '^'

/** For each bit of a long product, by the engine's FFT. */
const FFT_COST = 12

/** Long multiplication, until the FFT is cheaper; with a little for copying. */
export const productCost = (a: number, b: number): number =>
  (a + b) * Math.min(FFT_COST, 0.4 + Math.min(a, b) / 2500)

/** A division to even the sizes, then Lehmer's algorithm until the half-gcd is cheaper. */
const gcdCost = (a: number, b: number): number => {
  const shorter = Math.min(a, b)
  return 4 * productCost(a, b) + shorter * Math.min(400, 8 + shorter / 1000)
}

const powerCost = (x: Fraction, { numerator, denominator }: Fraction): number => {
  const baseBits = bitLength(x.numerator) + bitLength(x.denominator)
  const rootCost = denominator === 1n ? 0 : 10 * productCost(baseBits, baseBits)
  const count = (numerator < 0n ? -numerator : numerator) / denominator + 1n
  const resultBits = powerBits(x.numerator, count) + powerBits(x.denominator, count)
  return (
    rootCost +
    productCost(resultBits, resultBits) +
    (denominator === 1n ? 0 : 4 * productCost(bitLength(numerator), bitLength(denominator)))
  )
}

export const operationCost = (operator: Operator, x: Fraction, y: Fraction): number => {
  if (operator === '^') return powerCost(x, y)
  const [a, b, top, bottom] = [x.numerator, x.denominator, y.numerator, y.denominator].map(
    bitLength,
  )
  const [c, d] = operator === '/' ? [bottom, top] : [top, bottom]
  return operator === '+' || operator === '-'
    ? gcdCost(b, d) +
        gcdCost(Math.max(a + d, c + b), Math.min(b, d)) +
        productCost(a, d) +
        productCost(c, b) +
        productCost(b, d)
    : gcdCost(a, d) + gcdCost(c, b) + productCost(a, c) + productCost(b, d)
}

/** Multiplying so many factors of so many bits, as a tree. */
export const factorsCost = (count: bigint, bitsEach: number): number => {
  const bits = Number(count) * bitsEach
  return 200 * Number(count) + 2 * productCost(bits, bits)
}

/** For an integer x and a k from 0. The nearer side of Pascal's triangle counts. */
export const binomialCost = (x: bigint, k: bigint): number => {
  const n = x < 0n ? k - x - 1n : x
  return k > n ? 0 : factorsCost(k < n - k ? k : n - k, bitLength(n))
}
