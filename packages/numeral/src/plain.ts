import { MAX_TEXT_EXPONENT, MAX_TEXT_LENGTH } from '@exact-ts/core'
import { brief, wrongKind } from '@exact-ts/core/internal'

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d+))?(?:e([+-]?\d+))?$/i

const refuse = (text: string, fault: string): never => {
  throw new RangeError(`${brief(text)} ${fault}`)
}

/** Matches the text of a constant. Throws for what is no string, or too long. */
export const partsBy = (
  pattern: RegExp,
  text: string,
): ReadonlyArray<string | undefined> | null => {
  if (typeof text !== 'string')
    wrongKind('a string', text, 'fromNumber or fromInteger for a number')
  if (text.length > MAX_TEXT_LENGTH) refuse(text, `is longer than ${MAX_TEXT_LENGTH} characters`)
  return pattern.exec(text)
}

/** Reads `-19.90` or `1.5e3`. For other text it throws `RangeError`, which says what was `wanted`. */
export const readPlainDecimal = (
  text: string,
  wanted: string,
): readonly [coefficient: bigint, exponent: number] => {
  const [, sign = '', whole = '', places = '', power = '0'] =
    partsBy(DECIMAL, text) ?? refuse(text, `is not ${wanted}`)
  const exponent = Number(power) - places.length
  if (Math.abs(exponent) > MAX_TEXT_EXPONENT)
    refuse(text, `has an exponent past ${MAX_TEXT_EXPONENT}`)
  return [BigInt(sign + whole + places), exponent]
}
