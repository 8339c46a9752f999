import { type Dual, MAX_DIGITS, type RoundingMode, dual } from '@exact-ts/core'
import {
  type Recording,
  type Untrusted,
  checkNumber,
  checkRoundingMode,
  checkSetting,
  wrongKind,
} from '@exact-ts/core/internal'
import { tenTo } from '../internal/digits.js'
import {
  type Decimal,
  type Finite,
  adjusted,
  checkDecimal,
  finite,
  isFinite,
  isNaN,
  isZero,
} from './Decimal.js'

/** How results are rounded. A normal value is d.ddd · 10^e, with e from `emin` to `emax`. */
export interface Context extends Recording {
  /** In digits, from 1 to 999,999,999. A result that would need more than `MAX_DIGITS` is NaN, with `invalid`. */
  readonly precision: number
  readonly rounding: RoundingMode
  readonly emin: number
  readonly emax: number
  /** Whether large values are padded with zeros to keep their exponents encodable, as in the IEEE formats. */
  readonly clamp: boolean
}

/** A precision, and any other settings of a context. */
export type ContextOptions = Pick<Context, 'precision'> & Partial<Context>

/** With this range, the same value in binary is within that of a float. */
export const WIDEST = 999_999_999_999_999

/** Fills in the defaults: `halfEven`, exponents to ±(10^15 - 1), and no clamp. Throws `RangeError` for a setting out of range. */
export const context = (options: ContextOptions): Context => {
  const { precision, rounding = 'halfEven', emin = -WIDEST, emax = WIDEST, clamp = false } = options
  checkSetting('precision', precision, 1, 999_999_999)
  checkRoundingMode(rounding)
  checkSetting('emin', emin, -WIDEST, 0)
  checkSetting('emax', emax, 0, WIDEST)
  return { ...options, precision, rounding, emin, emax, clamp }
}

const preset = (precision: number, emax: number): Context =>
  Object.freeze({ precision, rounding: 'halfEven', emin: 1 - emax, emax, clamp: true })

export const decimal32: Context = preset(7, 96)
export const decimal64: Context = preset(16, 384)
export const decimal128: Context = preset(34, 6144)

/** The context with more digits. A tracked context stays tracked. */
export const withExtraPrecision: Dual<Context, number, Context> = dual((base, digits) => {
  checkContext(base)
  return context({ ...base, precision: base.precision + checkNumber(digits) })
})

/** The exponent of the least subnormal. */
export const tinyExponent = ({ precision, emin }: Context): number => emin + 1 - precision

/** The exponent of the largest value. */
export const topExponent = ({ precision, emax }: Context): number => emax + 1 - precision

/** The gap between 1 and the next value above it. */
export const epsilon = (given: Context): Finite => {
  const { precision } = checkContext(given)
  return finite(1, 1n, 1 - precision)
}

/** Half of `epsilon`, which bounds the relative error of rounding to nearest. */
export const halfEpsilon = (given: Context): Finite => {
  const { precision } = checkContext(given)
  return finite(1, 5n, -precision)
}

/** The largest finite value. Throws `RangeError` for a precision past `MAX_DIGITS`. */
export const maxValue = (context: Context): Finite => {
  checkContext(context)
  checkSetting('precision', context.precision, 1, MAX_DIGITS)
  return finite(1, tenTo(context.precision) - 1n, topExponent(context))
}

/** The least positive value with the full precision. */
export const minNormal = (given: Context): Finite => {
  const { emin } = checkContext(given)
  return finite(1, 1n, emin)
}

/** The least positive value. */
export const minValue = (context: Context): Finite =>
  finite(1, 1n, tinyExponent(checkContext(context)))

/** The ten classes of IEEE 754. */
export type DecimalClass =
  | 'signallingNaN'
  | 'quietNaN'
  | `${'negative' | 'positive'}${'Infinity' | 'Normal' | 'Subnormal' | 'Zero'}`

/** The class of a value. The context says where the subnormals start. */
export const classify: Dual<Decimal, Context, DecimalClass> = dual((x, given): DecimalClass => {
  checkDecimal(x)
  const { emin } = checkContext(given)
  if (isNaN(x)) return x.signalling ? 'signallingNaN' : 'quietNaN'
  const kind = !isFinite(x)
    ? 'Infinity'
    : isZero(x)
      ? 'Zero'
      : adjusted(x) >= emin
        ? 'Normal'
        : 'Subnormal'
  return `${x.sign < 0 ? 'negative' : 'positive'}${kind}`
})

const hasKind = (x: Untrusted): boolean =>
  typeof x?.precision === 'number' && typeof x.rounding === 'string' && x.subnormal === undefined

/** Gives back a decimal context, and throws `TypeError` for anything else, such as a binary one. */
export const checkContext = (given: Context): Context =>
  hasKind(given as object as Untrusted)
    ? given
    : wrongKind('a decimal Context', given, 'context({ precision }) or a preset such as decimal64')
