/** A longer value loses its middle, so that a message stays near one line. */
const MAX_LENGTH = 48
const KEPT_AT_EACH_END = 18
/** Past this many bits, finding the decimal digits would make an error slow. */
const MAX_PRINTED_BITS = 16_384

/** Controls, line breaks, lone surrogates and invisible marks, but for the joiners that words are spelled with. */
const UNPRINTABLE = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu

const escapeOf = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Outside text with escapes for whatever could steer a terminal, reorder a line or forge one in a log. */
export const visible = (text: string): string =>
  text.replace(UNPRINTABLE, (character) => character.split('').map(escapeOf).join(''))

/** Any value as an error message shows it: short, and made quickly. */
export const brief = (value: unknown): string => {
  if (typeof value === 'bigint' && BigInt.asIntN(MAX_PRINTED_BITS, value) !== value) {
    const digits = Math.round(value.toString(16).length * Math.log10(16))
    return `${value < 0n ? '-' : ''}(an integer of about ${digits} digits)`
  }
  if (Object(value) === value) return Array.isArray(value) ? 'an array' : 'an object'
  const text = String(value)
  const short =
    text.length > MAX_LENGTH
      ? `${text.slice(0, KEPT_AT_EACH_END)}...${text.slice(-KEPT_AT_EACH_END)}`
      : text
  return visible(typeof value === 'string' ? JSON.stringify(short) : short)
}
