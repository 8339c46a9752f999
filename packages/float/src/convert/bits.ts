import { type Dual, type Dual3, MAX_PRECISION, dual, dual3 } from '@exact-ts/core'
import {
  type Result,
  allOrNothing,
  brief,
  checkNumber,
  fallible,
  fallible2,
  fallible3,
  lazy,
  orThrow,
  outOfDomain,
  right,
  twoTo,
} from '@exact-ts/core/internal'
import * as I from '@exact-ts/integer'
import { checkIntegerLike, withInteger } from '@exact-ts/integer/internal'
import { isFinite, isNaN, isZero } from '../classify.js'
import { type Context, binary64, checkContext, ieee } from '../Context.js'
import {
  type Float,
  checkFloat,
  dyadic,
  nan,
  signOf,
  signedInfinity,
  signedZero,
  topOf,
  withSign,
} from '../Float.js'
import { round } from '../round.js'

interface Layout {
  readonly exponentBits: number
  /** The width of the significand's field, and of its part after the leading bit. */
  readonly stored: number
  readonly trailing: bigint
  readonly width: number
}

const layoutOf = ({ precision, emin, emax, explicitLeadingBit }: Context): Layout => {
  const exponentBits = Math.round(Math.log2(emax + 1)) + 1
  if (emin !== 1 - emax || twoTo(exponentBits - 1) !== emax + 1)
    throw new RangeError(`exponents from ${emin} to ${emax} are not those of an IEEE 754 format`)
  const stored = explicitLeadingBit ? precision : precision - 1
  return { exponentBits, stored, trailing: BigInt(precision - 1), width: 1 + exponentBits + stored }
}

/** The biased exponent, and the significand with its leading bit. */
const fieldsOf = (x: Float, format: Context, trailing: bigint): readonly [number, bigint] => {
  if (!isFinite(x)) {
    const quietBit = 1n << (trailing - 1n)
    const tail = !isNaN(x)
      ? 0n
      : x.signalling
        ? x.payload % quietBit || 1n
        : quietBit | (x.payload % quietBit)
    return [2 * format.emax + 1, (1n << trailing) | tail]
  }
  if (isZero(x)) return [0, 0n]
  const exponent = Math.max(format.emin, topOf(x) - 1)
  return [
    topOf(x) > format.emin ? exponent + format.emax : 0,
    x.significand << (BigInt(x.exponent - exponent) + trailing),
  ]
}

/**
 * The bits of x, rounded to a format. A NaN keeps the low bits of its payload. Throws `RangeError` for
 * a context that is not an IEEE 754 format.
 *
 * @example
 * B.toBits(B.fromNumber(-2), B.binary16) // => 0xc000n
 */
export const toBits: Dual<Float, Context, bigint> = dual(
  allOrNothing((x, format) => {
    checkFloat(x)
    checkContext(format)
    const { stored, trailing, width } = layoutOf(format)
    const [exponent, significand] = fieldsOf(isNaN(x) ? x : round(x, format), format, trailing)
    return (
      (x.sign < 0 ? 1n << BigInt(width - 1) : 0n) |
      (BigInt(exponent) << BigInt(stored)) |
      BigInt.asUintN(stored, significand)
    )
  }),
)

/**
 * The value of a format's bits. `OutOfDomain` if they do not fit it, or the x87 would refuse them.
 *
 * @example
 * B.fromBits(0x7c00, B.binary16) // => E.right(B.infinity)
 */
export const fromBits: Dual<I.IntegerLike, Context, Result<Float>> = fallible2(
  (pattern, format) => {
    checkIntegerLike(pattern)
    checkContext(format)
    const { exponentBits, stored, trailing, width } = layoutOf(format)
    return withInteger<Float>('the bit pattern', pattern, (bits) => {
      const sign = signOf(bits >> BigInt(width - 1) === 1n)
      const exponent = Number(BigInt.asUintN(exponentBits, bits >> BigInt(stored)))
      const significand =
        BigInt.asUintN(stored, bits) |
        (exponent === 0 || format.explicitLeadingBit ? 0n : 1n << trailing)
      if (
        BigInt.asUintN(width, bits) !== bits ||
        (exponent !== 0 && significand >> trailing === 0n)
      ) {
        return outOfDomain(`${brief(bits)} is not the bits of a value in this ${width}-bit format`)
      }
      if (exponent <= 2 * format.emax)
        return right(
          withSign(
            dyadic(significand, Math.max(1, exponent) - format.emax - Number(trailing)),
            sign,
          ),
        )
      const quietBit = 1n << (trailing - 1n)
      const tail = significand - (1n << trailing)
      return right(
        tail === 0n
          ? signedInfinity(sign)
          : { _tag: 'NaN', sign, signalling: tail < quietBit, payload: tail % quietBit },
      )
    })
  },
)

