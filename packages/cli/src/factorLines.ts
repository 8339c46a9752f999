import { primeFactors } from '@exact-ts/primes'
import { MAX_SPILL, writeNumber } from './digitBytes.js'
import { orFail } from './Failure.js'

// The lines of `exact factor`, as GNU's `factor` writes them.

type Integers = ReadonlyArray<number | bigint>

/** How many times the value at `start` stands there in a row. */
const runLength = (values: Integers, start: number): number => {
  let end = start + 1
  while (end < values.length && values[end] === values[start]) end++
  return end - start
}

/** The line for n and its ascending primes. */
export const factorLine = (n: bigint, primes: Integers, hasExponents: boolean): string => {
  let line = `${n}:`
  for (let at = 0; at < primes.length;) {
    const exponent = hasExponents ? runLength(primes, at) : 1
    line += exponent > 1 ? ` ${primes[at]}^${exponent}` : ` ${primes[at]}`
    at += exponent
  }
  return `${line}\n`
}

const [LINE_FEED, SPACE, TAB, ZERO, COLON, CARET] = [10, 32, 9, 48, 58, 94]

const writeLine = (out: DataView, at: number, n: number, hasExponents: boolean): number => {
  const primes = n === 0 ? [] : orFail(primeFactors(n))
  at = writeNumber(out, at, n)
  out.setUint8(at++, COLON)
  for (let i = 0; i < primes.length;) {
    const exponent = hasExponents ? runLength(primes, i) : 1
    out.setUint8(at++, SPACE)
    at = writeNumber(out, at, primes[i])
    if (exponent > 1) {
      out.setUint8(at++, CARET)
      at = writeNumber(out, at, exponent)
    }
    i += exponent
  }
  out.setUint8(at++, LINE_FEED)
  return at
}

/**
 * The lines for a text that ends in a space or a line feed, if all its words are safe integers in
 * plain digits. They are written as bytes, since making strings would cost more than the factoring.
 */
export const plainFactorLines = (text: string, hasExponents: boolean): Uint8Array | undefined => {
  // A word and its space make at most eight times their length in output.
  const bytes = Buffer.allocUnsafe(8 * text.length + MAX_SPILL)
  const out = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  let [at, n, isInWord] = [0, 0, false]
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code >= ZERO && code < ZERO + 10) {
      n = 10 * n + (code - ZERO)
      isInWord = true
    } else if (
      n > Number.MAX_SAFE_INTEGER ||
      (code !== LINE_FEED && code !== SPACE && code !== TAB)
    )
      return undefined
    else if (isInWord) {
      at = writeLine(out, at, n, hasExponents)
      n = 0
      isInWord = false
    }
  }
  return bytes.subarray(0, at)
}
