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

/**
 * Fills in the defaults: `halfEven`, exponents to ±(10^15 - 1), and no clamp. Throws `RangeError` for a setting out of range.
 *
 * @example
 * const floor3 = G.context({ precision: 3, rounding: 'floor' })
 * G.toSciString(G.fromString('2.719', floor3)) // => '2.71'
 */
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

/** IEEE 754's 32-bit format: 7 digits, exponents from -95 to 96, and `halfEven`. */
export const decimal32: Context = preset(7, 96)

/** IEEE 754's 64-bit format: 16 digits, exponents from -383 to 384, and `halfEven`. */
export const decimal64: Context = preset(16, 384)

/** IEEE 754's 128-bit format: 34 digits, exponents from -6143 to 6144, and `halfEven`. */
export const decimal128: Context = preset(34, 6144)

/**
 * The context with more digits. A tracked context stays tracked.
 *
 * @param context
 * @param digits
 * @example
 * G.withExtraPrecision(G.decimal32, 3).precision // => 10
 */
export const withExtraPrecision: Dual<Context, number, Context> = dual((base, digits) => {
  checkContext(base)
  return context({ ...base, precision: base.precision + checkNumber(digits) })
})

/** The exponent of the least subnormal. */
export const tinyExponent = ({ precision, emin }: Context): number => emin + 1 - precision

/** The exponent of the largest value. */
export const topExponent = ({ precision, emax }: Context): number => emax + 1 - precision

/**
 * The gap between 1 and the next value above it.
 *
 * @example
 * G.toSciString(G.epsilon(G.decimal32)) // => '0.000001'
 */
export const epsilon = (context: Context): Finite => {
  const { precision } = checkContext(context)
  return finite(1, 1n, 1 - precision)
}

/**
 * Half of `epsilon`, which bounds the relative error of rounding to nearest.
 *
 * @example
 * G.toSciString(G.halfEpsilon(G.decimal32)) // => '5E-7'
 */
export const halfEpsilon = (context: Context): Finite => {
  const { precision } = checkContext(context)
  return finite(1, 5n, -precision)
}

/**
 * The largest finite value. Throws `RangeError` for a precision past `MAX_DIGITS`.
 *
 * @example
 * G.toSciString(G.maxValue(G.decimal32)) // => '9.999999E+96'
 */
export const maxValue = (context: Context): Finite => {
  checkContext(context)
  checkSetting('precision', context.precision, 1, MAX_DIGITS)
  return finite(1, tenTo(context.precision) - 1n, topExponent(context))
}

/**
 * The least positive value with the full precision.
 *
 * @example
 * G.toSciString(G.minNormal(G.decimal32)) // => '1E-95'
 */
export const minNormal = (context: Context): Finite => {
  const { emin } = checkContext(context)
  return finite(1, 1n, emin)
}

/**
 * The least positive value, which is subnormal.
 *
 * @example
 * G.toSciString(G.minValue(G.decimal32)) // => '1E-101'
 */
export const minValue = (context: Context): Finite =>
  finite(1, 1n, tinyExponent(checkContext(context)))

/** The ten classes of IEEE 754. */
export type DecimalClass =
  | 'signallingNaN'
  | 'quietNaN'
  | `${'negative' | 'positive'}${'Infinity' | 'Normal' | 'Subnormal' | 'Zero'}`

/**
 * The class of a value. The context says where the subnormals start.
 *
 * @param x
 * @param context
 * @example
 * G.classify(G.fromString('1e-100', G.decimal32), G.decimal32) // => 'positiveSubnormal'
 */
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
