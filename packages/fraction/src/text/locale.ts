import { type Dual, type RoundingMode, dual } from '@exact-ts/core'
import type { Printable } from '../Mixed.js'
import { respell } from './glyphs.js'
import { toFixed } from './positional.js'

/** How `Intl` dresses a number. An unknown locale or currency code throws `RangeError`. */
export interface LocaleStyle {
  /** A BCP 47 tag, such as `de-DE`. */
  readonly locale: string
  /** An ISO 4217 code, such as `EUR`. */
  readonly currency?: string
  /** False leaves out the group separators. */
  readonly useGrouping?: boolean
}

export interface LocaleOptions extends LocaleStyle {
  /** Digits after the point, from 0 to `MAX_DIGITS`. */
  readonly places: number
  /** `halfEven` by default. */
  readonly rounding?: RoundingMode
}

/** Throws `RangeError` for a locale that `Intl` would silently replace with the machine's. */
export const numberFormat = (
  locale: string,
  options: Intl.NumberFormatOptions,
): Intl.NumberFormat => {
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0) {
    throw new RangeError(`Intl has no locale ${JSON.stringify(locale)}`)
  }
  return new Intl.NumberFormat(locale, options)
}

/**
 * Dresses plain decimal text. `Intl` takes an integer of any length but only so many places, so it
 * lays out the whole part and one place, and the true places are put in afterwards.
 */
export const localize = (text: string, { locale, currency, useGrouping }: LocaleStyle): string => {
  const [whole, places = ''] = text.split('.')
  const shown = Math.min(1, places.length)
  const formatter = numberFormat(locale, {
    style: currency === undefined ? 'decimal' : 'currency',
    currency,
    useGrouping: useGrouping === false ? false : undefined,
    minimumFractionDigits: shown,
    maximumFractionDigits: shown,
  })
  const digits = Array.from(
    new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210),
  ).reverse()
  return formatter
    .formatToParts(whole === '-0' ? -0 : BigInt(whole))
    .map(({ type, value }) => (type === 'fraction' ? respell(places, digits) : value))
    .join('')
}

/**
 * `toFixed` with a locale's digits, separators and sign, and a currency if one is named. No digit
 * is lost, however many there are.
 *
 * @example
 * F.toLocaleString(F.unsafeMake(100000, 3), { locale: 'de-DE', places: 2 }) // => '33.333,33'
 */
export const toLocaleString: Dual<Printable, LocaleOptions, string> = dual((x, options) =>
  localize(toFixed(x, options.places, options.rounding ?? 'halfEven'), options),
)
