import { MAX_DECIMAL_EXPONENT, MAX_PRECISION } from '@exact-ts/core'
import { type Untrusted, brief, checkSetting, wrongKind } from '@exact-ts/core/internal'
import * as D from '@exact-ts/decimal'
import type { Context } from '@exact-ts/float'
import { checkContext } from '@exact-ts/float/internal'
import * as F from '@exact-ts/fraction'
import { lift } from '@exact-ts/fraction/internal'

/** How far apart two values may be and still count as equal. */
export type Tolerance =
  | { readonly _tag: 'Absolute' | 'Relative' | 'Percent' | 'PerMille'; readonly amount: F.Fraction }
  | { readonly _tag: 'Places' | 'Digits' | 'Bits'; readonly count: number }
  | { readonly _tag: 'Ulps' | 'Epsilons'; readonly amount: F.Fraction; readonly context: Context }

const badAmount = (amount: unknown): never => {
  throw new RangeError(`a tolerance must be finite and not negative, not ${brief(amount)}`)
}

const hasKind = (x: Untrusted): boolean =>
  typeof x?.count === 'number' || typeof (x?.amount as Untrusted)?.numerator === 'bigint'

/** The least and the greatest count of each kind. */
const COUNTS = {
  Places: [-MAX_DECIMAL_EXPONENT, MAX_DECIMAL_EXPONENT],
  Digits: [1, MAX_DECIMAL_EXPONENT],
  Bits: [1, MAX_PRECISION],
} as const

/** Gives back a tolerance. It throws `RangeError` for a count or an amount out of range, and `TypeError` for anything else. */
export const checkTolerance = (tolerance: Tolerance): Tolerance => {
  if (!hasKind(tolerance))
    return wrongKind('a Tolerance', tolerance, 'absolute, relative, places or their like')
  if ('count' in tolerance) {
    const [least, most] = COUNTS[tolerance._tag]
    checkSetting(tolerance._tag.toLowerCase(), tolerance.count, least, most)
  } else if (F.isNegative(lift(tolerance.amount))) badAmount(tolerance.amount)
  if ('context' in tolerance) checkContext(tolerance.context)
  return tolerance
}

/** An amount is a setting: one that is negative or not finite throws `RangeError`. A `number` counts as it prints. */
export type Amount = F.Operand | number

export const isDecimal = (x: unknown): x is D.Decimal =>
  typeof x === 'object' && x !== null && 'coefficient' in x

const checked = (amount: Amount | D.Decimal): F.Fraction => {
  if (isDecimal(amount)) return checked(D.toFraction(amount))
  const value =
    typeof amount === 'number'
      ? F.fromNumber(amount)
      : F.make(lift(amount).numerator, lift(amount).denominator)
  return value._tag === 'Left' || F.isNegative(value.right) ? badAmount(amount) : value.right
}

/** A fixed distance. */
export const absolute = (amount: Amount | D.Decimal): Tolerance => ({
  _tag: 'Absolute',
  amount: checked(amount),
})

/** A share of the magnitude. */
export const relative = (amount: Amount | D.Decimal): Tolerance => ({
  _tag: 'Relative',
  amount: checked(amount),
})

/** A share of the magnitude, in hundredths. */
export const percent = (amount: Amount | D.Decimal): Tolerance => ({
  _tag: 'Percent',
  amount: checked(amount),
})

/** A share of the magnitude, in thousandths. */
export const perMille = (amount: Amount | D.Decimal): Tolerance => ({
  _tag: 'PerMille',
  amount: checked(amount),
})

/** Half a unit in a decimal place: `places(2)` is 0.005. */
export const places = (count: number): Tolerance => checkTolerance({ _tag: 'Places', count })

/** Half a unit in the last of so many significant digits. */
export const digits = (count: number): Tolerance => checkTolerance({ _tag: 'Digits', count })

/** Half a unit in the last of so many significant bits. */
export const bits = (count: number): Tolerance => checkTolerance({ _tag: 'Bits', count })

/** Units in the last place of a context. */
export const ulps = (amount: Amount | D.Decimal, context: Context): Tolerance => ({
  _tag: 'Ulps',
  amount: checked(amount),
  context: checkContext(context),
})

/** A share of the magnitude, in multiples of a context's epsilon. */
export const epsilons = (amount: Amount | D.Decimal, context: Context): Tolerance => ({
  _tag: 'Epsilons',
  amount: checked(amount),
  context: checkContext(context),
})

const counted = (count: string, noun: string): string =>
  `${count} ${noun}${count === '1' ? '' : 's'}`

/**
 * The tolerance in words.
 *
 * @example
 * describe(percent(2.5)) // => 'within 2.5%'
 * describe(digits(3)) // => 'to 3 significant digits'
 */
export const describe = (tolerance: Tolerance): string => {
  checkTolerance(tolerance)
  if ('count' in tolerance)
    return `to ${counted(`${tolerance.count}`, { Places: 'decimal place', Digits: 'significant digit', Bits: 'significant bit' }[tolerance._tag])}`
  const decimal = F.toRepeating(tolerance.amount)
  const amount =
    decimal._tag === 'Right' && !decimal.right.endsWith(')')
      ? decimal.right
      : F.toString(tolerance.amount)
  if ('context' in tolerance)
    return `within ${counted(amount, tolerance._tag === 'Ulps' ? 'ulp' : 'epsilon')} of ${tolerance.context.precision} bits`
  return `within ${amount}${{ Absolute: '', Relative: ' times the magnitude', Percent: '%', PerMille: '‰' }[tolerance._tag]}`
}
