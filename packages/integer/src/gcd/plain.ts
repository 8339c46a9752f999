import { type Lehmer, type Reduction, type Row, reduction } from './Reduction.js'

/** One round of Lehmer's algorithm: Euclid on the leading 52 bits, until half of them are gone. */
const reduce = (a: bigint, b: bigint, bits: number): Reduction => {
  const dropped = BigInt(Math.max(0, bits - 52))
  let x = Number(a >> dropped)
  let y = Number(b >> dropped)
  let [p, q, r, s] = [1, 0, 0, 1]
  while (y >= 2 ** 26) {
    const quotient = Math.floor(x / y)
    ;[x, y, p, q, r, s] = [y, x - quotient * y, r, s, p - quotient * r, q - quotient * s]
  }
  const row = (u: bigint, v: bigint): Row => [u * a + v * b, u, v]
  return reduction(row(BigInt(p), BigInt(q)), row(BigInt(r), BigInt(s)))
}

const gcdOfWords = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcdOfWords(b, a % b))

export const plainLehmer: Lehmer = {
  shrinkBits: 4096,
  reduceBits: 1024,
  gcdOfWords,
  shrink: (a, b, bits) => {
    const [[larger], [smaller]] = reduce(a, b, bits)
    return [larger, smaller]
  },
  reduce,
}
