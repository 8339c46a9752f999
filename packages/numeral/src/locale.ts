import type { RoundingMode } from '@exact-ts/core'
import { checkRoundingMode, orThrow } from '@exact-ts/core/internal'
import { abs } from '@exact-ts/integer'
import { minorUnit } from './currency.js'
import { checkPlaces, withPoint } from './layout.js'
import {
  type Layout,
  type LocaleStyle,
  type Rounded,
  layoutOf,
  withoutLastZeros,
} from './localeLayout.js'

interface Options extends LocaleStyle {
  readonly places?: number | 'currency'
  readonly rounding?: RoundingMode
}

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
