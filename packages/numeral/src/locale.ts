import type { RoundingMode } from '@exact-ts/core'
import { checkRoundingMode, orThrow } from '@exact-ts/core/internal'
import { minorUnit } from './currency.js'
import { checkPlaces } from './layout.js'
import {
  type Layout,
  type LocaleStyle,
  type Rounded,
  layoutOf,
  withoutLastZeros,
} from './localeLayout.js'
import type { Positional } from './positional.js'

interface Options extends LocaleStyle {
  readonly places?: number | 'currency'
  readonly rounding?: RoundingMode
}

const placesAskedFor = ({ places, currency }: Options): number | undefined => {
  if (places !== 'currency') return places
  if (currency === undefined) throw new RangeError("places: 'currency' needs the option currency")
  return orThrow(minorUnit(currency))
}

/** x · 10^shift, rounded to so many places. */
const roundedDigits = <A, X>(
  type: Positional<A, X>,
  x: X,
  shift: number,
  places: number,
  mode: RoundingMode,
): Rounded => {
  checkPlaces(places)
  const digits = type.digits(x, places + shift, mode, 10)
  const point = digits.length - places
  return {
    negative: type.sign(x) < 0 && digits !== '0',
    whole: point > 0 ? digits.slice(0, point) : '0',
    places: point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits,
  }
}

const inCompactForm = <A, X>(
  type: Positional<A, X>,
  x: X,
  { shift, unitAt, lay }: Layout,
  asked: number | undefined,
  mode: RoundingMode,
): string => {
  const magnitude = type.sign(x) === 0 ? 0 : type.magnitude(x, 10) + shift
  const unit = unitAt(magnitude)
  const places = asked ?? Math.max(0, 1 - (magnitude - unit))
  const { negative, whole, places: after } = roundedDigits(type, x, shift - unit, places, mode)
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

/** Rounds a number once, and dresses it. `ownPlaces` are those that it has, if its type keeps a scale. */
export const localize = <A, X>(
  type: Positional<A, X>,
  value: A,
  options: Options,
  ownPlaces?: number,
): string => {
  const x = type.finite(value)
  if (typeof x === 'string') return x
  const { rounding = 'halfEven' } = options
  checkRoundingMode(rounding)
  const layout = layoutOf(options)
  const asked = placesAskedFor(options)
  if (options.notation === 'compact') return inCompactForm(type, x, layout, asked, rounding)

  const { shift, usualPlaces, lay } = layout
  if (asked === undefined && ownPlaces === undefined) {
    throw new RangeError('give places, as the digits may never end')
  }
  const places = asked ?? Math.max(usualPlaces, (ownPlaces ?? 0) - shift)
  return lay(roundedDigits(type, x, shift, places, rounding), 0, true)
}
