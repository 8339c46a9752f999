import { asBigInt } from '../internal/argument.js'
import { abs } from '../order.js'
import { divideOut } from '../power/pow.js'

/** The number is `mantissa` times `10 ** exponent`. */
export interface Parts<Mantissa> {
  readonly mantissa: Mantissa
  readonly exponent: number
}

/**
 * The shortest integer mantissa, and its exponent.
 *
 * @example
 * I.toParts(-12300n) // => { mantissa: -123n, exponent: 2 }
 */
export const toParts = (n: bigint): Parts<bigint> => {
  n = asBigInt(n)
  const { rest, count } = n === 0n ? { rest: 0n, count: 0 } : divideOut(n, 10n)
  return { mantissa: rest, exponent: count }
}

const withExponentStep = (n: bigint, step: number): Parts<string> => {
  const digits = abs(n).toString()
  const leading = ((digits.length - 1) % step) + 1
  let end = digits.length
  while (end > leading && digits[end - 1] === '0') end--
  const tail = end > leading ? `.${digits.slice(leading, end)}` : ''
  return {
    mantissa: (n < 0n ? '-' : '') + digits.slice(0, leading) + tail,
    exponent: digits.length - leading,
  }
}

/**
 * The normal form, with one digit before the point. The mantissa is text, so no digit is lost.
 *
 * @example
 * I.toNormalParts(12300n) // => { mantissa: '1.23', exponent: 4 }
 */
export const toNormalParts = (n: bigint): Parts<string> => withExponentStep(asBigInt(n), 1)

/**
 * The engineering form, whose exponent is a multiple of 3.
 *
 * @example
 * I.toEngineeringParts(12300n) // => { mantissa: '12.3', exponent: 3 }
 */
export const toEngineeringParts = (n: bigint): Parts<string> => withExponentStep(asBigInt(n), 3)
