import { type Dual, dual } from '@exact-ts/core'
import { checkChoice } from '@exact-ts/core/internal'
import { toRadix } from '@exact-ts/integer'
import { type Fraction, lift } from '../Fraction.js'
import {
  type Mixed,
  type Printable,
  isWritten,
  simplify,
  simplifyToVulgar,
  toMixed,
} from '../Mixed.js'

/**
 * `S` as written; `s` simplified and mixed; `Z` and `z` the same, with a zero where there is no
 * whole part; `v` one simplified vulgar fraction. A `Fraction` is written as `v` prints it.
 */
export type Specifier = 'S' | 's' | 'Z' | 'z' | 'v'

const SPECIFIERS: ReadonlyArray<Specifier> = ['S', 's', 'Z', 'z', 'v']

/** The parts that a specifier prints. */
export const arrange = (x: Printable, specifier: Specifier): Mixed => {
  if (specifier === 's' || specifier === 'z') return simplify(x)
  if (specifier !== 'v' && isWritten(x)) return x
  const value = lift(x)
  return value.denominator === 1n ? toMixed(value) : simplifyToVulgar(value)
}

export const hasFraction = (x: Mixed): boolean => x.numerator !== 0n || x.denominator !== 1n

const print = (x: Printable, specifier: Specifier, digits: (n: bigint) => string): string => {
  checkChoice('the specifier', specifier, SPECIFIERS)
  const parts = arrange(x, specifier)
  let text = digits(hasFraction(parts) ? parts.numerator : parts.whole)
  if (hasFraction(parts)) {
    text += '/' + digits(parts.denominator)
    if (parts.whole !== 0n || specifier === 'Z' || specifier === 'z')
      text = digits(parts.whole) + ' ' + text
  }
  return parts.sign < 0 ? '-' + text : text
}

const vulgarText = ({ numerator, denominator }: Fraction): string =>
  denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`

const mixedText = (x: Fraction): string => {
  const { numerator, denominator } = x
  const negative = numerator < 0n
  const magnitude = negative ? -numerator : numerator
  if (magnitude < denominator || denominator === 1n) return vulgarText(x)
  const whole = magnitude / denominator
  return `${negative ? '-' : ''}${whole} ${magnitude - whole * denominator}/${denominator}`
}

/** `print` in decimal. The forms that need only the value do without a `Mixed`. */
const printDecimal = (x: Printable, specifier: Specifier): string => {
  if (specifier === 's') return mixedText(lift(x))
  return specifier === 'v' || (specifier === 'S' && !isWritten(x))
    ? vulgarText(lift(x))
    : print(x, specifier, String)
}

/**
 * Plain text that `parseFraction` reads back.
 *
 * @example
 * F.format(F.unsafeMake(-7, 4), 's') // => '-1 3/4'
 * F.format(F.unsafeMakeMixed(0, 50, 100), 'z') // => '0 1/2'
 */
export const format: Dual<Printable, Specifier, string> = dual(printDecimal)

/** How a fraction is written. */
export interface FormatOptions {
  /** `S` by default. */
  readonly specifier?: Specifier
  /** From 2 to 62. 10 by default. */
  readonly radix?: number
}

/**
 * `format` in another radix.
 *
 * @param x
 * @param options
 * @example
 * F.formatWith(F.unsafeMake(255, 16), { specifier: 's', radix: 16 }) // => 'f f/10'
 */
export const formatWith: Dual<Printable, FormatOptions, string> = dual(
  (x, { specifier = 'S', radix = 10 }) => print(x, specifier, (n) => toRadix(n, radix)),
)

/**
 * The value as written: `format(x, 'S')`.
 *
 * @example
 * F.toString(F.unsafeMake(7, 4)) // => '7/4'
 */
export const toString = (x: Printable): string => printDecimal(x, 'S')
