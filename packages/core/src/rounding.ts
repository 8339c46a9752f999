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
 * @example
 * isRoundingMode('halfEven') // => true
 * isRoundingMode('nearest') // => false
 */
export const isRoundingMode = (value: unknown): value is RoundingMode =>
  roundingModes.includes(value as RoundingMode)

export const checkRoundingMode = (mode: RoundingMode): void =>
  checkChoice('rounding mode', mode, roundingModes)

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
  if (versusHalf !== 0 && mode.startsWith('half')) return versusHalf > 0
  switch (mode) {
    case 'ceil':
    case 'halfCeil':
      return !negative
    case 'floor':
    case 'halfFloor':
      return negative
    case 'expand':
    case 'halfExpand':
      return true
    case 'trunc':
    case 'halfTrunc':
      return false
    case 'halfEven':
      return (truncated & 1n) === 1n
    case 'halfOdd':
      return (truncated & 1n) === 0n
    case 'zeroFiveUp':
      return truncated % 5n === 0n
  }
}
