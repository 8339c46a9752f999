import { bitLength } from '@exact-ts/integer'
import { floorSqrt, scaledPi } from '@exact-ts/integer/internal'

/** A complex number in fixed point: both parts are scaled by 2^bits. */
export type Complex = readonly [re: bigint, im: bigint]

const times = ([a, b]: Complex, [c, d]: Complex, bits: bigint): Complex =>
  b === 0n && d === 0n ? [(a * c) >> bits, 0n] : [(a * c - b * d) >> bits, (a * d + b * c) >> bits]

const square = ([a, b]: Complex, bits: bigint): Complex => [
  ((a + b) * (a - b)) >> bits,
  (a * b) >> (bits - 1n),
]

const cube = (z: Complex, bits: bigint): Complex => times(square(z, bits), z, bits)

const over = ([a, b]: Complex, [c, d]: Complex, bits: bigint): Complex => {
  const norm = (c * c + d * d) >> bits
  return [(a * c + b * d) / norm, (b * c - a * d) / norm]
}

/** Cutting leaves -1 as well as 0 of a number that has run out of bits. */
const isNegligible = ([re, im]: Complex): boolean => -2n <= re && re <= 2n && -2n <= im && im <= 2n

/** Taylor's series of a small part of z, squared back. */
const exp = ([re, im]: Complex, bits: bigint): Complex => {
  const halvings = bitLength(re >> bits) + Math.ceil(Math.sqrt(Number(bits)))
  // With as many more bits as the squarings lose, the same parts stand for z / 2^halvings.
  const wide = bits + BigInt(halvings)
  let sum: Complex = [1n << wide, 0n]
  for (let k = 1n, term = sum; !isNegligible(term); k++) {
    const [x, y] = times(term, [re, im], wide)
    term = [x / k, y / k]
    sum = [sum[0] + term[0], sum[1] + term[1]]
  }
  for (let i = 0; i < halvings; i++) sum = square(sum, wide)
  return [sum[0] >> BigInt(halvings), sum[1] >> BigInt(halvings)]
}

/** The product of 1 - q^k over all k, by Euler's series of pentagonal powers. */
const euler = (q: Complex, bits: bigint): Complex => {
  let [re, im] = [1n << bits, 0n]
  // The k-th pair of terms is q^(k(3k - 1)/2) and that times q^k.
  for (let sign = -1n, first = q, power = q; !isNegligible(first); sign = -sign) {
    const second = times(first, power, bits)
    re += sign * (first[0] + second[0])
    im += sign * (first[1] + second[1])
    const next = times(power, q, bits)
    first = times(second, times(power, next, bits), bits)
    power = next
  }
  return [re, im]
}

/**
 * Klein's j at the root (-b + √discriminant) / 2a of a reduced form, with all but about 30 bits right
 * beside the size of 1/q. It is (256 f + 1)³ / f, where f = Δ(2τ) / Δ(τ) = q (E(q²) / E(q))^24.
 */
export const jInvariantsOf = (
  discriminant: number,
  precision: number,
): ((a: number, b: number) => Complex) => {
  const bits = BigInt(precision)
  const [one, pi] = [1n << bits, scaledPi(precision)]
  const height = (pi * floorSqrt(BigInt(-discriminant) << (2n * bits))) >> bits
  return (a, b) => {
    const inverseQ = exp([height / BigInt(a), (pi * BigInt(b)) / BigInt(a)], bits)
    const q = over([one, 0n], inverseQ, bits)
    const ratio = over(euler(square(q, bits), bits), euler(q, bits), bits)
    const power = square(square(square(cube(ratio, bits), bits), bits), bits)
    const [re, im] = times(q, power, bits)
    return times(over(cube([256n * re + one, 256n * im], bits), power, bits), inverseQ, bits)
  }
}
