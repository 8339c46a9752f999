import { brief, checkChoice, lazy } from '@exact-ts/core/internal'
import { respell } from './glyphs.js'
import { type Template, filled, templateOf } from './template.js'

// Intl lays out a number that is rounded already. It takes only so many places, and picks plural
// forms by only so many digits, so a long number is laid out as a short stand-in with the same
// plural form, whose digits are then replaced.

/** How `Intl` dresses a number, by its own names. An unknown locale or value throws `RangeError`. */
export interface LocaleStyle {
  /** A BCP 47 tag, such as `de-DE`. */
  readonly locale: string
  /** An ISO 4217 code, such as `EUR`. */
  readonly currency?: string
  /** False leaves out the group separators. */
  readonly useGrouping?: boolean
  /** By default `currency` if one is named, else `decimal`. `percent` shows 0.25 as 25%. */
  readonly style?: 'decimal' | 'currency' | 'percent'
  /** `accounting` puts a negative amount in brackets, in the locales that do so. */
  readonly currencySign?: 'standard' | 'accounting'
  /** `symbol` by default. */
  readonly currencyDisplay?: 'symbol' | 'narrowSymbol' | 'code' | 'name'
  /** `compact` shows 1200 as 1.2K. */
  readonly notation?: 'standard' | 'compact'
  /** `long` spells the compact unit out: 1.2 thousand. */
  readonly compactDisplay?: 'short' | 'long'
}

/** A number that is rounded already, as its digits before and after the point. */
export interface Rounded {
  readonly negative: boolean
  readonly whole: string
  readonly places: string
}

/** What `Intl` knows of one style. */
export interface Layout {
  /** The number shown is the value times 10^shift: 2 for per cent, else 0. */
  readonly shift: number
  /** The fewest places that `Intl` shows: those of the currency, if there is one. */
  readonly usualPlaces: number
  /** The power of ten of the compact unit for a number of about 10^magnitude; 0 if it has none. */
  readonly unitAt: (magnitude: number) => number
  /** The text for a number of such units. Plural forms depend on whether its places are fixed. */
  readonly lay: (rounded: Rounded, unit: number, fixed: boolean) => string
}

/** A `number` holds this many digits exactly. */
const EXACT_DIGITS = 15
/** Enough for both sizes of group to show, and for the plural rules, which look at the last six. */
const STAND_IN_WHOLE = 9
/** Past the last compact unit of every locale. */
const MAX_COMPACT_MAGNITUDE = 24
/** Making a formatter takes far longer than using it, so this many styles are kept. */
const MAX_KEPT = 64

/** Throws `RangeError` for a locale that `Intl` would silently replace with the machine's. */
export const numberFormat = (
  locale: string,
  options: Intl.NumberFormatOptions,
): Intl.NumberFormat => {
  if (Intl.NumberFormat.supportedLocalesOf(locale).length === 0) {
    throw new RangeError(`Intl has no locale ${brief(locale)}`)
  }
  return new Intl.NumberFormat(locale, options)
}

export const withoutLastZeros = (digits: string): string => {
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return digits.slice(0, end)
}

/** Plural rules ask whether places are zero, and for their last two digits with and without end zeros. */
const standInPlaces = (places: string): string => {
  const significant = withoutLastZeros(places)
  if (significant === '') return '000'
  const zeros = '0'.repeat(Math.min(2, places.length - significant.length))
  const lead = /[1-9]/.test(significant.slice(0, -2)) ? '1' : '0'
  return lead + significant.slice(-2).padStart(2, '0') + zeros
}

const valuesOf = (parts: ReadonlyArray<Intl.NumberFormatPart>, type: string): string[] =>
  parts.filter((part) => part.type === type).map(({ value }) => value)

/** Some numbering systems have digits of two code units. */
const digitsIn = (text: string): number => Array.from(text).length

/** Groups digits as in a sample: the last group has its own size, and all others share one. */
const groupedLike = (sample: ReadonlyArray<Intl.NumberFormatPart>, whole: string): string[] => {
  const [last, others = Infinity] = valuesOf(sample, 'integer').map(digitsIn).reverse()
  const groups = []
  for (let end = whole.length, size = last; end > 0; end -= size, size = others) {
    groups.push(whole.slice(Math.max(0, end - size), end))
  }
  return groups.reverse()
}

/** The text of a stand-in, with the true places, and the true whole part if that was cut. */
const refill = (
  parts: ReadonlyArray<Intl.NumberFormatPart>,
  whole: string,
  places: string,
  digits: ReadonlyArray<string>,
): string => {
  const first = parts.findIndex(({ type }) => type === 'integer')
  const [separator = ''] = valuesOf(parts, 'group')
  return parts
    .map(({ type, value }, index) => {
      if (type === 'fraction') return respell(places, digits)
      if (whole.length <= STAND_IN_WHOLE || (type !== 'integer' && type !== 'group')) return value
      return index === first ? respell(groupedLike(parts, whole).join(separator), digits) : ''
    })
    .join('')
}

