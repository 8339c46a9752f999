import { brief } from './brief.js'
import { type Result, outOfDomain, right } from './result.js'
import type { Untrusted } from './wrongKind.js'

// NaN and the infinities, which extended fractions, floats and IEEE decimals all write alike.

/** An infinity of either sign. */
export interface Infinite {
  readonly _tag: 'Infinite'
  readonly sign: 1 | -1
}

/** A NaN, quiet or signalling. */
export interface NotANumber {
  readonly _tag: 'NaN'
  readonly sign: 1 | -1
  readonly signalling: boolean
  /** Never negative. */
  readonly payload: bigint
}

export type Special = Infinite | NotANumber

/** +∞, which is above every finite value. */
export const infinity: Infinite = Object.freeze({ _tag: 'Infinite', sign: 1 })

/** -∞, which is below every finite value. */
export const negativeInfinity: Infinite = Object.freeze({ _tag: 'Infinite', sign: -1 })

/** The quiet NaN with no payload. */
export const nan: NotANumber = Object.freeze({
  _tag: 'NaN',
  sign: 1,
  signalling: false,
  payload: 0n,
})

export const signedInfinity = (sign: number): Infinite => (sign < 0 ? negativeInfinity : infinity)

/** A positive NaN. `OutOfDomain` for a negative payload. */
export const makeNaN = (signalling: boolean, payload: bigint): Result<NotANumber> =>
  payload < 0n
    ? outOfDomain(`the payload must be 0 or more, not ${brief(payload)}`)
    : right({ ...nan, signalling, payload })

/** Whether a value is an infinity or a NaN, by the kinds of its fields. */
export const isSpecial = (x: Untrusted): boolean =>
  typeof x?.sign === 'number' &&
  (x._tag === 'Infinite' || (x._tag === 'NaN' && typeof x.payload === 'bigint'))

/** Whether a value is an infinity or a NaN that keeps its invariants. */
export const isValidSpecial = (x: Untrusted): boolean =>
  isSpecial(x) &&
  (x?.sign === 1 || x?.sign === -1) &&
  (x._tag === 'Infinite' || (typeof x.signalling === 'boolean' && (x.payload as bigint) >= 0n))

/** A value of any type that has NaNs. */
export interface Tagged {
  readonly _tag: string
}

export const isNotANumber = (x: Tagged): x is NotANumber => x._tag === 'NaN'

/**
 * The result for operands with a NaN among them: the first signalling one made quiet, or else the
 * first. A signalling one makes the operation invalid.
 */
export const propagated = (
  operands: ReadonlyArray<Tagged>,
): { readonly result: NotANumber; readonly isInvalid: boolean } => {
  const nans = operands.filter(isNotANumber)
  const signalling = nans.find((x) => x.signalling)
  return signalling
    ? { result: { ...signalling, signalling: false }, isInvalid: true }
    : { result: nans[0], isInvalid: false }
}

/** `Infinity`, `NaN` or `sNaN12`, with a minus sign if it has one. */
export const specialToString = (x: Special): string => {
  const sign = x.sign < 0 ? '-' : ''
  if (x._tag === 'Infinite') return `${sign}Infinity`
  return `${sign}${x.signalling ? 's' : ''}NaN${x.payload === 0n ? '' : x.payload}`
}

/** An unsigned infinity or NaN, in any case of letters. */
export const readSpecial = (text: string): Special | undefined => {
  if (/^(inf|infinity|∞)$/i.test(text)) return infinity
  const match = /^(s?)nan(\d*)$/i.exec(text)
  return match
    ? { _tag: 'NaN', sign: 1, signalling: match[1] !== '', payload: BigInt(match[2]) }
    : undefined
}
