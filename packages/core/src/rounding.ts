import { checkChoice } from './internal/settings.js'

/** Every rounding mode: the nine of `Intl.NumberFormat`, then `halfOdd` and `zeroFiveUp`. */
export const roundingModes = Object.freeze([
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfOdd',
  'zeroFiveUp',
] as const)

/**
 * Which neighbour a value rounds to. `ceil` is up, `floor` down, `expand` away from zero and
 * `trunc` toward it. The `half` modes take the nearer, and name the way that a tie goes.
 * `zeroFiveUp` goes toward zero, unless that leaves a last digit of 0 or 5.
 */
export type RoundingMode = (typeof roundingModes)[number]

/**
 * Whether a value, such as a setting from outside, is one of `roundingModes`.
 *
 * @example
 * isRoundingMode('halfEven') // => true
 * isRoundingMode('nearest') // => false
 */
export const isRoundingMode = (value: unknown): value is RoundingMode =>
  roundingModes.includes(value as RoundingMode)

/** A loop rounds in one mode, and the search for it would be a tenth of each step. */
let lastChecked: RoundingMode = 'halfEven'

export const checkRoundingMode = (mode: RoundingMode): void => {
  if (mode === lastChecked) return
  checkChoice('rounding mode', mode, roundingModes)
  lastChecked = mode
}

/**
 * The one rounding decision: whether an inexact value moves away from zero. `truncated` is the
 * value cut toward zero, in units of the last place; `versusHalf` is negative, zero or positive as
 * the part cut off is less than, equal to or more than half a unit.
 */
export const roundsAway = (
  mode: RoundingMode,
  negative: boolean,
  truncated: bigint,
  versusHalf: number,
): boolean => {
  switch (mode) {
    case 'halfEven':
      return versusHalf === 0 ? (truncated & 1n) === 1n : versusHalf > 0
    case 'halfExpand':
      return versusHalf >= 0
    case 'trunc':
      return false
    case 'floor':
      return negative
    case 'ceil':
      return !negative
    case 'expand':
      return true
    case 'halfTrunc':
      return versusHalf > 0
    case 'halfFloor':
      return versusHalf === 0 ? negative : versusHalf > 0
    case 'halfCeil':
      return versusHalf === 0 ? !negative : versusHalf > 0
    case 'halfOdd':
      return versusHalf === 0 ? (truncated & 1n) === 0n : versusHalf > 0
    case 'zeroFiveUp':
      return truncated % 5n === 0n
  }
}