const makeLayout = (locale: string, options: Intl.NumberFormatOptions): Layout => {
  const shift = options.style === 'percent' ? 2 : 0
  const formatters: Intl.NumberFormat[] = []
  const withPlaces = (count: number): Intl.NumberFormat =>
    (formatters[count] ??= numberFormat(locale, {
      ...options,
      minimumFractionDigits: count,
      maximumFractionDigits: count,
    }))
  const withoutPadding = lazy(() =>
    numberFormat(locale, {
      ...options,
      minimumFractionDigits: 0,
      maximumFractionDigits: EXACT_DIGITS,
    }),
  )
  const digits = lazy(() =>
    Array.from(numberFormat(locale, { useGrouping: false }).format(9876543210)).reverse(),
  )
  // Only words, for a currency or a unit, depend on more than a number's sign and length.
  const hasWords = options.notation === 'compact' || options.currencyDisplay === 'name'
  const templates = new Map<number, Template>()
  const templateFor = ({ negative, whole, places }: Rounded): Template => {
    const key = (negative ? -1 : 1) * (whole.length * EXACT_DIGITS + places.length)
    let template = templates.get(key)
    if (template === undefined) {
      const sample = Number(`${negative ? '-' : ''}1e${whole.length - 1 - shift}`)
      template = templateOf(withPlaces(places.length).formatToParts(sample))
      templates.set(key, template)
    }
    return template
  }
  const units: number[] = []
  // The probe starts with 3, as one of a unit may have no digits at all: "mille".
  const findUnit = (magnitude: number): number => {
    const parts = withPlaces(0).formatToParts(Number(`3e${magnitude - shift}`))
    return magnitude + 1 - digitsIn(valuesOf(parts, 'integer').join(''))
  }
  return {
    shift,
    usualPlaces: numberFormat(locale, options).resolvedOptions().minimumFractionDigits ?? 0,
    unitAt: (magnitude) => {
      const known = Math.max(0, Math.min(magnitude, MAX_COMPACT_MAGNITUDE))
      return (units[known] ??= findUnit(known))
    },
    lay: (rounded, unit, fixed) => {
      const { negative, whole, places } = rounded
      const isShort = whole.length + places.length <= EXACT_DIGITS
      if (isShort && !hasWords) return filled(templateFor(rounded), whole + places, digits())
      const formatterFor = (after: string): Intl.NumberFormat =>
        fixed ? withPlaces(after.length) : withoutPadding()
      const valueOf = (before: string, after: string): number =>
        Number(`${negative ? '-' : ''}${before}.${after}e${unit - shift}`)
      if (isShort) return formatterFor(places).format(valueOf(whole, places))
      const before = whole.length > STAND_IN_WHOLE ? `1${whole.slice(1 - STAND_IN_WHOLE)}` : whole
      const after = before.length + places.length > EXACT_DIGITS ? standInPlaces(places) : places
      const parts = formatterFor(after).formatToParts(valueOf(before, after))
      return refill(parts, whole, places, digits())
    },
  }
}

const newLayout = ({
  locale,
  currency,
  useGrouping,
  style = currency === undefined ? 'decimal' : 'currency',
  currencySign,
  currencyDisplay,
  notation = 'standard',
  compactDisplay,
}: LocaleStyle): Layout => {
  checkChoice('style', style, ['decimal', 'currency', 'percent'])
  checkChoice('notation', notation, ['standard', 'compact'])
  if (style === 'currency' && currency === undefined) {
    throw new RangeError("the style 'currency' needs the option currency")
  }
  return makeLayout(locale, {
    style,
    currency,
    currencySign,
    currencyDisplay,
    notation,
    compactDisplay,
    useGrouping: useGrouping === false ? false : undefined,
  })
}

const isSameStyle = (a: LocaleStyle, b: LocaleStyle): boolean =>
  a.locale === b.locale &&
  a.currency === b.currency &&
  a.style === b.style &&
  a.useGrouping === b.useGrouping &&
  a.currencySign === b.currencySign &&
  a.currencyDisplay === b.currencyDisplay &&
  a.notation === b.notation &&
  a.compactDisplay === b.compactDisplay

/** Oldest first. Searching so short a list is quicker than making a key. */
const kept: Array<{ readonly style: LocaleStyle; readonly layout: Layout }> = []

export const layoutOf = ({
  locale,
  currency,
  style,
  useGrouping,
  currencySign,
  currencyDisplay,
  notation,
  compactDisplay,
}: LocaleStyle): Layout => {
  // A copy, as the caller may change theirs.
  const wanted = {
    locale,
    currency,
    style,
    useGrouping,
    currencySign,
    currencyDisplay,
    notation,
    compactDisplay,
  }
  for (const known of kept) if (isSameStyle(known.style, wanted)) return known.layout
  const layout = newLayout(wanted)
  if (kept.push({ style: wanted, layout }) > MAX_KEPT) kept.shift()
  return layout
}
