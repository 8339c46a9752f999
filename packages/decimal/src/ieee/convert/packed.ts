import { type Dual, dual } from '@exact-ts/core'
import {
  type Result,
  allOrNothing,
  brief,
  fallible2,
  lazy,
  outOfDomain,
  right,
  twoTo,
} from '@exact-ts/core/internal'
import type { IntegerLike } from '@exact-ts/integer'
import { checkIntegerLike, withInteger } from '@exact-ts/integer/internal'
import { tenTo } from '../../internal/digits.js'
import { type Context, checkContext, tinyExponent } from '../Context.js'
import { type Decimal, checkDecimal, finite, infinite, isFinite, isNaN } from '../Decimal.js'
import { round } from '../round.js'

/** Three digits in ten bits. Each digit keeps its low bit; a digit below 8 has two more, and the rest say which are 8 or 9. */
const packDeclet = (n: number): number => {
  const digits = [Math.floor(n / 100), Math.floor(n / 10) % 10, n % 10]
  const [a, b, c] = digits.map((digit) => (digit >> 1) & 3)
  const large = digits.reduce((marks, digit) => 2 * marks + (digit >> 3), 0)
  const [first, second, last] = [
    [a, b, c],
    [a, b, 4],
    [a, c, 5],
    [a, 2, 7],
    [c, b, 6],
    [b, 1, 7],
    [c, 0, 7],
    [0, 3, 7],
  ][large]
  return (
    (first << 8) |
    ((digits[0] & 1) << 7) |
    (second << 5) |
    ((digits[1] & 1) << 4) |
    (last << 1) |
    (digits[2] & 1)
  )
}

const unpacked = lazy(() => new Map(Array.from({ length: 1000 }, (_, n) => [packDeclet(n), n])))

/** The 24 patterns that no three digits pack to differ from one that does in their top two bits. */
const unpackDeclet = (bits: number): number =>
  unpacked().get(bits) ?? unpacked().get(bits & 255) ?? 0

interface Layout {
  readonly declets: number
  /** The bits of the exponent outside the combination field. */
  readonly continuation: bigint
  readonly width: number
}

const layoutOf = ({ precision, emin, emax }: Context): Layout => {
  const words = (precision + 2) / 9
  if (!Number.isInteger(words) || emax !== 3 * twoTo(2 * words + 3) || emin !== 1 - emax)
    throw new RangeError('the context is not an IEEE 754 decimal interchange format')
  return { declets: (precision - 1) / 3, continuation: BigInt(2 * words + 4), width: 32 * words }
}

/** The combination field, the rest of the exponent, and the digits. */
const fieldsOf = (
  x: Decimal,
  format: Context,
  { continuation }: Layout,
): readonly [bigint, bigint, bigint] => {
  if (!isFinite(x))
    return isNaN(x)
      ? [31n, x.signalling ? 1n << (continuation - 1n) : 0n, x.payload]
      : [30n, 0n, 0n]
  const biased = BigInt(x.exponent - tinyExponent(format))
  const [high, digit] = [biased >> continuation, x.coefficient / tenTo(format.precision - 1)]
  return [
    digit < 8n ? (high << 3n) | digit : 24n | (high << 1n) | (digit & 1n),
    biased - (high << continuation),
    x.coefficient,
  ]
}

/**
 * The densely packed encoding of x, rounded to a format. Throws `RangeError` for a context that is
 * not an interchange format.
 *
 * @example
 * G.toBits(G.fromString('-7.50', G.decimal64), G.decimal64) // => 0xa2300000000003d0n
 */
export const toBits: Dual<Decimal, Context, bigint> = dual(
  allOrNothing((x, format) => {
    checkDecimal(x)
    checkContext(format)
    const layout = layoutOf(format)
    const [combination, exponent, digits] = fieldsOf(
      isNaN(x) ? x : round(x, { ...format, clamp: true }),
      format,
      layout,
    )
    let bits = (((x.sign < 0 ? 32n : 0n) | combination) << layout.continuation) | exponent
    for (let i = layout.declets - 1; i >= 0; i--)
      bits = (bits << 10n) | BigInt(packDeclet(Number((digits / tenTo(3 * i)) % 1000n)))
    return bits
  }),
)

/**
 * The value of a densely packed encoding, canonical or not. `OutOfDomain` if the bits do not fit the format.
 *
 * @param bits
 * @param format
 * @example
 * pipe(G.fromBits(0x22500001, G.decimal32), E.map(G.toSciString)) // => E.right('1')
 */
export const fromBits: Dual<IntegerLike, Context, Result<Decimal>> = fallible2(
  (pattern, format) => {
    checkIntegerLike(pattern)
    checkContext(format)
    const { declets, continuation, width } = layoutOf(format)
    return withInteger<Decimal>('the bit pattern', pattern, (bits) => {
      if (BigInt.asUintN(width, bits) !== bits)
        return outOfDomain(`${brief(bits)} is not the bits of a value in this ${width}-bit format`)
      const head = bits >> BigInt(10 * declets)
      const [sign, combination] = [
        head >> (continuation + 5n) === 1n ? -1 : 1,
        (head >> continuation) & 31n,
      ] as const
      const low = BigInt.asUintN(Number(continuation), head)
      let digits = 0n
      for (let i = declets - 1; i >= 0; i--)
        digits = 1000n * digits + BigInt(unpackDeclet(Number((bits >> BigInt(10 * i)) & 1023n)))
      if (combination === 30n) return right(infinite(sign))
      if (combination === 31n)
        return right({
          _tag: 'NaN',
          sign,
          signalling: low >> (continuation - 1n) === 1n,
          payload: digits,
        })
      const [high, digit] =
        combination < 24n
          ? [combination >> 3n, combination & 7n]
          : [(combination >> 1n) & 3n, 8n | (combination & 1n)]
      return right(
        finite(
          sign,
          digit * tenTo(3 * declets) + digits,
          Number((high << continuation) | low) + tinyExponent(format),
        ),
      )
    })
  },
)
