import { MAX_DIGITS } from '@exact-ts/core'
import { checkSetting } from '@exact-ts/core/internal'

// Where the point goes in a string of digits. Fractions, floats and decimals all print through here.

export const checkPlaces = (places: number): void => checkSetting('places', places, 0, MAX_DIGITS)

export const checkDigits = (digits: number): void => checkSetting('digits', digits, 1, MAX_DIGITS)

/** The digits of a magnitude, with the point `places` from their end; zeros fill any gap. */
export const withPoint = (digits: string, places: number): string => {
  if (places <= 0) return digits === '0' ? digits : digits + '0'.repeat(-places)
  const point = digits.length - places
  return point > 0
    ? `${digits.slice(0, point)}.${digits.slice(point)}`
    : `0.${'0'.repeat(-point)}${digits}`
}

/** Outside radix 10 the exponent follows `@`, as `e` may be a digit. It is still written in decimal. */
const exponentPart = (exponent: number, radix: number): string =>
  `${radix !== 10 ? '@' : exponent < 0 ? 'e' : 'e+'}${exponent}`

/** The first digit is worth radix^exponent, here and below. */
export const inScientificForm = (digits: string, exponent: number, radix = 10): string =>
  withPoint(digits, digits.length - 1) + exponentPart(exponent, radix)

/** The exponent that is printed is a multiple of 3. */
export const inEngineeringForm = (digits: string, exponent: number): string => {
  const shown = Math.floor(exponent / 3) * 3
  return withPoint(digits, digits.length - 1 - (exponent - shown)) + exponentPart(shown, 10)
}

/** As `Number.prototype.toPrecision` chooses: plain from radix^-6 until zeros would need adding. */
export const inGeneralForm = (digits: string, exponent: number, radix = 10): string =>
  exponent < -6 || exponent >= digits.length
    ? inScientificForm(digits, exponent, radix)
    : withPoint(digits, digits.length - 1 - exponent)
