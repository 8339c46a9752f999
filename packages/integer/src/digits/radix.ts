import { type Dual, MAX_RESULT_BITS, dual } from '@exact-ts/core'
import {
  type Result,
  brief,
  checkSetting,
  fallible2,
  maxResultBits,
  outOfDomain,
  right,
} from '@exact-ts/core/internal'
import { asBigInt } from '../internal/argument.js'
import { abs } from '../order.js'
import { power } from '../power/pow.js'
import { joinDigits, splitDigits } from './digitArrays.js'

/** The digits of radixes past 36, in GMP's order. */
const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'

export const checkRadix = (radix: number): void => checkSetting('radix', radix, 2, ALPHABET.length)

/** The value of an ASCII digit or letter in a radix, or -1. Case counts only past radix 36. */
export const digitValue = (code: number, radix: number): number => {
  let value = -1
  if (code >= 48 && code <= 57) value = code - 48
  else if (code >= 65 && code <= 90) value = code - 55
  else if (code >= 97 && code <= 122) value = code - (radix > 36 ? 61 : 87)
  return value < radix ? value : -1
}

/** Past this many digits, the engines with a short `bigint` read text far slower than they multiply. */
const MAX_READ_AT_ONCE = 2000

const readDecimal = (text: string): bigint => {
  if (text.length <= MAX_READ_AT_ONCE || maxResultBits() === MAX_RESULT_BITS) return BigInt(text)
  const half = text.length >> 1
  const [high, low] = [text.slice(0, -half), text.slice(-half)].map(readDecimal)
  return high === 0n ? low : high * power(10n, BigInt(half)) + low
}

/** The value of ASCII digits that are known to be valid in the radix; 0 if there are none. */
export const readDigits = (text: string, radix: number): bigint => {
  if (radix === 10) return readDecimal(text)
  const prefix = radix === 16 ? '0x0' : radix === 8 ? '0o0' : radix === 2 ? '0b0' : undefined
  if (prefix !== undefined) return BigInt(prefix + text)
  return joinDigits(
    Array.from(text, (digit) => digitValue(digit.charCodeAt(0), radix)),
    radix,
  )
}

const spell = (n: bigint, symbols: ArrayLike<string>, radix: number): string =>
  (n < 0n ? '-' : '') +
  splitDigits(abs(n), radix)
    .map((digit) => symbols[digit])
    .join('')

const unspell = (
  text: string,
  radix: number,
  valueOf: (symbol: string) => number,
): Result<bigint> => {
  const negative = text.startsWith('-') && valueOf('-') < 0
  const symbols = Array.from(negative ? text.slice(1) : text)
  if (symbols.length === 0) return outOfDomain(`${brief(text)} has no digits`)
  const digits = symbols.map(valueOf)
  const bad = digits.indexOf(-1)
  if (bad >= 0)
    return outOfDomain(`${brief(symbols[bad])} in ${brief(text)} is not a digit in radix ${radix}`)
  const magnitude = joinDigits(digits, radix)
  return right(negative ? -magnitude : magnitude)
}

/**
 * Text in a radix from 2 to 62. Up to 36 the letters are lower case; past it, `A`-`Z` are 10 to 35
 * and `a`-`z` are 36 to 61.
 *
 * @example
 * I.toRadix(-255n, 16) // => '-ff'
 * I.toRadix(3843n, 62) // => 'zz'
 */
export const toRadix: Dual<bigint, number, string> = dual((n, radix) => {
  n = asBigInt(n)
  checkRadix(radix)
  return radix <= 36 ? n.toString(radix) : spell(n, ALPHABET, radix)
})

/**
 * Reads what `toRadix` prints; up to radix 36, in either case. Anything else is `OutOfDomain`.
 *
 * @example
 * I.fromRadix('-FF', 16) // => E.right(-255n)
 */
export const fromRadix: Dual<string, number, Result<bigint>> = fallible2((text, radix) => {
  checkRadix(radix)
  return unspell(text, radix, (symbol) => digitValue(symbol.charCodeAt(0), radix))
})

const symbolsOf = (alphabet: string): ReadonlyArray<string> => {
  const symbols = Array.from(alphabet)
  if (symbols.length < 2 || new Set(symbols).size < symbols.length) {
    throw new RangeError(
      `an alphabet needs two or more distinct characters, not ${brief(alphabet)}`,
    )
  }
  return symbols
}

/**
 * Text whose digits are the code points of `alphabet`, zero first. Throws `RangeError` if the
 * alphabet is shorter than two or repeats a character. An alphabet may hold `-`, as base64url does;
 * it then has no sign, and a negative number throws `RangeError` too.
 *
 * @example
 * I.toAlphabet(27n, 'ACGT') // => 'CGT'
 */
export const toAlphabet: Dual<bigint, string, string> = dual((n, alphabet) => {
  n = asBigInt(n)
  const symbols = symbolsOf(alphabet)
  if (n < 0n && symbols.includes('-'))
    throw new RangeError(`${brief(n)} needs a sign, but "-" is a digit of ${brief(alphabet)}`)
  return spell(n, symbols, symbols.length)
})

/**
 * Reads what `toAlphabet` prints. Anything else is `OutOfDomain`.
 *
 * @example
 * I.fromAlphabet('CGT', 'ACGT') // => E.right(27n)
 */
export const fromAlphabet: Dual<string, string, Result<bigint>> = fallible2((text, alphabet) => {
  const values = new Map(symbolsOf(alphabet).map((symbol, value) => [symbol, value]))
  return unspell(text, values.size, (symbol) => values.get(symbol) ?? -1)
})
