import { type Dual, MAX_TEXT_LENGTH } from '@exact-ts/core'
import { type Result, fallible2, right, tooLarge } from '@exact-ts/core/internal'
import { abs, digitCountWith, toRadix } from '@exact-ts/integer'
import { checkRadix, divideOut, power } from '@exact-ts/integer/internal'
import { lift, mention } from '../Fraction.js'
import type { Printable } from '../Mixed.js'

/** How many places come before the period, and the part of the denominator that makes the period. */
export const splitDenominator = (
  denominator: bigint,
  radix: number,
): { readonly places: number; readonly rest: bigint } => {
  let [places, rest] = [0, denominator]
  for (let p = 2, left = radix; left > 1; p++) {
    let timesInRadix = 0
    for (; left % p === 0; left /= p) timesInRadix++
    if (timesInRadix === 0) continue
    const removed = divideOut(rest, BigInt(p))
    places = Math.max(places, Math.ceil(removed.count / timesInRadix))
    rest = removed.rest
  }
  return { places, rest }
}

/** The first `count` digits after the point of n/d, which is below 1. */
const leadingDigits = (n: bigint, d: bigint, count: number, radix: number): string =>
  count === 0
    ? ''
    : toRadix((n * power(BigInt(radix), BigInt(count))) / d, radix).padStart(count, '0')

/** Below this, a period is measured sooner by stepping through the remainders than by searching digits. */
const SMALL_DENOMINATOR = 1n << 16n

/** The order of the radix modulo d, which is coprime to it. */
const periodLength = (d: number, radix: number): number => {
  let length = 1
  for (let left = radix % d; left !== 1; left = (left * radix) % d) length++
  return length
}

/** The period of n/d, whose digits repeat from the point on. Past `limit` it may give up. */
const periodOf = (n: bigint, d: bigint, radix: number, limit: number): string | undefined => {
  if (d < SMALL_DENOMINATOR) return leadingDigits(n, d, periodLength(Number(d), radix), radix)
  // As many digits as d has tell the remainder that they came from: where they recur, so does all.
  const width = digitCountWith(d, { radix })
  if (width > limit) return undefined
  for (let span = width + 32; ; span = Math.min(8 * span, limit)) {
    const digits = leadingDigits(n, d, span + width, radix)
    const length = digits.indexOf(digits.slice(0, width), 1)
    if (length > 0) return digits.slice(0, length)
    if (span >= limit) return undefined
  }
}

/**
 * `toRepeating` in another radix, from 2 to 62. `TooLarge` if the text would pass
 * `MAX_TEXT_LENGTH`.
 *
 * @param x
 * @param options
 * @example
 * F.toRepeatingWith(F.unsafeMake(1, 10), { radix: 2 }) // => E.right('0.0(0011)')
 */
export const toRepeatingWith: Dual<
  Printable,
  { readonly radix?: number },
  Result<string>
> = fallible2((x, { radix = 10 }) => {
  checkRadix(radix)
  const value = lift(x)
  const { numerator, denominator } = value
  const whole = (numerator < 0n ? '-' : '') + toRadix(abs(numerator) / denominator, radix)
  const part = abs(numerator) % denominator
  const { places, rest } = splitDenominator(denominator, radix)
  const refusal = (): Result<string> =>
    tooLarge(`${mention(value)} in full would pass ${MAX_TEXT_LENGTH} characters`)
  if (whole.length + 1 + places > MAX_TEXT_LENGTH) return refusal()
  if (denominator === 1n) return right(whole)
  const start = `${whole}.${leadingDigits(part, denominator, places, radix)}`
  if (rest === 1n) return right(start)

  const room = MAX_TEXT_LENGTH - start.length - '()'.length
  const after = ((part * power(BigInt(radix), BigInt(places))) / (denominator / rest)) % rest
  const period = periodOf(after, rest, radix, room)
  return period !== undefined && period.length <= room ? right(`${start}(${period})`) : refusal()
})

/**
 * The exact decimal, with its period in brackets. `TooLarge` if the text would pass
 * `MAX_TEXT_LENGTH`.
 *
 * @example
 * F.toRepeating(F.unsafeMake(1, 6)) // => E.right('0.1(6)')
 */
export const toRepeating = (x: Printable): Result<string> => toRepeatingWith(x, {})
