import { type Dual, type RoundingMode, dual } from '@exact-ts/core'
import { checkRoundingMode, orThrow } from '@exact-ts/core/internal'
import { abs } from '@exact-ts/integer'
import { lift } from '../Fraction.js'
import type { Printable } from '../Mixed.js'
import { minorUnit } from './currency.js'
import { checkPlaces, withPoint } from './layout.js'
import {
  type Layout,
  type LocaleStyle,
  type Rounded,
  layoutOf,
  withoutLastZeros,
} from './localeLayout.js'
import { decimalExponent, scaled } from './positional.js'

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

type Options = LocaleStyle & Partial<LocaleOptions<number | 'currency'>>

/** What `localize` needs to know of a number x. */
interface Localizable {
  /** The places that it has, if its type keeps a scale. */
  readonly places?: number
  /** The k with 10^k ≤ |x| < 10^(k+1); nothing for zero. */
  readonly magnitude: () => number | undefined
  /** x · 10^places, rounded to an integer. */
  readonly scaled: (places: number, mode: RoundingMode) => bigint
}

const placesAskedFor = ({ places, currency }: Options): number | undefined => {
  if (places !== 'currency') return places
  if (currency === undefined) throw new RangeError("places: 'currency' needs the option currency")
  return orThrow(minorUnit(currency))
}

/** x · 10^shift, rounded to so many places. */
const roundedDigits = (
  x: Localizable,
  shift: number,
  places: number,
  mode: RoundingMode,
): Rounded => {
  checkPlaces(places)
  const units = x.scaled(places + shift, mode)
  const [whole, after = ''] = withPoint(abs(units).toString(), places).split('.')
  return { negative: units < 0n, whole, places: after }
}

const inCompactForm = (
  x: Localizable,
  { shift, unitAt, lay }: Layout,
  asked: number | undefined,
  mode: RoundingMode,
): string => {
  const magnitude = (x.magnitude() ?? -shift) + shift
  const unit = unitAt(magnitude)
  const places = asked ?? Math.max(0, 1 - (magnitude - unit))
  const { negative, whole, places: after } = roundedDigits(x, shift - unit, places, mode)
  // Rounding may carry up to a power of ten that has the next unit, as 999.9K does to 1M.
  const finalUnit = unitAt(unit + whole.length - 1)
  const fixed = asked !== undefined
  return lay(
    {
      negative,
      whole: whole.slice(0, whole.length - (finalUnit - unit)),
      places: fixed ? after : withoutLastZeros(after),
    },
    finalUnit,
    fixed,
  )
}

/** Rounds a number once, and dresses it. */
export const localize = (x: Localizable, options: Options): string => {
  const { rounding = 'halfEven' } = options
  checkRoundingMode(rounding)
  const layout = layoutOf(options)
  const asked = placesAskedFor(options)
  if (options.notation === 'compact') return inCompactForm(x, layout, asked, rounding)

  const { shift, usualPlaces, lay } = layout
  if (asked === undefined && x.places === undefined) {
    throw new RangeError('give places, as the digits may never end')
  }
  const places = asked ?? Math.max(usualPlaces, (x.places ?? 0) - shift)
  return lay(roundedDigits(x, shift, places, rounding), 0, true)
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
> = dual((value, options) => {
  const x = lift(value)
  return localize(
    {
      magnitude: () => (x.numerator === 0n ? undefined : decimalExponent(x)),
      scaled: (places, mode) => scaled(x, places, 10, mode),
    },
    options,
  )
})
