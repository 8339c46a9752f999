import { MAX_DIGITS } from '@exact-ts/core'
import { checkSetting } from '@exact-ts/core/internal'

// Where the point goes in a string of digits. Fractions, floats and decimals all print through here.

export const checkPlaces = (places: number): void => checkSetting('places', places, 0, MAX_DIGITS)

export const checkDigits = (digits: number): void => checkSetting('digits', digits, 1, MAX_DIGITS)

/** The digits of a magnitude, with the point `places` from their end; zeros fill any gap. */
export const withPoint = (digits: string, places: number): string => {
  if (places <= 0) return digits === '0' ? digits : digits + '0'.repeat(-places)
  const padded = digits.padStart(places + 1, '0')
  return `${padded.slice(0, -places)}.${padded.slice(-places)}`
}

/** The first digit is worth 10^exponent. The exponent that is printed is a multiple of `step`. */
export const withExponent = (digits: string, exponent: number, step: 1 | 3): string => {
  const shown = Math.floor(exponent / step) * step
  return `${withPoint(digits, digits.length - 1 - (exponent - shown))}e${shown < 0 ? '-' : '+'}${Math.abs(shown)}`
}

/** As `Number.prototype.toPrecision` chooses: plain from 10^-6 until zeros would need adding. */
export const inGeneralForm = (digits: string, exponent: number): string =>
  exponent < -6 || exponent >= digits.length
    ? withExponent(digits, exponent, 1)
    : withPoint(digits, digits.length - 1 - exponent)