/** The order of bytes. */
export type Endian = I.ByteLayout['endian']

const byteLength = (format: Context): number => Math.ceil(layoutOf(format).width / 8)

/** `toBits`, in the fewest whole bytes. */
export const toBytes: Dual3<Float, Endian, Context, Uint8Array> = dual3((x, endian, format) => {
  checkContext(format)
  return orThrow(I.toBytes(toBits(checkFloat(x), format), { endian, length: byteLength(format) }))
})

/** `fromBits`, of bytes. `OutOfDomain` if their number is not the format's. */
export const fromBytes: Dual3<Uint8Array, Endian, Context, Result<Float>> = fallible3(
  (bytes, endian, format) => {
    checkContext(format)
    return bytes.length === byteLength(format)
      ? fromBits(I.fromBytes(bytes, { endian }), format)
      : outOfDomain(`the format has ${byteLength(format)} bytes, not ${bytes.length}`)
  },
)

const scratch = lazy(() => new DataView(new ArrayBuffer(8)))

/**
 * The exact value of a `number`: 0.1 is a little over 1/10. For a decimal, use `parseBigFloat`.
 *
 * @example
 * B.fromNumber(-0) // => B.negativeZero
 */
export const fromNumber = (n: number): Float => {
  if (Number.isNaN(checkNumber(n))) return nan
  scratch().setFloat64(0, n)
  return orThrow(fromBits(scratch().getBigUint64(0), binary64))
}

/** The nearest `number`. For another rounding, `round` to `binary64` first. */
export const toNumber = (x: Float): number => {
  scratch().setBigUint64(0, toBits(isNaN(x) ? nan : x, binary64))
  return scratch().getFloat64(0)
}

/**
 * An SMT-LIB literal of x, rounded to a format.
 *
 * @example
 * B.toSmtLib(B.fromNumber(1 / 3), B.binary32) // => '(fp #b0 #b01111101 #b01010101010101010101011)'
 */
export const toSmtLib: Dual<Float, Context, string> = dual((x, format) => {
  checkFloat(x)
  checkContext(format)
  const plain = { ...format, explicitLeadingBit: false }
  const { exponentBits, width } = layoutOf(plain)
  const bits = toBits(x, plain).toString(2).padStart(width, '0')
  return `(fp #b${bits[0]} #b${bits.slice(1, 1 + exponentBits)} #b${bits.slice(1 + exponentBits)})`
})

/**
 * Reads an SMT-LIB literal: `(fp ...)` with binary or hexadecimal fields, or one such as
 * `(_ +oo 8 24)`. `OutOfDomain` for other text.
 */
export const fromSmtLib = fallible((text: string): Result<Float> => {
  const words = /^\((.*)\)$/s.exec(text.trim())?.[1].trim().split(/\s+/) ?? []
  const [, minus, name] =
    (words.length === 4 &&
      words[0] === '_' &&
      /^\d+,\d+$/.test(words.slice(2).join()) &&
      /^(?:\+|(-)|(?=N))(zero|oo|NaN)$/.exec(words[1])) ||
    []
  if (name !== undefined)
    return right(
      name === 'NaN' ? nan : (name === 'oo' ? signedInfinity : signedZero)(minus ? -1 : 1),
    )
  const fields = words.slice(1).map((word) =>
    /^#(b[01]+|x[\da-f]+)$/i.test(word)
      ? BigInt(`0${word[1]}1${word.slice(2)}`)
          .toString(2)
          .slice(1)
      : '',
  )
  const [sign, exponent, trailing] = fields.map((field) => field.length)
  return words[0] === 'fp' &&
    fields.length === 3 &&
    sign === 1 &&
    exponent >= 2 &&
    exponent <= 52 &&
    trailing >= 1 &&
    trailing < MAX_PRECISION
    ? fromBits(BigInt(`0b${fields.join('')}`), ieee(exponent, trailing + 1))
    : outOfDomain(`${brief(text)} is not an SMT-LIB floating-point literal`)
})
