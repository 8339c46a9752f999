import { type Dual, MAX_EXPONENT, MAX_PRECISION, type RoundingMode, dual } from '@exact-ts/core'
import {
  type Recording,
  type Untrusted,
  checkNumber,
  checkRoundingMode,
  checkSetting,
  twoTo,
  wrongKind,
} from '@exact-ts/core/internal'
import { type Finite, finite } from './Float.js'

/** How results are rounded. As in IEEE 754, a normal value is 1.f · 2^e with e from `emin` to `emax`. */
export interface Context extends Recording {
  /** In bits, from 2 to `MAX_PRECISION`. */
  readonly precision: number
  /** In binary, `zeroFiveUp` rounds to odd. */
  readonly rounding: RoundingMode
  readonly emin: number
  readonly emax: number
  /** Whether values below 2^emin keep fewer bits, or go straight to zero. */
  readonly subnormal: boolean
  /** Whether the leading bit is stored when a value is encoded, as on the x87. */
  readonly explicitLeadingBit?: boolean
}

/** A precision, and any other settings of a context. */
export type ContextOptions = Pick<Context, 'precision'> & Partial<Context>

/**
 * Fills in the defaults: `halfEven`, the widest range, and subnormals. Throws `RangeError` for a
 * setting out of range.
 *
 * @example
 * B.context({ ...B.binary32, rounding: 'floor' }).emax // => 127
 */
export const context = (options: ContextOptions): Context => {
  const {
    precision,
    rounding = 'halfEven',
    emin = -MAX_EXPONENT,
    emax = MAX_EXPONENT,
    subnormal = true,
  } = options
  checkSetting('precision', precision, 2, MAX_PRECISION)
  checkRoundingMode(rounding)
  checkSetting('emin', emin, -MAX_EXPONENT, MAX_EXPONENT)
  checkSetting('emax', emax, emin, MAX_EXPONENT)
  return { ...options, precision, rounding, emin, emax, subnormal }
}

const hasKind = (x: Untrusted): boolean =>
  typeof x?.precision === 'number' && typeof x.rounding === 'string' && x.clamp === undefined

/** Gives back a binary context, and throws `TypeError` for anything else, such as a decimal one. */
export const checkContext = (given: Context): Context =>
  hasKind(given as object as Untrusted)
    ? given
    : wrongKind('a binary Context', given, 'context({ precision }) or a preset such as binary64')

/** For our own steps: the widest range, unchecked and untracked. */
export const working = (precision: number, rounding: RoundingMode): Context => ({
  precision,
  rounding,
  emin: -MAX_EXPONENT,
  emax: MAX_EXPONENT,
  subnormal: true,
})

/**
 * An IEEE 754 binary format. As in SMT-LIB, the significand's bits count the hidden one.
 *
 * @example
 * B.ieee(11, 53) // => B.binary64
 */
export const ieee = (exponentBits: number, significandBits: number): Context => {
  checkSetting('the bits of the exponent', exponentBits, 2, 52)
  const emax = twoTo(exponentBits - 1) - 1
  return context({ precision: significandBits, emin: 1 - emax, emax })
}

const preset = (precision: number, emax: number): Context =>
  Object.freeze({ precision, rounding: 'halfEven', emin: 1 - emax, emax, subnormal: true })

/** IEEE 754's half precision: 11 bits, and exponents from -14 to 15. */
export const binary16: Context = preset(11, 15)

/** 8 bits, with the exponents of `binary32`. */
export const bfloat16: Context = preset(8, 127)

/** IEEE 754's single precision, as in `Float32Array`: 24 bits, and exponents from -126 to 127. */
export const binary32: Context = preset(24, 127)

/**
 * IEEE 754's double precision, which is that of `number`: 53 bits, and exponents from -1022 to
 * 1023.
 */
export const binary64: Context = preset(53, 1023)

/** IEEE 754's quadruple precision: 113 bits, and exponents from -16382 to 16383. */
export const binary128: Context = preset(113, 16_383)

/** The x87's 80-bit format. */
export const x87: Context = Object.freeze({
  precision: 64,
  rounding: 'halfEven',
  emin: -16_382,
  emax: 16_383,
  subnormal: true,
  explicitLeadingBit: true,
})

/**
 * The context with more bits. A tracked context stays tracked.
 *
 * @param context
 * @param bits
 */
export const withExtraPrecision: Dual<Context, number, Context> = dual((base, bits) => {
  checkContext(base)
  return context({ ...base, precision: base.precision + checkNumber(bits) })
})

/** log10(2), to so many bits that no multiple by a safe integer has the wrong whole part. */
const LOG10_OF_2 = 0x4d104d427de7fbcc47c4acd605be48bcn
const LOG_BITS = 128n

const wholeDigitsIn = (bits: number): number => Number((BigInt(bits) * LOG10_OF_2) >> LOG_BITS)

/**
 * The least precision that keeps every decimal of so many digits through a round trip.
 *
 * @example
 * B.digitsToBits(15) // => 51
 */
export const digitsToBits = (digits: number): number => {
  checkSetting('digits', digits, 1, MAX_PRECISION)
  return Number((BigInt(digits) << LOG_BITS) / LOG10_OF_2) + 2
}

/**
 * The most digits that a precision keeps through a round trip from decimal.
 *
 * @example
 * B.bitsToDigits(53) // => 15
 */
export const bitsToDigits = (bits: number): number => {
  checkSetting('bits', bits, 1, Number.MAX_SAFE_INTEGER)
  return wholeDigitsIn(bits - 1)
}

/**
 * The digits that are enough to tell all of a context's values apart.
 *
 * @example
 * B.roundTripDigits(B.binary64) // => 17
 */
export const roundTripDigits = (context: Context): number => {
  const { precision } = checkContext(context)
  return wholeDigitsIn(precision) + 2
}

const powerOfTwo = (exponent: number): Finite => finite(1, 1n, exponent, 1)

/** The gap between 1 and the next value above it. */
export const epsilon = (context: Context): Finite => {
  const { precision } = checkContext(context)
  return powerOfTwo(1 - precision)
}

/** The gap between 1 and the next value below it, which bounds the relative error of rounding to nearest. */
export const halfEpsilon = (context: Context): Finite => {
  const { precision } = checkContext(context)
  return powerOfTwo(-precision)
}

/** The largest finite value. */
export const maxValue = (context: Context): Finite => {
  const { precision, emax } = checkContext(context)
  return finite(1, (1n << BigInt(precision)) - 1n, emax + 1 - precision, precision)
}

/** The least positive value with the full precision. */
export const minNormal = (context: Context): Finite => {
  const { emin } = checkContext(context)
  return powerOfTwo(emin)
}

/** The least positive value. */
export const minValue = (context: Context): Finite => {
  const { precision, emin, subnormal } = checkContext(context)
  return powerOfTwo(subnormal ? emin + 1 - precision : emin)
}
