import { flooredRemainder } from '../division.js'
import { type Ring, windowWidth } from './Ring.js'

/** base^exponent mod modulus, none of them negative, by a sliding window over the exponent. */
export const plainPower = (base: bigint, exponent: bigint, modulus: bigint): bigint => {
  const bits = exponent.toString(2)
  // Multiplying by a small base is cheap, and a table of its powers would not be.
  const width = base < 256n ? 1 : windowWidth(bits.length)
  const oddPowers = [base % modulus]
  const square = width > 1 ? (oddPowers[0] * oddPowers[0]) % modulus : 0n
  for (let i = 1; i < 1 << (width - 1); i++) oddPowers.push((oddPowers[i - 1] * square) % modulus)

  let result = 1n % modulus
  for (let at = 0; at < bits.length;) {
    const end = bits[at] === '0' ? at + 1 : bits.lastIndexOf('1', at + width - 1) + 1
    let window = 0
    for (; at < end; at++) {
      window = 2 * window + (bits.charCodeAt(at) & 1)
      result = (result * result) % modulus
    }
    if (window > 0) result = (result * oddPowers[window >> 1]) % modulus
  }
  return result
}

/** A ring on `bigint`s, for any positive modulus. */
export const plainRing = (modulus: bigint, registers: number): Ring => {
  const values = new Array<bigint>(registers).fill(0n)
  const set = (target: number, value: bigint): void =>
    void (values[target] = flooredRemainder(value, modulus))
  const setDifference = (target: number, value: bigint): void =>
    void (values[target] = value < 0n ? value + modulus : value)
  const ring: Ring = {
    modulus,
    set,
    get: (source) => values[source],
    isZero: (source) => values[source] === 0n,
    mul: (target, left, right) => void (values[target] = (values[left] * values[right]) % modulus),
    add: (target, left, right) => setDifference(target, values[left] + values[right] - modulus),
    sub: (target, left, right) => setDifference(target, values[left] - values[right]),
    looseAdd: (target, left, right) => ring.add(target, left, right),
    looseSub: (target, left, right) => ring.sub(target, left, right),
    scale: (target, source, factor) => set(target, values[source] * BigInt(factor)),
    copy: (target, source) => void (values[target] = values[source]),
    pow: (target, source, exponent) =>
      void (values[target] = plainPower(values[source], exponent, modulus)),
    compile: (write) => () => write(ring),
  }
  return ring
}
