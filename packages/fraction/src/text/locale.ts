import { type Dual, type RoundingMode, dual } from '@exact-ts/core'
import { type LocaleStyle, localize } from '@exact-ts/numeral'
import type { Printable } from '../Mixed.js'
import { FRACTIONS } from './positional.js'

/** How `toLocaleString` prints. `Places` is what `places` may be. */
export interface LocaleOptions<Places extends number | 'currency' = number> extends LocaleStyle {
  /**
   * Digits shown after the point, from 0 to `MAX_DIGITS`, or `currency` for those of its minor unit
   * in ISO 4217.
   */
  readonly places: Places
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
}

/** Compact notation needs no `places`: it shows the whole part or two significant digits, whichever is more. */
export interface CompactOptions extends LocaleStyle {
  readonly notation: 'compact'
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
}

/**
 * `toFixed` with a locale's digits, separators and sign, as a number, an amount of a currency or a
 * percentage, in full or compact. No digit is lost, however many there are.
 *
 * @example
 * F.toLocaleString(F.unsafeMake(100000, 3), { locale: 'de-DE', places: 2 }) // => '33.333,33'
 * F.toLocaleString(F.unsafeMake(2, 3), { locale: 'en', style: 'percent', places: 1 }) // => '66.7%'
 */
export const toLocaleString: Dual<
  Printable,
  LocaleOptions<number | 'currency'> | CompactOptions,
  string
> = dual((x, options) => localize(FRACTIONS, x, options))
