import { power, readDigits } from '@exact-ts/integer/internal'

/**
 * Digits, read as one integer. Everyday decimal ones are gathered as they are scanned, in a `number`
 * if they are few. The others are their text, which in radix 10 may still have its separators.
 */
export type Digits = number | bigint | string

/** An unsigned number in positional notation, as written: nothing is multiplied out. */
export interface Numeral {
  /** Those on both sides of the decimal mark. */
  readonly digits: Digits
  /** How many of the digits follow the decimal mark; none if there is no mark. */
  readonly places: number | undefined
  /** True where the mark could as well be a group separator, as in `1,000`. */
  readonly mayBeGrouped: boolean
  /** Whether it is decimal digits, with at most a decimal mark among them and nothing after. */
  readonly isPlain: boolean
  readonly radix: number
  /** The digits that repeat for ever after the places. */
  readonly period: string
  /** A power of the radix, unless it is binary. It may be infinite. */
  readonly exponent: number | undefined
  /** Whether the exponent is a power of 2, as in `0x1.8p1`. */
  readonly hasBinaryExponent: boolean
  readonly start: number
  readonly end: number
}

/** A record that is still being scanned. Each step fills in its part, and so makes no record of its own. */
export type Draft<A> = { -readonly [Key in keyof A]: A[Key] }

export const numeralOf = (
  digits: Digits,
  places: number | undefined,
  start: number,
  end: number,
): Draft<Numeral> => ({
  digits,
  places,
  mayBeGrouped: false,
  isPlain: false,
  radix: 10,
  period: '',
  exponent: undefined,
  hasBinaryExponent: false,
  start,
  end,
})

/** Decimal digits alone. Zeros that lead them may be lost. */
export const spelled = (digits: Digits): string => String(digits).replace(/\D/g, '')

/** So many decimal digits are always exact in a `number`. */
export const CHUNK_DIGITS = 15

/** 10^0 to 10^15. */
export const POWERS_OF_TEN: ReadonlyArray<number> = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
]

/** For a safe integer. Going through memory is several times quicker than `BigInt(n)`. */
const bigIntMaker = (): ((n: number) => bigint) => {
  const word = BigInt64Array.of(1n)
  const halves = new Int32Array(word.buffer)
  const low = halves.indexOf(1)
  return (n) => {
    halves[low] = n
    halves[1 - low] = Math.floor(n / 2 ** 32)
    return word[0]
  }
}

export const bigIntOf = bigIntMaker()

/** `head` with a chunk of `count` more digits after it. */
export const withChunk = (head: bigint | undefined, chunk: number, count: number): bigint =>
  head === undefined ? bigIntOf(chunk) : head * bigIntOf(POWERS_OF_TEN[count]) + bigIntOf(chunk)

/** The digits of a numeral as an integer, with no regard to its decimal mark. */
export const integerOf = ({ digits, radix }: Numeral): bigint =>
  typeof digits === 'number'
    ? bigIntOf(digits)
    : typeof digits === 'bigint'
      ? digits
      : readDigits(radix === 10 ? spelled(digits) : digits, radix)

export const radixPower = (radix: number, exponent: number): bigint =>
  radix === 10 && exponent <= CHUNK_DIGITS
    ? bigIntOf(POWERS_OF_TEN[exponent])
    : power(BigInt(radix), BigInt(exponent))

/** The digits before the decimal mark, as an integer. */
export const wholePartOf = (numeral: Numeral): bigint =>
  numeral.places
    ? integerOf(numeral) / radixPower(numeral.radix, numeral.places)
    : integerOf(numeral)

export const signedIntegerOf = (numeral: Numeral, negative: boolean): bigint => {
  const { digits } = numeral
  if (typeof digits === 'number') return bigIntOf(negative ? 0 - digits : digits)
  return negative ? -integerOf(numeral) : integerOf(numeral)
}

export const isZero = ({ digits, period }: Numeral): boolean =>
  (typeof digits === 'string' ? !/[1-9a-z]/i.test(digits) : !digits) &&
  (period === '' || !/[^0]/.test(period))
