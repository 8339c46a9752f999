import { smallPrimesUpTo } from '@exact-ts/integer/internal'
import { RESIDUES, type Sieve } from './Sieve.js'

const window = (first: number, size: number): Uint8Array => {
  const bytes = new Uint8Array(size).fill(255)
  if (first === 0) bytes[0] = 254
  for (const p of smallPrimesUpTo(Math.floor(Math.sqrt(30 * (first + size)))).slice(3)) {
    const turn = Math.max(Math.floor(first / p), Math.floor(p / 30)) * p - first
    for (const r of RESIDUES) {
      const mask = ~(1 << RESIDUES.indexOf((p * r) % 30))
      let at = turn + Math.floor((p * r) / 30)
      // Step over what lies before the window, and over p itself.
      if (at < 0 || (r === 1 && turn + first === 0)) at += p
      for (; at < size; at += p) bytes[at] &= mask
    }
  }
  return bytes
}

const list = (bytes: Uint8Array, first: number): Float64Array => {
  const numbers: number[] = []
  bytes.forEach((byte, i) => {
    for (let bits = byte; bits !== 0; bits &= bits - 1)
      numbers.push(30 * (first + i) + RESIDUES[31 - Math.clz32(bits & -bits)])
  })
  return Float64Array.from(numbers)
}

const onesIn = (byte: number): number => (byte === 0 ? 0 : 1 + onesIn(byte & (byte - 1)))

export const plainSieve: Sieve = {
  window,
  count: (first, size) => window(first, size).reduce((total, byte) => total + onesIn(byte), 0),
  list,
}
