import { bitLength } from '@exact-ts/integer'
import { lehmer, reduceTo } from '@exact-ts/integer/internal'
import type { Lines, Quotients } from './bareiss.js'
import {
  PRIME,
  PRIME_BITS,
  type ResidueFactors,
  dot,
  quotientOf,
  reduce,
  solveResidues,
  vectors,
} from './residues.js'

// Dixon's p-adic lifting: one factorization modulo a prime yields the digits of the solution in
// that base, one after another, and enough digits reveal its fractions.

type Integers = ReadonlyArray<bigint>

export const longestIn = (xs: Integers): number =>
  bitLength(xs.reduce((most, x) => (x > most ? x : -x > most ? -x : most), 0n))

/** Digit k of each number, for each k. Digits are residues. */
const digitsOf = (xs: Integers, bits: number): Float64Array[] => {
  const digits = vectors(
    Math.floor(bits / (PRIME_BITS - 1 / 64)) + 2 - Number(bits < PRIME_BITS - 1),
    xs.length,
  )
  const pair = BigInt(PRIME * PRIME)
  xs.forEach((x, i) => {
    let k = 0
    let carry = 0
    for (; Math.abs(Number(x)) > 2 ** 52; x /= pair) {
      carry += Number(x % pair)
      for (const end = k + 2; k < end; carry = quotientOf(carry)) digits[k++][i] = reduce(carry)
    }
    for (carry += Number(x); carry !== 0; carry = quotientOf(carry)) digits[k++][i] = reduce(carry)
  })
  return digits
}

/** Gives the first so many digits of the solution. It keeps them, and goes on from there. */
const lifter = (
  layers: ReadonlyArray<ReadonlyArray<Float64Array>>,
  factors: ResidueFactors,
  side: ReadonlyArray<Float64Array>,
): ((count: number) => ReadonlyArray<Float64Array>) => {
  const n = layers.length
  const digits: Float64Array[] = []
  const [rest, carries] = vectors(2, n)
  return (count) => {
    for (const digit of vectors(count - digits.length, n)) {
      const k = digits.length
      for (let i = 0; i < n; i++) {
        const row = layers[i]
        let [low, high] = [rest[i] + (k < side.length ? side[k][i] : 0), 0]
        for (let layer = 1; layer < row.length && layer <= k; layer++) {
          const product = dot(row[layer], digits[k - layer], 0, n)
          const quotient = quotientOf(product)
          low -= product - quotient * PRIME
          high -= quotient
        }
        rest[i] = reduce(low)
        carries[i] = high + quotientOf(low)
      }
      solveResidues(factors, rest, digit)
      for (let i = 0; i < n; i++)
        rest[i] = carries[i] + (rest[i] - dot(layers[i][0], digit, 0, n)) / PRIME
      digits.push(digit)
    }
    return digits
  }
}

/** Entry i of the solution, modulo the prime to the count of digits, which is even. */
const entryOf = (digits: ReadonlyArray<Float64Array>, i: number): bigint => {
  const pair = BigInt(PRIME * PRIME)
  let total = 0n
  for (let k = digits.length - 2; k >= 0; k -= 2)
    total = total * pair + BigInt(digits[k + 1][i] * PRIME + digits[k][i])
  return total
}

/** How far short of the middle the half-gcd is told to stop: a word. */
const OVERSHOOT_BITS = 64

/** A numerator and a denominator for a residue, each about half as long as the modulus or less. */
const fractionOf = (residue: bigint, modulus: bigint, bits: number): readonly [bigint, bigint] => {
  // The half-gcd may overshoot its mark, so the last steps of Euclid's algorithm are taken singly.
  let [[a, , s], [b, , t]] = reduceTo(lehmer(), modulus, residue, (bits >> 1) + OVERSHOOT_BITS)
  for (const bound = 1n << BigInt(bits >> 1); b >= bound;) {
    const quotient = a / b
    ;[a, s, b, t] = [b, t, a - quotient * b, s - quotient * t]
  }
  return [b, t]
}

/** A residue that is this many bits shorter than the modulus is seldom so by chance. */
const MARGIN_BITS = 24

/**
 * The fractions that some digits stand for, if they are enough. The denominator is a multiple of
 * `known`. Both sides of `matrix · numerators = denominator · side` agree modulo the digits' modulus,
 * so they are equal once both are too short to differ by it.
 */
const reconstruct = (
  digits: ReadonlyArray<Float64Array>,
  known: bigint,
  rowBits: number,
  sideBits: number,
): Quotients<bigint> | undefined => {
  const modulus = BigInt(PRIME) ** BigInt(digits.length)
  const bits = bitLength(modulus)
  const [half, numeratorBits] = [modulus >> 1n, bits - rowBits - MARGIN_BITS]
  const isShort = (x: bigint): boolean => bitLength(x) <= numeratorBits
  let [numerators, denominator]: [bigint[], bigint] = [[], known]
  for (let i = 0; i < digits[0].length; i++) {
    let residue = (entryOf(digits, i) * denominator) % modulus
    if (residue < 0n) residue += modulus
    let numerator = residue > half ? residue - modulus : residue
    if (!isShort(numerator)) {
      const [remainder, factor] = fractionOf(residue, modulus, bits)
      if (bitLength(remainder) + bitLength(factor) > bits - MARGIN_BITS) return undefined
      numerators = numerators.map((x) => x * factor)
      denominator *= factor
      numerator = remainder
    }
    numerators.push(numerator)
  }
  return numerators.every(isShort) && bitLength(denominator) + sideBits <= bits - 3
    ? { numerators, denominator }
    : undefined
}

/** Hadamard's bound on the bits of a determinant, taking each row to be as long as can be. */
const determinantBits = (rowBits: ReadonlyArray<number>): number =>
  rowBits.reduce((total, bits) => total + bits + Math.log2(rowBits.length) / 2, 0)

/** Solves a system whose matrix is invertible modulo the prime. A short solution takes few digits. */
export const solveByLifting = (
  matrix: Lines<bigint>,
  factors: ResidueFactors,
  sides: Lines<bigint>,
): Array<Quotients<bigint>> => {
  const lengths = matrix.map(longestIn)
  const layers = matrix.map((row, i) => digitsOf(row, lengths[i]))
  const rowBits = Math.max(...lengths) + 32 - Math.clz32(matrix.length)
  const digitsFor = (bits: number): number =>
    2 * Math.ceil((bits + rowBits + 2 * MARGIN_BITS) / (2 * PRIME_BITS))
  let last: Quotients<bigint> = { numerators: [], denominator: 1n }
  return sides.map((side) => {
    const sideBits = longestIn(side)
    const lift = lifter(layers, factors, digitsOf(side, sideBits))
    const ample = digitsFor(2 * (determinantBits(lengths) + sideBits))
    // The solutions share most of their denominator, and knowing it saves half of the digits.
    let count = digitsFor(
      Math.max(longestIn(last.numerators), bitLength(last.denominator) + sideBits),
    )
    for (; ; count = count < ample ? Math.min(2 * count, ample) : 2 * count) {
      const found = reconstruct(lift(count), last.denominator, rowBits, sideBits)
      if (found !== undefined) return (last = found)
    }
  })
}
