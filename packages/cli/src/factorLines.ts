import { primeFactors } from '@exact-ts/primes'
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
/** For a safe integer: its 16 digits, the colon, 52 twos and the line feed. */
const MAX_LINE_BYTES = 128
/** Numbers below this are divided as machine words. */
const BILLION = 1e9

/** Writes the last `count` digits of a number below a billion, and gives their end. */
const writeDigits = (out: Uint8Array, at: number, n: number, count: number): number => {
  for (let i = at + count - 1; i >= at; i--) {
    const tens = (n / 10) | 0
    out[i] = ZERO + n - 10 * tens
    n = tens
  }
  return at + count
}

const writeNumber = (out: Uint8Array, at: number, n: number): number => {
  if (n >= BILLION) {
    const low = n % BILLION
    return writeDigits(out, writeNumber(out, at, (n - low) / BILLION), low | 0, 9)
  }
  let count = 1
  for (let limit = 10; limit <= n; limit *= 10) count++
  return writeDigits(out, at, n | 0, count)
}

const writeLine = (out: Uint8Array, at: number, n: number, hasExponents: boolean): number => {
  const primes = n === 0 ? [] : orFail(primeFactors(n))
  at = writeNumber(out, at, n)
  out[at++] = COLON
  for (let i = 0; i < primes.length;) {
    const exponent = hasExponents ? runLength(primes, i) : 1
    out[at++] = SPACE
    at = writeNumber(out, at, primes[i])
    if (exponent > 1) {
      out[at++] = CARET
      at = writeNumber(out, at, exponent)
    }
    i += exponent
  }
  out[at++] = LINE_FEED
  return at
}

/**
 * The lines for a text that ends in a space or a line feed, if all its words are safe integers in
 * plain digits. They are written as bytes, since making strings would cost more than the factoring.
 */
export const plainFactorLines = (text: string, hasExponents: boolean): Uint8Array | undefined => {
  let out = Buffer.allocUnsafe(4 * text.length)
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
      if (at + MAX_LINE_BYTES > out.length) out = Buffer.concat([out], 2 * at + MAX_LINE_BYTES)
      at = writeLine(out, at, n, hasExponents)
      n = 0
      isInWord = false
    }
  }
  return out.subarray(0, at)
}
